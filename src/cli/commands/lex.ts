import type { Command } from "commander";
import { lex } from "../../parse/lex";
import { DEFAULT_LIMITS } from "../../parse/options";
import type { Io } from "../io";
import { toJson } from "../json";
import { optionsOf, sourceCommand, type SourceFlags } from "../options";

interface LexFlags extends SourceFlags {
  readonly trivia?: boolean;
}

export function addLex(program: Command, io: Io): void {
  sourceCommand(program, io, "lex", DEFAULT_LIMITS)
    .description("print the tokens as JSON, one to a line")
    .argument("[files...]", "programs to read; '-' or a pipe for standard input")
    .option("--trivia", "also print white space and comments")
    .action(async (files: string[], flags: LexFlags) => {
      const options = optionsOf(flags);
      for await (const { file, bytes } of io.inputs(files, options)) {
        const tokens = io.accept(lex(bytes, { ...options, file, trivia: flags.trivia }));
        if (tokens) await io.writeList("[", tokens, toJson, "]");
      }
    });
}
