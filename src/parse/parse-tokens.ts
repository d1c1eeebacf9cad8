import type { Extras, Span, Standard } from "../../grammar/ast";
import { tokenProblems } from "../diagnostics/codes/syntax";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { failureWith, success } from "../diagnostics/result";
import { indexAt } from "../diagnostics/search";
import { SourceText } from "../diagnostics/source-text";
import { lex, type TokenKind } from "./lex";
import { limitOf, type ParseOptions } from "./options";
import { parse, type ParseResult } from "./parse";

/** A token from `lex`, or one written by hand, which needs no span. */
export type EditedToken = readonly [kind: TokenKind, text: string, span?: Span];

/** A token's place in the text that was laid out for the grammar, and the span that it stands for. */
interface Placed extends Span {
  readonly token: EditedToken;
  readonly span: Span;
}

const isTrivia = ([kind]: EditedToken): boolean => kind === "whitespace" || kind.endsWith("_comment");

/** What must stand between two tokens for each to stay itself. */
function separator(left: EditedToken | undefined, right: EditedToken, opensCalibration: boolean): string {
  if (!left || left[0] === "calibration" || right[0] === "calibration" || opensCalibration) return "";
  if (right[0] === "line_text") return " ";
  const endsLine =
    left[0] === "line_text" ||
    left[0] === "annotation" ||
    (left[0] === "keyword" && /^#?pragma$/.test(left[1]));
  if (endsLine) return "\n";
  // With only blanks between them, `2` and `s` would be one duration.
  return /^(integer|float)$/.test(left[0]) && right[0] !== "symbol" ? "\n" : " ";
}

function layOut(tokens: readonly EditedToken[]): { text: string; placed: Placed[] } {
  const placed: Placed[] = [];
  let text = "";
  for (const token of tokens) {
    if (isTrivia(token)) continue;
    const last = placed.at(-1);
    text += separator(last?.token, token, last?.token[1] === "{" && token[1] === "}");
    const after = last?.span.end ?? 0;
    placed.push({
      token,
      start: text.length,
      end: text.length + token[1].length,
      span: token[2] ?? { start: after, end: after },
    });
    text += token[1];
  }
  return { text, placed };
}

/** From offsets in the laid-out text to those of the tokens' own spans. */
function spanMapper(placed: readonly Placed[]): (span: Span) => Span {
  const lastFrom = (offset: number): Placed | undefined =>
    placed[indexAt(placed, offset, ({ start }) => start)];
  return ({ start, end }) => {
    const first = lastFrom(start);
    const last = lastFrom(Math.max(start, end - 1));
    if (!first || !last) return { start: 0, end: 0 };
    const from = start < first.end ? first.span.start : first.span.end;
    return { start: from, end: start === end ? from : Math.max(from, last.span.end) };
  };
}

/** Rewrites the spans of a fresh tree in place. */
function moveSpans(tree: unknown, move: (span: Span) => Span): void {
  for (const pending = [tree]; pending.length;) {
    const item = pending.pop();
    if (!Array.isArray(item)) continue;
    item.forEach((field, at) => {
      if (typeof field?.start === "number" && typeof field.end === "number") item[at] = move(field);
      else pending.push(field);
    });
  }
}

/** The tokens at their own offsets, to give lines and columns. Line ends are known only from trivia tokens. */
function originalText(tokens: readonly EditedToken[], limit: number): string {
  let text = "";
  for (const [, piece, span] of tokens) {
    if (span && span.start >= text.length && span.end <= limit) {
      text = text.padEnd(span.start) + piece.slice(0, span.end - span.start);
    }
  }
  return text;
}

/** The first token that would be read as something else, such as a name with a semicolon in it. */
function misread(text: string, placed: readonly Placed[], options: ParseOptions<Extras>): Placed | undefined {
  const again = lex(text, options);
  if (!again.ok) return undefined;
  return placed.find(
    ({ start, end }, at) => again.value[at]?.[2].start !== start || again.value[at][2].end !== end,
  );
}

/**
 * Parses a list of tokens, as `lex` gives them or edited, with the same grammar as `parse`. The texts decide
 * what each token is. Spans in the tree and in errors are those of the tokens.
 */
export function parseTokens<X extends Extras = Standard>(
  tokens: readonly EditedToken[],
  options: ParseOptions<X> = {},
): ParseResult<X> {
  const { text, placed } = layOut(tokens);
  const move = spanMapper(placed);
  const original = (): SourceText =>
    new SourceText(originalText(tokens, limitOf(options, "sourceSize")), options);
  const culprit = misread(text, placed, options);
  if (culprit)
    return failureWith([original().diagnose(tokenProblems.bad_token(culprit.token[1]), culprit.span)], []);

  const result = parse(text, options);
  moveSpans(result.ok ? result.value : result.partial, move);
  if (result.ok) return success(result.value);
  const source = original();
  const relocate = ({ code, message, hint, ...span }: Diagnostic): Diagnostic =>
    source.diagnose({ code, message, hint }, move(span));
  return failureWith(result.error.diagnostics.map(relocate), result.partial);
}
