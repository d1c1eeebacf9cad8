import { isTagged, spanOf } from "./children";

/** Whether two trees, or two fields, are equal but for their spans. */
export function isSameTree(first: unknown, second: unknown): boolean {
  const lengthOf = (list: readonly unknown[]): number =>
    list.length - (isTagged(list) && spanOf(list) ? 1 : 0);
  for (const pending = [[first, second]]; pending.length > 0;) {
    const [a, b] = pending.pop()!;
    if (Array.isArray(a) && Array.isArray(b)) {
      if (lengthOf(a) !== lengthOf(b)) return false;
      for (let at = lengthOf(a) - 1; at >= 0; at--) if (a[at] !== b[at]) pending.push([a[at], b[at]]);
    } else if (typeof a !== "object" || JSON.stringify(a) !== JSON.stringify(b)) return false;
  }
  return true;
}
