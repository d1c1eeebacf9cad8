import type * as ast from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { checkProblems } from "../diagnostics/codes/check";
import { typeProblems } from "../diagnostics/codes/types";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import { Evaluator } from "../evaluate/evaluator";
import { fail, Fault, giveUp, needsRunning, spanOf, textOf } from "../evaluate/fault";
import { isNonZero } from "../evaluate/values/numbers";
import { DURATION, isInteger, QUBIT, type Scalar } from "../evaluate/values/types";
import { runtimeValue, type Value, valueOf } from "../evaluate/values/value";
import { runOf } from "../evaluate/values/wires";
import { layersOf } from "../parse/dialects";
import { limitOf } from "../parse/options";
import { transform } from "../tree/transform";
import { ControlledU } from "./controlled-u";
import { Dialects } from "./dialect/dialects";
import { Flow } from "./flow";
import { IncludedFiles } from "./included-files";
import { KnownGates } from "./known-gates";
import type { CheckOptions } from "./options";
import { PlainOperands } from "./plain-operands";
import { Report } from "./report";
import { checkCall } from "./rules/calls";
import { checkDurationOf } from "./rules/control";
import { warnIfCountedPast } from "./rules/loops";
import { resolveName, wrongKind } from "./rules/names";
import { checkStatement } from "./rules/statements";
import { Scopes } from "./scopes";
import { Suspects, suspicion } from "./suspects";
import type { Tolerance } from "./tolerance";

/**
 * Gets each top-level statement while all so far are sound. Those of an included file precede its `include`.
 * Under a dialect, it gets what each is lowered to.
 */
export type CheckedListener = (statement: ast.Statement, source: SourceText) => void;

/** The state of one check, by concern, and what names mean in it. The rules themselves are in `rules/`. */
export class Checker extends Evaluator {
  override readonly mostRuns: number = 256;
  readonly scopes: Scopes = new Scopes();
  readonly flow: Flow = new Flow();
  readonly gates: KnownGates;
  readonly includes: IncludedFiles;
  readonly report: Report;
  /** Absent for a program in the standard language. */
  readonly dialects: Dialects | undefined;
  readonly controlledU: ControlledU = new ControlledU(this);
  private readonly suspects: Suspects = new Suspects();
  private readonly plainOperands: PlainOperands = new PlainOperands(this.scopes);

  constructor(
    version: ast.Version,
    private text: SourceText,
    options: CheckOptions,
    private readonly onChecked: CheckedListener | undefined,
    readonly tolerance?: Tolerance,
  ) {
    super(version, options);
    this.gates = new KnownGates(options.customInstructions);
    this.report = new Report(Math.max(1, limitOf(options, "errors")));
    this.includes = new IncludedFiles(version, options, this.report, tolerance);
    const isExtended = options.grammar !== undefined || layersOf(options, version).length > 0;
    this.hasIntegers ||= isExtended;
    this.dialects = isExtended ? new Dialects(this, options) : undefined;
  }

  /** The text of the statement in hand: the program's, or that of an included file. */
  get source(): SourceText {
    return this.text;
  }

  /** Checks a top-level statement, and hands it on. */
  take(given: ast.Statement, source: SourceText): void {
    const statement = this.gates.definesNop ? withNopCalls(given) : given;
    const outer = this.text;
    this.text = source;
    const lowered = this.dialects?.take(statement);
    if (!lowered) checkStatement(this, statement);
    this.suspects.clear();
    this.text = outer;
    if (!this.onChecked || this.report.failed) return;
    if (!lowered) this.onChecked(statement, source);
    else for (const each of lowered) this.onChecked(each, source);
  }

  /** Evaluates an expression whose result is used as a real number, and warns of integer arithmetic in it. */
  evaluateReal(node: ast.Expression): Value {
    const before = this.suspects.count;
    const value = this.argument(node);
    const suspect = this.suspects.takeSince(before);
    if (suspect) this.warn(suspicion(suspect, this.source), suspect[4]);
    return value;
  }

  /** Whether the operands of a gate are of the usual kind, and sound. */
  acceptsAtOnce(operands: readonly ast.Operand[]): boolean {
    return this.plainOperands.accept(operands, this.text);
  }

  /** Reports a fault that `work` throws, and carries on. */
  attempt<T>(node: ast.Tagged, work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      return this.recover(thrown, node);
    }
  }

  /** Asks a question: nothing is reported, and a fault gives `undefined`. */
  quietly<T>(work: () => T): T | undefined {
    const { isMuted } = this.report;
    this.report.isMuted = true;
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof Fault) return undefined;
      throw thrown;
    } finally {
      this.report.isMuted = isMuted;
    }
  }

  override addedType(node: ast.Tagged): Scalar {
    return node[0] === "opaque_type" || !this.dialects ? super.addedType(node) : this.dialects.passOver(node);
  }

  recover(thrown: unknown, node: ast.Tagged): undefined {
    if (!(thrown instanceof Fault)) throw thrown;
    if (this.flow.isUnreachable && needsRunning(thrown)) return undefined;
    if (thrown.problem) this.report.add(thrown.problem, this.source, thrown.span ?? spanOf(node));
    return undefined;
  }

  /** Reports a problem without abandoning the statement. */
  warn(problem: Problem<Code>, span: ast.Span): void {
    this.report.add(problem, this.source, span);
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
    if (node[0] !== "hardware_qubit") return runtimeValue(this.dialects?.typeOf(node) ?? giveUp());
    if (this.scopes.current.owner?.kind === "gate") fail(checkProblems.physical_qubit_in_gate(node[1]));
    return runtimeValue(QUBIT, [runOf(physicalWire(node))]);
  }

  /** The right side of `&&` and `||` is reached only sometimes. */
  protected override operate(node: ast.Binary, left: Value): Value {
    if (node[1] === "&&" || node[1] === "||") this.flow.loseCounter();
    return super.operate(node, left);
  }

  override binary(operator: ast.BinaryOperator, left: Value, right: Value): Value {
    const value = super.binary(operator, left, right);
    if ((operator === "/" || operator === "%") && right.data !== undefined && !isNonZero(right.data))
      fail(typeProblems.division_by_zero());
    return value;
  }

  protected override infix(node: ast.Binary, left: Value, right: Value): Value {
    const value = super.infix(node, left, right);
    this.suspects.consider(node, left, right, value);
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
    if (this.flow.counter) warnIfCountedPast(this, this.flow.counter, node, target.type);
    // A slice costs a pass over the pieces of its target. The wire of a number is its element, and not its bits.
    const isNumber = isInteger(target.type) || target.type.kind === "angle";
    const followed =
      isNumber || (target.wires?.length ?? 0) > this.mostRuns ? { ...target, wires: undefined } : target;
    return this.meantAsInteger(node, super.index(node, followed));
  }

  private meantAsInteger(node: ast.Tagged, value: Value): Value {
    this.suspects.acquit(node);
    return value;
  }
}

/** `nop q;` always parses as the statement, but calls the gate of that name where there is one. */
function withNopCalls(statement: ast.Statement): ast.Statement {
  return transform(statement, {
    nop: ([, operands, span]) =>
      operands.length > 0 ? ["gate_call", "nop", [], operands, [], null, span] : undefined,
  }) as ast.Statement;
}

/** Physical qubits are numbered downwards, apart from all that are declared. */
function physicalWire([, number]: ast.HardwareQubit): number {
  return -1 - number;
}
