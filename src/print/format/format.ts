import type { Extras } from "../../../grammar/ast";
import { failure, type Result, success } from "../../diagnostics/result";
import { type Job, runOnSource } from "../../parse/job";
import { lexing } from "../../parse/lex";
import type { ParseOptions, Source } from "../../parse/options";
import { type Sink, StringSink } from "../../parse/sink";
import { readStatements } from "../../parse/statement-reader";
import { type IndentOptions, indentUnit } from "../options";
import { Formatter } from "./formatter";

export interface FormatOptions extends ParseOptions<Extras>, IndentOptions {}

/**
 * Lays a program out: a statement to a line, indented blocks, spaced operators. Only white space changes,
 * and the line ends stay those of the source. A program that does not parse is refused.
 */
export function format(source: Source, options: FormatOptions = {}): Result<string> {
  indentUnit(options);
  const sink = new StringSink();
  const result = runOnSource(source, options, formatting(options, sink));
  return result.ok ? success(sink.text(), result.warnings) : result;
}

/** Writes what `format` gives, and says whether that differs from the source. */
export function* formatting(options: FormatOptions, sink: Sink, lineEnd?: string): Job<Result<boolean>> {
  const unit = indentUnit(options);
  const begin = (nested: boolean): Formatter => new Formatter(options, nested, unit, lineEnd, sink);
  const { errors, warnings, consumer, program } = yield* readStatements(options, begin);
  if (errors.length > 0) return failure([...errors, ...warnings]);
  if (consumer.tokens.isLost) {
    const lexed = yield* lexing({ ...options, version: program![2] }, () => () => undefined);
    if (!lexed.ok) return lexed;
  }
  // The first line end may have come too late to be known when it was first needed.
  const better = lineEnd === undefined ? consumer.betterLineEnd : undefined;
  return better ? yield* formatting(options, sink, better) : success(consumer.isChanged, [...warnings]);
}
