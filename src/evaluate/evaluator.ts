import type * as ast from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { typeProblems } from "../diagnostics/codes/types";
import type { Problem } from "../diagnostics/problem";
import { type Conversion, convert, hasTruth } from "./conversions";
import { type DialectOptions, type Layer, layersOf } from "../parse/dialects";
import { giveUp, fail, needsRunning, placed, spanOf } from "./fault";
import { applyFunction, type BuiltInFunction, type CustomFunction, functionTable } from "./functions";
import { commonInteger, isBitwise, isShift, promoted } from "./operator-types";
import { applyBinary, applyUnary } from "./operators";
import type { Step } from "./steps";
import { applySelection, select } from "./subscripts";
import { surpriseOf, surpriseOfNegation, surpriseOfRotation } from "./surprises";
import { resolveType } from "./type-nodes";
import { isNonZero, MACHINE_BITS, roundFloat } from "./values/numbers";
import { bitString } from "./values/plain";
import {
  BOOL,
  DOUBLE,
  DURATION,
  FLOAT,
  GATE_PARAMETER,
  INT,
  isInteger,
  isIntegral,
  type ResolvedType,
  type Scalar,
  showType,
} from "./values/types";
import { constantOf, type Value } from "./values/value";

/** What decides the value of an expression, beside the version. */
export interface ArithmeticOptions {
  readonly strict?: boolean | undefined;
  /** The width of `int` and `uint` where none is written. By default `int` is exact and `uint` has 64 bits. */
  readonly intWidth?: number | undefined;
  /** The width of `float` where none is written. 64 by default. */
  readonly floatWidth?: number | undefined;
  readonly customFunctions?: readonly CustomFunction[] | undefined;
}

type FunctionLayer = Layer & { readonly functions?: readonly CustomFunction[] };

const constantTables: Partial<Record<ast.Version, ReadonlyMap<string, Value>>> = {};

function constantTable(version: ast.Version): ReadonlyMap<string, Value> {
  const { PI: pi, E: euler } = Math;
  const reals = version === 2 ? { pi } : { pi, π: pi, tau: 2 * pi, τ: 2 * pi, euler, ℇ: euler };
  const type: Scalar = version === 2 ? FLOAT : DOUBLE;
  return new Map(Object.entries(reals).map(([name, real]) => [name, constantOf(type, real)]));
}

/** The constants that need no declaration. */
export function builtInConstants(version: ast.Version): ReadonlyMap<string, Value> {
  return (constantTables[version] ??= constantTable(version));
}

/**
 * The one evaluator. It finds the type of an expression and, where the operands have data, its data; it
 * throws a `Fault` at the first thing wrong. `evaluate`, the checker and the importer each say what names
 * mean, and may watch the steps, or say what they know of an `unknown` result.
 */
export abstract class Evaluator {
  readonly strict: boolean;
  readonly int: Scalar;
  readonly float: Scalar;
  readonly functions: ReadonlyMap<string, BuiltInFunction>;
  readonly hostFunctions: readonly CustomFunction[];
  /** A slice in more pieces than this has a type, but its elements are not followed. */
  readonly mostRuns: number = Infinity;
  /** Whether a whole number is an `int`, and not a real. */
  protected hasIntegers: boolean;

  constructor(
    readonly version: ast.Version,
    options: ArithmeticOptions & DialectOptions,
  ) {
    const { strict = false, intWidth, floatWidth } = options;
    const provided = layersOf<FunctionLayer>(options, version).flatMap(({ functions }) => functions ?? []);
    this.hostFunctions = [...provided, ...(options.customFunctions ?? [])];
    this.hasIntegers = version === 3;
    this.strict = strict;
    this.int = withDefaultWidth(INT, intWidth, "intWidth");
    this.float = withDefaultWidth(FLOAT, floatWidth, "floatWidth");
    this.functions = functionTable(version, strict, this.hostFunctions);
  }

  protected abstract name(node: ast.Id): Value;
  protected abstract call(node: ast.Call): Value;
  /** A physical qubit, a `durationof`, or a dialect's node. */
  protected abstract other(node: ast.HardwareQubit | ast.DurationOf): Value;
  abstract warn(problem: Problem<Code>, span: ast.Span): void;

  evaluate(node: ast.Expression): Value {
    return this.read(this.refer(node));
  }

  /** The contents of what a value refers to, for a host that keeps bits and elements in storage. */
  protected read(value: Value): Value {
    return value;
  }

