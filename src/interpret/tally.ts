import type { Circuit } from "../circuit/circuit";
import type { Instruction } from "../circuit/gates/operation";
import type { Limits } from "../circuit/limits";
import { type Figures, Tally } from "../circuit/methods/figures";
import type { Result } from "../diagnostics/result";
import type { Job } from "../parse/job";
import { holdsBare, widened } from "./bare";
import { CircuitBuilder } from "./circuit-builder";
import type { Keeping } from "./keeping";
import { building } from "./loads";
import type { LoadOptions } from "./options";

const MOST_WAITING: number = 50_000;

/** The machine that lays out a circuit's bits, and only takes the measure of its instructions. */
class Tallier extends CircuitBuilder {
  private readonly tally: Tally = new Tally();
  /** From a bare barrier on, instructions wait for the physical qubits that it may yet have to cover. */
  private waiting: Instruction[] = [];
  /** How many of those the first bare barrier was given. */
  private covered: number = Infinity;

  /** `foreseen` are the physical qubits, if an earlier run has found them. */
  constructor(
    limits: Limits,
    keeping: Keeping,
    private readonly foreseen: readonly number[] | undefined,
  ) {
    super(limits, keeping);
  }

  override apply(step: Instruction): void {
    if (this.waiting.length === 0 && !holdsBare(step)) return this.tally.add(step);
    if (this.waiting.push(step) >= MOST_WAITING) this.release();
  }

  figures(bits: Circuit): Figures {
    this.release();
    return this.tally.figures(bits);
  }

  /** The physical qubits, if some came too late for a barrier. */
  get unforeseen(): readonly number[] | undefined {
    return this.covered < this.physicalQubits.length ? this.physicalQubits : undefined;
  }

  private release(): void {
    const physical = this.foreseen ?? this.physicalQubits;
    this.covered = Math.min(this.covered, physical.length);
    for (const step of widened(this.waiting, physical)) this.tally.add(step);
    this.waiting = [];
  }
}

/** The figures of the circuit that `loads` would give, without that circuit. */
export function* tallying(options: LoadOptions): Job<Result<Figures>> {
  let last!: Tallier;
  const run = (foreseen?: readonly number[]): Job<Result<Figures>> =>
    building(
      options,
      (limits, keeping) => (last = new Tallier(limits, keeping, foreseen)),
      (bits, tallier) => tallier.figures(bits),
      { isUnbounded: true },
    );
  const first = yield* run();
  return first.ok && last.unforeseen ? yield* run(last.unforeseen) : first;
}
