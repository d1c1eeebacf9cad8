import type { Command } from "commander";
import type { Version } from "../../../grammar/ast";
import { converting } from "../../convert/convert";
import { LOAD_LIMITS } from "../../interpret/options";
import { type IndentFlags, indentOption } from "../indent";
import { inputOption } from "../inputs";
import type { Io } from "../io";
import { parseVersion } from "../options";
import { readEach } from "../settings";
import { type IncludeFlags, includeOptionsOf, includingCommand } from "./check";

interface ConvertFlags extends IncludeFlags, IndentFlags {
  readonly to: Version;
}

export function addConvert(program: Command, io: Io): void {
  includingCommand(program, io, "convert", LOAD_LIMITS)
    .description("print a program in the other version")
    .argument("[file]", "the program to read; '-' or a pipe for standard input")
    .requiredOption("--to <2|3>", "the version to write", parseVersion)
    .addOption(indentOption())
    .addOption(inputOption())
    .action(async (path: string | undefined, flags: ConvertFlags) => {
      const converted = readEach(io, path === undefined ? [] : [path], flags, (file, own, output) =>
        converting({ ...includeOptionsOf(file, own), to: own.to, indent: own.indent }, output),
      );
      for await (const { output } of converted) await io.release(output);
    });
}
