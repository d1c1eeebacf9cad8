import { Decoder } from "./encoding";
import type { Source } from "./options";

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

/** The text of the chunks, in pieces of a modest size. Leaving the loop early closes their source. */
export async function* textOf(chunks: Chunks): AsyncGenerator<string> {
  const isOne = typeof chunks === "string" || ArrayBuffer.isView(chunks);
  const decoder = new Decoder();
  for await (const chunk of isOne ? [chunks] : "getReader" in chunks ? readAll(chunks) : chunks) {
    if (typeof chunk !== "string" && !ArrayBuffer.isView(chunk))
      throw new TypeError("a chunk must be a string or a Uint8Array");
    for (let at = 0; at < chunk.length; at += PART_SIZE) {
      yield typeof chunk === "string"
        ? chunk.slice(at, at + PART_SIZE)
        : decoder.push(chunk.subarray(at, at + PART_SIZE), false);
    }
  }
  yield decoder.push(new Uint8Array(0), true);
}
