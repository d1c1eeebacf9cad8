import type { Bare, Body, Expression, Extras, Node, Program, Statement, Tagged } from "../../grammar/ast";
import { type Root, type TagOf, childrenOf, isTagged, substituteChildren } from "./children";
import { fold } from "./fold";
import type { ExtrasOf } from "./typing";
import type { Place } from "./walk";
import { fieldsOf, refuseMisspeltTags } from "./fields";

/**
 * What takes a node's place: another node, several (in a list), or `null` for none.
 * Returning nothing keeps the node.
 */
export type Replacement<N> = N | readonly N[] | null | undefined | void;

type Rewrite<Rewritten, N> = (node: Rewritten, place: Place<N>) => Replacement<N>;

/** A function for each tag to rewrite. */
export type Rewriter<N = Bare<Node>> = {
  readonly [Rewritten in N as TagOf<Rewritten>]?: Rewrite<Rewritten, N>;
};

/** A rewritten tree is of the same kind as its root `R`, but need not have spans. */
type Transformed<R, X extends Extras> = R extends readonly [infer T extends string, ...unknown[]]
  ? Bare<
      T extends "program"
        ? Program<X>
        : T extends Expression<X>[0]
          ? Expression<X>
          : T extends Statement<X>[0]
            ? Statement<X>
            : Node<X>
    >
  : Bare<Body<X>>;

type Outcome = Root | null;

/**
 * Rewrites a tree from the leaves up: a node is offered with its children already rewritten, and its
 * replacement is not offered again. The tree given is not changed, and shares with the result all that stayed.
 *
 * @example transform(program, { barrier: () => null })
 */
export function transform<R extends Root>(
  root: R,
  rewriter: NoInfer<Rewriter<Bare<Node<ExtrasOf<R>>>>>,
): NoInfer<Transformed<R, ExtrasOf<R>>>;
export function transform<R extends Root>(
  root: R,
  rewriter: NoInfer<Rewrite<Bare<Node<ExtrasOf<R>>>, Bare<Node<ExtrasOf<R>>>>>,
): NoInfer<Transformed<R, ExtrasOf<R>>>;
export function transform(root: Root, rewriter: object): unknown {
  return transformBy(root, offerTo(rewriter));
}

/** Gives what takes a node's place, which may be the node. */
export type Offer = (node: Tagged, ancestors: readonly Tagged[]) => Outcome;

/** Throws a `TypeError` for a rewriter that is none, or that returns what can replace no node. */
export function offerTo(rewriter: object): Offer {
  const byTag = typeof rewriter === "function" ? undefined : handlersOf(rewriter);
  return (node, ancestors) => {
    const rewrite = byTag ? byTag.get(node[0]) : (rewriter as Rewrite<Tagged, Tagged>);
    const replacement = rewrite?.(node, { parent: ancestors.at(-1), ancestors });
    const outcome = replacement === undefined ? node : replacement;
    if (isTagged(outcome)) {
      const isUnannotated = outcome[0] === "annotated" && (outcome[1] as Tagged[])?.length === 0;
      return isUnannotated ? (outcome[2] as Tagged) : outcome;
    }
    if (outcome === null || (Array.isArray(outcome) && outcome.every(isTagged))) return outcome;
    throw new TypeError(`for '${node[0]}', a rewriter must return a node, a list of nodes, null or nothing`);
  };
}

function handlersOf(rewriter: object): Map<string, Rewrite<Tagged, Tagged> | undefined> {
  const usage = "give one function, or a function for each tag";
  if (typeof rewriter !== "object" || rewriter === null) throw new TypeError(`that is no rewriter; ${usage}`);
  refuseMisspeltTags(rewriter);
  const byTag = new Map(Object.entries(rewriter));
  for (const [tag, rewrite] of byTag) {
    if (tag === "enter" || tag === "leave")
      throw new TypeError(`a rewriter has no 'enter' or 'leave'; ${usage}`);
    if (fieldsOf(tag) && rewrite && typeof rewrite !== "function")
      throw new TypeError(`the rewriter's '${tag}' is no function; ${usage}`);
  }
  return byTag;
}

export function transformBy(root: Root, offer: Offer): unknown {
  const rewriteTree = (tree: Tagged): Outcome =>
    fold<Tagged, Outcome>(tree, childrenOf, (node, outcomes, ancestors) => {
      if (node[0] !== "annotated") return offer(placeOutcomes(node, outcomes), ancestors);
      // Annotations go with a statement that is removed, and stay on the first of several that replace it.
      const [first, ...rest] = allNodes(outcomes.pop()!);
      return first
        ? [...allNodes(offer(placeOutcomes(node, [...outcomes, first]), ancestors)), ...rest]
        : null;
    });

  if (isTagged(root)) return onlyNode(rewriteTree(root), root);
  const list = root.flatMap((node) => allNodes(rewriteTree(node)));
  return list.length === root.length && list.every((node, at) => node === root[at]) ? root : list;
}

function allNodes(outcome: Outcome): readonly Tagged[] {
  return isTagged(outcome) ? [outcome] : (outcome ?? []);
}

function onlyNode(outcome: Outcome, replaced: Tagged): Tagged | null {
  const nodes = allNodes(outcome);
  if (nodes.length > 1) {
    throw new TypeError(`this '${replaced[0]}' is not in a list, so ${nodes.length} nodes cannot replace it`);
  }
  return nodes[0] ?? null;
}

function placeOutcomes(node: Tagged, outcomes: readonly Outcome[]): Tagged {
  if (outcomes.length === 0) return node;
  let next = 0;
  return substituteChildren(node, {
    single: (child) => onlyNode(outcomes[next++], child),
    spliced: () => allNodes(outcomes[next++]),
  });
}
