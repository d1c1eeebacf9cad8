/** The operators on known data of one kind. Which kind applies is decided in `operators.ts`. */
import type { BinaryOperator, TimeUnit } from "../../grammar/ast";
import { typeProblems } from "../diagnostics/codes/types";
import { fail } from "./fault";
import { limitBits, MACHINE_BITS, roughBitLength, wrap } from "./values/numbers";
import type { Scalar } from "./values/types";
import type { Complex, Duration } from "./values/value";

/** Below this, a product is cheap enough to make before its size is looked at. */
const SMALL: number = 2 ** 64;
/** Up to this width a power wraps as it goes, whatever its exponent. */
const WIDEST_WRAPPED_POWER: number = 256;

export function integerArithmetic(operator: BinaryOperator, a: bigint, b: bigint, type: Scalar): bigint {
  const exact = exactArithmetic(operator, a, b, type);
  return operator === "+" || operator === "-" || operator === "*" ? wrapSum(exact, type) : wrap(exact, type);
}

/**
 * As `wrap`, but a plain `uint` that has gone below zero keeps its sign until it is stored or an operator reads it
 * as unsigned. C leaves that value to the machine, and `q[-n]` or `rx(-n * pi)` can mean only one thing.
 */
export function wrapSum(value: bigint, type: Scalar): bigint {
  const keepsSign = value < 0n && type.kind === "uint" && typeof type.size !== "number";
  return keepsSign ? BigInt.asIntN(MACHINE_BITS, value) : wrap(value, type);
}

function exactArithmetic(operator: BinaryOperator, a: bigint, b: bigint, type: Scalar): bigint {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      if (a > SMALL || a < -SMALL || b > SMALL || b < -SMALL)
        limitBits(roughBitLength(a) + roughBitLength(b));
      return a * b;
    case "/":
    case "%":
      if (b === 0n) fail(typeProblems.division_by_zero());
      return operator === "/" ? a / b : a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "**":
      return integerPower(a, b, type);
    default:
      if (b < 0n) fail(typeProblems.domain_error(operator, String(b)));
      if (operator === ">>") return a >> b;
      if (a === 0n || (typeof type.size === "number" && b >= type.size)) return 0n;
      limitBits(BigInt(roughBitLength(a)) + b);
      return a << b;
  }
}

function integerPower(base: bigint, exponent: bigint, type: Scalar): bigint {
  if (base >= -1n && base <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent & 1n));
  if (typeof type.size !== "number" || type.size > WIDEST_WRAPPED_POWER) {
    limitBits(Math.min(roughBitLength(base), Math.log2(Math.abs(Number(base)))) * Number(exponent));
    return base ** exponent;
  }
  let power = 1n;
  for (const digit of exponent.toString(2)) power = wrap(power * power * (digit === "1" ? base : 1n), type);
  return power;
}

/** The result may be infinite: rounding it to its type reports that. */
export function realArithmetic(operator: BinaryOperator, a: number, b: number): number {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "**":
      if (a === 0 && b < 0) fail(typeProblems.division_by_zero());
      if (a < 0 && !Number.isInteger(b)) fail(typeProblems.domain_error("power", `${a} and ${b}`));
      return a ** b;
    default:
      if (b === 0) fail(typeProblems.division_by_zero());
      return operator === "/" ? a / b : a % b;
  }
}

export function complexArithmetic(operator: BinaryOperator, a: Complex, b: Complex): Complex {
  switch (operator) {
    case "+":
      return { re: a.re + b.re, im: a.im + b.im };
    case "-":
      return { re: a.re - b.re, im: a.im - b.im };
    case "*":
      return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
    case "/": {
      // Scaled, so that the squares neither overflow nor vanish.
      const scale = Math.max(Math.abs(b.re), Math.abs(b.im)) || fail(typeProblems.division_by_zero());
      const { re, im } = complexArithmetic("*", a, { re: b.re / scale, im: -b.im / scale });
      const norm = b.re * (b.re / scale) + b.im * (b.im / scale);
      return { re: re / norm, im: im / norm };
    }
    default:
      return complexPower(a, b);
  }
}

function complexPower(base: Complex, exponent: Complex): Complex {
  // Small whole powers are multiplied out, so that `1im ** 2` is exactly -1.
  if (exponent.im === 0 && Number.isInteger(exponent.re) && Math.abs(exponent.re) <= 64) {
    let power: Complex = { re: 1, im: 0 };
    for (let i = 0; i < Math.abs(exponent.re); i++)
      power = complexArithmetic(exponent.re > 0 ? "*" : "/", power, base);
    return power;
  }
  if (base.re === 0 && base.im === 0) return exponent.re > 0 ? base : fail(typeProblems.division_by_zero());
  const logarithm = { re: Math.log(Math.hypot(base.re, base.im)), im: Math.atan2(base.im, base.re) };
  return complexExp(complexArithmetic("*", logarithm, exponent));
}

export function complexExp({ re, im }: Complex): Complex {
  return { re: Math.exp(re) * Math.cos(im), im: Math.exp(re) * Math.sin(im) };
}

export function complexSqrt({ re, im }: Complex): Complex {
  const larger = Math.sqrt((Math.hypot(re, im) + Math.abs(re)) / 2);
  const smaller = larger === 0 ? 0 : Math.abs(im) / (2 * larger);
  const sign = im < 0 ? -1 : 1;
  return re >= 0 ? { re: larger, im: sign * smaller } : { re: smaller, im: sign * larger };
}

/** The power of ten that turns a unit into nanoseconds. */
const EXPONENTS: Readonly<Record<TimeUnit, number>> = { dt: NaN, ns: 0, us: 3, ms: 6, s: 9 };

/** Two durations in the finer of their units. Only a backend can relate `dt` to seconds. */
export function inCommonUnit(a: Duration, b: Duration): readonly [number, number, TimeUnit] | undefined {
  if (a.unit === b.unit) return [a.value, b.value, a.unit];
  if (a.unit === "dt" || b.unit === "dt") return undefined;
  const unit = EXPONENTS[a.unit] < EXPONENTS[b.unit] ? a.unit : b.unit;
  // The decimal point is moved, since 1.1 * 1000 is not 1100.
  const scaled = (duration: Duration): number => {
    const [digits, exponent] = duration.value.toExponential().split("e");
    return Number(`${digits}e${Number(exponent) + EXPONENTS[duration.unit] - EXPONENTS[unit]}`);
  };
  return [scaled(a), scaled(b), unit];
}

/** Durations are decimal, so that `0.1us * 3` is `300ns`: the digits beyond these are a double's own. */
export function asDecimal(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

/** Below this, a number that is whole to 15 digits is not so by chance. */
const SHORT_DECIMAL: number = 1e12;

/** A sum, difference or quotient, exact for short decimals: `0.3us / 0.1us` is 3, and not just below it. */
export function decimalArithmetic(operator: BinaryOperator, a: number, b: number): number {
  for (let scale = 1; Math.max(1, Math.abs(a), Math.abs(b)) * scale <= SHORT_DECIMAL; scale *= 10) {
    const [x, y] = [asDecimal(a * scale), asDecimal(b * scale)];
    if (Number.isInteger(x) && Number.isInteger(y))
      return realArithmetic(operator, x, y) / (operator === "/" ? 1 : scale);
  }
  return realArithmetic(operator, a, b);
}

export function compare(operator: BinaryOperator, a: number | bigint, b: number | bigint): boolean {
  if (a < b) return operator === "<" || operator === "<=" || operator === "!=";
  if (a > b) return operator === ">" || operator === ">=" || operator === "!=";
  return operator === "==" || operator === "<=" || operator === ">=";
}
