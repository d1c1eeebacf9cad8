import type { Command } from "commander";
import type { Io } from "../io";

export function addConvert(program: Command, io: Io): void {
  program.command("convert").action(() => io.complain("'convert' is not built yet"));
}
