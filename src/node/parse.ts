import { createReadStream } from "node:fs";
import type { Extras, Standard, Statement } from "../../grammar/ast";
import type { ParseOptions } from "../parse/options";
import { parse, type ParseResult } from "../parse/parse";
import { parseStream } from "../parse/stream";
import { withinHeap } from "./heap";
import { nameOf, type Path, readBytes } from "./read";

/** `parse` of a file, whose path the diagnostics name. A file that cannot be read throws Node's own error. */
export function parseFile<X extends Extras = Standard>(
  path: Path,
  options: ParseOptions<X> = {},
): ParseResult<X> {
  const own = { file: nameOf(path), ...options };
  return withinHeap(own, () => parse(readBytes(path, options), own), { partial: [] });
}

/** `parseStream` of a file of any size. The file is opened by the first step, and closed however the loop ends. */
export async function* streamFile<X extends Extras = Standard>(
  path: Path,
  options: ParseOptions<X> = {},
): AsyncGenerator<Statement<X>, void, undefined> {
  yield* parseStream(createReadStream(path), { file: nameOf(path), ...options });
}
