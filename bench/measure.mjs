// Timing in alternating pairs, so that a slow spell of the machine falls on both sides of a ratio.

const PAIRS = 15;
/** A sample repeats its work until it takes about this long. */
const SAMPLE_MS = 100;
const WARM_UP_MS = 300;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds for one call, over `repeats` calls. */
function time(work, repeats) {
  const start = performance.now();
  for (let left = repeats; left > 0; left--) work();
  return (performance.now() - start) / repeats;
}

/** A function that gives one sample of `work`, once the engine has compiled it. */
function sampler(work) {
  let once = time(work, 1);
  for (const until = performance.now() + WARM_UP_MS - once; performance.now() < until;) once = time(work, 1);
  const repeats = Math.ceil(SAMPLE_MS / Math.max(once, 0.001));
  // No collection is forced, as none is for a user. A sample is long enough to meet those of its own garbage.
  return () => time(work, repeats);
}

export const each = (items, work) => () => items.forEach((item) => work(item));

export const medianTime = (work) => median(Array.from({ length: 5 }, sampler(work)));

/** The median times of two pieces of work, and the median of their ratios. */
export function compare(first, second, { pairs = PAIRS } = {}) {
  const [a, b] = [sampler(first), sampler(second)];
  const samples = Array.from({ length: pairs }, (_, turn) => (turn % 2 ? [a(), b()] : [b(), a()].reverse()));
  return {
    first: median(samples.map(([x]) => x)),
    second: median(samples.map(([, y]) => y)),
    ratio: median(samples.map(([x, y]) => x / y)),
  };
}

/** The bytes of heap in use. Some garbage takes several collections to go. */
export function liveHeap() {
  for (let last = Infinity; ;) {
    globalThis.gc();
    const { heapUsed } = process.memoryUsage();
    if (heapUsed >= last) return last;
    last = heapUsed;
  }
}

/** The bytes of heap that are freed when the result of `make` is let go. */
export function heapKept(make) {
  const held = [];
  // In a function of its own, so that no register of this one holds the result.
  (() => void held.push(make()))();
  const withResult = liveHeap();
  held.length = 0;
  return withResult - liveHeap();
}

/** A text as it would come from a file: one flat string, not the pieces that it was joined from. */
export const flat = (text) => Buffer.from(text).toString();
