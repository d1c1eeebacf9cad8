import type { Parser } from "parsimmon";
import type {
  BigIntLiteral,
  DurationLiteral,
  FloatLiteral,
  ImaginaryLiteral,
  IntLiteral,
  TimeUnit,
  Version,
} from "../ast";
import { UNITS } from "../words";
import { type Fail } from "./failure";
import { NUMBER } from "./keys";
import { leaf } from "./production";
import type { Scanner } from "./scanner";
import { matchEnd } from "./trivia";
import { tuple } from "./tuples";

export type NumeralKind = "integer" | "float" | "imaginary" | "duration";

/** One number token. */
export interface Numeral {
  kind: NumeralKind;
  /** Rounded, for an integer from 2^53 up. */
  value: number;
  unit: TimeUnit;
  end: number;
}

/** Filled anew by each scan and read at once, so that a number costs no object. */
const scanned: Numeral = { kind: "integer", value: 0.5, unit: "s", end: 0 };

const QASM2_NUMBER: RegExp = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
/** Underscores are matched freely and cut back afterwards: a repeated group would overflow on a long number. */
const QASM3_NUMBER: RegExp =
  /0[bB][01][01_]*|0o[0-7][0-7_]*|0[xX][\da-fA-F][\da-fA-F_]*|(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?/y;
const STRAY_UNDERSCORE: RegExp = /_(?!\d)/;
const STRAY_HEX_UNDERSCORE: RegExp = /_(?![\da-fA-F])/;
const UNIT: RegExp = new RegExp(String.raw`[^\S\r\n]*(${UNITS})`, "y");
const STRICT_UNIT: RegExp = new RegExp(String.raw`[ \t]*(${UNITS})`, "y");

/** With this many digits or fewer, the digits and their power of ten are exact, and so is the quotient. */
const EXACT_DIGITS: number = 15;
const POWERS_OF_TEN: readonly number[] = Array.from({ length: EXACT_DIGITS + 1 }, (_, n) => Number(`1e${n}`));
/** Changing base takes more than linear time, so an integer in another base has a bound. */
const LONGEST_BASED_INTEGER: number = 1 << 17;

/** Reads the number at the scanner's position, without moving. */
export function scanNumeral(scanner: Scanner, version: Version): Numeral {
  const { input, pos } = scanner;
  let digits = 0;
  let dot = -1;
  let end = pos;
  let code = 0;
  for (; end < input.length; end++) {
    code = input.charCodeAt(end);
    if (code >= 0x30 && code <= 0x39) digits = digits * 10 + (code - 0x30);
    else if (code === 0x2e && dot < 0) dot = end;
    else break;
  }
  // Only a letter or an underscore can make more of the token, and those all come after `@`.
  const mayGoOn = code > 0x40 && code !== 0x5d;
  if (mayGoOn || end - pos > EXACT_DIGITS) scanInFull(scanner, version, mayGoOn ? -1 : end, dot >= 0);
  else {
    scanned.kind = dot < 0 ? "integer" : "float";
    scanned.value = dot < 0 ? digits : digits / POWERS_OF_TEN[end - dot - 1];
    scanned.end = end;
  }
  if (version === 3 && (mayGoOn || code <= 0x20)) scanUnit(scanner);
  return scanned;
}

/** `plainEnd` is the end of a number known to be only digits and at most one dot, or -1. */
function scanInFull({ input, pos }: Scanner, version: Version, plainEnd: number, hasDot: boolean): void {
  let text = input.slice(
    pos,
    plainEnd >= 0 ? plainEnd : matchEnd(version === 2 ? QASM2_NUMBER : QASM3_NUMBER, input, pos),
  );
  let isFloat = hasDot;
  let plain = text;
  if (plainEnd < 0) {
    const isHex = /^0x/i.test(text);
    const stray = text.search(isHex ? STRAY_HEX_UNDERSCORE : STRAY_UNDERSCORE);
    if (stray >= 0) text = text.slice(0, stray);
    plain = text.replaceAll("_", "");
    isFloat = !isHex && /[.eE]/.test(text);
  }
  scanned.kind = isFloat ? "float" : "integer";
  scanned.value = Number(plain);
  scanned.end = pos + text.length;
}

function scanUnit({ input, pos, strict }: Scanner): void {
  const pattern = strict ? STRICT_UNIT : UNIT;
  pattern.lastIndex = scanned.end;
  const unit = pattern.exec(input)?.[1];
  if (unit === undefined || isBased(input, pos)) return;
  scanned.kind = unit === "im" ? "imaginary" : "duration";
  scanned.unit = (unit === "µs" || unit === "μs" ? "us" : unit) as TimeUnit;
  scanned.end = pattern.lastIndex;
}

function isBased(input: string, pos: number): boolean {
  return /^0[box]/i.test(input.slice(pos, pos + 2));
}

/** A literal of one kind. `make` runs once the scanner is past it; `start` is where it began. */
function numeral<T>(
  kind: NumeralKind,
  version: Version,
  make: (scanner: Scanner, start: number, numeral: Numeral) => T,
): Parser<T> {
  return leaf(
    (key) => key === NUMBER,
    (scanner): T | Fail => {
      if (scanner.key !== NUMBER || scanNumeral(scanner, version).kind !== kind) return scanner.fail(kind);
      const start = scanner.pos;
      if (scanned.value === Infinity && overflows(scanner)) return scanner.fail(kind, "overflow");
      const liberty = scanner.strict && version === 2 && libertyOf(scanner.input.slice(start, scanned.end));
      if (liberty) return scanner.fail(liberty, "strict");
      scanner.advance(scanned.end);
      return make(scanner, start, scanned);
    },
  );
}

function overflows({ input, pos }: Scanner): boolean {
  return scanned.kind !== "integer" || (isBased(input, pos) && scanned.end - pos > LONGEST_BASED_INTEGER);
}

function libertyOf(text: string): string | false {
  if (text.includes(".")) return false;
  return /e/i.test(text) ? "real without a dot" : /^0\d/.test(text) && "leading zero";
}

export function integerLiteral(version: Version): Parser<IntLiteral | BigIntLiteral> {
  return numeral("integer", version, (scanner, start, { value, end }) => {
    // `| 0` stores a small integer in the tuple itself, not as a boxed double.
    if (value <= 0x3fffffff) return tuple("int", value | 0, scanner.span(start));
    if (value <= Number.MAX_SAFE_INTEGER) return tuple("int", value, scanner.span(start));
    const text = scanner.input.slice(start, end).replaceAll("_", "");
    return tuple(
      "bigint",
      isBased(text, 0) ? BigInt(text).toString() : text.replace(/^0+/, ""),
      scanner.span(start),
    );
  });
}

export function floatLiteral(version: Version): Parser<FloatLiteral> {
  return numeral("float", version, (scanner, start, { value }) => tuple("float", value, scanner.span(start)));
}

export function imaginaryLiteral(): Parser<ImaginaryLiteral> {
  return numeral("imaginary", 3, (scanner, start, { value }) =>
    tuple("imaginary", value, scanner.span(start)),
  );
}

export function durationLiteral(): Parser<DurationLiteral> {
  return numeral("duration", 3, (scanner, start, { value, unit }) =>
    tuple("duration", value, unit, scanner.span(start)),
  );
}
