import type * as ast from "../../grammar/ast";
import type { Analysis } from "../check/check";
import { bindingsToMap } from "../evaluate/evaluate";
import { builtInConstants, Evaluator } from "../evaluate/evaluator";
import { type BuiltInFunction, RENAMED_FUNCTIONS } from "../evaluate/functions";
import { select } from "../evaluate/subscripts";
import { resolveType } from "../evaluate/type-nodes";
import { fail } from "../evaluate/fault";
import type { LibraryName } from "../check/library";
import { DURATION, isBitRegister, isScalar, QUBIT, type Scalar } from "../evaluate/values/types";
import { runtimeValue, type Value } from "../evaluate/values/value";
import { listWires, runOf } from "../evaluate/values/wires";
import type { Code } from "../diagnostics/codes";
import { importProblems } from "../diagnostics/codes/import";
import { limitProblems } from "../diagnostics/codes/limits";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import type { Cell, Origin } from "./cells";
import type { GateMaker } from "./gate-definitions";
import type { Region } from "./jumps";
import type { Ending } from "./loops";
import { LOAD_LIMITS, type LoadInstruction, type LoadOptions } from "./options";
import { Output } from "./output";
import { Storage } from "./storage";
import { type Activation, callSubroutine, type Subroutine } from "./subroutines";
import {
  clbitsBehind,
  convertLoaded,
  extendBinary,
  extendCall,
  extendUnary,
  type Loaded,
  measured,
  measuredRegister,
  obstacleOf,
  opaque,
  refuseUnknown,
  withTerm,
} from "./terms";

const MOST_WARNINGS: number = 100;
/** Arithmetic on an integer beyond this costs as much as many ordinary steps. */
const HUGE: number = 2 ** 1000;

/** The names of one scope. A variable's value has wires, which are its qubits or its cells. */
export interface Frame {
  readonly names: Map<string, Loaded>;
  readonly parent: Frame | undefined;
}

/** The state of one load, and what names mean in it. The program has been checked. */
export class Importer extends Evaluator {
  readonly output: Output;
  readonly storage: Storage;
  readonly globals: Frame;
  readonly gates: Map<string, GateMaker> = new Map();
  readonly customInstructions: ReadonlyMap<string, LoadInstruction>;
  readonly libraries: LibraryName[] = [];
  readonly subroutines: Map<string, Subroutine> = new Map();
  /** The `inputs` that no declaration has taken yet. */
  readonly inputs: Map<string, unknown>;
  readonly declaredInputs: string[] = [];
  readonly outputs: Map<string, Origin> = new Map();
  readonly warnings: Diagnostic[] = [];
  frame: Frame;
  /** The text of the statement in hand. */
  source: SourceText;
  activation: Activation | undefined = undefined;
  /** The value of the latest expression statement. */
  lastValue: Loaded | undefined = undefined;
  /** The qubits that `nop` names in the box in hand. */
  idleQubits: number[][] | undefined = undefined;
  /** The clbits of each register that a version 2 `if` tests: all its conditions share one list. */
  readonly conditionBits: WeakMap<Value, readonly number[]> = new WeakMap();
  readonly endings: Map<ast.While, Ending> = new Map();
  readonly regions: Region[] = [];
  steps: number = 0;
  private readonly mostSteps: number;
  private readonly warned: Set<ast.Span> = new Set();

  constructor(
    readonly analysis: Analysis,
    readonly options: LoadOptions,
    traces: boolean,
  ) {
    super(analysis.program[2], options);
    this.source = analysis.source;
    this.mostSteps = options.limits?.steps ?? LOAD_LIMITS.steps;
    this.customInstructions = new Map(options.customInstructions?.map((custom) => [custom.name, custom]));
    this.inputs = new Map(bindingsToMap(options.inputs));
    const spend = (steps: number): void => this.spend(steps);
    this.output = new Output(options.limits, analysis.isGlobalName, spend, traces);
    this.storage = new Storage(({ name, cells }) => this.output.addScratchBits(name, cells.length), spend);
    this.frame = this.globals = { names: new Map(builtInConstants(this.version)), parent: undefined };
  }

  spend(steps: number): void {
    if ((this.steps += steps) <= this.mostSteps) return;
    fail(
      limitProblems.limit_exceeded(
        `loading takes more than ${this.mostSteps} steps`,
        "steps",
        "look for an endless loop",
      ),
    );
  }

  /** Once for a place, however often a loop passes it. */
  warn(problem: Problem<Code>, span: ast.Span, source: SourceText = this.source): void {
    if (this.warned.has(span) || this.warned.size >= MOST_WARNINGS) return;
    this.warned.add(span);
    this.warnings.push(source.diagnose(problem, span));
  }

  /** Runs `work` in a new scope, whose variables end with it. */
  scoped<T>(work: () => T, parent: Frame = this.frame): T {
    const [outer, cells] = [this.frame, this.storage.cells.length];
    this.frame = { names: new Map(), parent };
    try {
      return work();
    } finally {
      this.frame = outer;
      if (this.storage.cells.length > cells) this.storage.cells.length = cells;
    }
  }

