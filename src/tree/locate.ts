import type { Span, Tagged } from "../../grammar/ast";
import { type Position, SourceText } from "../diagnostics/source-text";
import { childrenOf, spanOf } from "./children";
import type { HasSpan, NodeIn } from "./typing";

/** Where something begins, and the position just past its end. All count from 1. */
export interface Location extends Position {
  readonly endLine: number;
  readonly endColumn: number;
}

/** An offset, a span, or a node that has one. */
export type Locatable = number | Span | HasSpan;

export interface LocateOptions {
  /** Where the text begins inside a host document. */
  readonly origin?: Position | undefined;
}

/** Like `locate`, for many places in one text: it finds the lines once. */
export function createLocator(source: string, options?: LocateOptions): (at: Locatable) => Location {
  const text = new SourceText(source, options);
  return (at) => {
    const span = typeof at === "number" ? { start: at, end: at } : "start" in at ? at : spanOf(at);
    if (!span) throw new TypeError("a node without a span cannot be located");
    if (!(span.start >= 0 && span.start <= span.end && span.end <= text.text.length)) {
      throw new RangeError(`offsets ${span.start} to ${span.end} lie outside the source`);
    }
    const end = text.position(span.end);
    return { ...text.position(span.start), endLine: end.line, endColumn: end.column };
  };
}

/** The lines and columns of an offset, a span or a node, counted as diagnostics count them. */
export function locate(source: string, at: Locatable, options?: LocateOptions): Location {
  return createLocator(source, options)(at);
}

/** The nodes whose text holds the character at `offset`, from the root inwards. */
export function pathAt<R extends HasSpan>(root: R, offset: number): NodeIn<R>[] {
  const holdsOffset = (node: Tagged): boolean => {
    const span = spanOf(node);
    return span !== undefined && span.start <= offset && offset < span.end;
  };
  const path: Tagged[] = [];
  let node = [root as Tagged].find(holdsOffset);
  for (; node; node = childrenOf(node).find(holdsOffset)) path.push(node);
  return path as NodeIn<R>[];
}

/** The innermost node whose text holds the character at `offset`. */
export function nodeAt<R extends HasSpan>(root: R, offset: number): NodeIn<R> | undefined {
  return pathAt(root, offset).at(-1);
}
