/** Computes a value from the leaves up, without recursion. A shared node is visited once. */
export function fold<N extends object, R>(
  root: N,
  childrenOf: (node: N) => readonly N[],
  combine: (node: N, results: R[]) => R,
): R {
  const results = new Map<N, R>();
  const pending = [root];
  while (pending.length > 0) {
    const node = pending[pending.length - 1];
    const children = childrenOf(node);
    const waiting = children.filter((child) => !results.has(child));
    if (waiting.length > 0) {
      pending.push(...waiting.reverse());
      continue;
    }
    pending.pop();
    if (results.has(node)) continue;
    const below = children.map((child) => results.get(child)!);
    results.set(node, combine(node, below));
  }
  return results.get(root)!;
}
