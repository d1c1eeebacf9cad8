import type { Extras, Program } from "../../grammar/ast";
import { type Result, success } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import { type Token, lex } from "../parse/lex";
import type { ParseOptions, Source } from "../parse/options";
import { parseSource } from "../parse/parse";

export interface Tokenised {
  readonly program: Program;
  readonly source: SourceText;
  /** With trivia: their texts join to the source. */
  readonly tokens: readonly Token[];
}

/** The tree and the tokens of one reading of a text: the same version, and the same view of nested comments. */
export function parseWithTokens(text: Source, options: ParseOptions<Extras>): Result<Tokenised> {
  const parsed = parseSource(text, options as ParseOptions);
  if (!parsed.ok) return { ok: false, error: parsed.error };
  const { program, source } = parsed.value;
  const nestedComments =
    options.nestedComments ?? parsed.warnings.some(({ code }) => code === "nested_comment");
  const tokens = lex(source.text, { ...options, version: program[2], nestedComments, trivia: true });
  return tokens.ok ? success({ program, source, tokens: tokens.value }, parsed.warnings) : tokens;
}
