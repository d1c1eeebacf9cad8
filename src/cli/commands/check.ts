import type { Command } from "commander";
import { INCLUDE_LIMITS } from "../../check/options";
import { type CheckedStream, checkingStream, type CheckStreamOptions } from "../../check/stream";
import type { Result } from "../../diagnostics/result";
import type { LoadOptions } from "../../interpret/options";
import { withFileIncludes } from "../../node/includes";
import type { Job } from "../../parse/job";
import { DEFAULT_LIMITS } from "../../parse/options";
import type { Sink } from "../../parse/sink";
import { findPrograms } from "../files";
import type { TypedInputs } from "../inputs";
import type { Io } from "../io";
import { toJson } from "../json";
import { JsonList } from "../list";
import { optionsOf, sourceCommand, type SourceFlags } from "../options";
import { readEach } from "../settings";

export interface IncludeFlags extends SourceFlags {
  readonly includePath?: readonly string[];
  readonly input?: TypedInputs;
}

/** A `sourceCommand` that follows includes. `limits` are those that it has beside theirs and the parser's. */
export function includingCommand(program: Command, io: Io, name: string, limits: object = {}): Command {
  return sourceCommand(program, io, name, { ...DEFAULT_LIMITS, ...INCLUDE_LIMITS, ...limits }).option(
    "-I, --include-path <folder>",
    "also search this folder for included files; may be repeated",
    (folder: string, others: readonly string[] = []) => [...others, folder],
  );
}

/** The library's options for one input of such a command. */
export function includeOptionsOf(file: string, flags: IncludeFlags): LoadOptions {
  return withFileIncludes(file, { ...optionsOf(flags), includePath: flags.includePath, inputs: flags.input });
}

function* checkingAndListing(options: CheckStreamOptions, output: Sink): Job<Result<CheckedStream>> {
  const checked = yield* checkingStream(options, false);
  const list = new JsonList(output);
  for (const symbol of (checked.ok && checked.value.symbols) || []) list.add(toJson(symbol));
  list.end();
  return checked;
}

export function addCheck(program: Command, io: Io): void {
  includingCommand(program, io, "check")
    .description("check includes, names, types and constants; silent if all is well")
    .argument("[paths...]", "programs, or folders to search for .qasm; '-' or a pipe for standard input")
    .option("--symbols", "print the symbols as JSON, one to a line")
    .action(async (given: string[], flags: IncludeFlags & { readonly symbols?: boolean }) => {
      const files = io.paths(given).flatMap((path) => findPrograms(path, io, "programs"));
      if (files.length === 0) return;
      const checked = readEach(io, files, flags, (file, own, output) =>
        checkingAndListing({ ...includeOptionsOf(file, own), symbols: own.symbols }, output),
      );
      for await (const { output } of checked) if (flags.symbols) await io.release(output, "[");
    });
}
