/**
 * A variable's value is followed while loading, as data or as an expression over clbits, and most programs need no
 * more. But a branch, a loop or a new measurement can leave a value that only clbits of its own could tell. That shows
 * only later, so the variable is noted, and the program is loaded again with a store for each assignment to it.
 */
import { showType } from "../evaluate/values/types";
import type { Owner } from "./cells";

/** Whether a variable is stored, and whether it also changes from pass to pass of a loop, which must then read it. */
export type Need = 0 | 1 | 2;
export const FOLLOWED: Need = 0;
export const STORED: Need = 1;
export const CHANGING: Need = 2;

/** Each load finds all that is needed in plain sight, so only a long chain of loops and variables takes more. */
const MOST_LOADS: number = 16;

/** Which variables are kept in clbits. It lasts from one load of a program to the next. */
export class Keeping {
  private settled: ReadonlyMap<string, Need> = new Map();
  private readonly noted: Map<string, Need> = new Map();
  private hasGrown: boolean = false;
  private loads: number = 1;

  /** The first load stores nothing. The others store all results. */
  needOf(owner: Owner): Need {
    if (this.loads === 1) return FOLLOWED;
    return this.settled.get(keyOf(owner)) ?? (owner.isResult ? STORED : FOLLOWED);
  }

  /**
   * Notes that a variable needs more than it has. Gives whether to go on as if it had that: a load after the first
   * is then in any case done again, and can as well find what else is needed.
   */
  want(owner: Owner, need: Need): boolean {
    if (owner.width === undefined || owner.need >= need) return false;
    const key = keyOf(owner);
    if ((this.noted.get(key) ?? FOLLOWED) < need) this.noted.set(key, need);
    this.hasGrown = true;
    if (this.loads === 1) return false;
    owner.need = need;
    return true;
  }

  /** Whether the load in hand has found a need that it was not begun with. */
  get isShort(): boolean {
    return this.hasGrown;
  }

  /** Readies the next load, if there may be one. */
  advance(): boolean {
    if (this.loads === MOST_LOADS) return false;
    [this.settled, this.hasGrown] = [new Map(this.noted), false];
    this.loads++;
    return true;
  }
}

/** What a declaration is known by in every load, though one may unroll a loop that another does not. */
function keyOf({ name, type }: Owner): string {
  return `${showType(type)} ${name}`;
}
