/**
 * Computes a value for each node from the values of its children, leaves first.
 * It keeps its own stack, because a long sum or `else if` ladder is deeper than the call stack.
 * `ancestors` runs from the root to the parent, and is valid during the call only.
 */
export function fold<N, T>(
  root: N,
  childrenOf: (node: N) => readonly N[],
  combine: (node: N, values: T[], ancestors: readonly N[]) => T,
): T {
  const path: N[] = [root];
  const frames = [{ children: childrenOf(root), values: [] as T[] }];
  for (;;) {
    const { children, values } = frames[frames.length - 1];
    if (values.length < children.length) {
      const child = children[values.length];
      path.push(child);
      frames.push({ children: childrenOf(child), values: [] });
      continue;
    }
    frames.pop();
    const value = combine(path.pop()!, values, path);
    if (frames.length === 0) return value;
    frames[frames.length - 1].values.push(value);
  }
}
