import { limitProblems } from "../../diagnostics/codes/limits";
import { typeProblems } from "../../diagnostics/codes/types";
import { fail } from "../fault";
import { FLOAT, isInteger, type ResolvedType, type Scalar } from "./types";
import type { Complex, Data, Value } from "./value";

/** The widest integer that arithmetic may produce. */
export const MOST_BITS: number = 65_536;
/** The width of an `angle` or a `uint` without one, and that below which an integer is promoted. */
export const MACHINE_BITS: number = 64;
const TURN: number = 2 * Math.PI;

export function limitBits(bits: number | bigint): void {
  if (bits > MOST_BITS)
    fail(limitProblems.limit_exceeded(`this integer would need more than ${MOST_BITS} bits`));
}

/** The number of bits in a magnitude, to within three. */
export function roughBitLength(value: bigint): number {
  return (value < 0n ? -value : value).toString(16).length * 4;
}

/** The number of bits in a type's pattern. */
export function patternWidth({ kind, size }: Scalar): number {
  if (typeof size === "number") return size;
  return kind === "bit" || kind === "bool" ? 1 : MACHINE_BITS;
}

/** Brings an integer into the range of a type, in two's complement. */
export function wrap(value: bigint, type: Scalar): bigint {
  const sized = typeof type.size === "number";
  if (type.kind === "int") return sized ? BigInt.asIntN(type.size as number, value) : value;
  if (value < 0n) limitBits(patternWidth(type));
  return BigInt.asUintN(patternWidth(type), value);
}

/** Whether some type of `width` bits, signed or not, holds an integer. */
export function fitsBits(value: bigint, width: number): boolean {
  return value >> BigInt(width) === 0n || BigInt.asIntN(width, value) === value;
}

/** The bits in a float type's significand: half precision up to a size of 16, single up to 32, else double. */
export function precisionOf({ size }: Scalar): number {
  return typeof size !== "number" || size > 32 ? 53 : size > 16 ? 24 : 11;
}

export function isDouble(type: ResolvedType): boolean {
  return type.kind === "float" && precisionOf(type) === 53;
}

function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

const LARGEST_HALF: number = 65_504;

function roundHalf(value: number): number {
  const exponent = Math.max(-14, Math.floor(Math.log2(Math.min(Math.abs(value), LARGEST_HALF))));
  const spacing = 2 ** (exponent - 10);
  const rounded = roundToEven(value / spacing) * spacing;
  return Math.abs(rounded) > LARGEST_HALF ? rounded * Infinity : rounded;
}

/** The nearest number of a type's precision, ties to even. It may be infinite. */
export function nearestFloat(value: number, type: Scalar): number {
  const precision = precisionOf(type);
  return precision === 53 ? value : precision === 24 ? Math.fround(value) : roundHalf(value);
}

/** `nearestFloat` of a result, which must be finite. */
export function roundFloat(value: number, type: Scalar): number {
  const rounded = nearestFloat(value, type);
  if (!Number.isFinite(rounded)) fail(typeProblems.float_overflow());
  return rounded;
}

/** The data of a real or an angle, brought to the precision of `type`. It may be infinite. */
export function realAs(value: Value, type: Scalar): number {
  const real = realOf(value);
  if (precisionOf(type) === 53) return real;
  // A long integer has been rounded once already, perhaps onto a tie. A nudge back towards it undoes that.
  const isLong = isInteger(value.type) && !Number.isSafeInteger(real);
  const lost = isLong ? Number((value.data as bigint) - BigInt(real)) : 0;
  const isOnGrid =
    lost !== 0 && BigInt(real) % 2n ** BigInt(Math.floor(Math.log2(Math.abs(real))) - 24) === 0n;
  return nearestFloat(isOnGrid ? real + Math.sign(lost) * Math.abs(real) * Number.EPSILON : real, type);
}

export function roundComplex({ re, im }: Complex, type: Scalar): Complex {
  return { re: roundFloat(re, type), im: roundFloat(im, type) };
}

/** A double cannot scale by more than this power of two, and holds no finer digits. */
const FINEST_SCALE: number = 1000;

/** Up to so many turns, dividing first keeps `3 * pi` a half turn. Beyond, it would lose digits. */
const FEW_TURNS: number = 1024;

/** The nearest pattern of an angle type, ties to even. A turn is 2π as the float type `from` has it. */
export function angleFromRadians(radians: number, from: Scalar, type: Scalar): bigint {
  const width = patternWidth(type);
  limitBits(width);
  const scale = Math.min(width, FINEST_SCALE);
  const turn = nearestFloat(TURN, from);
  const turns = (Math.abs(radians) < FEW_TURNS * turn ? radians : radians % turn) / turn;
  return wrap(BigInt(roundToEven((turns % 1) * 2 ** scale)) << BigInt(width - scale), type);
}

export function angleToRadians(pattern: bigint, type: Scalar): number {
  const width = patternWidth(type);
  const scale = Math.min(width, FINEST_SCALE);
  return (Number(pattern >> BigInt(width - scale)) / 2 ** scale) * TURN;
}

/** Pads an angle's pattern, or rounds it to the nearest, ties to even. */
export function resizeAngle(pattern: bigint, from: Scalar, to: Scalar): bigint {
  limitBits(Math.max(patternWidth(from), patternWidth(to)));
  const dropped = BigInt(patternWidth(from) - patternWidth(to));
  if (dropped <= 0n) return pattern << -dropped;
  const roundsUpOnTie = (pattern >> dropped) & 1n;
  return wrap((pattern + (1n << (dropped - 1n)) - 1n + roundsUpOnTie) >> dropped, to);
}

/** The data of a real or an angle, as a double. */
export function realOf({ type, data }: Value): number {
  if (typeof data === "number") return data;
  if (type.kind === "angle") return angleToRadians(data as bigint, type);
  const real = Number(data);
  return Number.isFinite(real) ? real : fail(typeProblems.float_overflow());
}

/** The data of a number as a complex one. A real is brought to the precision of `type`. */
export function complexOf(value: Value, type: Scalar = FLOAT): Complex {
  return value.type.kind === "complex" ? (value.data as Complex) : { re: realAs(value, type), im: 0 };
}

export function isNonZero(data: Data): boolean {
  return data !== 0n && data !== 0;
}
