import type { Command } from "commander";
import type { Io } from "../io";

export function addDraw(program: Command, io: Io): void {
  program.command("draw").action(() => io.complain("'draw' is not built yet"));
}
