import { limitProblems } from "../diagnostics/codes/limits";
import { LOOK_EVERY, needRoom } from "../diagnostics/memory";
import { fail } from "../evaluate/fault";

/** A block or a register takes as much memory as dozens of gates, and so counts for that many steps. */
export const HEAVY: number = 80;

const BYTES_PER_STEP: number = 100;

/** The work that one run of a program may do. */
export class Budget {
  private spent: number = 0;
  private unseen: number = 0;

  /** `task` is what the error calls the run. */
  constructor(
    private readonly most: number,
    private readonly task: string,
  ) {}

  spend(steps: number): void {
    if ((this.unseen += steps) > LOOK_EVERY && steps <= this.most) this.lookAtMemory();
    if ((this.spent += steps) <= this.most) return;
    const what = `${this.task} takes more than ${this.most} steps`;
    fail(limitProblems.limit_exceeded(what, "steps", "look for an endless loop"));
  }

  refund(steps: number): void {
    this.spent = Math.max(0, this.spent - steps);
  }

  /** Steps are spent ahead of the work, and each may make something. */
  private lookAtMemory(): void {
    const coming = this.unseen;
    this.unseen = 0;
    needRoom(coming * BYTES_PER_STEP);
  }

  /** Gives work that is no part of the run a full budget of its own. */
  apart<T>(work: () => T): T {
    const { spent } = this;
    this.spent = 0;
    try {
      return work();
    } finally {
      this.spent = spent;
    }
  }
}
