import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Extras } from "../../grammar/ast";
import { limitOf, type ParseOptions } from "../parse/options";

export type Path = string | URL;

const PIPE_BUFFER: number = 1 << 16;

/** The name that diagnostics give a file. */
export function nameOf(path: Path): string {
  return typeof path === "string" ? path : fileURLToPath(path);
}

/**
 * A file's bytes, but at most one more than the size limit, which is enough for `parse` to refuse it.
 * A file that cannot be read throws Node's own error.
 */
export function readBytes(path: Path, options: ParseOptions<Extras> = {}): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    // A pipe or a device tells no size, so read until the end or the limit.
    const step = Math.max(fstatSync(descriptor).size + 1, PIPE_BUFFER);
    const parts: Uint8Array[] = [];
    for (let room = limitOf(options, "sourceSize") + 1; room > 0;) {
      const buffer = Buffer.allocUnsafe(Math.min(room, parts.length ? PIPE_BUFFER : step));
      const count = readSync(descriptor, buffer);
      if (count === 0) break;
      parts.push(buffer.subarray(0, count));
      room -= count;
    }
    return parts.length === 1 ? parts[0] : Buffer.concat(parts);
  } finally {
    closeSync(descriptor);
  }
}
