import type { Extras, Span } from "../../grammar/ast";
import { mayNestComments, triviaEnd } from "../../grammar/combinators/trivia";
import { syntaxProblems } from "../diagnostics/codes/syntax";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import { explainPiece, isBinary } from "./errors/characters";
import { diagnose, tooManyErrors } from "./errors/recovery";
import { limitOf, type ParseOptions, scanSettings, type Source } from "./options";
import { parse } from "./parse";
import { readSource } from "./source";
import { type CodeKind, Tokenizer } from "./tokenizer";
import { detectGrammar } from "./version";

export type TriviaKind = "whitespace" | "line_comment" | "block_comment";
export type TokenKind = CodeKind | TriviaKind;
export type Token = readonly [kind: TokenKind, text: string, span: Span];

export interface LexOptions extends ParseOptions<Extras> {
  /** Also give white space and comments, so that the tokens' texts join to the source. */
  readonly trivia?: boolean | undefined;
}

/** The warning with which `parse` would take the nested reading of the text's comments, if it would. */
function nestedCommentWarning(text: string, options: LexOptions): Diagnostic[] {
  if (options.nestedComments !== undefined || !mayNestComments(text)) return [];
  const result = parse(text, options);
  return (result.ok ? result.warnings : result.error.diagnostics).filter(
    ({ code }) => code === "nested_comment",
  );
}

/** Splits a program into tokens. It need not be well formed, as long as each piece of it is a token. */
export function lex(input: Source, options: LexOptions = {}): Result<Token[]> {
  const decoded = readSource(input, options);
  if (!decoded.ok) return decoded;
  const source = decoded.value;
  const { text } = source;
  const warnings = nestedCommentWarning(text, options);
  const nested = !options.strict && (options.nestedComments ?? warnings.length > 0);
  const grammar = detectGrammar(text, options, nested);
  if ("problem" in grammar) return failure([diagnose(source, grammar)]);

  const settings = scanSettings(options, grammar.version, nested, 0);
  const tokenizer = new Tokenizer(text, grammar, settings);
  const triviaState = { input: text, strict: false, comments: settings.comments, nestedCommentAt: -1 };
  const tokens: Token[] = [];
  const errors: Diagnostic[] = [];
  for (let at = 0; ;) {
    const piece = tokenizer.next();
    const { kind, start, end } = piece;
    while (options.trivia && at < start) {
      const span = { start: at, end: (at = Math.min(start, triviaEnd(triviaState, at))) };
      const trivia = text.slice(span.start, span.end);
      tokens.push([
        trivia[0] !== "/" ? "whitespace" : trivia[1] === "/" ? "line_comment" : "block_comment",
        trivia,
        span,
      ]);
    }
    if (kind === "end") break;
    at = end;
    const fault = explainPiece(piece, text, settings.comments !== "none");
    if (!fault) tokens.push([kind as CodeKind, piece.text, { start, end }]);
    else if (errors.length === 0 && isBinary(text.slice(start, start + 256))) {
      return failure([diagnose(source, { problem: syntaxProblems.binary_data(), span: fault.span })]);
    } else if (errors.length >= Math.max(1, limitOf(options, "errors"))) {
      return failure([...errors, diagnose(source, tooManyErrors(errors.length, fault))]);
    } else errors.push(diagnose(source, fault));
  }
  return errors.length ? failure(errors) : success(tokens, [...decoded.warnings, ...warnings]);
}
