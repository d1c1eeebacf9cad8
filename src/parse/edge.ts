// What is sure near the end of a window, where more text is still to come.
import type { Body } from "../../grammar/ast";
import type { ScanSettings } from "../../grammar/combinators/scanner";
import { triviaEnd } from "../../grammar/combinators/trivia";
import { type Grammar, isStandard } from "../../grammar/create-grammar";
import { QUOTED_AROUND } from "../diagnostics/excerpt";

/** Statements that more text could still add to: by an `else`, or by the rest of a line. */
const OPEN_ENDED: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "if",
  "for",
  "while",
  "annotated",
  "pragma",
]);

/** The last whole line end, or if the last line is long, a place well before its end. It is never inside a CRLF. */
export function edgeOf(text: string): number {
  let edge = text.length - (text.endsWith("\r") ? 2 : 1);
  while (edge > 0 && edge > text.length - QUOTED_AROUND && text[edge] !== "\n" && text[edge] !== "\r") edge--;
  return Math.max(0, edge > 0 && text.startsWith("\r\n", edge - 1) ? edge - 1 : edge);
}

/** The edge for one who will not wait for the rest of a line: no token before a `;` or a brace is cut short. */
export function promptEdge(text: string, edge: number): number {
  let end = text.length;
  while (end > edge && !";{}".includes(text[end - 1])) end--;
  return Math.max(end, edge);
}

/** Whether no text that follows could be part of the last of these statements. Of a dialect that is not known. */
export function isClosed(statements: Body, grammar: Grammar): boolean {
  return isStandard(grammar) && (grammar.version === 2 || !OPEN_ENDED.has(statements.at(-1)?.[0] ?? ""));
}

/** Whether the token at `at` is whole. A comment that has yet to close is not, under `strict` either. */
export function isSettled(input: string, nested: boolean, at: number, edge: number): boolean {
  if (at >= edge) return false;
  if (at < 0 || !input.startsWith("/*", at)) return true;
  return (
    triviaEnd({ input, comments: nested ? "nested" : "flat", strict: false, nestedCommentAt: -1 }, at) > at
  );
}

/** Past the comments and white space at `from`, as far as they are sure, so that they need not be held. */
export function pastTrivia(
  input: string,
  { comments, strict }: ScanSettings,
  from: number,
  edge: number,
  keepsBlanks: boolean,
): number {
  const state = { input, comments, strict, nestedCommentAt: -1 };
  let reached = from;
  for (let at = from, end: number; at < edge && (end = triviaEnd(state, at)) > at; at = end) {
    if (input[at] === "/" ? end <= edge : !keepsBlanks) reached = Math.min(end, edge);
  }
  return reached;
}
