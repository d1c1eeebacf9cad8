/** Which operands each operator takes, and the type of its result. */
import type { BinaryOperator } from "../../grammar/ast";
import { patternWidth } from "./values/numbers";
import {
  BOOL,
  DURATION,
  FLOAT,
  INT,
  isBitRegister,
  isBoolean,
  isInteger,
  isIntegral,
  isReal,
  isTiming,
  mayEqual,
  type Scalar,
  writtenSize,
} from "./values/types";
import { hasTruth } from "./conversions";

/** What a narrow integer is promoted to: exact, and fit for a register of any width. */
export const PROMOTED: Scalar = { kind: "int", size: "unknown" };

/** `undefined` if the operator does not take these operands. */
export function resultType(operator: BinaryOperator, a: Scalar, b: Scalar): Scalar | undefined {
  switch (operator) {
    case "&&":
    case "||":
      return hasTruth(a) && hasTruth(b) ? BOOL : undefined;
    case "==":
    case "!=":
      return commonType(a, b) && BOOL;
    case "<":
    case "<=":
    case ">":
    case ">=":
      return a.kind === "complex" || b.kind === "complex" ? undefined : commonType(a, b) && BOOL;
    case "<<":
    case ">>":
      if (!isIntegral(b)) return undefined;
      return a.kind === "bool" ? INT : isIntegral(a) || a.kind === "angle" ? a : undefined;
    case "&":
    case "|":
    case "^":
      return bitwiseType(a, b);
    case "%":
      return isIntegral(a) && isIntegral(b) ? commonType(a, b) : undefined;
    case "+":
    case "-":
      return commonType(a, b);
    default:
      if (operator === "**" && isIntegral(a) && isIntegral(b)) return powerType(a, b);
      return isScaled(a) || isScaled(b) ? scaledType(operator, a, b) : commonType(a, b);
  }
}

/** Angles and durations are added to their like, and multiplied by plain numbers. */
function isScaled(type: Scalar): boolean {
  return type.kind === "angle" || isTiming(type);
}

function scaledType(operator: BinaryOperator, a: Scalar, b: Scalar): Scalar | undefined {
  const angles = a.kind === "angle" && b.kind === "angle";
  if (operator === "**") return angles ? FLOAT : undefined;
  if (operator === "/" && angles) return { kind: "uint", size: wider(a, b).size };
  if (operator === "/" && isTiming(a) && isTiming(b)) return FLOAT;
  const scaled = isReal(b) ? a : isReal(a) && operator === "*" ? b : undefined;
  return scaled && isTiming(scaled) ? DURATION : scaled;
}

/** C has no power. Here it is exact, unless its base is as wide as a word. */
function powerType(base: Scalar, exponent: Scalar): Scalar {
  if (typeof promoted(base).size === "number") return promoted(base);
  return promoted(base).size === null && promoted(exponent).size === null ? INT : PROMOTED;
}

function bitwiseType(a: Scalar, b: Scalar): Scalar | undefined {
  if (a.kind === "angle" || b.kind === "angle") return a.kind === b.kind ? wider(a, b) : undefined;
  if (!isIntegral(a) || !isIntegral(b)) return undefined;
  if (isBoolean(a) && isBoolean(b)) return a;
  if (!isBitRegister(a) && !isBitRegister(b)) {
    const decides = (sized: Scalar, other: Scalar): boolean =>
      typeof writtenSize(sized) === "number" && writtenSize(other) === null;
    return decides(a, b) ? a : decides(b, a) ? b : greaterInteger(asInteger(a), asInteger(b));
  }
  const [register, other] = isBitRegister(a) ? [a, b] : [b, a];
  return isInteger(other) || mayEqual(register.size, other.size ?? 1) ? register : undefined;
}

/** The type that two operands are brought to before they are added or compared. */
export function commonType(a: Scalar, b: Scalar): Scalar | undefined {
  if (a.kind === "float" && b.kind === "float") return wider(a, b);
  if (isIntegral(a) && isIntegral(b)) return commonInteger(a, b);
  if (isTiming(a) || isTiming(b)) return isTiming(a) && isTiming(b) ? DURATION : undefined;
  if (a.kind === b.kind) return wider(a, b);
  const [greater, lesser] = rank(a) > rank(b) ? [a, b] : [b, a];
  if (greater.kind === "angle") return lesser.kind === "float" || isInteger(lesser) ? greater : undefined;
  if (lesser.kind === "float")
    return wider(greater, lesser) === greater ? greater : { ...lesser, kind: "complex" };
  return isReal(lesser) ? greater : undefined;
}

function rank({ kind }: Scalar): number {
  return kind === "angle" ? 3 : kind === "complex" ? 2 : kind === "float" ? 1 : 0;
}

function wider(a: Scalar, b: Scalar): Scalar {
  return patternWidth(b) > patternWidth(a) ? b : a;
}

/** In arithmetic a bit register is the unsigned integer of its width. */
function asInteger(type: Scalar): Scalar {
  return isInteger(type) ? type : isBoolean(type) ? INT : { kind: "uint", size: type.size };
}

/** C's integer promotion, on a machine whose `int` is this one. */
export function promoted(type: Scalar, int: Scalar = INT): Scalar {
  if (type === int || isBoolean(type)) return int;
  const isNarrow = type.size === "unknown" ? type.kind === "bit" : patternWidth(type) < patternWidth(int);
  return !isNarrow ? asInteger(type) : int === INT ? PROMOTED : int;
}

/** C's usual arithmetic conversions. */
export function commonInteger(a: Scalar, b: Scalar, int: Scalar = INT): Scalar {
  return greaterInteger(promoted(a, int), promoted(b, int));
}

/** The wider; else the unsigned; else the one with a width, if its operand had any. */
function greaterInteger(a: Scalar, b: Scalar): Scalar {
  if (a === b || patternWidth(a) !== patternWidth(b)) return wider(a, b);
  const [greater, lesser] = standing(b) > standing(a) ? [b, a] : [a, b];
  return greater.size === null && lesser.size !== null ? { kind: greater.kind, size: "unknown" } : greater;
}

function standing({ kind, size }: Scalar): number {
  return (kind === "uint" ? 2 : 0) + (typeof size === "number" ? 1 : 0);
}

export function isBitwise(operator: BinaryOperator): boolean {
  return operator === "&" || operator === "|" || operator === "^";
}

export function isShift(operator: BinaryOperator): boolean {
  return operator === "<<" || operator === ">>";
}
