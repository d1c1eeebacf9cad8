import { is, type Piece } from "../tokenizer";
import type { Scene } from "./scene";

/** Reads on inside a faulty statement, so that its own errors are found. Each gives the offset it reached. */
export interface InnerReader {
  block(at: number): number;
  statement(at: number): number;
}

/** Statements that may hold other statements, and so do not end with their line. */
const COMPOUND: readonly string[] = [
  "if",
  "else",
  "for",
  "while",
  "switch",
  "gate",
  "def",
  "box",
  "cal",
  "defcal",
];
/** After one of these, a brace opens a set or an array, or the arms of a switch. */
const BEFORE_VALUE: readonly string[] = ["=", ",", "[", "{", "in"];
/** A line is tried as a statement only this often, which keeps a long faulty statement linear. */
const LINE_ATTEMPTS: number = 2;

/** Finds where the statement after a faulty one begins. */
export function resync(scene: Scene, inBlock: boolean, inner: InnerReader | null): number {
  const { text, start, first, found } = scene;
  const isCompound = COMPOUND.includes(first.text);
  let tokens = scene.tokenize(text, start);
  let previous: Piece | undefined;
  let [braces, brackets, attempts] = [0, 0, LINE_ATTEMPTS];
  let [inSwitchHead, isValue] = [false, false];

  for (let piece = tokens.next(); ; previous = piece, piece = tokens.next()) {
    const isPast = piece.start >= found.start;
    if (piece.kind === "end" || piece.kind === "unclosed_comment") return piece.start;
    if (isPast && previous && !isCompound && braces === 0 && scene.breaksLine(previous, piece)) {
      // A line that begins with something that is no token, such as a `#` comment, is no statement's start.
      if (first.kind === "invalid") return piece.start;
      const mayBegin =
        piece.kind === "keyword" ||
        (brackets === 0 && (previous.kind !== "symbol" || is(previous, ")", "]")));
      if (mayBegin && attempts-- > 0 && scene.attempt(text.slice(piece.start), piece.start).ok)
        return piece.start;
    }

    let end = -1;
    if (is(piece, "(", "[")) brackets++;
    else if (is(piece, ")", "]")) brackets--;
    else if (is(piece, "switch")) inSwitchHead = true;
    else if (is(piece, ";")) {
      // No set or array holds a semicolon: one that is still open lacks its brace.
      if (
        isPast &&
        (braces === 0 || !isCompound) &&
        !(is(first, "for") && is(scene.previous, "for") && brackets > 0)
      )
        end = piece.end;
    } else if (is(piece, "}")) {
      if (braces === 0) return inBlock ? piece.start : piece.end;
      if (--braces === 0 && isPast && isCompound && !isValue) end = piece.end;
    } else if (is(piece, "{")) {
      const opensValue = is(previous, ...BEFORE_VALUE);
      if (braces === 0) isValue = opensValue;
      const isRaw = is(first, "cal", "defcal");
      if (inner && isPast && !opensValue && !inSwitchHead && !isRaw) {
        const reached = inner.block(piece.start);
        if (braces === 0 && !is(previous, "(")) end = reached;
        else tokens = scene.tokenize(text, reached);
      } else braces++;
      inSwitchHead = false;
    }
    if (end < 0) continue;

    const next = scene.tokenize(text, end).next();
    if (next.text !== "else" || !isCompound) return end;
    if (inner && scene.grammar.version === 3) return inner.statement(next.end);
    tokens = scene.tokenize(text, next.end);
  }
}
