/** The one place that decides how an input is read: by the flags, then by the nearest `.qasmrc.json`. */
import { dirname } from "node:path";
import type { Result } from "../diagnostics/result";
import type { Config, ConfigCache } from "../node/config";
import { nearestConfig } from "../node/paths";
import type { IncludeFlags } from "./commands/check";
import type { IndentFlags } from "./indent";
import { Exit, type Input, type Io } from "./io";
import { optionsOf } from "./options";

type Flags = IncludeFlags & IndentFlags;

const configs: WeakMap<Io, ConfigCache> = new WeakMap();

/** The settings that govern a file. A faulty file of settings is reported once, and gives nothing. */
async function configFor(io: Io, file: string): Promise<Config | undefined> {
  const path = nearestConfig(dirname(file));
  if (path === undefined) return {};
  const cache: ConfigCache = configs.get(io) ?? new Map();
  configs.set(io, cache);
  const isNew = !cache.has(path);
  // Most runs have no such file, and start sooner without its reader.
  const config = (await import("../node/config")).findConfig(dirname(path), cache);
  if (config.ok) return config.value;
  if (isNew) io.report(config.error.diagnostics);
  io.worsen(Exit.WrongCall);
  return undefined;
}

/** The flags, with what they leave open filled in for one file. Standard input counts as one in the current folder. */
export async function settingsFor<F extends Flags>(io: Io, file: string, flags: F): Promise<F | undefined> {
  const config = await configFor(io, file);
  return (
    config && {
      ...flags,
      qasmVersion: flags.qasmVersion ?? config.version,
      strict: flags.strict ?? config.strict,
      indent: flags.indent ?? config.indent,
      includePath: [...(flags.includePath ?? []), ...(config.includePath ?? [])],
    }
  );
}

/** What `read` makes of each input under its own settings. Those that it refuses are reported. */
export async function* readEach<F extends Flags, T>(
  io: Io,
  paths: readonly string[],
  flags: F,
  read: (input: Input, settings: F) => Result<T>,
): AsyncGenerator<Input & { readonly value: T }> {
  for await (const input of io.inputs(paths, optionsOf(flags))) {
    const settings = await settingsFor(io, input.file, flags);
    const value = settings && io.accept(read(input, settings));
    if (value !== undefined) yield { ...input, value };
  }
}
