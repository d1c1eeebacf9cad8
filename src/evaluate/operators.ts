import type { BinaryOperator, UnaryOperator } from "../../grammar/ast";
import { typeProblems } from "../diagnostics/codes/types";
import { fail } from "./fault";
import {
  angleFromRadians,
  complexOf,
  isNonZero,
  realOf,
  roundComplex,
  roundFloat,
  wrap,
} from "./values/numbers";
import {
  BOOL,
  DURATION,
  FLOAT,
  INT,
  isIntegral,
  isScalar,
  isTiming,
  type Scalar,
  showType,
} from "./values/types";
import { type Complex, type Data, type Duration, type Value, valueOf } from "./values/value";
import { compare, complexArithmetic, inCommonUnit, integerArithmetic, realArithmetic } from "./arithmetic";
import { convertData, hasTruth } from "./conversions";
import { commonType, resultType } from "./operator-types";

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
  // An unsigned operand is promoted as in C, so that `q[-n]` and `rx(-n * pi)` mean what `0 - n` does.
  if (isIntegral(type) && type.kind !== "int") return commonType(INT, type);
  return isTiming(type) ? DURATION : type;
}

function unaryData(operator: UnaryOperator, data: Data, type: Scalar): Data {
  if (operator === "!") return isNonZero(data) ? 0n : 1n;
  if (typeof data === "bigint") return wrap(operator === "~" ? ~data : -data, type);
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
  const known = left.data !== undefined && right.data !== undefined;
  const data = known ? binaryData(operator, left as Operand, right as Operand, type) : undefined;
  return valueOf(type, data, left.constant && right.constant);
}

function binaryData(operator: BinaryOperator, a: Operand, b: Operand, type: Scalar): Data | undefined {
  if (isTiming(a.type) || isTiming(b.type)) return durationData(operator, a, b, type);
  switch (type.kind) {
    case "float":
      return roundFloat(realArithmetic(operator, realOf(a), realOf(b)), type);
    case "complex":
      return roundComplex(complexArithmetic(operator, complexOf(a), complexOf(b)), type);
    case "angle":
      return angleData(operator, a, b, type);
    case "bool":
      return booleanData(operator, a, b) ? 1n : 0n;
    default:
      if (a.type.kind === "angle") return integerArithmetic(operator, ...patterns(a, b), type);
      return integerArithmetic(operator, a.data as bigint, b.data as bigint, type);
  }
}

/** The bit patterns of two operands as angles of one width. */
function patterns(a: Operand, b: Operand): [bigint, bigint] {
  const type = commonType(a.type, b.type)!;
  return [convertData(a, type) as bigint, convertData(b, type) as bigint];
}

function angleData(operator: BinaryOperator, a: Operand, b: Operand, type: Scalar): bigint {
  const scales = operator === "*" || operator === "/" || operator === "<<" || operator === ">>";
  if (!scales) return integerArithmetic(operator, ...patterns(a, b), type);
  if (a.type.kind === "float" || b.type.kind === "float") {
    return angleFromRadians(roundFloat(realArithmetic(operator, realOf(a), realOf(b)), FLOAT), type);
  }
  return integerArithmetic(operator, a.data as bigint, b.data as bigint, type);
}

function booleanData(operator: BinaryOperator, a: Operand, b: Operand): boolean {
  if (operator === "&&" || operator === "&") return isNonZero(a.data!) && isNonZero(b.data!);
  if (operator === "||" || operator === "|") return isNonZero(a.data!) || isNonZero(b.data!);
  if (operator === "^") return a.data !== b.data;
  const { kind } = commonType(a.type, b.type)!;
  if (kind === "angle") return compare(operator, ...patterns(a, b));
  if (kind === "float") return compare(operator, realOf(a), realOf(b));
  if (kind !== "complex") return compare(operator, a.data as bigint, b.data as bigint);
  const [x, y] = [complexOf(a), complexOf(b)];
  return (x.re === y.re && x.im === y.im) === (operator === "==");
}

function durationData(operator: BinaryOperator, a: Operand, b: Operand, type: Scalar): Data | undefined {
  const magnitudes =
    isTiming(a.type) && isTiming(b.type)
      ? inCommonUnit(a.data as Duration, b.data as Duration)
      : scaling(a, b);
  if (!magnitudes) return undefined;
  const [x, y, unit] = magnitudes;
  if (type.kind === "bool") return compare(operator, x, y) ? 1n : 0n;
  const value = roundFloat(realArithmetic(operator, x, y), FLOAT);
  return type.kind === "float" ? value : { value, unit };
}

/** A duration and its factor, the duration first. */
function scaling(a: Operand, b: Operand): ReturnType<typeof inCommonUnit> {
  const [duration, factor] = isTiming(a.type) ? [a.data as Duration, b] : [b.data as Duration, a];
  return [duration.value, realOf(factor), duration.unit];
}
