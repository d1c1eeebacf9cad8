import type { Instruction } from "../circuit/gates/operation";
import { type Figures, Tally } from "../circuit/methods/figures";
import type { Result } from "../diagnostics/result";
import type { Job } from "../parse/job";
import { CircuitBuilder } from "./circuit-builder";
import { building } from "./loads";
import type { LoadOptions } from "./options";

/** The machine that lays out a circuit's bits, and only takes the measure of its instructions. */
class Tallier extends CircuitBuilder {
  readonly tally: Tally = new Tally();

  override apply(step: Instruction): void {
    this.tally.add(step);
  }
}

/** The figures of the circuit that `loads` would give, without that circuit. */
export function tallying(options: LoadOptions): Job<Result<Figures>> {
  return building(options, Tallier, (bare, { tally }) => tally.figures(bare), { isUnbounded: true });
}
