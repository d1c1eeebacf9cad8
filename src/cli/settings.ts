/** The one place that decides how an input is read: by the flags, then by the nearest `.qasmrc.json`. */
import { dirname } from "node:path";
import type { Failure, Result } from "../diagnostics/result";
import type { Config, ConfigCache } from "../node/config";
import { outOfRoom, watchHeap } from "../node/heap";
import { nearestConfig } from "../node/paths";
import { runOnChunks } from "../parse/chunks";
import type { Job } from "../parse/job";
import type { Sink } from "../parse/sink";
import type { IncludeFlags } from "./commands/check";
import type { Retry } from "./fallback";
import type { IndentFlags } from "./indent";
import type { Input } from "./input";
import { Exit, type Io } from "./io";
import { optionsOf } from "./options";
import { HeldOutput } from "./spool";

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
  const named = flags.dialect === undefined && config?.dialects;
  return (
    config && {
      ...flags,
      dialects: named ? await (await import("./dialects")).readyMade(named) : flags.dialects,
      qasmVersion: flags.qasmVersion ?? config.version,
      strict: flags.strict ?? config.strict,
      indent: flags.indent ?? config.indent,
      includePath: [...(flags.includePath ?? []), ...(config.includePath ?? [])],
    }
  );
}

/** An input that a job has taken: the job's value, and what it wrote. Both last until the next is asked for. */
export interface Accepted<T> {
  readonly input: Input;
  readonly value: T;
  readonly output: HeldOutput;
}

/** What the job from `jobFor` makes of each input under its own settings. Those that it refuses are reported. */
export async function* readEach<F extends Flags, T>(
  io: Io,
  paths: readonly string[],
  flags: F,
  jobFor: (file: string, settings: F, output: Sink) => Job<Result<T>>,
): AsyncGenerator<Accepted<T>> {
  for await (const input of io.inputs(paths)) {
    const settings = await settingsFor(io, input.file, flags);
    if (!settings) continue;
    const output = new HeldOutput();
    const stopWatching = watchHeap();
    try {
      const value = await accept(io, input, settings, async (own) => {
        output.clear();
        const result = await runOn(input, own, jobFor(input.file, own, output));
        output.flush();
        return result;
      });
      if (value !== undefined) yield { input, value, output };
    } catch (error) {
      io.complainOfFile("read", input.file, error);
    } finally {
      stopWatching();
      output.clear();
    }
  }
}

/** Reports on a reading, and gives its value. A refused program gets a second chance in a dialect. */
async function accept<F extends Flags, T>(
  io: Io,
  input: Input,
  settings: F,
  read: (settings: F) => Promise<Result<T>>,
): Promise<T | undefined> {
  const result = await read(settings);
  // No dialect lifts a limit.
  if (result.ok || result.error.code === "limit_exceeded") return io.accept(result);
  const { fallBack, openingOf } = await import("./fallback");
  const retry: Retry<T> = (dialects) => read({ ...settings, dialects });
  const source = await openingOf(input);
  return fallBack(io, { refusal: result, source, choice: settings, retry, trial: retry, flag: "--dialect" });
}

/** Runs a job on an input from its start. It may be done any number of times. */
function runOn<T>(input: Input, settings: Flags, job: Job<T>): Promise<T | Failure> {
  const options = { ...optionsOf(settings), file: input.file };
  return runOnChunks(() => input.chunks(), options, job).catch((thrown) => outOfRoom(thrown, options));
}
