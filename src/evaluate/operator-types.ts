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
} from "./values/types";
import { hasTruth } from "./conversions";

/** The result of mixing a sized integer with an exact one: exact, and fit for a register of any width. */
const WIDENED_INT: Scalar = { kind: "int", size: "unknown" };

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

function bitwiseType(a: Scalar, b: Scalar): Scalar | undefined {
  if (a.kind === "angle" || b.kind === "angle") return a.kind === b.kind ? wider(a, b) : undefined;
  if (!isIntegral(a) || !isIntegral(b)) return undefined;
  if (isBoolean(a) && isBoolean(b)) return a;
  if (!isBitRegister(a) && !isBitRegister(b)) return commonType(a, b);
  const [register, other] = isBitRegister(a) ? [a, b] : [b, a];
  return isInteger(other) || mayEqual(register.size, other.size ?? 1) ? register : undefined;
}

/** The type that two operands are brought to before they are added or compared. */
export function commonType(a: Scalar, b: Scalar): Scalar | undefined {
  if (a.kind === "float" && b.kind === "float") return wider(a, b);
  if (isIntegral(a) && isIntegral(b)) return commonInteger(asInteger(a), asInteger(b));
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

function commonInteger(a: Scalar, b: Scalar): Scalar {
  if (typeof a.size !== "number" || typeof b.size !== "number") {
    return a.size !== null || b.size !== null ? WIDENED_INT : a.kind === b.kind ? a : INT;
  }
  return a.size === b.size ? (a.kind === "uint" ? a : b) : wider(a, b);
}
