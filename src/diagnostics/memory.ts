// An engine that runs out of memory aborts the process. A host that can see its heap lets the work stop first.
import { limitProblems } from "./codes/limits";
import type { Problem } from "./problem";

/** Throws `OutOfRoom` if the heap is too full to go on, given that `reserve` more bytes will be needed. */
export type Gauge = (reserve: number) => void;

/** Thrown by `needRoom`. Whoever knows the statement in hand turns it into a diagnostic. */
export class OutOfRoom {
  readonly problem: Problem<"limit_exceeded"> = limitProblems.limit_exceeded(
    "this takes more memory than there is",
    undefined,
    "split it, or give Node a larger heap with --max-old-space-size",
  );
}

/** How many things, such as instructions, work may make between two calls of `needRoom`. */
export const LOOK_EVERY: number = 1 << 12;

const LONG_TEXT: number = 1 << 16;
const BYTES_PER_CHARACTER: number = 32;

let gauge: Gauge | undefined;

/** Sets the gauge that `needRoom` asks, and gives the one that it replaces. */
export function useGauge(next: Gauge | undefined): Gauge | undefined {
  const last = gauge;
  gauge = next;
  return last;
}

/** To be called now and then by work that piles things up. */
export function needRoom(reserve: number = 0): void {
  gauge?.(reserve);
}

/** For a text that is about to be escaped or split into lines, if it is long. */
export function needRoomToWrite(length: number): void {
  if (length > LONG_TEXT) needRoom(length * BYTES_PER_CHARACTER);
}
