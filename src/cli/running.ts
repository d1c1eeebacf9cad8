/** What `qasm run` and the REPL's `:run` share. */
import type { Result } from "../diagnostics/result";
import { counted } from "../diagnostics/text";
import { DEFAULT_SHOTS, MOST_SHOTS, type SampleOptions } from "../interpret/sample/options";
import type { Samples } from "../interpret/sample/outcomes";
import { sampling } from "../interpret/sample/sample";
import type { Job } from "../parse/job";
import type { Io } from "./io";
import { StatusLine } from "./progress";

export const SHOTS_WANTED: string = `a whole number from 1 to ${MOST_SHOTS}`;

export function readShots(text: string): number | undefined {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_SHOTS ? Number(text) : undefined;
}

/** `sample`, with its progress on a terminal. */
export function* samplingWithProgress(io: Io, options: SampleOptions): Job<Result<Samples>> {
  const line = new StatusLine(io.streams.stderr);
  const all = counted(options.shots ?? DEFAULT_SHOTS, "shot");
  try {
    return yield* sampling({
      ...options,
      onProgress: ({ shots, gates }) =>
        line.show(() => `${shots} of ${all}, ${counted(gates, "gate")} applied`),
    });
  } finally {
    line.clear();
  }
}
