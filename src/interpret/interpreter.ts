import type * as ast from "../../grammar/ast";
import { resolveLimits } from "../circuit/limits";
import type { Code } from "../diagnostics/codes";
import { type Directive, importProblems } from "../diagnostics/codes/import";
import { runProblems } from "../diagnostics/codes/run";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import type { Conversion } from "../evaluate/conversions";
import { builtInConstants, Evaluator } from "../evaluate/evaluator";
import { fail, spanOf } from "../evaluate/fault";
import { RENAMED_FUNCTIONS } from "../evaluate/functions";
import type { PlainNames } from "../evaluate/operands";
import type { Step } from "../evaluate/steps";
import { resolveType } from "../evaluate/type-nodes";
import type { ArrayOf, ResolvedType } from "../evaluate/values/types";
import { DURATION, isBitRegister, isScalar, isTiming, QUBIT, type Scalar } from "../evaluate/values/types";
import { runtimeValue, type Value, valueOf } from "../evaluate/values/value";
import { runOf } from "../evaluate/values/wires";
import { layersOf } from "../parse/dialects";
import type { Named } from "./aliases";
import { castArray, readTarget } from "./assignments";
import { selectBits } from "./bits";
import { Budget } from "./budget";
import { Calls } from "./calls";
import { zeroOf } from "./cells";
import { DialectRunner } from "./dialects";
import { Environment } from "./environment";
import { convertLoaded, extend } from "./extend";
import { Flow } from "./flow";
import { GateTable } from "./gate-table";
import { type Trace, Warnings } from "./log";
import type { Machine } from "./machine";
import { LOAD_LIMITS, type RunOptions } from "./options";
import { Output } from "./output";
import { Ports } from "./ports";
import { runStatement } from "./statements";
import { Storage } from "./storage";
import { callSubroutine } from "./subroutines";
import { type Loaded, obstacleOf, opaque, refuseUnknown, withTerm } from "./terms";
import { durationOf } from "./timing";

/** Arithmetic on an integer beyond this costs as much as many ordinary steps. */
const HUGE: number = 2 ** 1000;

/** The state of one run, by concern, and what names mean in it. The program has been checked. */
export class Interpreter extends Evaluator implements PlainNames {
  readonly budget: Budget;
  readonly output: Output;
  readonly storage: Storage;
  readonly names: Environment;
  readonly gates: GateTable;
  readonly calls: Calls;
  readonly ports: Ports;
  readonly flow: Flow = new Flow();
  readonly warnings: Warnings = new Warnings();
  readonly dialects: DialectRunner;
  /** The name or subscript that was worked out last, which is what a read that follows is of. */
  private reference!: ast.Span;

  constructor(
    version: ast.Version,
    private text: SourceText,
    options: RunOptions,
    machine: Machine,
    readonly trace: Trace | undefined,
  ) {
    super(version, options);
    const { limits } = options;
    this.dialects = new DialectRunner(this, options);
    this.hasIntegers ||= layersOf(options, version).length > 0;
    this.budget = new Budget(limits?.steps ?? LOAD_LIMITS.steps, machine.live ? "a shot" : "loading");
    this.output = new Output(machine, resolveLimits(limits), this.budget);
    this.storage = new Storage(this.output, this.budget, (name) => this.warnOfBlank(name));
    this.names = new Environment(builtInConstants(version), this.storage);
    this.gates = new GateTable(version, options);
    this.calls = new Calls(limits?.callDepth ?? LOAD_LIMITS.callDepth);
    this.ports = new Ports(options);
  }

  /** The text of the statement in hand. */
  get source(): SourceText {
    return this.text;
  }

  /** Runs a top-level statement. */
  take(statement: ast.Statement, source: SourceText): void {
    this.text = source;
    runStatement(this, statement);
    this.output.flush();
  }

  /** Runs a body that stands in another text. */
  within<T>(source: SourceText, work: () => T): T {
    const outer = this.text;
    this.text = source;
    try {
      return work();
    } finally {
      this.text = outer;
    }
  }

  warn(problem: Problem<Code>, span: ast.Span): void {
    this.warnings.add(problem, { source: this.text, span });
  }

  passOver(what: Directive, span: ast.Span): void {
    this.warn(importProblems.directive_ignored(what, this.output.machine.live !== undefined), span);
  }

  valueOfOperand(name: string): Value | undefined {
    return this.names.find(name);
  }

  /** Takes `i` or `i + 1`: only an index without calls may be worked out again by the general rule. */
  plainIndex(node: ast.Subscript): number {
    const isLeaf = ([tag]: ast.Subscript): boolean => tag === "id" || tag === "int";
    if (!isLeaf(node) && !(node[0] === "binary" && isLeaf(node[2]) && isLeaf(node[3]))) return Infinity;
    const index = Number(this.integer(node as ast.Expression).data);
    return index < 0 ? Infinity : index;
  }

