import type { Command } from "commander";
import type { Io } from "../io";

export function addCheck(program: Command, io: Io): void {
  program.command("check").action(() => io.complain("'check' is not built yet"));
}
