import type { Version } from "./ast";

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** The functions of version 2's paper. */
export const QASM2_FUNCTIONS: readonly string[] = words("sin cos tan exp ln sqrt");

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

/** The shape of a word in version 3, as the source of a regular expression with the `u` flag. */
export const WORD: string = String.raw`[\p{L}\p{Nl}_][\p{L}\p{Nl}_0-9]*`;

const QASM3_NAME: RegExp = new RegExp(`^${WORD}$`, "u");
const QASM2_NAME: RegExp = /^[A-Za-z_]\w*$/;
const STRICT_QASM2_NAME: RegExp = /^[a-z]\w*$/;

/** Whether a program can declare `text` as a name. */
export function isName(text: string, version: Version, strict: boolean = false): boolean {
  const shape = version === 3 ? QASM3_NAME : strict ? STRICT_QASM2_NAME : QASM2_NAME;
  return shape.test(text) && !KEYWORDS[version].has(text);
}
