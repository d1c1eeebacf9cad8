import type { Command } from "commander";
import type { Io } from "../io";

export function addRepl(program: Command, io: Io): void {
  program.command("repl").action(() => io.complain("'repl' is not built yet"));
}
