import type { Bare, Tagged } from "../../grammar/ast";
import { type Root, isTagged, spanOf } from "./children";
import type { HasSpan } from "./typing";

type Stripped<N> = N extends HasSpan
  ? Bare<N>
  : N extends Tagged
    ? N
    : N extends readonly (infer Item)[]
      ? readonly Stripped<Item>[]
      : never;

/** The same tree without spans: what to compare when only the meaning matters. */
export function stripSpans<N extends Root>(root: N): Stripped<N>;
export function stripSpans(root: Root): unknown {
  // Copies whose items are still the originals. A long sum is deeper than the stack.
  const pending: unknown[][] = [];
  let spans = 0;
  const copy = (list: readonly unknown[]): unknown[] => {
    const items = isTagged(list) && spanOf(list) ? list.slice(0, -1) : list.slice();
    spans += list.length - items.length;
    pending.push(items);
    return items;
  };
  const stripped = copy(root);
  for (let items = pending.pop(); items; items = pending.pop()) {
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      if (Array.isArray(item) && item.length > 0) items[at] = copy(item);
    }
  }
  return spans > 0 ? stripped : root;
}
