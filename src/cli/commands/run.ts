import { type Command, InvalidArgumentError } from "commander";
import { DEFAULT_LIMITS } from "../../circuit/limits";
import { type Result, success } from "../../diagnostics/result";
import { DEFAULT_SHOTS, type SampleOptions } from "../../interpret/sample/options";
import { programShot } from "../../interpret/sample/program-shot";
import type { Shot } from "../../interpret/sample/sample";
import type { Job } from "../../parse/job";
import { circuitCommand, titleOf } from "../circuits";
import { histogram } from "../histogram";
import type { Io } from "../io";
import { toJson } from "../json";
import { readShots, sampleWithProgress, SHOTS_WANTED } from "../running";
import { readEach } from "../settings";
import { type IncludeFlags, includeOptionsOf } from "./check";

interface RunFlags extends IncludeFlags {
  readonly shots: number;
  readonly seed?: number;
}

function parseShots(text: string): number {
  const shots = readShots(text);
  if (shots === undefined) throw new InvalidArgumentError(`Write ${SHOTS_WANTED}.`);
  return shots;
}

function parseSeed(text: string): number {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError("Write a whole number of up to 15 digits.");
  return Number(text);
}

/** Only the check is tried again in a dialect. A run takes long, and its fault may depend on chance. */
function* checked(options: SampleOptions): Job<Result<{ shot: Shot; options: SampleOptions }>> {
  const result = yield* programShot(options);
  return result.ok ? success({ shot: result.value, options }, result.warnings) : result;
}

export function addRun(program: Command, io: Io): void {
  circuitCommand(program, io, "run", { stateQubits: DEFAULT_LIMITS.stateQubits })
    .description("simulate the program: a histogram, or with --json its outcomes and counts")
    .option("--shots <number>", "how often to run it", parseShots, DEFAULT_SHOTS)
    .option("--seed <number>", "make the outcomes the same each time", parseSeed)
    .action(async (files: string[], flags: RunFlags) => {
      const { shots, seed } = flags;
      const programs = readEach(io, files, flags, (file, own) =>
        checked({ ...includeOptionsOf(file, own), shots, seed }),
      );
      for await (const { input, value: program } of programs) {
        const value = io.accept(sampleWithProgress(io, success(program.shot), program.options));
        if (!value) continue;
        const { file } = input;
        const text = flags.json
          ? toJson({ file, shots, ...value })
          : titleOf(file, files) + histogram(value.outcomes, io.streams.stdout);
        await io.write(`${text}\n`);
      }
    });
}
