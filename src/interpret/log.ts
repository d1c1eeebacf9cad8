import type { Span } from "../../grammar/ast";
import type { Instruction } from "../circuit/gates/operation";
import type { Code } from "../diagnostics/codes";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Problem } from "../diagnostics/problem";
import type { Origin } from "./cells";
import type { Loaded } from "./terms";

const MOST_WARNINGS: number = 100;

/** The warnings of a run: one for a place, however often a loop passes it. */
export class Warnings {
  private readonly found: Diagnostic[] = [];
  private readonly places: Set<Span> = new Set();

  add(problem: Problem<Code>, { source, span }: Origin): void {
    if (this.places.has(span) || this.places.size >= MOST_WARNINGS) return;
    this.places.add(span);
    this.found.push(source.diagnose(problem, span));
  }

  /** `earlier`, and then those that are not among them. The checker has warned of what it could see. */
  after(earlier: readonly Diagnostic[]): Diagnostic[] {
    const isNew = ({ code, start }: Diagnostic): boolean =>
      !earlier.some((seen) => seen.code === code && seen.start === start);
    return [...earlier, ...this.found.filter(isNew)];
  }
}

/** What a run notes for tools that point at the text or show values. */
export class Trace {
  /** The statement that made each instruction. */
  readonly origins: Map<Instruction, Origin> = new Map();
  /** The value of the latest expression statement. */
  lastValue: Loaded | undefined = undefined;

  /** A statement inside, which has spoken first, is the better answer. */
  note(steps: readonly Instruction[], origin: Origin): void {
    for (const step of steps) if (!this.origins.has(step)) this.origins.set(step, origin);
  }
}
