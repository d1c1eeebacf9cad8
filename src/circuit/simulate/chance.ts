import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { indexAt } from "../../diagnostics/search";

/** A chance this small is rounding error. It draws no number, so a seed's outcomes do not hang on it. */
const NEGLIGIBLE: number = 1e-20;

/** Draws from one seed. */
export class Chance {
  private readonly generator: ReturnType<typeof xoroshiro128plusFromState>;

  /** `seed` is any safe integer. */
  constructor(seed: number) {
    this.generator = xoroshiro128plusFromState([-1, ~seed, seed | 0, Math.floor(seed / 2 ** 32)]);
    // Seeds that lie close together begin with like numbers.
    this.generator.jump();
  }

  /** Deals shots out among a few cases, by their weights. */
  deal(shots: number, weights: readonly number[]): number[] {
    const kept = weights.map((weight) => (weight > NEGLIGIBLE ? weight : 0));
    if (kept.filter(Boolean).length === 1) return kept.map((weight) => (weight ? shots : 0));
    let total = 0;
    const starts = kept.map((weight) => {
      total += weight;
      return total - weight;
    });
    const counts = kept.map(() => 0);
    const last = kept.findLastIndex(Boolean);
    for (let shot = 0; shot < shots; shot++)
      counts[Math.min(last, indexAt(starts, uniformFloat64(this.generator) * total))]++;
    return counts;
  }

  /**
   * Draws an index for each shot from running sums of weights, of which there are a power of two. Gives how
   * often each came, with the bits outside `mask` cleared.
   */
  draw(shots: number, sums: Float64Array, mask: number): Uint32Array {
    const { length } = sums;
    const total = sums[length - 1];
    // Where the search begins for a draw in each of `length` equal parts, which leaves it a step or two.
    const starts = new Int32Array(length);
    for (let part = 0, at = 0; part < length; part++) {
      while (sums[at] <= (part / length) * total) at++;
      starts[part] = at;
    }
    const counts = new Uint32Array(length);
    for (let shot = 0; shot < shots; shot++) {
      const share = uniformFloat64(this.generator);
      let at = starts[Math.floor(share * length)];
      while (sums[at] <= share * total && sums[at] < total) at++;
      counts[at & mask]++;
    }
    return counts;
  }
}
