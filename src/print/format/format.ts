import type { Extras, Program } from "../../../grammar/ast";
import { type Result, success } from "../../diagnostics/result";
import type { Token } from "../../parse/lex";
import type { ParseOptions, Source } from "../../parse/options";
import { type IndentOptions, indentUnit } from "../options";
import { parseWithTokens } from "../tokens";
import { findLandmarks } from "./landmarks";
import { Layout } from "./layout";
import { LINE_ENDS, countLineEnds, isComment } from "./spacing";
import { Writer } from "./writer";

export interface FormatOptions extends ParseOptions<Extras>, IndentOptions {}

const BOM: string = "\uFEFF";

/**
 * Lays a program out: a statement to a line, indented blocks, spaced operators. Only white space changes,
 * and the line ends stay those of the source. A program that does not parse is refused.
 */
export function format(source: Source, options: FormatOptions = {}): Result<string> {
  const unit = indentUnit(options);
  const parsed = parseWithTokens(source, options);
  if (!parsed.ok) return parsed;
  const { program, source: decoded, tokens } = parsed.value;
  const text = layOut(program, decoded.text, tokens, unit);
  return success(decoded.text.startsWith(BOM) ? BOM + text : text, parsed.warnings);
}

function layOut(program: Program, text: string, tokens: readonly Token[], unit: string): string {
  const layout = new Layout(findLandmarks(program, text));
  const writer = new Writer(unit);
  // Comments wait for the next token, whose place gives their indentation.
  let comments: [token: Token, breaks: number][] = [];
  let breaks = 0;
  let lineEnd: string | undefined;

  for (const token of tokens) {
    if (token[0] === "whitespace") {
      breaks += countLineEnds(token[1]);
      if (breaks > 0) lineEnd ??= token[1].match(LINE_ENDS)?.[0];
      continue;
    }
    if (isComment(token)) {
      comments.push([token, breaks]);
    } else {
      const placement = layout.place(token, breaks > 0 || comments.some(([, before]) => before > 0));
      for (const comment of comments) writer.comment(...comment, placement.commentLevel);
      if (comments.length > 0) comments = [];
      writer.code(token, breaks, placement);
    }
    breaks = 0;
  }
  for (const comment of comments) writer.comment(...comment, 0);
  return writer.finish(lineEnd ?? text.match(LINE_ENDS)?.[0] ?? "\n");
}
