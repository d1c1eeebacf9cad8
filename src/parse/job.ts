// Work on a text is written once, as a job, whether the text is in memory or comes in chunks.
import type { Extras } from "../../grammar/ast";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Failure } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import type { ParseOptions, Source } from "./options";
import { readSource } from "./source";

/** What a pass gives when it wants no more text. */
export const DONE: number = -1;

/** One reading of a text from its start, a window at a time. A text in memory is one window. */
export interface Pass {
  /**
   * Reads on from the index `from` of the window's text, and gives the index at which to go on in the next.
   * No token that begins before `edge` is cut short, and enough of its line is there to quote it. In the last
   * window, `edge` is `Infinity`.
   */
  read(source: SourceText, from: number, edge: number): number;
  /** Whether someone waits for each statement, so that the pass never holds text merely to quote it. */
  readonly isLive?: boolean;
}

/**
 * Work that reads a text once or several times. It yields a pass, and goes on when that has read the text.
 * It is then told what is wrong with the text as such: a guessed encoding, or a statement past the size limit.
 */
export type Job<T> = Generator<Pass, T, Diagnostic[]>;

/** Runs a job on a text that has been decoded, with these `warnings`. */
export function runOnText<T>(source: SourceText, job: Job<T>, warnings: Diagnostic[] = []): T {
  for (let step = job.next(); ; step = job.next(warnings)) {
    if (step.done) return step.value;
    step.value.read(source, 0, Infinity);
  }
}

/** Runs a job on a source in memory, which the size limit bounds as a whole. */
export function runOnSource<T>(source: Source, options: ParseOptions<Extras>, job: Job<T>): T | Failure {
  const decoded = readSource(source, options);
  return decoded.ok ? runOnText(decoded.value, job, decoded.warnings) : decoded;
}
