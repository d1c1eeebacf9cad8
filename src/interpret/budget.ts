import { limitProblems } from "../diagnostics/codes/limits";
import { fail } from "../evaluate/fault";

/** A block or a register takes as much memory as dozens of gates, and so counts for that many steps. */
export const HEAVY: number = 80;

/** The work that one run of a program may do. */
export class Budget {
  private spent: number = 0;

  /** `task` is what the error calls the run. */
  constructor(
    private readonly most: number,
    private readonly task: string,
  ) {}

  spend(steps: number): void {
    if ((this.spent += steps) <= this.most) return;
    const what = `${this.task} takes more than ${this.most} steps`;
    fail(limitProblems.limit_exceeded(what, "steps", "look for an endless loop"));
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
