import type { Extras, Version } from "../../grammar/ast";
import { type Result, success } from "../diagnostics/result";
import { type Chunks, runOnChunks } from "../parse/chunks";
import type { Job } from "../parse/job";
import { checkingSound } from "./checking";
import type { CheckOptions } from "./options";
import type { QasmSymbol } from "./symbols";

export interface CheckStreamOptions<X extends Extras = Extras> extends CheckOptions<X> {
  /** Also list the symbols, which takes memory for every use of a name. */
  readonly symbols?: boolean | undefined;
}

export interface CheckedStream {
  readonly version: Version;
  /** Only if the options ask for them. */
  readonly symbols?: readonly QasmSymbol[];
}

export function* checkingStream(options: CheckStreamOptions, isOnce: boolean): Job<Result<CheckedStream>> {
  const run = yield* checkingSound(options, { symbols: options.symbols, isOnce });
  if (!run.ok) return run;
  const [, , version, span] = run.value.program;
  const symbols = options.symbols && { symbols: run.value.checker.symbols(span) };
  return success({ version, ...symbols }, run.warnings);
}

/**
 * `check` for a program of any size, which holds its declarations and one statement at a time. Some faulty texts
 * are explained by a second reading, as those with nested comments are. To allow it, give a function that opens
 * the text anew; a string, bytes or an array need none.
 */
export function checkStream<X extends Extras = Extras>(
  chunks: Chunks | (() => Chunks),
  options: CheckStreamOptions<X> = {},
): Promise<Result<CheckedStream>> {
  const open = typeof chunks === "function" ? chunks : () => chunks;
  const isHeld = typeof chunks === "string" || ArrayBuffer.isView(chunks) || Array.isArray(chunks);
  return runOnChunks(open, options, checkingStream(options, open !== chunks && !isHeld));
}
