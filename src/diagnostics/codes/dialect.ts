import { defineCodes } from "../problem";
import { escapeText, quote } from "../text";

const said = (
  dialect: string,
  message: string,
  hint: string | undefined,
): { message: string; hint?: string } => ({
  message: `${escapeText(String(message))} (${escapeText(dialect)})`,
  ...(hint !== undefined && { hint: escapeText(String(hint)) }),
});

/** What a dialect's rules say, and what is said of them. */
export const dialectProblems = /* @__PURE__ */ defineCodes({
  dialect_error: said,
  dialect_warning: (dialect: string, message: string, hint: string | undefined) => ({
    severity: "warning",
    ...said(dialect, message, hint),
  }),
  dialect_failed: (dialect: string | undefined, tag: string, reason: string) => ({
    message: `the rule of ${dialect === undefined ? "a dialect" : `the dialect ${quote(dialect)}`} for ${quote(tag)} failed: ${escapeText(reason)}`,
    hint: "this is a fault in the dialect, and not in the program",
  }),
  unchecked_syntax: (tag: string) => ({
    severity: "warning",
    message: `this ${quote(tag)} is not checked, because nothing says what it means`,
    hint: "give it a rule under 'lower' or 'check' in defineDialect",
  }),
  controlled_u: (through: string | undefined) => ({
    severity: "warning",
    message: `${through ? `${quote(through)} applies U, and under a control U` : "under a control, U"} has two meanings: the specification's U(θ, φ, λ) has a phase of θ/2, which that of Qiskit and Braket lacks`,
    hint: "this is read as the specification says, so ctrl @ U(pi, 0, pi) is not cx; for the other meaning, use the dialect qiskit or braket",
  }),
});
