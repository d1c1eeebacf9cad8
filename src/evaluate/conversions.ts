import { typeProblems } from "../diagnostics/codes/types";
import { fail } from "./fault";
import * as numbers from "./values/numbers";
import {
  type ArrayOf,
  FLOAT,
  isBitRegister,
  isBoolean,
  isInteger,
  isIntegral,
  isReal,
  isScalar,
  isTiming,
  mayEqual,
  type ResolvedType,
  type Scalar,
  showType,
  writtenSize,
} from "./values/types";
import { constantOf, type Data, type Value, valueOf } from "./values/value";

/**
 * How a value comes to have another type: by a cast; by assignment, as arguments and results do too; or by
 * promotion, which a `const` and a loop's variable ask for, and which never drops a fraction.
 */
export type Conversion = "cast" | "assignment" | "promotion";

/** Bits are spelled out as text, so a number put into a register wider than this is not followed. */
const WIDEST_PATTERN: number = 2 ** 20;

export function convert<T extends ResolvedType>(value: Value, to: T, how: Conversion): Value<T> {
  if (!converts(value, to, how)) {
    const [from, target] = [showType(value.type), showType(to)];
    if (how === "cast") fail(typeProblems.invalid_cast(from, target, differsOnlyInWidth(value.type, to)));
    fail(typeProblems.type_mismatch(target, from, converts(value, to, "cast")));
  }
  const isVast = to.kind === "bit" && !isBitRegister(value.type) && Number(to.size) > WIDEST_PATTERN;
  return valueOf(to, value.data === undefined || isVast ? undefined : convertData(value, to), value.constant);
}

/** Whether a value can stand as a condition. */
export function hasTruth(type: ResolvedType): boolean {
  return isIntegral(type) || type.kind === "float" || type.kind === "angle";
}

function converts(value: Value, to: ResolvedType, how: Conversion): boolean {
  const from = value.type;
  if (from.kind === "array" && to.kind === "array") return convertsArray(from, to, how);
  if (from.kind === "opaque") return to.kind === "opaque" && from.name === to.name;
  if (!isScalar(from) || !isScalar(to)) return false;
  if (isTiming(from) || isTiming(to)) return isTiming(from) && isTiming(to);
  switch (to.kind) {
    case "bool":
      return hasTruth(from);
    case "bit":
      return to.size === null
        ? convertsToBit(from, how)
        : convertsToRegister(value as Value<Scalar>, to, how);
    case "int":
    case "uint":
      if (isBitRegister(from)) return takesPattern(to, from);
      return isIntegral(from) || (from.kind === "float" && how !== "promotion");
    case "angle":
      if (isBitRegister(from)) return (how === "cast" || value.constant) && takesPattern(to, from);
      if (from.kind === "bit") return how === "cast" && to.size === 1;
      // No cast leads from an integer to an angle, but `angle a = 0;` reads the constant as a float.
      return (
        from.kind === "angle" ||
        from.kind === "float" ||
        (isInteger(from) && value.constant && how !== "cast")
      );
    default:
      return isReal(from) || (from.kind === "complex" && to.kind === "complex");
  }
}

function convertsArray(from: ArrayOf, to: ArrayOf, how: Conversion): boolean {
  const sameShape =
    from.dimensions.length === to.dimensions.length &&
    from.dimensions.every((length, axis) => mayEqual(length, to.dimensions[axis]));
  if (how === "cast") return sameShape && converts(valueOf(from.element, undefined, false), to.element, how);
  return sameShape && from.element.kind === to.element.kind && from.element.size === to.element.size;
}

function convertsToBit(from: Scalar, how: Conversion): boolean {
  if (isBitRegister(from)) return mayEqual(from.size, 1);
  // The table of casts leads from no float to a bit, yet what converts to a bool implicitly does so to a bit.
  return from.kind === "float" ? how !== "cast" : hasTruth(from);
}

function convertsToRegister(
  { type: from, data, constant }: Value<Scalar>,
  to: Scalar,
  how: Conversion,
): boolean {
  if (isBoolean(from)) return how === "cast" || mayEqual(to.size, 1);
  if (from.kind === "angle") return how === "cast" && mayEqual(from.size, to.size);
  if (!isIntegral(from)) return false;
  if (mayEqual(from.size, to.size) || from.borrowed) return true;
  // A literal has no width of its own, so it suits any register that can hold it.
  if (from.kind === "bit" || writtenSize(from) !== null || !constant) return false;
  if (data === undefined || to.size === "unknown") return true;
  return numbers.fitsBits(data as bigint, to.size!);
}

function takesPattern(to: Scalar, register: Scalar): boolean {
  return writtenSize(to) === null
    ? to.kind !== "angle" || to.size === register.size
    : mayEqual(to.size, register.size);
}

function differsOnlyInWidth(from: ResolvedType, to: ResolvedType): boolean {
  const hasPattern = (type: ResolvedType): boolean =>
    isInteger(type) || type.kind === "angle" || isBitRegister(type);
  return hasPattern(from) && hasPattern(to) && (from.kind === "bit" || to.kind === "bit");
}

/** `value` has data, and the conversion is allowed. */
export function convertData(value: Value, to: ResolvedType): Data {
  const { type: from } = value;
  const data = value.data!;
  if (to.kind === "array") {
    return (data as Data[]).map((item) =>
      convertData(constantOf((from as ArrayOf).element, item), to.element),
    );
  }
  if (!isScalar(to) || isTiming(to)) return data;
  if (isBoolean(to)) return numbers.isNonZero(data) ? 1n : 0n;
  if (to.kind === "float") return numbers.roundFloat(numbers.realAs(value, to), to);
  if (to.kind === "complex") return numbers.roundComplex(numbers.complexOf(value, to), to);
  if (to.kind === "angle" && from.kind === "angle") return numbers.resizeAngle(data as bigint, from, to);
  if (to.kind === "angle" && from.kind !== "bit")
    return numbers.angleFromRadians(numbers.realOf(value), from.kind === "float" ? from : FLOAT, to);
  // A plain `int` is exact, but reads the top bit of a machine's word as its sign.
  const isWord = from.kind === "uint" && numbers.patternWidth(from) === numbers.MACHINE_BITS;
  if (isWord && to.kind === "int" && to.size === null)
    return BigInt.asIntN(numbers.MACHINE_BITS, data as bigint);
  return numbers.wrap(typeof data === "number" ? BigInt(Math.trunc(data)) : (data as bigint), to);
}
