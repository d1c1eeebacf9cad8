import { type Command, Option } from "commander";
import { escapeText } from "../../diagnostics/text";
import { DEFAULT_LIMITS } from "../../parse/options";
import { formatting } from "../../print/format/format";
import { findPrograms } from "../files";
import { type IndentFlags, indentOption } from "../indent";
import type { Input } from "../input";
import { Exit, type Io } from "../io";
import { optionsOf, sourceCommand, type SourceFlags } from "../options";
import { replaceFile } from "../replace-file";
import { bytesToSave, NoText } from "../saving";
import { readEach } from "../settings";
import type { HeldOutput } from "../spool";

interface FmtFlags extends SourceFlags, IndentFlags {
  readonly write?: boolean;
  readonly check?: boolean;
}

export function addFmt(program: Command, io: Io): void {
  sourceCommand(program, io, "fmt", DEFAULT_LIMITS)
    .description("lay programs out, changing white space only")
    .argument(
      "[paths...]",
      "programs, or folders to search for .qasm and .inc; '-' or a pipe for standard input",
    )
    .addOption(new Option("-w, --write", "replace each file instead of printing it").conflicts("check"))
    .option("--check", "list the files that would change, and exit with 1 if there are any")
    .addOption(indentOption())
    .action(async (given: string[], flags: FmtFlags) => {
      const paths = io.paths(given);
      if (flags.write && paths.includes("-")) return io.complain("--write needs files, not standard input");
      const files = paths.flatMap((path) => findPrograms(path, io, "all"));
      if (files.length === 0) return;
      const formatted = readEach(io, files, flags, (file, own, output) =>
        formatting({ ...optionsOf(own), indent: own.indent, file }, output),
      );
      for await (const { input, value: isChanged, output } of formatted) {
        if (!flags.write && !flags.check) await io.release(output);
        else if (isChanged && flags.write) await rewrite(io, input, output);
        else if (isChanged) {
          io.worsen(Exit.FaultyProgram);
          await io.write(`${escapeText(input.file)}\n`);
        }
      }
    });
}

async function rewrite(io: Io, input: Input, output: HeldOutput): Promise<void> {
  try {
    await replaceFile(input.file, bytesToSave(input, output.chunks()));
  } catch (error) {
    if (error instanceof NoText) io.complain(`cannot write '${input.file}': it holds bytes that are no text`);
    else io.complainOfFile("write", input.file, error);
  }
}
