import type { Extras } from "../../grammar/ast";
import type { Job } from "./job";
import type { ParseOptions, Source } from "./options";
import { Window } from "./window";

/** The part of a web stream that is used; not every browser's is iterable. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Source | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Text or bytes in pieces, cut anywhere. A Node stream is an async iterable. */
export type Chunks = Source | Iterable<Source> | AsyncIterable<Source> | WebStream;

/** A larger chunk is taken in parts, so that only a part's statements are held at a time. */
const PART_SIZE: number = 1 << 16;

async function* readAll(stream: WebStream): AsyncGenerator<Source> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value!;
  } finally {
    // On a stream that has failed, this only repeats the error that is already on its way out.
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}

/** The chunks, in parts of a modest size. Leaving the loop early closes their source. */
export async function* partsOf(chunks: Chunks): AsyncGenerator<Source> {
  const isOne = typeof chunks === "string" || ArrayBuffer.isView(chunks);
  for await (const chunk of isOne ? [chunks] : "getReader" in chunks ? readAll(chunks) : chunks) {
    if (typeof chunk !== "string" && !ArrayBuffer.isView(chunk))
      throw new TypeError("a chunk must be a string or a Uint8Array");
    for (let at = 0; at < chunk.length; at += PART_SIZE)
      yield typeof chunk === "string" ? chunk.slice(at, at + PART_SIZE) : chunk.subarray(at, at + PART_SIZE);
  }
}

/** Runs a job on a text of any size. `open` gives the text from its start, once for each pass. */
export async function runOnChunks<T>(
  open: () => Chunks,
  options: ParseOptions<Extras>,
  job: Job<T>,
): Promise<T> {
  let step = job.next();
  while (!step.done) {
    const window = new Window(step.value, options);
    for await (const part of partsOf(open())) if (!window.add(part)) break;
    step = job.next(window.end());
  }
  return step.value;
}
