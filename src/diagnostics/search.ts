/** The index of the last item that starts at or before `place`, among items in order; else 0. */
export function indexAt<T>(
  items: ArrayLike<T>,
  place: number,
  startOf: (item: T) => number = Number,
): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(items[middle]) <= place) low = middle;
    else high = middle - 1;
  }
  return low;
}
