import type { Node, Tagged } from "../../grammar/ast";
import { type Root, type TagOf, childrenOf, isTagged } from "./children";
import type { NodeIn } from "./typing";
import { refuseMisspeltTags } from "./fields";

/** Where a node stands. It describes the node in hand, so copy what must outlast the call. */
export interface Place<N> {
  /** Absent at the root. */
  readonly parent: N | undefined;
  /** From the root down to the parent. */
  readonly ancestors: readonly N[];
}

/** A node's place, and the ways to steer a walk from there. */
export interface Cursor<N> extends Place<N> {
  /** On entering a node: passes over its children. The node is still left. */
  readonly skip: () => void;
  /** Ends the walk at once. */
  readonly stop: () => void;
}

type Visit<Visited, N> = (node: Visited, cursor: Cursor<N>) => void;

interface Visits<Visited, N> {
  readonly enter?: Visit<Visited, N>;
  readonly leave?: Visit<Visited, N>;
}

/** `enter` and `leave` see every node. A tag's entry sees its own nodes; a lone function enters them. */
export type Visitor<N = Node> = Visits<N, N> & {
  readonly [Visited in N as TagOf<Visited>]?: Visit<Visited, N> | Visits<Visited, N>;
};

type AnyVisit = Visit<Tagged, Tagged>;

/**
 * Visits a node, or a list of statements, and all inside it: parents first, children in field order.
 *
 * @example walk(program, { gate_call: ([, name]) => names.add(name), gate_def: (_, { skip }) => skip() })
 */
export function walk<R extends Root>(root: R, enter: NoInfer<Visit<NodeIn<R>, NodeIn<R>>>): void;
export function walk<R extends Root>(root: R, visitor: NoInfer<Visitor<NodeIn<R>>>): void;
export function walk(root: Root, visitor: object): void {
  const entries = typeof visitor === "function" ? { enter: visitor } : visitor;
  const { enter, leave, ...byTag } = entries as Record<string, AnyVisit | Visits<Tagged, Tagged>>;
  refuseMisspeltTags(byTag);
  const visitsByTag = new Map(
    Object.entries(byTag).map(([tag, entry]) => [
      tag,
      typeof entry === "function" ? { enter: entry } : entry,
    ]),
  );
  const ancestors: Tagged[] = [];
  let skipped: boolean;
  let stopped = false;
  const cursor: Cursor<Tagged> = {
    ancestors,
    get parent() {
      return ancestors.at(-1);
    },
    skip: () => {
      skipped = true;
    },
    stop: () => {
      stopped = true;
    },
  };
  const visit = (callback: unknown, node: Tagged): void => {
    if (callback && !stopped) (callback as AnyVisit)(node, cursor);
  };

  // The nodes still to enter, the next one last. A `null` stands where the innermost ancestor is left.
  const pending: (Tagged | null)[] = isTagged(root) ? [root] : root.toReversed();
  while (pending.length > 0 && !stopped) {
    const node = pending.pop();
    if (node) {
      skipped = false;
      visit(enter, node);
      visit(visitsByTag.get(node[0])?.enter, node);
      ancestors.push(node);
      pending.push(null);
      if (!skipped) for (const child of childrenOf(node).reverse()) pending.push(child);
    } else {
      const finished = ancestors.pop()!;
      visit(visitsByTag.get(finished[0])?.leave, finished);
      visit(leave, finished);
    }
  }
}
