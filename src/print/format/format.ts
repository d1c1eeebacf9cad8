import type { Extras, Program } from "../../../grammar/ast";
import { QasmError } from "../../diagnostics/diagnostic";
import { type Result, success } from "../../diagnostics/result";
import type { Token } from "../../parse/lex";
import type { ParseOptions, Source } from "../../parse/options";
import { parseSource } from "../../parse/parse";
import { grammarFor } from "../../parse/version";
import { type IndentOptions, indentUnit } from "../options";
import { forEachToken } from "../tokens";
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
  const parsed = parseSource(source, options as ParseOptions);
  if (!parsed.ok) return { ok: false, error: parsed.error };
  const {
    program,
    source: { text },
  } = parsed.value;
  try {
    return success((text.startsWith(BOM) ? BOM : "") + layOut(program, text, options, unit), parsed.warnings);
  } catch (error) {
    if (error instanceof QasmError) return { ok: false, error };
    throw error;
  }
}

function layOut(program: Program, text: string, options: FormatOptions, unit: string): string {
  const layout = new Layout(findLandmarks(program, text, grammarFor(options, program[2])));
  const writer = new Writer(unit);
  // Comments wait for the next token, whose place gives their indentation.
  let comments: [token: Token, breaks: number][] = [];
  let breaks = 0;
  let lineEnd: string | undefined;

  forEachToken(text, program[1], { ...options, version: program[2] }, (token) => {
    if (token[0] === "whitespace") {
      breaks += countLineEnds(token[1]);
      if (breaks > 0) lineEnd ??= token[1].match(LINE_ENDS)?.[0];
      return;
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
  });
  for (const comment of comments) writer.comment(...comment, 0);
  return writer.finish(lineEnd ?? text.match(LINE_ENDS)?.[0] ?? "\n");
}
