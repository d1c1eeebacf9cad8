/** What `qasm run` and the REPL's `:run` share. */
import type { Result } from "../diagnostics/result";
import { counted } from "../diagnostics/text";
import { DEFAULT_SHOTS, MOST_SHOTS, type SampleOptions } from "../interpret/sample/options";
import type { Samples } from "../interpret/sample/outcomes";
import { sampleChecked, type Shot } from "../interpret/sample/sample";
import type { Io } from "./io";
import { StatusLine } from "./progress";

export const SHOTS_WANTED: string = `a whole number from 1 to ${MOST_SHOTS}`;

export function readShots(text: string): number | undefined {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_SHOTS ? Number(text) : undefined;
}

/** Samples a program that has been checked, with the progress on a terminal. */
export function sampleWithProgress(io: Io, shot: Result<Shot>, options: SampleOptions): Result<Samples> {
  const line = new StatusLine(io.streams.stderr);
  const all = counted(options.shots ?? DEFAULT_SHOTS, "shot");
  try {
    return sampleChecked(shot, {
      ...options,
      onProgress: ({ shots, gates }) =>
        line.show(() => `${shots} of ${all}, ${counted(gates, "gate")} applied`),
    });
  } finally {
    line.clear();
  }
}
