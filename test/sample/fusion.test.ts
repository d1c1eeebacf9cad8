import fc from "fast-check";
import { unwrap } from "../../src";
import { sample } from "../../src/circuits";
import { circuit, holds } from "../circuit/arbitraries";

test("though a run merges gates, its chances are those of the state vector", () => {
  const shots = 20_000;
  holds(
    fc.property(circuit(3, 14), (built) => {
      const { re, im } = built.amplitudes();
      const { counts } = unwrap(sample(built.measureAll(), { shots, seed: 1 }));
      re.forEach((_, index) => {
        const expected = shots * (re[index] ** 2 + im[index] ** 2);
        const count = counts[index.toString(2).padStart(3, "0")] ?? 0;
        expect(Math.abs(count - expected)).toBeLessThanOrEqual(5 * Math.sqrt(expected) + 1e-6);
      });
    }),
  );
});
