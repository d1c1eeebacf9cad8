/** The parts that keywords play, for reading a statement that does not parse. */
import type { SymbolKind } from "../check/scopes";

/** The first words of declarations, beside what they declare. */
export const DECLARERS: ReadonlyMap<string, SymbolKind> = /* @__PURE__ */ new Map([
  ..."bit int uint float angle bool complex duration stretch input output"
    .split(" ")
    .map((word) => [word, "variable"] as const),
  ["const", "constant"],
  ["qubit", "qubit"],
  ["qreg", "register"],
  ["creg", "register"],
  ["array", "array"],
  ["let", "alias"],
]);

export function isTypeWord(word: string): boolean {
  return DECLARERS.has(word) && !/^(const|let|input|output)$/.test(word);
}
