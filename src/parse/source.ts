import type { Extras } from "../../grammar/ast";
import { limitProblems } from "../diagnostics/codes/limits";
import { syntaxProblems } from "../diagnostics/codes/syntax";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import { diagnoseWithoutText, SourceText } from "../diagnostics/source-text";
import { decode } from "./encoding";
import { limitOf, type ParseOptions, type Source } from "./options";

/** The error for a source of `size` bytes or characters, if that is past the limit. */
function oversize(size: number, options: ParseOptions<Extras>): Diagnostic | undefined {
  const limit = limitOf(options, "sourceSize");
  if (size <= limit) return undefined;
  const problem = limitProblems.limit_exceeded(
    `the source is larger than the limit of ${limit} bytes`,
    "sourceSize",
    "stream it with parseStream, checkStream, streamFile or the qasm command",
  );
  return diagnoseWithoutText(problem, options);
}

/** The error for a statement at `start` that is past the limit. */
export function tooLong(source: SourceText, start: number, options: ParseOptions<Extras>): Diagnostic {
  const what = `this statement is longer than the limit of ${limitOf(options, "sourceSize")} characters`;
  const problem = limitProblems.limit_exceeded(what, "sourceSize", "split it");
  return source.diagnose(problem, { start, end: start + 1 });
}

export function checkOptions({ version }: ParseOptions<Extras>): void {
  if (version !== undefined && version !== 2 && version !== 3)
    throw new TypeError("the version must be the number 2 or 3");
}

/** The one door for input: it checks the size, then decodes. */
export function readSource(source: Source, options: ParseOptions<Extras>): Result<SourceText> {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new TypeError("the source must be a string or a Uint8Array");
  }
  checkOptions(options);
  const tooLarge = oversize(source.length, options);
  if (tooLarge) return failure([tooLarge]);
  if (typeof source === "string") return success(new SourceText(source, options));
  const { text, guessedAt } = decode(source);
  const decoded = new SourceText(text, options);
  const guess = { start: guessedAt, end: guessedAt + 1 };
  return success(decoded, guessedAt < 0 ? [] : [decoded.diagnose(syntaxProblems.assumed_encoding(), guess)]);
}
