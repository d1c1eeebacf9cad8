import type { RunOptions } from "../options";

/** How far a sampling has come. */
export interface SampleProgress {
  /** The shots that have ended. */
  readonly shots: number;
  /** The gates that have been applied, once for all the shots that share them. */
  readonly gates: number;
}

export interface SampleOptions extends RunOptions {
  /** 1,024 by default. */
  readonly shots?: number | undefined;
  /** Any whole number. The same one gives the same outcomes on every platform. */
  readonly seed?: number | undefined;
  /** Called after each gate and each path. What it throws ends the sampling and reaches the caller. */
  readonly onProgress?: ((progress: SampleProgress) => void) | undefined;
}

export const DEFAULT_SHOTS: number = 1024;
/** Each shot takes a random number, so this is some seconds of work. */
export const MOST_SHOTS: number = 100_000_000;
