// A three-way merge of a node's atoms. The printer writes the old node and the new one; what differs between the
// two is the edit, and it is applied to the atoms of the source, which may be spelled and spaced in any way.
import type { Span } from "../../../grammar/ast";
import { align } from "./align";
import type { Atom, Page } from "./page";

/** An atom, and the trivia to write before it. */
export interface Placed {
  readonly atom: Atom;
  readonly gap: Span & { readonly page: Page };
}

const keysOf = (atoms: readonly Atom[]): string[] => atoms.map(({ key }) => key);

export const isPart = ({ key }: Atom): boolean => key[0] === "\n";

export function isSame(a: readonly Atom[], b: readonly Atom[]): boolean {
  return a.length === b.length && a.every(({ key }, at) => key === b[at].key);
}

export function place(atom: Atom, { page, gap, start }: Atom = atom): Placed {
  return { atom, gap: { page, start: gap, end: start } };
}

/** Where tokens have only been exchanged, one for one: that holds for any spelling, such as `qreg q[2]`. */
function exchange(
  source: readonly Atom[],
  before: readonly Atom[],
  after: readonly Atom[],
): Placed[] | undefined {
  if (before.length !== after.length) return undefined;
  const changed = new Set(keysOf(before.filter(({ key }, at) => key !== after[at].key)));
  const queues = new Map([...changed].map((key) => [key, [] as Atom[]]));
  for (let at = before.length - 1; at >= 0; at--) {
    if (before[at].key !== after[at].key && (isPart(before[at]) || isPart(after[at]))) return undefined;
    queues.get(before[at].key)?.push(after[at]);
  }
  const merged = source.map((atom) => {
    const next = changed.has(atom.key) ? queues.get(atom.key)!.pop() : atom;
    return next && place(next.key === atom.key ? atom : next, atom);
  });
  const isComplete = !merged.includes(undefined) && [...queues.values()].every((queue) => queue.length === 0);
  return isComplete ? (merged as Placed[]) : undefined;
}

/** The source's atoms with the edit from `before` to `after`, or nothing if the edit touches what is spelled otherwise. */
export function merge(
  source: readonly Atom[],
  before: readonly Atom[],
  after: readonly Atom[],
): Placed[] | undefined {
  const exchanged = exchange(source, before, after);
  if (exchanged) return exchanged;
  const [inSource, inAfter] = [source, after].map((other) => [
    ...align(keysOf(before), keysOf(other)),
    other.length,
  ]);
  const merged: Placed[] = [];
  // Each stretch ends at an atom that all three lists have. These are where it begins in each.
  let from = 0;
  let sourceFrom = 0;
  let afterFrom = 0;
  for (let at = 0; at <= before.length; at++) {
    if (inSource[at] < 0 || inAfter[at] < 0) continue;
    const old = before.slice(from, at);
    const ours = source.slice(sourceFrom, inSource[at]);
    const theirs = after.slice(afterFrom, inAfter[at]);
    const isKept = isSame(old, theirs) || isSame(ours, theirs);
    if (!isKept && !isSame(old, ours)) return undefined;
    (isKept ? ours : theirs).forEach((atom, offset) => {
      const hasOldGap = isKept || ours.length === theirs.length || (offset === 0 && ours.length > 0);
      merged.push(place(atom, hasOldGap ? ours[offset] : atom));
    });
    const next = source[inSource[at]];
    const printed = after[inAfter[at]];
    if (next) {
      const gap = next.page.text.slice(next.gap, next.start);
      const isTight =
        !isKept &&
        ours.length < theirs.length &&
        gap === "" &&
        (ours.length > 0 || inSource[at] === 0 || isPart(next));
      const isSlack =
        !isKept &&
        theirs.length === 0 &&
        printed.gap === printed.start &&
        gap.trim() === "" &&
        !/^[,;)\]]$/.test(next.key);
      merged.push(place(next, isTight || isSlack ? printed : next));
    }
    from = at + 1;
    sourceFrom = inSource[at] + 1;
    afterFrom = inAfter[at] + 1;
  }
  // Where the spellings differ in order, a part that was to go may have been kept.
  const wanted = new Set(keysOf(after));
  const parts = merged.filter(({ atom }) => isPart(atom) && !(atom.isBraced && !wanted.has(atom.key)));
  const isComplete =
    parts.length === after.filter(isPart).length && parts.every(({ atom }) => wanted.has(atom.key));
  return isComplete ? merged : undefined;
}
