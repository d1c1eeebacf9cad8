import { indexAt } from "../../diagnostics/search";

/** Keeps the longest rising run of `targets`, and gives -1 in every other place. A target of -1 is none. */
export function keepRising(targets: readonly number[]): number[] {
  // `tails[n]` is the place of the lowest target that ends a run of `n + 1`.
  const tails: number[] = [];
  const previous = targets.map((target, at) => {
    if (target < 0) return -1;
    const below = indexAt(tails, target - 1, (tail) => targets[tail]);
    const length = targets[tails[below]] < target ? below + 1 : 0;
    if (targets[tails[length]] !== target) tails[length] = at;
    return tails[length - 1] ?? -1;
  });
  const kept = targets.map(() => -1);
  for (let at = tails.at(-1) ?? -1; at >= 0; at = previous[at]) kept[at] = targets[at];
  return kept;
}

/** The place of each key from `from` up to `to`, or -1 for one that is there twice. */
function placesOf(keys: readonly string[], from: number, to: number): Map<string, number> {
  const places = new Map<string, number>();
  for (let at = from; at < to; at++) places.set(keys[at], places.has(keys[at]) ? -1 : at);
  return places;
}

/** For each of `a`, its place in `b` or -1. Keys that each has once are matched first, then what lies between them. */
export function align(a: readonly string[], b: readonly string[]): number[] {
  const matches = a.map(() => -1);
  for (const pending = [[0, a.length, 0, b.length]]; pending.length > 0;) {
    let [from, to, bFrom, bTo] = pending.pop()!;
    while (from < to && bFrom < bTo && a[from] === b[bFrom]) matches[from++] = bFrom++;
    while (from < to && bFrom < bTo && a[to - 1] === b[bTo - 1]) matches[--to] = --bTo;
    const inA = placesOf(a, from, to);
    const inB = placesOf(b, bFrom, bTo);
    const anchors = keepRising(
      a.slice(from, to).map((key) => (inA.get(key)! < 0 ? -1 : (inB.get(key) ?? -1))),
    );
    const start = from;
    anchors.forEach((place, offset) => {
      if (place < 0) return;
      matches[start + offset] = place;
      pending.push([from, start + offset, bFrom, place]);
      from = start + offset + 1;
      bFrom = place + 1;
    });
    if (from > start) pending.push([from, to, bFrom, bTo]);
  }
  return matches;
}
