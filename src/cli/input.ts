import { closeSync, fstatSync, openSync } from "node:fs";
import type { Streams } from "./io";
import { Progress } from "./progress";
import { chunksOf, Spool } from "./spool";

const STDIN_NAME: string = "<stdin>";

interface ReadingOptions {
  /** No reading follows this one, so a pipe's bytes need no copy. */
  readonly once?: boolean;
  /** Shows no progress. */
  readonly quietly?: boolean;
}

/** A file, or standard input for `-`. It can be read again and again, though a pipe comes only once. */
export class Input {
  /** Its name in diagnostics. */
  readonly file: string;
  private readonly descriptor: number | undefined;
  /** What is still to come from a pipe or a device, and what has come. */
  private readonly pipe: Iterator<Uint8Array> | AsyncIterator<Uint8Array> | undefined;
  private readonly past: Spool = new Spool();
  private lossOfPast: unknown;
  private readonly size: number = 0;

  /** Throws Node's own error for a file that cannot be opened. */
  constructor(
    path: string,
    private readonly streams: Streams,
  ) {
    this.file = path === "-" ? STDIN_NAME : path;
    // Node sets standard input up when it is first asked for, which takes a while.
    if (path === "-")
      this.pipe = streams.stdin.destroyed ? [].values() : streams.stdin[Symbol.asyncIterator]();
    else {
      this.descriptor = openSync(path, "r");
      const stats = fstatSync(this.descriptor);
      if (stats.isFile()) this.size = stats.size;
      else this.pipe = chunksOf(this.descriptor, null);
    }
  }

  /** The bytes from the start, with their progress on a terminal. */
  async *chunks({ once, quietly }: ReadingOptions = {}): AsyncGenerator<Uint8Array> {
    const progress = quietly ? undefined : new Progress(this.streams.stderr, this.size);
    try {
      if (this.lossOfPast) throw this.lossOfPast;
      for (const chunk of this.pipe ? this.past.chunks() : chunksOf(this.descriptor!, 0)) {
        progress?.add(chunk.length);
        yield chunk;
      }
      // A `for await` would close the pipe when a reading stops early, and the next must go on from there.
      while (this.pipe) {
        const next = await this.pipe.next();
        if (next.done) break;
        if (!once) this.keep(next.value);
        progress?.add(next.value.length);
        yield next.value;
      }
    } finally {
      progress?.clear();
    }
  }

  async close(): Promise<void> {
    this.past.clear();
    await this.pipe?.return?.();
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }

  /** Most inputs are read only once, so a full disk is an error only for those that are not. */
  private keep(chunk: Uint8Array): void {
    try {
      if (!this.lossOfPast) this.past.add(chunk);
    } catch (error) {
      this.lossOfPast = error;
      this.past.clear();
    }
  }
}
