import type { Entry } from "./scopes";

/** The values of a range whose parts are constants. */
export interface Course {
  readonly first: number;
  readonly last: number;
  readonly isEmpty: boolean;
}

/** The variable of a loop over such a range. */
export interface Counter {
  readonly course: Course;
  readonly entry: Entry;
}

/** What is known of how the statement in hand is reached. */
export class Flow {
  private loops: number = 0;
  private returnsMet: number = 0;
  private neverRuns: boolean = false;
  private sureCounter: Counter | undefined = undefined;

  get isInLoop(): boolean {
    return this.loops > 0;
  }

  /** Whether constants show that the statement never runs. */
  get isUnreachable(): boolean {
    return this.neverRuns;
  }

  /** The innermost loop's variable, while it is sure to take each value of a constant range. */
  get counter(): Counter | undefined {
    return this.sureCounter;
  }

  /** How many `return` statements have been met. */
  get returns(): number {
    return this.returnsMet;
  }

  /** From here on, the loop's variable may skip values, or what follows may be skipped for some of them. */
  loseCounter(): void {
    this.sureCounter = undefined;
  }

  meetReturn(): void {
    this.returnsMet++;
    this.loseCounter();
  }

  /** `if (n > 1) h q[1];` is right for every constant `n`, also one for which `q` has no second qubit. */
  unreachableIf<T>(neverRuns: boolean, work: () => T): T {
    const outer = this.neverRuns;
    this.neverRuns ||= neverRuns;
    const result = work();
    this.neverRuns = outer;
    return result;
  }

  /** An outer loop's counter is not taken up again afterwards, since this body may have changed it. */
  inLoop(neverRuns: boolean, counter: Counter | undefined, work: () => void): void {
    this.sureCounter = this.neverRuns || neverRuns ? undefined : counter;
    this.withLoops(this.loops + 1, () => this.unreachableIf(neverRuns, work));
    this.loseCounter();
  }

  /** For a body that no `break` can leave. */
  outsideLoops(work: () => void): void {
    this.withLoops(0, work);
  }

  private withLoops(loops: number, work: () => void): void {
    const outer = this.loops;
    this.loops = loops;
    work();
    this.loops = outer;
  }
}
