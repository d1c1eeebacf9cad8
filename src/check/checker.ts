import type * as ast from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { checkProblems } from "../diagnostics/codes/check";
import { typeProblems } from "../diagnostics/codes/types";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import { limitOf } from "../parse/options";
import { Evaluator } from "../evaluate/evaluator";
import { fail, Fault, giveUp, needsRunning, spanOf, textOf } from "../evaluate/fault";
import { IncludeChain } from "./includes";
import type { CheckOptions, CustomInstruction, IncludedFile } from "./options";
import { Report } from "./report";
import { checkCall } from "./rules/calls";
import { checkDurationOf } from "./rules/control";
import { operandAsAngle } from "./rules/gate-definitions";
import { type Counter, warnIfCountedPast } from "./rules/loops";
import { resolveName, wrongKind } from "./rules/names";
import { type Entry, Scopes } from "./scopes";
import { isNonZero } from "../evaluate/values/numbers";
import { DURATION, isInteger, QUBIT, type ResolvedType } from "../evaluate/values/types";
import { runtimeValue, type Value, valueOf } from "../evaluate/values/value";
import { runOf } from "../evaluate/values/wires";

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
  /** The innermost loop's variable, while it is sure to take each value of a constant range. */
  counter: Counter | undefined = undefined;
  /** Whether constants show that the statement in hand never runs. */
  unreachable: boolean = false;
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
    if (this.unreachable && needsRunning(thrown)) return undefined;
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
        node[2].map((argument) => {
          const value = this.evaluate(argument);
          return builtIn.takesBits ? operandAsAngle(value) : value;
        }),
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

  /** The right side of `&&` and `||` is reached only sometimes. */
  protected override operate(node: ast.Binary, left: Value): Value {
    if (node[1] === "&&" || node[1] === "||") this.counter = undefined;
    return super.operate(node, left);
  }

  protected override unary(node: ast.Unary, operand: Value): Value {
    return super.unary(node, node[1] === "~" ? operandAsAngle(operand) : operand);
  }

  override binary(operator: ast.BinaryOperator, left: Value, right: Value): Value {
    const isBitwise = operator === "<<" || operator === ">>" || operator === "&" || operator === "|";
    const value = isBitwise
      ? super.binary(operator, operandAsAngle(left), operandAsAngle(right))
      : super.binary(operator, left, right);
    if ((operator === "/" || operator === "%") && right.data !== undefined && !isNonZero(right.data))
      fail(typeProblems.division_by_zero());
    return value;
  }

  protected override infix(node: ast.Binary, left: Value, right: Value): Value {
    const value = super.infix(node, left, right);
    if (!isInteger(value.type) || left.type.kind === "angle") return value;
    const isExact = (): boolean =>
      value.data !== undefined && (left.data as bigint) % (right.data as bigint) === 0n;
    if (node[1] === "/" ? !isExact() : node[1] === "^" && value.constant) this.suspects.push(node);
    return value;
  }

  protected override cast(node: ast.Cast, operand: Value): Value {
    const value = super.cast(node, node[1][1] === "bit" ? operandAsAngle(operand) : operand);
    return isInteger(value.type) ? this.meantAsInteger(node, value) : value;
  }

  protected override index(node: ast.Index, target: Value): Value {
    const owner = this.scopes.current.owner;
    if (owner?.kind === "gate" && target.type === QUBIT)
      fail(checkProblems.indexed_gate_qubit(textOf(this.source, node[1])));
    if (this.counter) warnIfCountedPast(this, this.counter, node, target.type);
    // A slice costs a pass over the pieces of its target.
    const followed = (target.wires?.length ?? 0) > this.mostRuns ? { ...target, wires: undefined } : target;
    return this.meantAsInteger(node, super.index(node, operandAsAngle(followed)));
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
