import { fold } from "../../tree/fold";
import { cached, NONE } from "../lists";

/** `fold` for a graph: a node that is reached twice, or that `results` already holds, is computed once. */
export function foldShared<N, R>(
  root: N,
  childrenOf: (node: N) => readonly N[],
  combine: (node: N, results: R[]) => R,
  results: Map<N, R> = new Map(),
): R {
  return fold<N, R>(
    root,
    (node) => (results.has(node) ? NONE : childrenOf(node)),
    (node, below) => cached(results, node, () => combine(node, below)),
  );
}
