import type { Extras, Span } from "../../grammar/ast";
import { isError } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import { type Job, runOnSource } from "./job";
import { Lexer } from "./lexer";
import type { ParseOptions, Source } from "./options";
import { maySwitchToNested, nestsAtFirst } from "./reading";
import { readStatements } from "./statement-reader";
import type { CodeKind } from "./tokenizer";

export type TriviaKind = "whitespace" | "line_comment" | "block_comment";
export type TokenKind = CodeKind | TriviaKind;
export type Token = readonly [kind: TokenKind, text: string, span: Span];

export interface LexOptions extends ParseOptions<Extras> {
  /** Also give white space and comments, so that the tokens' texts join to the source. */
  readonly trivia?: boolean | undefined;
}

/** Splits a program into tokens. It need not be well formed, as long as each piece of it is a token. */
export function lex(input: Source, options: LexOptions = {}): Result<Token[]> {
  let tokens: Token[] = [];
  const begin = (): ((token: Token) => void) => {
    tokens = [];
    return (token) => {
      tokens.push(token);
    };
  };
  const result = runOnSource(input, options, lexing(options, begin));
  return result.ok ? success(tokens, result.warnings) : result;
}

/** Hands over the tokens. `begin` says who takes them, and is called again if comments turn out to nest. */
export function* lexing(options: LexOptions, begin: () => (token: Token) => void): Job<Result<null>> {
  let lexer = new Lexer(options, nestsAtFirst(options), begin());
  let notes = yield lexer;
  if (lexer.mayNest && maySwitchToNested(options)) {
    // Comments nest only if `parse` would take them so.
    const { warnings } = yield* readStatements(options, () => ({}));
    const nesting = warnings.filter(({ code }) => code === "nested_comment");
    if (nesting.length > 0) notes = [...(yield (lexer = new Lexer(options, true, begin()))), ...nesting];
  }
  const errors = [...lexer.errors, ...notes.filter(isError)];
  return errors.length > 0 ? failure(errors) : success(null, [...notes]);
}
