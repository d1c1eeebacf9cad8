/** What the commands that load circuits share. */
import type { Command } from "commander";
import type { Circuit } from "../circuit/circuit";
import { DEFAULT_LIMITS } from "../circuit/limits";
import { escapeText } from "../diagnostics/text";
import { loading } from "../interpret/loads";
import { LOAD_LIMITS } from "../interpret/options";
import { type IncludeFlags, includeOptionsOf, includingCommand } from "./commands/check";
import { inputOption } from "./inputs";
import type { Io } from "./io";
import { readEach } from "./settings";

/** The limits that loading a circuit meets. */
export const CIRCUIT_LIMITS: object = {
  ...LOAD_LIMITS,
  bits: DEFAULT_LIMITS.bits,
  instructions: DEFAULT_LIMITS.instructions,
};

/** An `includingCommand` that takes files and loads them. `limits` are its own, beside the importer's. */
export function circuitCommand(program: Command, io: Io, name: string, limits: object = {}): Command {
  return includingCommand(program, io, name, { ...CIRCUIT_LIMITS, ...limits })
    .addOption(inputOption())
    .argument("[files...]", "programs to read; '-' or a pipe for standard input");
}

/** The circuit of each input that has one. The others are reported. */
export async function* circuits(
  io: Io,
  files: readonly string[],
  flags: IncludeFlags,
): AsyncGenerator<{ file: string; circuit: Circuit }> {
  const loaded = readEach(io, files, flags, (file, own) => loading(includeOptionsOf(file, own)));
  for await (const { input, value } of loaded) yield { file: input.file, circuit: value };
}

/** A line that names the file, where there are several. */
export function titleOf(file: string, files: readonly string[]): string {
  return files.length > 1 ? `==> ${escapeText(file)} <==\n` : "";
}
