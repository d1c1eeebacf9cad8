import type { Extras } from "../../grammar/ast";
import { readPastWrapping } from "./errors/wrapping";
import type { Job } from "./job";
import { limitOf, type ParseOptions } from "./options";
import type { Mask, Reader } from "./reader";
import { maySwitchToNested, nestedIsBetter, nestsAtFirst } from "./reading";

/**
 * Reads a program, and gives the reader with its syntax errors and warnings. A text that does not parse is read
 * again in the ways that may explain it better, unless it can be read only once.
 */
export function* readBest<R extends Reader>(
  options: ParseOptions<Extras>,
  readerFor: (nested: boolean, mask?: Mask) => R,
  isOnce: boolean = false,
): Job<R> {
  const first = readerFor(nestsAtFirst(options));
  if (first.note(yield first).errors.length === 0) return first;
  const unwrapped = (reader: R): Job<R> =>
    readPastWrapping(reader, limitOf(options, "sourceSize"), (mask) => readerFor(reader.nested, mask));
  const flat = isOnce ? first : yield* unwrapped(first);
  // A guess at the encoding is worth telling only of a text that parses.
  flat.warnings = [];
  if (isOnce || !maySwitchToNested(options) || !(first.mayNest || flat.mayNest)) return flat;
  const second = readerFor(true);
  const nested = yield* unwrapped(second.note(yield second));
  if (!nested.nesting || !nestedIsBetter(flat.errors, nested.errors)) return flat;
  nested.warnings = [...(nested.errors.length === 0 ? nested.warnings : []), nested.nesting];
  return nested;
}
