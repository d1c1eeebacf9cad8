import fc from "fast-check";
import { unwrap } from "../../src";
import { dumps, loads, sample } from "../../src/circuits";
import { body } from "../interpret/programs";
import { STD } from "./helpers";

const SHOTS = 1000;

/** How often each value of the program's own registers came. A circuit may have further ones. */
function tally({ outcomes }) {
  const counts = new Map<string, number>();
  for (const { values, count } of outcomes) {
    const key = `${values.c} ${values.last}`;
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  return counts;
}

/** Each value came as often in both, to within five standard deviations. */
function expectAlike(one, other) {
  for (const key of new Set([...one.keys(), ...other.keys()])) {
    const [a, b] = [one.get(key) ?? 0, other.get(key) ?? 0];
    const chance = (a + b) / (2 * SHOTS);
    expect(Math.abs(a - b)).toBeLessThanOrEqual(5 * Math.sqrt(2 * SHOTS * chance * (1 - chance)));
  }
}

test("a program, its circuit and that circuit's export have one distribution", () => {
  let random = 0;
  fc.assert(
    fc.property(body(2, false), (statements) => {
      const source = `${STD} qubit q; bit[2] c; bit[1] last; h q; c[0] = measure q;
        { bit[2] k; int n = 0; bool flag = false; ${statements} } last[0] = measure q;`.replace(
        /(\S+) = MEASURE;/g,
        "ry(1.9) q; $1 = measure q;",
      );
      const options = (seed) => ({ shots: SHOTS, seed, limits: { steps: 20_000 } });
      const [direct, circuit] = [sample(source, options(1)), loads(source, options(1))];
      // Some loops never end, and a circuit cannot count its passes.
      if (!direct.ok) return expect(direct.error.code).toBe("limit_exceeded");
      if (!circuit.ok) return;
      const expected = tally(direct.value);
      if (expected.size > 2) random++;
      expectAlike(tally(unwrap(sample(circuit.value, { shots: SHOTS, seed: 2 }))), expected);
      expectAlike(tally(unwrap(sample(unwrap(dumps(circuit.value)), { shots: SHOTS, seed: 3 }))), expected);
    }),
    { seed: 11, numRuns: 150 },
  );
  expect(random).toBeGreaterThan(60);
});
