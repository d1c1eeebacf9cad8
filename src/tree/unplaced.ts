import type { Span, Tagged } from "../../grammar/ast";
import { spanOf } from "./children";

/** The span of a node that stands for no text of the source, such as a template's own. */
export const NOWHERE: Span = /* @__PURE__ */ Object.freeze({ start: 0, end: 0 });

/** Whether a node has a place in a source. One from a template's own text, or built by hand, has none. */
export function isPlaced(node: Tagged): boolean {
  return (spanOf(node)?.end ?? 0) > 0;
}
