import type { Budget } from "./budget";
import { type Cell, type CellState, meet, type Owner } from "./cells";
import { STORED } from "./keeping";

/** The steps that a copy of a cell counts for, on account of its memory. */
const SET_ASIDE: number = 12;

/** The cells on a path that has been left for now. It lists only those that have been written since. */
export interface Path {
  readonly born: number;
  readonly states: Map<Cell, CellState>;
  /** The cells written since the path in hand last joined it. */
  readonly written: Set<Cell>;
}

/** A loop whose body is read once but runs any number of times. */
export interface Repetition {
  readonly entry: Path;
  /** The cells that were read as they stood on entry. Each further pass must find them the same. */
  readonly assumed: Set<Cell>;
}

/** The part of `Storage` that follows cells along the ways that measurements may lead. */
export abstract class Paths {
  private readonly paths: Path[] = [];
  protected readonly repetitions: Repetition[] = [];
  private clock: number = 0;

  constructor(protected readonly budget: Budget) {}

  now(): number {
    return ++this.clock;
  }

  /** Sets the present state aside, until `resume` takes it up. */
  fork(): Path {
    const path: Path = { born: this.now(), states: new Map(), written: new Set() };
    this.paths.push(path);
    return path;
  }

  /** Keeps of `path` what the path in hand agrees with. Without a `path`, this is the first to arrive. */
  join(path: Path | undefined): Path {
    if (path === undefined) return this.fork();
    const { states, written } = path;
    this.budget.spend(written.size);
    for (const cell of written)
      states.set(cell, meet(this.inAnyPass(states.get(cell)!, cell.owner), this.inAnyPass(cell, cell.owner)));
    written.clear();
    return path;
  }

  /** Goes on from a path that was set aside, in place of the one in hand. */
  resume(path: Path): void {
    this.drop(path);
    this.budget.spend(path.states.size);
    for (const [cell, state] of path.states) this.set(cell, state);
  }

  /** Runs `work`, which reads the body of a loop that stays a loop. */
  repeating(work: (repetition: Repetition) => void): void {
    const repetition: Repetition = { entry: this.fork(), assumed: new Set() };
    this.repetitions.push(repetition);
    try {
      work(repetition);
    } finally {
      this.repetitions.pop();
      this.drop(repetition.entry);
    }
  }

  private drop(path: Path): void {
    this.paths.splice(this.paths.lastIndexOf(path), 1);
  }

  protected set(cell: Cell, { content, inClbit, since, origin }: CellState): void {
    for (const { born, states, written } of this.paths) {
      if (born < cell.owner.born) continue;
      this.budget.spend(states.has(cell) ? 1 : SET_ASIDE);
      if (!states.has(cell)) states.set(cell, { ...cell });
      written.add(cell);
    }
    cell.content = content;
    cell.inClbit = inClbit;
    cell.since = since;
    cell.origin = origin;
  }

  /** What a clbit held before a loop is read from there, since a later pass may find it changed. */
  protected inAnyPass(state: CellState, { need }: Owner): CellState {
    const loop = this.repetitions.at(-1);
    // A variable that is merely stored is taken not to change, until `requireAssumed` finds otherwise.
    const isUnsure = loop && state.inClbit && need !== STORED && state.since < loop.entry.born;
    return isUnsure ? { ...state, content: undefined } : state;
  }
}
