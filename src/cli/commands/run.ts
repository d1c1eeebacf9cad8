import { type Command, InvalidArgumentError } from "commander";
import { DEFAULT_LIMITS } from "../../circuit/limits";
import { DEFAULT_SHOTS } from "../../interpret/sample/options";
import { circuitCommand, titleOf } from "../circuits";
import { histogram } from "../histogram";
import type { Io } from "../io";
import { toJson } from "../json";
import { readShots, samplingWithProgress, SHOTS_WANTED } from "../running";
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

export function addRun(program: Command, io: Io): void {
  circuitCommand(program, io, "run", { stateQubits: DEFAULT_LIMITS.stateQubits })
    .description("simulate the program: a histogram, or with --json its outcomes and counts")
    .option("--shots <number>", "how often to run it", parseShots, DEFAULT_SHOTS)
    .option("--seed <number>", "make the outcomes the same each time", parseSeed)
    .action(async (files: string[], flags: RunFlags) => {
      const { shots, seed } = flags;
      const sampled = readEach(io, files, flags, (file, own) =>
        samplingWithProgress(io, { ...includeOptionsOf(file, own), shots, seed }),
      );
      for await (const { input, value } of sampled) {
        const { file } = input;
        const text = flags.json
          ? toJson({ file, shots, ...value })
          : titleOf(file, files) + histogram(value.outcomes, io.streams.stdout);
        await io.write(`${text}\n`);
      }
    });
}
