import type { Span, Tagged } from "../../../grammar/ast";
import { childrenOf, isTagged, spanOf } from "../../tree/children";
import { offerTo, transformBy } from "../../tree/transform";
import { walk } from "../../tree/walk";
import { keepRising } from "./align";

/** Where a node of a new list stands in the old one. */
export interface Seat {
  readonly node: Tagged;
  /** The place of the old node whose text it takes over, or -1 if it is put in. */
  readonly index: number;
  /** The place of the old node that it replaced together with others, or -1. */
  readonly group: number;
}

/** A rewritten tree, and which of its nodes came from which of the old one. */
export class Lineage {
  readonly root: unknown;
  /** `transform` keeps the span of a node that it rebuilds, and so does a rewriter that spreads the fields. */
  private readonly bySpan: Map<Span | undefined, Tagged> = new Map();
  private readonly replacements: Map<Tagged | undefined, readonly Tagged[]> = new Map();
  private readonly survivors: Set<Tagged | undefined> = new Set();

  constructor(old: Tagged, rewriter: object) {
    walk(old, (node) => this.bySpan.set(spanOf(node as Tagged), node));
    this.bySpan.delete(undefined);
    const offer = offerTo(rewriter);
    this.root = transformBy(old, (node, ancestors) => {
      const outcome = offer(node, ancestors);
      if (outcome !== node)
        this.replacements.set(this.originOf(node), isTagged(outcome) ? [outcome] : (outcome ?? []));
      return outcome;
    });
  }

  /** For once the new tree is known to be sound. */
  noteSurvivors(): void {
    walk(this.root as Tagged, (node) => this.survivors.add(this.originOf(node)));
  }

  /** The old node that a node is, or is an edited copy of. */
  originOf(node: Tagged): Tagged | undefined {
    const origin = this.bySpan.get(spanOf(node));
    return origin?.[0] === node[0] ? origin : undefined;
  }

  /** Whether an old node, perhaps edited, is somewhere in the new tree. */
  survives(old: Tagged): boolean {
    return this.survivors.has(old);
  }

  /** Seats the nodes of a new list. The places that they take over rise. */
  seat(olds: readonly Tagged[], nodes: readonly Tagged[]): Seat[] {
    const claims = new Map<Tagged | undefined, number[]>();
    olds.forEach((old, index) => {
      for (const node of this.replacements.get(old) ?? []) {
        const indices = claims.get(node);
        if (indices) indices.push(index);
        else claims.set(node, [index]);
      }
    });
    for (const indices of claims.values()) indices.reverse();
    const indexOf = new Map<Tagged | undefined, number>(olds.map((old, index) => [old, index]));
    const wishes = nodes.map((node) => claims.get(node)?.pop() ?? indexOf.get(this.originOf(node)) ?? -1);

    // Of several that want one place, it goes to the old node itself, or else to the last.
    const heirs = new Map<number, number>();
    wishes.forEach((wish, at) => {
      if (!heirs.has(wish) || this.originOf(nodes[heirs.get(wish)!]) !== olds[wish]) heirs.set(wish, at);
    });
    const indices = keepRising(wishes.map((wish, at) => (heirs.get(wish) === at ? wish : -1)));
    const groups = wishes.map((wish, at) => (wish === wishes[at - 1] || wish === wishes[at + 1] ? wish : -1));

    // What is left takes the vacant places between its neighbours, unless their nodes have only moved.
    const taken = new Set(indices);
    for (let at = 0, next = 0; at < nodes.length; at++) {
      const isVacant =
        next < olds.length && !taken.has(next) && !(wishes[at] >= 0 && this.survives(olds[next]));
      if (indices[at] < 0 && groups[at] < 0 && isVacant) indices[at] = next;
      if (indices[at] >= 0) next = indices[at] + 1;
    }
    return nodes.map((node, at) => ({ node, index: indices[at], group: groups[at] }));
  }
}

/** Whether two nodes have one tag and as many children. */
export function isSameShape(a: Tagged, b: Tagged): boolean {
  return a[0] === b[0] && childrenOf(a).length === childrenOf(b).length;
}

/** For each node of a tree, the node in its place in a tree that was parsed from its printed text. */
export function twinsOf(root: Tagged, printed: Tagged): Map<Tagged, Tagged> {
  const twins = new Map([[root, printed]]);
  for (const [node, twin] of twins) {
    const children = childrenOf(twin);
    childrenOf(node).forEach((child, at) => {
      if (children[at] && isSameShape(child, children[at])) twins.set(child, children[at]);
    });
  }
  return twins;
}
