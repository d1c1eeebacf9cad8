export type { Chunks } from "./chunks";
export {
  parseExpression,
  parsePrefix,
  parseStatement,
  parseType,
  type Prefix,
  type PrefixOptions,
  run,
} from "./fragments";
export { lex, type LexOptions, type Token, type TokenKind } from "./lex";
export type { ParseLimits, ParseOptions, Source } from "./options";
export { parse, type ParseFailure, type ParseResult } from "./parse";
export { type EditedToken, parseTokens } from "./parse-tokens";
export { parseStream } from "./stream";
