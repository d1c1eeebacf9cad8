/** Characters that a terminal would obey or hide: controls, direction marks, lone surrogates. */
const UNPRINTABLE: RegExp = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const LONGEST_QUOTATION: number = 40;

/** Spells unprintable characters as escapes, so that a user's text stays text wherever it is shown. */
export function escapeText(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

/** A user's text as a message shows it: quoted, escaped, and cut short. */
export function quote(text: string): string {
  const shown =
    text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION).replace(/\p{Cs}$/u, "")}…` : text;
  return shown.includes("'") ? `"${escapeText(shown)}"` : `'${escapeText(shown)}'`;
}

/** A count with its noun: `1 qubit`, `2 qubits`. */
export function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** `file:line:column`, or `line:column` for text without a file. */
export function placeOf({ file, line, column }: { file?: string; line: number; column: number }): string {
  return `${file === undefined ? "" : `${escapeText(file)}:`}${line}:${column}`;
}
