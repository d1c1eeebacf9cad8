import type { Circuit } from "../circuit/circuit";
import type { Instruction } from "../circuit/gates/operation";
import { type Figures, Tally } from "../circuit/methods/figures";
import type { Result } from "../diagnostics/result";
import type { Job } from "../parse/job";
import { holdsBare, widened } from "./bare";
import { CircuitBuilder } from "./circuit-builder";
import { building } from "./loads";
import type { LoadOptions } from "./options";

const MOST_WAITING: number = 50_000;

/** The machine that lays out a circuit's bits, and only takes the measure of its instructions. */
class Tallier extends CircuitBuilder {
  private readonly tally: Tally = new Tally();
  /** From a bare barrier on, instructions wait for the physical qubits that it may yet have to cover. */
  private waiting: Instruction[] = [];

  override apply(step: Instruction): void {
    if (this.waiting.length === 0 && !holdsBare(step)) return this.tally.add(step);
    if (this.waiting.push(step) >= MOST_WAITING) this.release();
  }

  figures(bits: Circuit): Figures {
    this.release();
    return this.tally.figures(bits);
  }

  private release(): void {
    for (const step of widened(this.waiting, this.physicalQubits)) this.tally.add(step);
    this.waiting = [];
  }
}

/** The figures of the circuit that `loads` would give, without that circuit. */
export function tallying(options: LoadOptions): Job<Result<Figures>> {
  return building(options, Tallier, (bits, tallier) => tallier.figures(bits), { isUnbounded: true });
}
