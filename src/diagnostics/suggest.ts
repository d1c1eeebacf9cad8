/** What other tools call a gate or a function, beside what OpenQASM calls it. */
const OTHER_NAMES: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map([
  ["cnot", ["cx"]],
  ["ccnot", ["ccx"]],
  ["toffoli", ["ccx"]],
  ["fredkin", ["cswap"]],
  ["hadamard", ["h"]],
  ["i", ["id"]],
  ["ln", ["log"]],
  ["log", ["ln"]],
  ["ceil", ["ceiling"]],
  ["asin", ["arcsin"]],
  ["acos", ["arccos"]],
  ["atan", ["arctan"]],
]);

const LONGEST_NAME: number = 64;

/** The candidate that `name` is most likely a slip for, if any is close. */
export function suggest(name: string, candidates: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  const known = OTHER_NAMES.get(lower)?.find((other) => candidates.includes(other));
  if (known !== undefined || name.length > LONGEST_NAME) return known;
  let best: string | undefined;
  // Any one-letter name is one edit from any other, so short names must match more closely.
  let toBeat = name.length < 2 ? 1 : name.length < 6 ? 2 : 3;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= toBeat) continue;
    const distance = editDistance(lower, candidate.toLowerCase());
    if (distance < toBeat) {
      best = candidate;
      toBeat = distance;
    }
  }
  return best;
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(last[j] + 1, row[j - 1] + 1, replaced, swapped ? beforeLast[j - 2] + 1 : Infinity));
    }
    beforeLast = last;
    last = row;
  }
  return last[b.length];
}