  /** As `evaluate`, but what a name or a subscript refers to is not yet read. */
  refer(node: ast.Expression): Value {
    try {
      switch (node[0]) {
        case "id":
          return this.name(node);
        case "int":
        case "bigint":
          return this.hasIntegers ? constantOf(this.int, BigInt(node[1])) : this.real(Number(node[1]));
        case "float":
          return this.real(node[1]);
        case "imaginary":
          return constantOf(
            { ...this.float, kind: "complex" },
            { re: 0, im: roundFloat(node[1], this.float) },
          );
        case "bool":
          return constantOf(BOOL, BigInt(node[1]));
        case "bitstring":
          return bitString(node[1]);
        case "duration":
          return constantOf(DURATION, { value: node[1], unit: node[2] });
        case "unary":
          return this.unary(node, this.evaluate(node[2]));
        case "binary":
        case "index":
          return this.chain(node);
        case "cast":
          return this.cast(node, this.evaluate(node[2]));
        case "call":
          return this.call(node);
        default:
          return this.other(node);
      }
    } catch (thrown) {
      throw placed(thrown, node);
    }
  }

  /** A dialect may give version 2 the statements of version 3, with their integers. A gate's arguments stay real. */
  argument(node: ast.Expression): Value {
    if (this.version === 3 || !this.hasIntegers) return this.evaluate(node);
    this.hasIntegers = false;
    try {
      return this.evaluate(node);
    } finally {
      this.hasIntegers = true;
    }
  }

  /** A dialect's type that is not lowered. An opaque one stands where a scalar can, and fails the tests for one. */
  addedType(node: ast.Tagged): Scalar {
    return node[0] === "opaque_type" ? ({ kind: "opaque", size: null, name: node[1] } as never) : giveUp();
  }

  /** An index or a size, which is an integer in version 2 as well. */
  integer(node: ast.Expression): Value {
    if (node[0] === "int" || node[0] === "bigint") return constantOf(INT, BigInt(node[1]));
    const value = this.evaluate(node);
    if (!isIntegral(value.type)) {
      fail(typeProblems.type_mismatch("an integer", showType(value.type), value.type.kind === "float"), node);
    }
    return value;
  }

  condition(node: ast.Expression): Value {
    const value = this.evaluate(node);
    return hasTruth(value.type)
      ? value
      : fail(typeProblems.type_mismatch("bool", showType(value.type), false), node);
  }

  /** The start, step and end of a range, each where it is written. */
  range([, ...parts]: ast.Range): (Value | undefined)[] {
    const values = [parts[0], parts[1], parts[2]].map((part) => (part ? this.integer(part) : undefined));
    if (values[1]?.data === 0n) fail(typeProblems.zero_step(), parts[1]!);
    return values;
  }

  convert<T extends ResolvedType>(value: Value, to: T, how: Conversion): Value<T> {
    return convert(value, to, how);
  }

  /** The `result` of a step has no data. A host may still know something of it. */
  protected unknown?(result: Value, step: Step, operands: readonly Value[]): Value;

  private unary(node: ast.Unary, given: Value): Value {
    const operator = node[1];
    const operand = operator === "~" ? this.withBits(given) : given;
    let result = applyUnary(operator, operand);
    if (result.data === undefined && this.unknown)
      result = this.unknown(result, ["unary", operator], [operand]);
    if (operator !== "-" || !isIntegral(operand.type)) return result;
    this.notice(surpriseOfNegation(operand, result), node);
    return this.int === INT ? result : this.inType(result, promoted(operand.type as Scalar, this.int));
  }

  binary(operator: ast.BinaryOperator, left: Value, right: Value): Value {
    // On a gate's parameter, `^` is version 2's power, written by mistake.
    if (isShift(operator) || operator === "&" || operator === "|")
      [left, right] = [this.withBits(left), this.withBits(right)];
    const type = this.int === INT ? undefined : machineType(operator, left, right, this.int);
    if (type) [left, right] = [this.inType(left, type), operator === "**" ? right : this.inType(right, type)];
    let result = applyBinary(operator, left, right);
    if (result.data === undefined && this.unknown)
      result = this.unknown(result, ["binary", operator], [left, right]);
    return type ? this.inType(result, type) : result;
  }

  /** `binary` for an operator that stands in the program, at `node`. */
  written(node: ast.Tagged, operator: ast.BinaryOperator, left: Value, right: Value): Value {
    const result = this.binary(operator, left, right);
    this.notice(surpriseOf(operator, left, right, result), node);
    return result;
  }

  protected infix(node: ast.Binary, left: Value, right: Value): Value {
    return this.written(node, node[1], left, right);
  }

