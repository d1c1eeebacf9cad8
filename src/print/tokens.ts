import type { Body, Extras } from "../../grammar/ast";
import { mayNestComments } from "../../grammar/combinators/trivia";
import { unwrap } from "../diagnostics/result";
import { type Token, lex } from "../parse/lex";
import type { ParseOptions } from "../parse/options";
import { spanOf } from "../tree/children";

/** Tokens take far more memory than their tree, so a text is lexed about this many characters at a time. */
const PIECE: number = 1 << 15;

/**
 * Visits the tokens of a text, trivia included. `statements` were parsed from it under `options`, which name
 * the version. Throws a `QasmError` if a dialect has let in what is no token.
 */
export function forEachToken(
  text: string,
  statements: Body,
  options: ParseOptions<Extras>,
  visit: (token: Token) => void,
): void {
  // Whether comments nest is decided by the whole text, and a dialect's errors need their places in it.
  const isWhole =
    options.grammar !== undefined ||
    !!options.dialects?.length ||
    (options.nestedComments === undefined && mayNestComments(text));
  let from = 0;
  const lexUpTo = (end: number): void => {
    for (const token of unwrap(lex(text.slice(from, end), { ...options, trivia: true }))) {
      visit([token[0], token[1], { start: from + token[2].start, end: from + token[2].end }]);
    }
    from = end;
  };
  for (const statement of isWhole ? [] : statements) {
    const { start } = spanOf(statement);
    if (start - from >= PIECE) lexUpTo(start);
  }
  lexUpTo(text.length);
}
