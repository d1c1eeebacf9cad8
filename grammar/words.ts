import type { Version } from "./ast";
import { lazyPattern } from "./lazy-pattern";

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** The functions of version 2's paper. */
export const QASM2_FUNCTIONS: readonly string[] = words("sin cos tan exp ln sqrt");

/** The keywords that stand before an `@`. */
export const MODIFIERS: readonly string[] = words("inv pow ctrl negctrl");

/**
 * The words that make a number imaginary or a duration, as the alternatives of a pattern. Micro is written with
 * its own sign, as the reference grammar has it, or with the Greek letter, as the prose does.
 */
export const UNITS: string = "im|dt|ns|us|[µμ]s|ms|s";

/** The only words reserved in the head of a `defcal`. */
export const DEFCAL_KEYWORDS: readonly string[] = words(
  "qreg qubit creg bool bit int uint angle float complex array duration measure delay reset",
);

/** The words that cannot be names. */
export const KEYWORDS: Readonly<Record<Version, ReadonlySet<string>>> = {
  2: new Set([
    ...words("OPENQASM include qreg creg gate opaque if measure reset barrier U CX pi"),
    ...QASM2_FUNCTIONS,
  ]),
  3: new Set([
    ...DEFCAL_KEYWORDS,
    ...words(`
      OPENQASM include defcalgrammar def cal defcal gate extern box let pragma
      break continue if else end return for while in switch case default nop
      input output const readonly mutable void stretch
      gphase inv pow ctrl negctrl durationof barrier true false im
    `),
  ]),
};

/** Keywords that came with 3.2. Under an earlier header they still open their statement, but may be names too. */
export const LATE_KEYWORDS: readonly string[] = ["nop"];

const LETTERS: string = String.raw`\p{L}\p{Nl}_`;

/** The shape of a word in version 3, as the source of a regular expression with the `u` flag. */
export const WORD: string = `[${LETTERS}][${LETTERS}0-9]*`;

const LETTER: () => RegExp = lazyPattern(`[${LETTERS}]`, "uy");
const AFTER_WORD: () => RegExp = lazyPattern(`[^${LETTERS}0-9]|$`, "gu");

/** The end of the word at `at`, or -1. Matching `WORD` itself would take stack for each character. */
export function wordEnd(input: string, at: number): number {
  LETTER().lastIndex = AFTER_WORD().lastIndex = at;
  return LETTER().test(input) ? AFTER_WORD().exec(input)!.index : -1;
}

/** Whether a text is one word of version 3. */
export function isWord(text: string): boolean {
  return /[^ -~]/.test(text) ? wordEnd(text, 0) === text.length : /^(?!\d)\w+$/.test(text);
}

/** The end of the `pragma` or `#pragma` at `at`, or -1. */
export function pragmaEnd(input: string, at: number): number {
  const start = input[at] === "#" ? at + 1 : at;
  return input.startsWith("pragma", start) ? start + "pragma".length : -1;
}

/** The end of the words, joined by dots, that follow the `@` at `at`, or -1. */
export function annotationEnd(input: string, at: number): number {
  let end = wordEnd(input, at + 1);
  for (let next: number; input[end] === "." && (next = wordEnd(input, end + 1)) >= 0;) end = next;
  return end;
}

/** Whether a program can declare `text` as a name. */
export function isName(text: string, version: Version, strict: boolean = false): boolean {
  const fitsVersion = version === 3 || (strict ? /^[a-z]\w*$/ : /^\w+$/).test(text);
  return fitsVersion && isWord(text) && !KEYWORDS[version].has(text);
}
