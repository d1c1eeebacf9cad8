/** What can be known of the ready-made dialects without loading them. */

export const DIALECT_NAMES = ["openpulse", "braket", "quantinuum", "qiskit"] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

export function isDialectName(text: unknown): text is DialectName {
  return DIALECT_NAMES.includes(text as DialectName);
}

/** Text that only a program of one dialect has. */
export interface Sign {
  readonly name: DialectName;
  readonly start: number;
  readonly end: number;
}

/** Comments come first, so that a sign inside one is passed over with it. */
const COMMENT_OR_SIGN: RegExp = new RegExp(
  [
    String.raw`//.*|/\*[^]*?(?:\*/|$)`,
    String.raw`(?<openpulse>\bdefcalgrammar\s*["']openpulse["'])`,
    String.raw`(?<braket>#?\bpragma[ \t]+braket\b)`,
    String.raw`(?<quantinuum>\binclude\s*["']hqslib1(?:_dev)?\.inc["'])`,
  ].join("|"),
  "g",
);

/** The first sign of each dialect that has one in the text, in the order of the text. */
export function signsIn(text: string): Sign[] {
  const signs = new Map<DialectName, Sign>();
  for (const { 0: match, index: start, groups } of text.matchAll(COMMENT_OR_SIGN)) {
    const name = DIALECT_NAMES.find((name) => groups![name] !== undefined);
    if (name && !signs.has(name)) signs.set(name, { name, start, end: start + match.length });
  }
  return [...signs.values()];
}
