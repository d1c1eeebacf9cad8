/**
 * How the parts of a tree are made. V8 watches each literal in the source, and once its objects have outlived a
 * few collections, it puts all later ones straight into the old generation. A process that has kept some trees
 * would then parse several times slower. It does not watch a rest parameter or a constructor.
 */
import type { Span } from "../ast";

/** `[...items]` */
export function tuple<const Items extends readonly unknown[]>(...items: Items): Items {
  return items;
}

function PlainSpan(this: { start: number; end: number }, start: number, end: number): void {
  this.start = start;
  this.end = end;
}
PlainSpan.prototype = Object.prototype;

/** Makes `{ start, end }`, which nothing can tell from a literal. */
export const NewSpan = PlainSpan as unknown as new (start: number, end: number) => Span;
