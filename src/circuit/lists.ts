/** The one empty list. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** `count` consecutive integers from `start`. */
export function range(count: number, start: number = 0): number[] {
  const numbers = new Array<number>(count);
  for (let at = 0; at < count; at++) numbers[at] = start + at;
  return numbers;
}

/** The value under `key`, made on first use. */
export function cached<K, V>(
  store: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}

/** A list, a register, a generator and so on; but no string. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
