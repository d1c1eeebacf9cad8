import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Sink } from "../parse/sink";

/** Up to this many bytes stay in memory; where no temporary file can be made, up to the second number. */
const IN_MEMORY: number = 4 << 20;
const WITHOUT_A_DISK: number = 256 << 20;
const CHUNK: number = 1 << 16;

/** An error of the system's about the temporary file, which is not to be blamed on the input. */
export class SpoolError extends Error {
  readonly folder: string = tmpdir();
}

/** The bytes of a file from `position` on; without one, from where a pipe or a device stands. */
export function* chunksOf(descriptor: number, position: number | null): Generator<Uint8Array> {
  for (;;) {
    const buffer = Buffer.allocUnsafe(CHUNK);
    const count = readSync(descriptor, buffer, 0, CHUNK, position);
    if (count === 0) return;
    if (position !== null) position += count;
    yield count === CHUNK ? buffer : Buffer.from(buffer.subarray(0, count));
  }
}

/** A file that has no name, so that it is gone however the process ends. */
function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), "qasm-"));
  try {
    return openSync(join(folder, "spool"), "a+", 0o600);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Bytes that are kept to be read again: a few in memory, and many in a temporary file. */
export class Spool {
  private held: Uint8Array[] = [];
  private size: number = 0;
  private descriptor: number | undefined;
  private spillAt: number = IN_MEMORY;

  add(bytes: Uint8Array): void {
    this.held.push(bytes);
    if ((this.size += bytes.length) <= this.spillAt) return;
    try {
      this.descriptor ??= openNameless();
      for (const part of this.held.splice(0)) writeFileSync(this.descriptor, part);
      this.spillAt = 0;
    } catch (cause) {
      if (this.descriptor !== undefined || this.spillAt === WITHOUT_A_DISK)
        throw new SpoolError("", { cause });
      this.spillAt = WITHOUT_A_DISK;
    }
  }

  chunks(): Iterable<Uint8Array> {
    return this.descriptor === undefined ? this.held.slice() : chunksOf(this.descriptor, 0);
  }

  clear(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.held = [];
    this.size = 0;
    this.descriptor = undefined;
    this.spillAt = IN_MEMORY;
  }
}

/** A command's output, held back until the whole input has proved sound: a faulty one leaves no half result. */
export class HeldOutput extends Sink {
  private readonly spool: Spool = new Spool();

  /** In UTF-8. */
  chunks(): Iterable<Uint8Array> {
    this.flush();
    return this.spool.chunks();
  }

  protected keep(text: string): void {
    this.spool.add(Buffer.from(text));
  }

  protected drop(): void {
    this.spool.clear();
  }
}
