import type { BinaryOperator, UnaryOperator } from "../../grammar/ast";
import { typeProblems } from "../diagnostics/codes/types";
import { fail } from "./fault";
import {
  angleFromRadians,
  complexOf,
  isNonZero,
  realAs,
  realOf,
  roundComplex,
  roundFloat,
  wrap,
} from "./values/numbers";
import {
  BOOL,
  DURATION,
  FLOAT,
  isInteger,
  isIntegral,
  isScalar,
  isTiming,
  type Scalar,
  showType,
  writtenSize,
} from "./values/types";
import { type Complex, type Data, type Duration, type Value, valueOf } from "./values/value";
import {
  asDecimal,
  compare,
  complexArithmetic,
  decimalArithmetic,
  inCommonUnit,
  integerArithmetic,
  realArithmetic,
  wrapSum,
} from "./arithmetic";
import { convertData, hasTruth } from "./conversions";
import { commonType, isBitwise, isShift, promoted, resultType } from "./operator-types";

type Operand = Value<Scalar>;

export function applyUnary(operator: UnaryOperator, operand: Value): Value {
  const type = isScalar(operand.type) ? unaryType(operator, operand.type) : undefined;
  if (!type) fail(typeProblems.invalid_operands(operator, showType(operand.type)));
  const { data, constant } = operand;
  return valueOf(type, data === undefined ? undefined : unaryData(operator, data, type), constant);
}

function unaryType(operator: UnaryOperator, type: Scalar): Scalar | undefined {
  if (operator === "!") return hasTruth(type) ? BOOL : undefined;
  if (operator === "~") return isIntegral(type) || type.kind === "angle" ? type : undefined;
  if (isIntegral(type)) return promoted(type);
  return isTiming(type) ? DURATION : type;
}

function unaryData(operator: UnaryOperator, data: Data, type: Scalar): Data {
  if (operator === "!") return isNonZero(data) ? 0n : 1n;
  if (typeof data === "bigint") return operator === "~" ? wrap(~data, type) : wrapSum(-data, type);
  if (typeof data === "number") return -data;
  if (isTiming(type)) return { ...(data as Duration), value: -(data as Duration).value };
  return complexArithmetic("-", { re: 0, im: 0 }, data as Complex);
}

export function applyBinary(operator: BinaryOperator, left: Value, right: Value): Value {
  let type =
    isScalar(left.type) && isScalar(right.type) ? resultType(operator, left.type, right.type) : undefined;
  if (!type) fail(typeProblems.invalid_operands(operator, showType(left.type), showType(right.type)));
  // Truncating `2 ** -k` to zero would silently ruin the angles that it is written for.
  if (operator === "**" && isIntegral(type) && (right.data as bigint) < 0n) type = FLOAT;
  if (type.kind === "int" && isBitwise(operator) && (isMask(left, type) || isMask(right, type)))
    type = { kind: "uint", size: type.size };
  if (isInteger(type) && typeof writtenSize(type) === "number" && !isShift(operator))
    if (hasNoWidth(left) || hasNoWidth(right)) type = { ...type, borrowed: true };
  const known = left.data !== undefined && right.data !== undefined;
  const data = known ? binaryData(operator, left as Operand, right as Operand, type) : undefined;
  return valueOf(type, data, left.constant && right.constant);
}

function hasNoWidth({ type }: Value): boolean {
  return isInteger(type) && typeof writtenSize(type as Scalar) !== "number";
}

/** Whether a constant needs every bit of a signed type, as in `n & 0xFF`. It asks for the bits, and no sign. */
function isMask({ data, constant }: Value, { size }: Scalar): boolean {
  return constant && typeof data === "bigint" && typeof size === "number" && data >> BigInt(size - 1) === 1n;
}

/** An integer operand as an operator of `type` reads it. */
export function integerAs({ data }: Value, type: Scalar): bigint {
  return (data as bigint) < 0n && type.kind === "uint" ? wrap(data as bigint, type) : (data as bigint);
}

function binaryData(operator: BinaryOperator, a: Operand, b: Operand, type: Scalar): Data | undefined {
  if (isTiming(a.type) || isTiming(b.type)) return durationData(operator, a, b, type);
  switch (type.kind) {
    case "float":
      return roundFloat(realArithmetic(operator, realAs(a, type), realAs(b, type)), type);
    case "complex":
      return roundComplex(complexArithmetic(operator, complexOf(a, type), complexOf(b, type)), type);
    case "angle":
      return angleData(operator, a, b, type);
    case "bool":
      return booleanData(operator, a, b) ? 1n : 0n;
    default:
      if (a.type.kind === "angle") return integerArithmetic(operator, ...patterns(a, b), type);
      if (operator === "/" || operator === "%")
        return integerArithmetic(operator, integerAs(a, type), integerAs(b, type), type);
      return integerArithmetic(
        operator,
        operator === ">>" ? integerAs(a, type) : (a.data as bigint),
        b.data as bigint,
        type,
      );
  }
}

/** The bit patterns of two operands as angles of one width. */
function patterns(a: Operand, b: Operand): [bigint, bigint] {
  const type = commonType(a.type, b.type)!;
  return [convertData(a, type) as bigint, convertData(b, type) as bigint];
}

function angleData(operator: BinaryOperator, a: Operand, b: Operand, type: Scalar): bigint {
  const scales = operator === "*" || operator === "/" || isShift(operator);
  if (!scales) return integerArithmetic(operator, ...patterns(a, b), type);
  if (a.type.kind === "float" || b.type.kind === "float") {
    return angleFromRadians(roundFloat(realArithmetic(operator, realOf(a), realOf(b)), FLOAT), FLOAT, type);
  }
  return integerArithmetic(operator, a.data as bigint, b.data as bigint, type);
}

function booleanData(operator: BinaryOperator, a: Operand, b: Operand): boolean {
  if (operator === "&&" || operator === "&") return isNonZero(a.data!) && isNonZero(b.data!);
  if (operator === "||" || operator === "|") return isNonZero(a.data!) || isNonZero(b.data!);
  if (operator === "^") return a.data !== b.data;
  const common = commonType(a.type, b.type)!;
  if (common.kind === "angle") return compare(operator, ...patterns(a, b));
  if (common.kind === "float") return compare(operator, realAs(a, common), realAs(b, common));
  if (common.kind !== "complex") return compare(operator, integerAs(a, common), integerAs(b, common));
  const [x, y] = [complexOf(a, common), complexOf(b, common)];
  return (x.re === y.re && x.im === y.im) === (operator === "==");
}

function durationData(operator: BinaryOperator, a: Operand, b: Operand, type: Scalar): Data | undefined {
  const areTimes = isTiming(a.type) && isTiming(b.type);
  const magnitudes = areTimes ? inCommonUnit(a.data as Duration, b.data as Duration) : scaling(a, b);
  if (!magnitudes) return undefined;
  const [x, y, unit] = magnitudes;
  if (type.kind === "bool") return compare(operator, asDecimal(x), asDecimal(y)) ? 1n : 0n;
  const value = roundFloat((areTimes ? decimalArithmetic : realArithmetic)(operator, x, y), FLOAT);
  return type.kind === "float" ? value : { value, unit };
}

/** A duration and its factor, the duration first. */
function scaling(a: Operand, b: Operand): ReturnType<typeof inCommonUnit> {
  const [duration, factor] = isTiming(a.type) ? [a.data as Duration, b] : [b.data as Duration, a];
  return [duration.value, realOf(factor), duration.unit];
}
