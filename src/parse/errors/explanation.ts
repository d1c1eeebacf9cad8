import type { Span } from "../../../grammar/ast";
import type { Fault } from "../version";

/** A fault, and what it tells about where to read on. */
export interface Explanation extends Fault {
  /** The offset of the next statement, where that is known; `Infinity` if nothing after can be trusted. */
  readonly resume?: number | undefined;
  /** The statement is in another language, so its blocks are not worth reading. */
  readonly foreign?: boolean;
  /** The block that was being read has ended here, without its brace. */
  readonly endsBlock?: boolean;
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function pointAt(offset: number): Span {
  return { start: offset, end: offset };
}
