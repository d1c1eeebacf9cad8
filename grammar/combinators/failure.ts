import type { Step } from "./production";

/** A production that had begun, and was left unfinished by a failure. */
export interface Frame {
  /** Its name in the grammar; for an unnamed `node`, its tag. */
  readonly rule: string;
  readonly start: number;
  readonly inner: Frame | null;
}

/** Why a token of the right shape was refused. */
export type Objection = "strict" | "overflow" | "depth";

/** The facts of a failed match. Wording is made from them elsewhere. */
export interface Mismatch {
  /** The offset of the token that did not fit. */
  readonly at: number;
  /** The end of the token before it. */
  readonly after: number;
  /** A quoted token or the label of a category; under a `strict` objection, the liberty that was taken. */
  readonly expected: string;
  /** What would have continued a list that ended here. */
  readonly alternative: string | null;
  readonly objection: Objection | null;
  /** Whether it was a foreign parser that failed, on text that may be no OpenQASM at all. */
  readonly isForeign?: boolean | undefined;
  /** All that was expected, where a foreign parser had a say, and for each whether it is a label of the kit's. */
  readonly listed?: ReadonlyMap<string, boolean>;
  /** The stretch of a host's text that it lies in. */
  readonly region?: Region | undefined;
  /** The unfinished productions, outermost first. */
  frames: Frame | null;
  /** The offset of the innermost bracket that was open, or -1. */
  opener: number;
}

/** A stretch of a host's text that failed. A parse that recovers reads it again, alone, and then passes over it. */
export interface Region {
  readonly start: number;
  /** Where it first fails. */
  readonly at: number;
  readonly read: Step<unknown>;
  /** Finds where its text ends. */
  readonly limit: () => number;
  /** Whether its own parser was a foreign one that failed; else a foreign mismatch in it is the host's wording. */
  readonly isForeign?: boolean | undefined;
  /** Where the host reads on, once that is known. */
  resume?: number;
  /** Whether that is only where recovery would take the next statement to begin. */
  isGuess?: boolean;
}

export const REGION_END: string = "the end of the region";

export function isEnd(label: string): boolean {
  return label === "EOF" || label === REGION_END;
}

/** Each thing that was expected, and whether it is a label of the kit's. */
export function expectationsOf({ listed, expected, alternative }: Mismatch): ReadonlyMap<string, boolean> {
  const labels = [alternative ?? expected, ...expected.split(/(?<=') or (?=')/)];
  return listed ?? new Map(labels.filter((label) => !label.includes("' or '")).map((label) => [label, true]));
}

export const NO_MISMATCH: Mismatch = {
  at: -1,
  after: -1,
  expected: "",
  alternative: null,
  objection: null,
  frames: null,
  opener: -1,
};

/** What a step returns in place of a value when it fails. */
export const FAIL: unique symbol = Symbol("fail");
export type Fail = typeof FAIL;

/** Thrown, not returned, so that no alternative is tried after the depth limit is met. */
export class TooDeep extends Error {}

/** Whether the nesting passed the depth limit, or the engine's stack under a limit raised beyond it. */
export function isTooDeep(error: unknown): boolean {
  const overflow = /call stack|too much recursion/i;
  return error instanceof TooDeep || (error instanceof Error && overflow.test(error.message));
}
