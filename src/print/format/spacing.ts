import type { Token } from "../../parse/lex";

/** Keywords that are followed by a space, even before a bracket. */
const SPACED_KEYWORDS: readonly string[] = ["if", "else", "while", "switch", "case", "in", "return"];
const VALUE_KEYWORDS: readonly string[] = ["pi", "true", "false"];

export function isSymbol([kind, text]: Token, ...symbols: string[]): boolean {
  return kind === "symbol" && symbols.includes(text);
}

export function isComment([kind]: Token): boolean {
  return kind === "line_comment" || kind === "block_comment";
}

/** Whether a sign after this token is an infix operator. */
export function endsOperand([kind, text]: Token): boolean {
  if (kind === "symbol") return text === ")" || text === "]";
  return kind !== "keyword" || VALUE_KEYWORDS.includes(text);
}

export function hugsNext([kind, text]: Token): boolean {
  return kind === "symbol" && (text === "(" || text === "[" || text === ":");
}

export function hugsPrevious([kind, text]: Token): boolean {
  return kind === "symbol" && text.length === 1 && ",;)]:".includes(text);
}

/** Whether a space stands between two tokens of a line, where neither is a brace or a prefix operator. */
export function isSpaced(previous: Token, token: Token): boolean {
  if (hugsNext(previous)) return false;
  if (hugsPrevious(token)) return token[1] === ":" && isSymbol(previous, ",");
  if (!isSymbol(token, "(", "[")) return true;
  return previous[0] === "keyword" ? SPACED_KEYWORDS.includes(previous[1]) : !endsOperand(previous);
}
