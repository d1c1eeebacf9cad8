import type { Command } from "commander";
import { usualVersion } from "../../parse/dialects";
import { CIRCUIT_LIMITS } from "../circuits";
import { Exit, type Io } from "../io";
import { Repl } from "../repl/repl";
import { Session } from "../repl/session";
import { settingsFor } from "../settings";
import { type IncludeFlags, includeOptionsOf, includingCommand } from "./check";

export function addRepl(program: Command, io: Io): void {
  includingCommand(program, io, "repl", CIRCUIT_LIMITS)
    .description("build a program line by line, and try expressions and productions")
    .action(async (given: IncludeFlags) => {
      const flags = await settingsFor(io, "-", given);
      if (!flags) return;
      const optionsFor = (file: string): ReturnType<typeof includeOptionsOf> =>
        includeOptionsOf(file, { ...flags, qasmVersion: undefined });
      await new Repl(io, new Session(flags.qasmVersion ?? usualVersion(flags), optionsFor, flags)).run();
      // A line that was refused has been dealt with, and is no fault of the run.
      io.status = Exit.Ok;
    });
}
