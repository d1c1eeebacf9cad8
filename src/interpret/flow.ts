import type { Path, Repetition } from "./paths";
import type { Survivors } from "./survivors";

/** A branch on a measurement, or a loop, in progress. */
export type Region = "branch" | Loop;

export interface Loop {
  /** Present if it stays a loop. */
  readonly repetition: Repetition | undefined;
  /** The paths that a measurement has led out of the loop, and to the end of the pass in hand. */
  broken: Path | undefined;
  continued: Path | undefined;
  /** Of an unrolled loop, once a measurement may have ended it. */
  survivors?: Survivors;
}

/** The branches, loops and boxes that lie round the statement in hand. */
export class Flow {
  /** The innermost is last. */
  readonly regions: Region[] = [];
  /** For each box, the qubits that `nop` has named in it. */
  readonly boxes: number[][][] = [];

  /** Whether it depends on a measurement that the statement is reached, once the first `skipped` regions are. */
  isConditional(skipped: number = 0): boolean {
    return this.regions
      .slice(skipped)
      .some(
        (region) =>
          region === "branch" || (region.repetition ?? region.broken ?? region.continued) !== undefined,
      );
  }
}
