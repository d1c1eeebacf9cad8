import type * as ast from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { checkProblems } from "../diagnostics/codes/check";
import { typeProblems } from "../diagnostics/codes/types";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import { limitOf } from "../parse/options";
import { Evaluator } from "./evaluate/evaluator";
import { fail, Fault, giveUp, spanOf, textOf } from "./fault";
import { IncludeChain } from "./includes";
import type { CheckOptions, CustomInstruction, IncludedFile } from "./options";
import { Report } from "./report";
import { checkCall } from "./rules/calls";
import { checkDurationOf } from "./rules/control";
import { resolveName, wrongKind } from "./rules/names";
import { type Entry, Scopes } from "./scopes";
import { DURATION, isInteger, QUBIT, type ResolvedType } from "./values/types";
import { runtimeValue, type Value, valueOf } from "./values/value";
import { runOf } from "./values/wires";

/** An included file, parsed. */
export interface Unit {
  readonly statements: ast.Body;
  readonly source: SourceText;
}

/** The state of one check, and what names mean in it. The rules themselves are in `rules/`. */
export class Checker extends Evaluator {
  override readonly mostRuns: number = 256;
  readonly scopes: Scopes;
  readonly report: Report;
  readonly includes: IncludeChain;
  readonly parsedFiles: Map<IncludedFile, Unit> = new Map();
  /** What each `include` of a file stands for. */
  readonly units: Map<ast.Include, Unit> = new Map();
  readonly libraries: Set<string> = new Set();
  readonly customInstructions: ReadonlyMap<string, CustomInstruction>;
  /** Names already reported as undeclared: once is enough. */
  readonly undeclared: Set<string> = new Set();
  /** How many loops lie round the statement in hand. */
  loops: number = 0;
  /** How many `return` statements have been met. */
  returns: number = 0;
  /** Whether a `defcal` has given `measure` a result other than a bit. */
  measuresFreely: boolean = false;
  /** Integer operations in the expression in hand that look like real ones. */
  readonly suspects: ast.Binary[] = [];
  /** Scratch space for the operands of one gate call. */
  readonly plainWires: number[] = [];
  readonly plainEntries: Entry[] = [];
  private nextWire: number = 0;

  /** `source` is the text in hand: the program's, or that of an included file. */
  constructor(
    [, , version, span]: ast.Program,
    public source: SourceText,
    readonly options: CheckOptions,
  ) {
    super(version, options);
    this.scopes = new Scopes(span);
    this.report = new Report(Math.max(1, limitOf(options, "errors")));
    this.includes = new IncludeChain(options);
    this.customInstructions = new Map(options.customInstructions?.map((custom) => [custom.name, custom]));
  }

  /** Reports a fault that `work` throws, and carries on. */
  attempt<T>(node: ast.Tagged, work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      return this.recover(thrown, node);
    }
  }

  recover(thrown: unknown, node: ast.Tagged): undefined {
    if (!(thrown instanceof Fault)) throw thrown;
    if (thrown.problem) this.report.add(thrown.problem, this.source, thrown.span ?? spanOf(node));
    return undefined;
  }

  /** Reports a problem without abandoning the statement. */
  warn(problem: Problem<Code>, span: ast.Span): void {
    this.report.add(problem, this.source, span);
  }

  /** A new variable, with wires of its own if it is made of qubits, bits or elements. */
  allocate(type: ResolvedType, length: number | "unknown"): Value {
    if (length === "unknown" || this.nextWire + length > Number.MAX_SAFE_INTEGER) return runtimeValue(type);
    this.nextWire += length;
    return runtimeValue(type, [runOf(this.nextWire - length, length)]);
  }

  protected name([, name, span]: ast.Id): Value {
    const entry = resolveName(this, name, span.start, "value");
    if (entry.kind === "gate" || entry.kind === "subroutine") wrongKind(entry, "value", span);
    return entry.value ?? giveUp();
  }

  protected call(node: ast.Call): Value {
    const builtIn =
      this.scopes.find(node[1])?.kind === "subroutine" ? undefined : this.functions.get(node[1]);
    if (builtIn)
      return this.builtIn(
        node,
        builtIn,
        node[2].map((argument) => this.evaluate(argument)),
      );
    return this.meantAsInteger(node, checkCall(this, node));
  }

  protected other(node: ast.HardwareQubit | ast.DurationOf): Value {
    if (node[0] === "durationof") {
      checkDurationOf(this, node);
      return valueOf(DURATION, undefined, true);
    }
    if (node[0] !== "hardware_qubit") giveUp();
    if (this.scopes.current.owner?.kind === "gate") fail(checkProblems.physical_qubit_in_gate(node[1]));
    return runtimeValue(QUBIT, [runOf(physicalWire(node))]);
  }

  protected override infix(node: ast.Binary, left: Value, right: Value): Value {
    const value = super.infix(node, left, right);
    const dividesByZero =
      (node[1] === "/" || node[1] === "%") &&
      (node[3][0] === "int" || node[3][0] === "float") &&
      node[3][1] === 0;
    if (dividesByZero) fail(typeProblems.division_by_zero());
    if (!isInteger(value.type) || left.type.kind === "angle") return value;
    const isExact = (): boolean =>
      value.data !== undefined && (left.data as bigint) % (right.data as bigint) === 0n;
    if (node[1] === "/" ? !isExact() : node[1] === "^" && value.constant) this.suspects.push(node);
    return value;
  }

  protected override cast(node: ast.Cast, operand: Value): Value {
    const value = super.cast(node, operand);
    return isInteger(value.type) ? this.meantAsInteger(node, value) : value;
  }

  protected override index(node: ast.Index, target: Value): Value {
    const owner = this.scopes.current.owner;
    if (owner?.kind === "gate" && target.type === QUBIT)
      fail(checkProblems.indexed_gate_qubit(textOf(this.source, node[1])));
    return this.meantAsInteger(node, super.index(node, target));
  }

  /** Clears the suspects inside a node that plainly asks for integers. */
  private meantAsInteger(node: ast.Tagged, value: Value): Value {
    while (this.suspects.length > 0 && this.suspects.at(-1)![4].start >= spanOf(node).start)
      this.suspects.pop();
    return value;
  }
}

/** Physical qubits are numbered downwards, apart from all that are declared. */
function physicalWire([, number]: ast.HardwareQubit): number {
  return -1 - number;
}
