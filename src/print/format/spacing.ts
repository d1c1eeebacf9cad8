import type { TokenKind } from "../../parse/lex";

/** What a token is to the spacing round it. One may have several roles. */
export const enum Role {
  None = 0,
  HugsNext = 1 << 0,
  HugsPrevious = 1 << 1,
  /** A parenthesis or a square bracket. */
  Opens = 1 << 2,
  /** A sign after it is an infix operator. */
  EndsOperand = 1 << 3,
  /** It is followed by a space, even before a bracket. */
  KeepsOffBracket = 1 << 4,
  MayBePrefix = 1 << 5,
  OpenBrace = 1 << 6,
  CloseBrace = 1 << 7,
  Else = 1 << 8,
  Calibration = 1 << 9,
  Comment = 1 << 10,
}

/** A token or a comment, with its roles as bits: they are asked for many times over. */
export interface Word {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly roles: number;
}

const SYMBOL_ROLES: Uint16Array = /* @__PURE__ */ Uint16Array.from({ length: 128 }, (_, code) => {
  const among = (symbols: string, role: Role): Role =>
    symbols.includes(String.fromCharCode(code)) ? role : 0;
  return (
    among("([:", Role.HugsNext) |
    among(",;)]:", Role.HugsPrevious) |
    among("([", Role.Opens) |
    (among(")]", Role.EndsOperand) || Role.KeepsOffBracket) |
    among("-+!~", Role.MayBePrefix) |
    among("{", Role.OpenBrace) |
    among("}", Role.CloseBrace)
  );
});

const KEYWORD_ROLES: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ...["if", "while", "switch", "case", "in", "return"].map((word) => [word, Role.KeepsOffBracket] as const),
  ...["pi", "true", "false"].map((word) => [word, Role.EndsOperand] as const),
  ["else", Role.KeepsOffBracket | Role.Else],
]);

export function wordOf(kind: TokenKind, text: string, start: number, end: number): Word {
  return { kind, text, start, end, roles: rolesOf(kind, text) };
}

function rolesOf(kind: TokenKind, text: string): number {
  switch (kind) {
    case "symbol":
      return (text.length === 1 && SYMBOL_ROLES[text.charCodeAt(0)]) || Role.KeepsOffBracket;
    case "keyword":
      return KEYWORD_ROLES.get(text) ?? Role.None;
    case "calibration":
      return Role.Calibration | Role.EndsOperand;
    case "line_comment":
    case "block_comment":
      return Role.Comment;
    default:
      return Role.EndsOperand;
  }
}

export function has({ roles }: Word, role: Role): boolean {
  return (roles & role) !== 0;
}

/** Whether a space stands between two tokens of a line, where neither is a brace or a prefix operator. */
export function isSpaced(previous: Word, word: Word): boolean {
  if (has(previous, Role.HugsNext)) return false;
  if (has(word, Role.HugsPrevious)) return has(word, Role.HugsNext) && previous.text === ",";
  return !has(word, Role.Opens) || has(previous, Role.KeepsOffBracket);
}
