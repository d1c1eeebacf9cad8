import type { Body, Extras, Standard, Statement } from "../../grammar/ast";
import { QasmError } from "../diagnostics/diagnostic";
import { type Chunks, partsOf } from "./chunks";
import type { ParseOptions } from "./options";
import { nestsAtFirst } from "./reading";
import { type Consumer, StatementReader } from "./statement-reader";
import { Window } from "./window";

/** `parseStream`, a chunk's statements at a time, for callers to whom an `await` for each costs too much. */
export async function* parseBatches<X extends Extras = Standard>(
  chunks: Chunks,
  options: ParseOptions<X>,
  live: NonNullable<Consumer["live"]>,
): AsyncGenerator<Body<X>> {
  const batch: Statement[] = [];
  const reader = new StatementReader(options, nestsAtFirst(options), {
    live,
    writes: live === "quoted",
    take: (node) => {
      batch.push(node);
    },
  });
  const window = new Window(reader, options);
  for await (const part of partsOf(chunks)) {
    const wantsMore = window.add(part);
    if (batch.length) yield batch.splice(0);
    if (!wantsMore) break;
  }
  const { errors } = reader.note(window.end());
  if (batch.length) yield batch;
  if (errors.length) throw new QasmError([errors[0]]);
}

/**
 * Parses a program of any size, a top-level statement at a time, holding only the one that is being read.
 * The statements and their spans are those of `parse`. It throws a `QasmError` at the first error, and
 * closes the source then, or when the loop is left early.
 */
export async function* parseStream<X extends Extras = Standard>(
  chunks: Chunks,
  options: ParseOptions<X> = {},
): AsyncGenerator<Statement<X>, void, undefined> {
  for await (const batch of parseBatches(chunks, options, "at once"))
    for (const statement of batch) yield statement;
}
