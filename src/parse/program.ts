import type { Extras } from "../../grammar/ast";
import { readPastWrapping } from "./errors/wrapping";
import type { Job } from "./job";
import { limitOf, type ParseOptions } from "./options";
import { type Consumer, Reader } from "./reader";
import { maySwitchToNested, nestedIsBetter, nestsAtFirst } from "./reading";

/**
 * Reads a program into a consumer, and gives the reader with the syntax errors and warnings. A text that does
 * not parse may be read again in another way, unless `isOnce`, so `begin` makes a consumer for each reading.
 */
export function* readStatements<C extends Consumer>(
  options: ParseOptions<Extras>,
  begin: (nested: boolean) => C,
  isOnce: boolean = false,
): Job<Reader<C>> {
  const nested = nestsAtFirst(options);
  const first = new Reader(options, nested, begin(nested));
  first.note(yield first);
  if (first.errors.length === 0) return first;
  // A guess at the encoding is worth telling only of a text that parses.
  first.warnings = [];
  return isOnce ? first : yield* readAgain(first, options, begin);
}

function* readAgain<C extends Consumer>(
  first: Reader<C>,
  options: ParseOptions<Extras>,
  begin: (nested: boolean) => C,
): Job<Reader<C>> {
  const unwrapped = (reader: Reader<C>): Job<Reader<C>> =>
    readPastWrapping(reader, limitOf(options, "sourceSize"), (mask) => {
      return new Reader(options, reader.nested, begin(reader.nested), mask);
    });
  const flat = yield* unwrapped(first);
  flat.warnings = [];
  if (!maySwitchToNested(options) || !(first.mayNest || flat.mayNest)) return flat;
  const second = new Reader(options, true, begin(true));
  const nested = yield* unwrapped(second.note(yield second));
  if (!nested.nesting || !nestedIsBetter(flat.errors, nested.errors)) return flat;
  nested.warnings = [...(nested.errors.length === 0 ? nested.warnings : []), nested.nesting];
  return nested;
}