  override read(value: Value): Loaded {
    const { type, wires } = value;
    if (wires === undefined || !isScalar(type)) return value;
    const { storage } = this;
    if (type.kind !== "bit") return storage.read(storage.cells[wires[0].start], type);
    const cells = isBitRegister(type) ? storage.cellsOf(value) : [storage.cells[wires[0].start]];
    // Version 2 says that bits begin as 0.
    const isBlank =
      this.output.live &&
      this.version === 3 &&
      cells.length > 0 &&
      cells.every((cell) => storage.isBlank(cell));
    if (isBlank) this.warnOfBlank(cells[0].owner.name);
    return isBitRegister(type) ? storage.readRegister(cells, type) : storage.read(cells[0], type);
  }

  /** On a live machine, all that can lack data is a time that a backend would work out. */
  settle(value: Value, node: ast.Tagged): Value {
    if (value.data !== undefined) return value;
    this.warn(runProblems.unknown_time(), spanOf(node));
    return valueOf(value.type, zeroOf(value.type as Scalar), false);
  }

  private warnOfBlank(name: string): void {
    this.warn(runProblems.unset_variable(name), this.reference);
  }

  /** An index or a size must be known now. */
  override integer(node: ast.Expression): Value {
    const value = this.anyInteger(node);
    return value.data === undefined ? refuseUnknown(value, node) : value;
  }

  /** An integer that may depend on a measurement or an input. */
  anyInteger(node: ast.Expression): Loaded {
    return super.integer(node);
  }

  protected name(node: ast.Id): Value {
    this.reference = node[2];
    const value: Named = this.names.lookUp(node[1]);
    return value.target ? readTarget(this, value.target) : value;
  }

  protected call(node: ast.Call): Value {
    const builtIn = this.calls.has(node[1]) ? undefined : this.functions.get(node[1]);
    if (!builtIn) return callSubroutine(this, node);
    return this.builtIn(
      node,
      builtIn,
      node[2].map((argument) => this.evaluate(argument)),
    );
  }

  protected other(node: ast.HardwareQubit | ast.DurationOf): Value {
    if (node[0] === "durationof") return withTerm(DURATION, durationOf(this, node));
    if (node[0] !== "hardware_qubit") return this.dialects.expression(node);
    return runtimeValue(QUBIT, [runOf(this.output.machine.physicalQubit(node[1]))]);
  }

  override convert<T extends ResolvedType>(value: Value, to: T, how: Conversion): Loaded<T> {
    return convertLoaded(value, to, how);
  }

  protected override unknown(result: Value, step: Step, operands: readonly Value[]): Value {
    if (step[0] === "index") return selectBits(operands[0], step[1]);
    if (step[0] !== "call") return extend(result, step, operands);
    const [, name] = step;
    return this.hostFunctions.some((custom) => custom.name === name)
      ? withTerm(result.type, opaque(obstacleOf(...operands)))
      : extend(result, ["call", RENAMED_FUNCTIONS[name] ?? name], operands);
  }

  override binary(operator: ast.BinaryOperator, left: Value, right: Value): Value {
    const result = super.binary(operator, left, right);
    if (!this.names.isAtTop) this.budget.spend(isHuge(left) || isHuge(result) ? 1000 : 1);
    return result;
  }

  protected override infix(node: ast.Binary, left: Value, right: Value): Value {
    const result = super.infix(node, left, right);
    const isRun = this.output.machine.live && !this.gates.isReadingTemplate;
    return isRun && !isTiming(result.type) ? this.settle(result, node) : result;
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

  protected override cast(node: ast.Cast, operand: Value): Value {
    if (node[1][0] !== "array_type") return super.cast(node, operand);
    return castArray(this, operand, resolveType(this, node[1]) as ArrayOf, node);
  }

  protected override index(node: ast.Index, target: Value): Value {
    // A slice may pass over every piece of an alias, which the size of the source does not bound.
    const pieces = node[2][0] === "range" || node[2][0] === "indices" ? (target.wires?.length ?? 1) : 1;
    if (!this.names.isAtTop || pieces > 1) this.budget.spend(pieces);
    // The wire of an integer is its cell, and not its bits.
    const whole =
      isScalar(target.type) && target.type.kind !== "bit" ? this.read(target) : (target as Loaded);
    const part = super.index(node, whole);
    this.reference = node[3];
    return part;
  }
}

function isHuge({ data }: Value): boolean {
  return typeof data === "bigint" && (data > HUGE || data < -HUGE);
}
