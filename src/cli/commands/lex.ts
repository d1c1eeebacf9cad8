import type { Command } from "commander";
import { lex } from "../../parse/lex";
import { DEFAULT_LIMITS } from "../../parse/options";
import type { Io } from "../io";
import { toJson } from "../json";
import { optionsOf, sourceCommand, type SourceFlags } from "../options";
import { readEach } from "../settings";

interface LexFlags extends SourceFlags {
  readonly trivia?: boolean;
}

export function addLex(program: Command, io: Io): void {
  sourceCommand(program, io, "lex", DEFAULT_LIMITS)
    .description("print the tokens as JSON, one to a line")
    .argument("[files...]", "programs to read; '-' or a pipe for standard input")
    .option("--trivia", "also print white space and comments")
    .action(async (files: string[], flags: LexFlags) => {
      const lexed = readEach(io, files, flags, ({ file, bytes }, own) =>
        lex(bytes, { ...optionsOf(own), file, trivia: own.trivia }),
      );
      for await (const { value } of lexed) await io.writeList("[", value, toJson, "]");
    });
}
