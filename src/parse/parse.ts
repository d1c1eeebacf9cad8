import type { Extras, Program, Standard, Statement } from "../../grammar/ast";
import type { Scanner } from "../../grammar/combinators/scanner";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { type Failure, failureWith, type Result, type Success, success } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import { runOnText } from "./job";
import type { ParseOptions, Source } from "./options";
import { readBest } from "./program";
import { Reader } from "./reader";
import { readSource } from "./source";

/** A failed parse also gives the top-level statements that were sound. */
export interface ParseFailure<X extends Extras = Standard> extends Failure {
  partial: readonly Statement<X>[];
}

export type ParseResult<X extends Extras = Standard> = Success<Program<X>> | ParseFailure<X>;

/** Reads a whole text to a tree, which after errors is what was recovered. */
export function readProgram(
  source: SourceText,
  options: ParseOptions<Extras>,
  standIn?: Scanner["standIn"],
): { value: Program | undefined; errors: readonly Diagnostic[]; warnings: readonly Diagnostic[] } {
  const job = readBest(options, (nested, mask) => new Reader(options, nested, mask, standIn));
  const { program, errors, warnings } = runOnText(source, job);
  return { value: program, errors, warnings };
}

/** `parse`, for callers that go on to report diagnostics of their own in the decoded text. */
export function parseSource<X extends Extras = Standard>(
  input: Source,
  options: ParseOptions<X> = {},
): Success<{ program: Program<X>; source: SourceText }> | ParseFailure<X> {
  const decoded: Result<SourceText> = readSource(input, options);
  if (!decoded.ok) return { ...decoded, partial: [] };
  const source = decoded.value;
  const { value, errors, warnings } = readProgram(source, options);
  if (errors.length) return failureWith([...errors, ...warnings], value?.[1] ?? []);
  return success({ program: value!, source }, [...decoded.warnings, ...warnings]);
}

/**
 * Parses a whole program of either version. Whatever the text is, it does not throw: it gives the tree, or
 * every syntax error together with the statements that were sound.
 */
export function parse<X extends Extras = Standard>(
  source: Source,
  options: ParseOptions<X> = {},
): ParseResult<X> {
  const result = parseSource(source, options);
  return result.ok ? success(result.value.program, result.warnings) : result;
}
