import type { Command } from "commander";
import { tallying } from "../../interpret/tally";
import { circuitCommand, titleOf } from "../circuits";
import type { Io } from "../io";
import { toJson } from "../json";
import { readEach } from "../settings";
import { statsTable } from "../stats";
import { type IncludeFlags, includeOptionsOf } from "./check";

export function addStats(program: Command, io: Io): void {
  circuitCommand(program, io, "stats")
    .description("print the circuit's figures: a table, or with --json an object for each file")
    .action(async (files: string[], flags: IncludeFlags) => {
      const tallies = readEach(io, files, flags, (file, own) => tallying(includeOptionsOf(file, own)));
      for await (const {
        input: { file },
        value: stats,
      } of tallies) {
        await io.write(
          `${flags.json ? toJson({ file, ...stats }) : titleOf(file, files) + statsTable(stats)}\n`,
        );
      }
    });
}
