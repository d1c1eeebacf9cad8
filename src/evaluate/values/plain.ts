import { patternWidth, realOf } from "./numbers";
import { type ArrayOf, BOOL, COMPLEX, DURATION, FLOAT, INT, type Scalar } from "./types";
import { type Complex, constantOf, type Data, type Duration, type Value } from "./value";

/**
 * A value as JavaScript holds it. An integer is a `number`, or a `bigint` from 2^53 up; an angle is in
 * radians; a bit register is its digits, the lowest on the right.
 */
export type Constant = number | bigint | boolean | string | Complex | Duration | readonly Constant[];

/** `value` has data. */
export function toConstant(value: Value): Constant {
  const { type, data } = value;
  if (type.kind === "array") return nest(type, data as Data[], toConstant, (items) => items);
  if (type.kind === "bool") return data !== 0n;
  if (type.kind === "angle") return realOf(value);
  if (type.kind === "bit" && type.size !== null) return digitsOf(data as bigint, type);
  return typeof data === "bigint" && Number.isSafeInteger(Number(data)) ? Number(data) : (data as Constant);
}

/** A value with data, as a program would write it. */
export function showValue(value: Value): string {
  const { type, data } = value;
  switch (type.kind) {
    case "array":
      return nest(type, data as Data[], showValue, (items) => `{${items.join(", ")}}`);
    case "float":
    case "angle":
      return String(realOf(value)).replace(/^-?\d+$/, "$&.0");
    case "complex": {
      const { re, im } = data as Complex;
      return `${re} ${im < 0 ? "-" : "+"} ${Math.abs(im)}im`;
    }
    case "duration":
    case "stretch":
      return `${(data as Duration).value}${(data as Duration).unit}`;
    default: {
      const constant = toConstant(value);
      return typeof constant === "string" ? `"${constant}"` : String(constant);
    }
  }
}

/** The value that a JavaScript one stands for, if any. A whole `number` is an `int` unless `real` is set. */
export function fromConstant(given: unknown, real: boolean): Value | undefined {
  if (typeof given === "boolean") return constantOf(BOOL, BigInt(given));
  if (typeof given === "bigint") return real ? fromConstant(Number(given), real) : constantOf(INT, given);
  if (typeof given === "number" && Number.isFinite(given)) {
    return !real && Number.isSafeInteger(given) ? constantOf(INT, BigInt(given)) : constantOf(FLOAT, given);
  }
  if (typeof given === "string" && /^[01]+$/.test(given)) return bitString(given);
  if (Array.isArray(given)) return fromItems(given, real);
  if (typeof given !== "object" || given === null) return undefined;
  const { re, im, value, unit } = given as Complex & Duration;
  if (Number.isFinite(re) && Number.isFinite(im)) return constantOf(COMPLEX, { re, im });
  if (Number.isFinite(value) && /^(dt|[num]?s)$/.test(unit)) return constantOf(DURATION, { value, unit });
  return undefined;
}

export function bitString(digits: string): Value<Scalar> {
  return constantOf({ kind: "bit", size: digits.length }, BigInt(`0b${digits}`));
}

function fromItems(given: readonly unknown[], real: boolean): Value | undefined {
  const fractional = given.flat(7).some((item) => typeof item === "number" && !Number.isSafeInteger(item));
  const items = Array.from(given, (item) => fromConstant(item, real || fractional));
  const type = items.length === 0 ? INT : items[0]?.type;
  if (!type || items.some((item) => JSON.stringify(item?.type) !== JSON.stringify(type))) return undefined;
  const { element, dimensions } = type.kind === "array" ? type : { element: type as Scalar, dimensions: [] };
  const data = items.flatMap((item) => item!.data!);
  return constantOf({ kind: "array", element, dimensions: [items.length, ...dimensions] }, data);
}

function digitsOf(pattern: bigint, type: Scalar): string {
  return pattern.toString(2).padStart(patternWidth(type), "0");
}

/** Folds a flat array back into its dimensions. */
function nest<T>(type: ArrayOf, data: Data[], leaf: (value: Value) => T, group: (items: T[]) => T): T {
  let next = 0;
  const level = (depth: number): T =>
    depth === type.dimensions.length
      ? leaf(constantOf(type.element, data[next++]))
      : group(Array.from({ length: type.dimensions[depth] as number }, () => level(depth + 1)));
  return level(0);
}
