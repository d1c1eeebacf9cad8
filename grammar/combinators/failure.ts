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
  isForeign?: true;
  /** The unfinished productions, outermost first. */
  frames: Frame | null;
  /** The offset of the innermost bracket that was open, or -1. */
  opener: number;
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
