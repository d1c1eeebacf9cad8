import type { Command } from "commander";
import type { Io } from "../io";

export function addFmt(program: Command, io: Io): void {
  program.command("fmt").action(() => io.complain("'fmt' is not built yet"));
}
