import type { Command } from "commander";
import { needRoomToWrite } from "../../diagnostics/memory";
import type { Result } from "../../diagnostics/result";
import type { Job } from "../../parse/job";
import { lexing, type LexOptions } from "../../parse/lex";
import { DEFAULT_LIMITS } from "../../parse/options";
import type { Sink } from "../../parse/sink";
import type { Io } from "../io";
import { toJson } from "../json";
import { JsonList } from "../list";
import { optionsOf, sourceCommand, type SourceFlags } from "../options";
import { readEach } from "../settings";

interface LexFlags extends SourceFlags {
  readonly trivia?: boolean;
}

function* listing(options: LexOptions, output: Sink): Job<Result<null>> {
  let list!: JsonList;
  const result = yield* lexing(options, () => {
    list = new JsonList(output);
    return (token) => {
      needRoomToWrite(token[1].length);
      list.add(toJson(token));
    };
  });
  list.end();
  return result;
}

export function addLex(program: Command, io: Io): void {
  sourceCommand(program, io, "lex", DEFAULT_LIMITS)
    .description("print the tokens as JSON, one to a line")
    .argument("[files...]", "programs to read; '-' or a pipe for standard input")
    .option("--trivia", "also print white space and comments")
    .action(async (files: string[], flags: LexFlags) => {
      const lexed = readEach(io, files, flags, (file, own, output) =>
        listing({ ...optionsOf(own), file, trivia: own.trivia }, output),
      );
      for await (const { output } of lexed) await io.release(output, "[");
    });
}