  protected cast([, typeNode]: ast.Cast, operand: Value): Value {
    const type = resolveType(this, typeNode);
    return this.convert(type.kind === "bit" ? this.withBits(operand, type.size) : operand, type, "cast");
  }

  protected index(node: ast.Index, target: Value): Value {
    const whole = this.withBits(target);
    const selection = select(this, whole.type, node);
    const part = applySelection(whole, selection);
    return part.data !== undefined || part.wires || !this.unknown
      ? part
      : this.unknown(part, ["index", selection], [whole]);
  }

  protected builtIn(node: ast.Call, callee: BuiltInFunction, given: readonly Value[]): Value {
    const name = node[1];
    const args = callee.takesBits ? given.map((value) => this.withBits(value)) : given;
    const result = applyFunction(name, callee, args);
    if (callee.takesBits) this.notice(surpriseOfRotation(name, result), node);
    return result.data === undefined && this.unknown ? this.unknown(result, ["call", name], args) : result;
  }

  /** A gate's parameter as the angle that it is, of the `size` that is asked for. Any other value stays. */
  private withBits(value: Value, size: Scalar["size"] = null): Value {
    if (value.type !== GATE_PARAMETER) return value;
    return this.convert(value, { kind: "angle", size: size || MACHINE_BITS }, "cast");
  }

  /** The operators assume a machine of 64 bits. Under `intWidth`, casts round each of them make it another. */
  private inType(value: Value, type: Scalar): Value {
    return isInteger(value.type) && value.type !== type ? this.convert(value, type, "cast") : value;
  }

  private notice(surprise: Problem<Code> | undefined, node: ast.Tagged): void {
    if (surprise) this.warn(surprise, spanOf(node));
  }

  /** `&&` or `||` whose left side decides it. The right must be well typed, but may well have no value. */
  protected shortCircuit(node: ast.Binary, left: Value, outcome: Value): Value {
    try {
      return { ...outcome, constant: this.binary(node[1], left, this.evaluate(node[3])).constant };
    } catch (thrown) {
      if (needsRunning(thrown)) return outcome;
      throw thrown;
    }
  }

  private real(value: number): Value {
    return constantOf(this.float, roundFloat(value, this.float));
  }

  /** Sums and subscripts nest to the left without limit, so their spine is walked in a loop. */
  private chain(top: ast.Binary | ast.Index): Value {
    const inner = top[0] === "binary" ? top[2] : top[1];
    if (inner[0] !== "binary" && inner[0] !== "index") return this.link(top, this.refer(inner));
    const spine: (ast.Binary | ast.Index)[] = [];
    let node: ast.Expression = top;
    for (; node[0] === "binary" || node[0] === "index"; node = node[0] === "binary" ? node[2] : node[1]) {
      spine.push(node);
    }
    let value = this.refer(node);
    for (let link = spine.pop(); link; link = spine.pop()) {
      try {
        value = this.link(link, value);
      } catch (thrown) {
        throw placed(thrown, link);
      }
    }
    return value;
  }

  private link(node: ast.Binary | ast.Index, inner: Value): Value {
    return node[0] === "index" ? this.index(node, inner) : this.operate(node, this.read(inner));
  }

  /** Evaluates the right side of a binary node, if the left does not decide it. */
  protected operate(node: ast.Binary, left: Value): Value {
    const operator = node[1];
    if ((operator === "&&" || operator === "||") && left.data !== undefined && hasTruth(left.type)) {
      const truth = isNonZero(left.data);
      if (truth === (operator === "||")) return this.shortCircuit(node, left, convert(left, BOOL, "cast"));
    }
    return this.infix(node, left, this.evaluate(node[3]));
  }
}

/** The type in which an operator on integers works, on a machine with this `int`. */
function machineType(
  operator: ast.BinaryOperator,
  left: Value,
  right: Value,
  int: Scalar,
): Scalar | undefined {
  const isTyped = !isShift(operator) && operator !== "&&" && operator !== "||";
  if (!isTyped || !isIntegral(left.type) || !isIntegral(right.type)) return undefined;
  const [a, b] = [left.type as Scalar, right.type as Scalar];
  if (!isBitwise(operator)) return operator === "**" ? promoted(a, int) : commonInteger(a, b, int);
  const { type } = applyBinary(operator, left, right);
  return isInteger(type) ? (type as Scalar) : undefined;
}

function withDefaultWidth(type: Scalar, size: number | undefined, option: string): Scalar {
  if (size === undefined) return type;
  if (!Number.isSafeInteger(size) || size < 1) throw new RangeError(`${option} must be a positive integer`);
  return { kind: type.kind, size, implied: true };
}
