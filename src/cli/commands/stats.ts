import type { Command } from "commander";
import type { Io } from "../io";

export function addStats(program: Command, io: Io): void {
  program.command("stats").action(() => io.complain("'stats' is not built yet"));
}