  lookUp(name: string): Loaded {
    // The checker passes over a declaration that rests on a dialect's node.
    return this.find(name) ?? fail(importProblems.unsupported("dialect"));
  }

  /** Whether a name is in scope and has a value that is known now. */
  isKnown(name: string): boolean {
    const value = this.find(name);
    return value !== undefined && this.read(value).data !== undefined;
  }

  private find(name: string): Loaded | undefined {
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.parent) {
      const value = frame.names.get(name);
      if (value) return value;
    }
    return undefined;
  }

  cellsOf({ wires }: Value): Cell[] {
    this.spend(wires!.reduce((sum, { count }) => sum + count, 0));
    return listWires(wires!).map((wire) => this.storage.cells[wire]);
  }

  override read(value: Value): Loaded {
    const { type, wires } = value;
    if (wires === undefined || !isScalar(type)) return value;
    if (isBitRegister(type)) return this.storage.readRegister(this.cellsOf(value), type);
    return this.storage.read(this.storage.cells[wires[0].start], type);
  }

  /** An index or a size must be known now. */
  override integer(node: ast.Expression): Value {
    const value = super.integer(node);
    return value.data === undefined ? refuseUnknown(value, node) : value;
  }

  protected name(node: ast.Id): Value {
    return this.lookUp(node[1]);
  }

  protected call(node: ast.Call): Value {
    const builtIn = this.subroutines.has(node[1]) ? undefined : this.functions.get(node[1]);
    if (!builtIn) return callSubroutine(this, node);
    return this.builtIn(
      node,
      builtIn,
      node[2].map((argument) => this.evaluate(argument)),
    );
  }

  protected other(node: ast.HardwareQubit | ast.DurationOf): Value {
    if (node[0] === "durationof") return withTerm(DURATION, opaque("timing"));
    if (node[0] !== "hardware_qubit") fail(importProblems.unsupported("dialect"));
    return runtimeValue(QUBIT, [runOf(this.output.physicalQubit(node[1]))]);
  }

  protected override unary(node: ast.Unary, operand: Value): Value {
    const result = super.unary(node, operand);
    return result.data === undefined ? extendUnary(result, node[1], operand) : result;
  }

  override binary(operator: ast.BinaryOperator, left: Value, right: Value): Value {
    const result = super.binary(operator, left, right);
    if (this.frame !== this.globals) this.spend(isHuge(left) || isHuge(result) ? 1000 : 1);
    return result.data === undefined ? extendBinary(result, operator, left, right) : result;
  }

  protected override operate(node: ast.Binary, left: Value): Value {
    const emitted = this.output.count;
    const result = super.operate(node, left);
    const isConditional = (node[1] === "&&" || node[1] === "||") && left.data === undefined;
    if (isConditional && this.output.count > emitted)
      fail(importProblems.unsupported("conditional_call"), node[3]);
    return result;
  }

  protected override shortCircuit(_node: ast.Binary, _left: Value, outcome: Value): Value {
    return outcome;
  }

  protected override cast([, type]: ast.Cast, operand: Value): Value {
    if (operand.type.kind === "array") fail(importProblems.unsupported("array_cast"));
    return convertLoaded(operand, resolveType(this, type), "cast");
  }

  protected override index(node: ast.Index, target: Value): Value {
    // A slice may pass over every piece of an alias, which the size of the source does not bound.
    const pieces = node[2][0] === "range" || node[2][0] === "indices" ? (target.wires?.length ?? 1) : 1;
    if (this.frame !== this.globals || pieces > 1) this.spend(pieces);
    // The wire of an integer is its cell, and not its bits.
    const whole =
      isScalar(target.type) && target.type.kind !== "bit" ? this.read(target) : (target as Loaded);
    const clbits = clbitsBehind(whole);
    if (clbits) {
      const { type, positions } = select(this, whole.type, node);
      const picked = listWires(positions!).map((at) => clbits[at]);
      return withTerm(type, isBitRegister(type) ? measuredRegister(picked) : measured(["clbit", picked[0]]));
    }
    const part = super.index(node, whole);
    if (part.data !== undefined || part.wires) return part;
    return withTerm(part.type as Scalar, opaque(obstacleOf(whole)));
  }

  protected override builtIn(node: ast.Call, callee: BuiltInFunction, args: readonly Value[]): Value {
    const result = super.builtIn(node, callee, args);
    if (result.data !== undefined) return result;
    const name = node[1];
    if (this.options.customFunctions?.some((custom) => custom.name === name))
      return withTerm(result.type, opaque(obstacleOf(...args)));
    return extendCall(result, RENAMED_FUNCTIONS[name] ?? name, args);
  }
}

function isHuge({ data }: Value): boolean {
  return typeof data === "bigint" && (data > HUGE || data < -HUGE);
}
