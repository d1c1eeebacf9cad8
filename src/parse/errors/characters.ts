import { lineEnd, matchEnd } from "../../../grammar/combinators/trivia";
import { syntaxProblems as problems } from "../../diagnostics/codes/syntax";
import type { Wording } from "../../diagnostics/problem";
import type { Piece } from "../tokenizer";
import { type Explanation, spanOf } from "./explanation";

const CURLY_QUOTE: RegExp = /[‘’‚“”„«»]/;
const STRING_REST: RegExp = /[^\r\n;]{0,256}?["'‘’‚“”„«»]/y;
const DASH: RegExp = /[\u2010-\u2015\u2212]/;
/** Past what the grammar reads as a hardware qubit. */
const NUMBERED_QUBIT: RegExp = /\$\d{16}/y;
/** Control characters other than white space. */
const CONTROL: RegExp = /(?!\s)\p{Cc}/gu;

/** Whether text looks like the bytes of something that is not text. */
export function isBinary(text: string): boolean {
  return text.includes("\0") || (text.match(CONTROL)?.length ?? 0) > 2;
}

/** The fix for a string that opens with a curly quote at `start`: its closer must match. */
function straighten(text: string, start: number): Wording["fix"] {
  const end = matchEnd(STRING_REST, text, start + 1) - start;
  const closer = end > 0 ? text[start + end - 1] : '"';
  if (!CURLY_QUOTE.test(closer)) return closer;
  return [1, end].map((end) => ({ start: end - 1, end, text: '"' }));
}

/** Explains a piece of `text` that is no token at all. */
export function explainPiece(piece: Piece, text: string, blockComments: boolean): Explanation | undefined {
  const { kind, start } = piece;
  if (kind === "unclosed_comment") {
    const span = { start, end: start + 2 };
    if (!blockComments) return { problem: problems.strict_violation({ liberty: "block comment" }), span };
    return { problem: problems.unclosed_comment(), span, resume: Infinity };
  }
  if (kind === "unclosed_string") {
    const curly = piece.text.search(CURLY_QUOTE);
    if (curly < 0)
      return { problem: problems.unclosed_string(piece.text[0]), span: spanOf(piece), resume: piece.end };
    const span = { start: start + curly, end: start + curly + 1 };
    return { problem: problems.curly_quote(piece.text[curly], piece.text[0]), span, resume: piece.end };
  }
  if (kind !== "invalid") return undefined;
  const span = spanOf(piece);
  if (text.startsWith("```", start)) {
    return {
      problem: problems.markdown_fence(),
      span: { start, end: start + 3 },
      resume: lineEnd(text, start),
    };
  }
  const qubitEnd = matchEnd(NUMBERED_QUBIT, text, start);
  if (qubitEnd >= 0) {
    return {
      problem: problems.number_too_large(text.slice(start, qubitEnd)),
      span: { start, end: qubitEnd },
    };
  }
  if (CURLY_QUOTE.test(piece.text))
    return { problem: problems.curly_quote(piece.text, straighten(text, start)), span };
  if (DASH.test(piece.text)) return { problem: problems.typographic_minus(piece.text), span };
  if (/\s/.test(piece.text)) return { problem: problems.strict_violation({ space: piece.text }), span };
  if (piece.text !== "#") return { problem: problems.unexpected_character(piece.text), span };
  return { problem: problems.unexpected_character("#", "hashComment"), span };
}
