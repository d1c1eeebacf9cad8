import { limitProblems } from "../../diagnostics/codes/limits";
import { typeProblems } from "../../diagnostics/codes/types";
import { fail } from "../fault";
import type { Scalar } from "./types";
import type { Complex, Data, Value } from "./value";

/** The widest integer that arithmetic may produce. */
export const MOST_BITS: number = 65_536;
/** The width of an `angle` without one, and that at which a negative `uint` without one wraps. */
const MACHINE_BITS: number = 64;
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
  if (type.kind === "uint" && !sized && value >= 0n) return value;
  if (value < 0n) limitBits(patternWidth(type));
  return BigInt.asUintN(patternWidth(type), value);
}

/** Rounds to a type's precision: single up to 32 bits, else double. */
export function roundFloat(value: number, { size }: Scalar): number {
  const rounded = typeof size === "number" && size <= 32 ? Math.fround(value) : value;
  if (!Number.isFinite(rounded)) fail(typeProblems.float_overflow());
  return rounded;
}

export function roundComplex({ re, im }: Complex, type: Scalar): Complex {
  return { re: roundFloat(re, type), im: roundFloat(im, type) };
}

/** A double cannot scale by more than this power of two, and holds no finer digits. */
const FINEST_SCALE: number = 1000;

/** The nearest pattern of an angle type, ties to even. */
export function angleFromRadians(radians: number, type: Scalar): bigint {
  const width = patternWidth(type);
  limitBits(width);
  const scale = Math.min(width, FINEST_SCALE);
  const exact = ((radians / TURN) % 1) * 2 ** scale;
  const nearest = Math.abs(exact % 1) === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
  return wrap(BigInt(nearest) << BigInt(width - scale), type);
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

export function complexOf(value: Value): Complex {
  return value.type.kind === "complex" ? (value.data as Complex) : { re: realOf(value), im: 0 };
}

export function isNonZero(data: Data): boolean {
  return data !== 0n && data !== 0;
}
