import type { Command } from "commander";
import { circuitCommand, circuits, titleOf } from "../circuits";
import type { Io } from "../io";
import { toJson } from "../json";
import { statsOf, statsTable } from "../stats";
import type { IncludeFlags } from "./check";

export function addStats(program: Command, io: Io): void {
  circuitCommand(program, io, "stats")
    .description("print the circuit's figures: a table, or with --json an object for each file")
    .action(async (files: string[], flags: IncludeFlags) => {
      for await (const { file, circuit } of circuits(io, files, flags)) {
        const stats = statsOf(circuit);
        await io.write(
          `${flags.json ? toJson({ file, ...stats }) : titleOf(file, files) + statsTable(stats)}\n`,
        );
      }
    });
}
