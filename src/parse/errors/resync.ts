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
/** After one of these, a brace opens a set or an array. */
const BEFORE_VALUE: readonly string[] = ["=", ",", "[", "{", "in"];
/** A line is tried as a statement only this often, which keeps a long faulty statement linear. */
const LINE_ATTEMPTS: number = 2;

/** Finds where the statement after a faulty one begins. */
export function resync(scene: Scene, inBlock: boolean, inner: InnerReader | null): number {
  const { text, start, first, found } = scene;
  const isCompound = COMPOUND.includes(first.text);
  const readsBlocks = inner !== null && !is(first, "cal", "defcal");
  const isCLoop = [first, scene.previous].some(
    (piece) => piece?.text === "for" && is(scene.tokenize(text, piece.end).next(), "("),
  );
  /** The open braces: a statement's own block, the block of a `durationof`, or a set or array. */
  const braces: ("body" | "operand" | "value")[] = [];
  let tokens = scene.tokenize(text, start);
  let previous: Piece | undefined;
  let brackets = 0;
  let blocks = 0;
  let attempts = LINE_ATTEMPTS;
  let inSwitchHead = false;

  for (let piece = tokens.next(); ; previous = piece, piece = tokens.next()) {
    const isPast = piece.start >= found.start;
    if (piece.kind === "end" || piece.kind === "unclosed_comment") return piece.start;
    if (isPast && previous && !isCompound && braces.length === 0 && scene.breaksLine(previous, piece)) {
      // A line that begins with what is no token, such as a `#` comment, is not the start of a statement.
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
      // No set or array holds a semicolon, so one that is still open lacks its brace.
      if (isPast && blocks === 0 && !(isCLoop && brackets > 0)) end = piece.end;
    } else if (is(piece, "}")) {
      const closed = braces.pop();
      if (!closed) return inBlock ? piece.start : piece.end;
      if (closed !== "value") blocks--;
      if (closed === "body" && blocks === 0 && isPast) end = piece.end;
    } else if (is(piece, "{")) {
      const inValue = is(previous, ...BEFORE_VALUE) && (!is(previous, "{") || braces.at(-1) === "value");
      const kind = inValue ? "value" : is(previous, "(") ? "operand" : "body";
      if (readsBlocks && isPast && kind !== "value" && !inSwitchHead) {
        const reached = inner.block(piece.start);
        if (kind === "body" && blocks === 0) end = reached;
        else tokens = scene.tokenize(text, reached);
      } else {
        braces.push(kind);
        if (kind !== "value") blocks++;
      }
      inSwitchHead = false;
    }
    if (end < 0) continue;

    const next = scene.tokenize(text, end).next();
    // What was taken for a block may have been a value, which the statement's own `;` follows.
    if (is(next, ";") && !is(piece, ";")) return next.end;
    if (next.text !== "else" || !isCompound) return end;
    if (inner && scene.grammar.version === 3) return inner.statement(next.end);
    tokens = scene.tokenize(text, next.end);
  }
}
