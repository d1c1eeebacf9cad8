import type { CheckOptions, IncludedFile } from "../check/options";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { braket, type Dialect, openpulse, qiskit, quantinuum } from "../dialects";
import { type DialectName, signsIn } from "../dialects/signs";
import type { AnyDialect } from "../parse/dialects";
import type { IndentOptions } from "../print/options";

/** How a file is read and laid out. `resolveInclude` is asked only for what is not open. */
export interface Settings extends Omit<CheckOptions, "file" | "origin" | "dialects">, IndentOptions {
  /** A ready-made one may be given by its name. */
  readonly dialects?: readonly (DialectName | AnyDialect)[] | undefined;
  /** What is wrong with the settings themselves. It is shown at the top of the file. */
  readonly faults?: readonly Diagnostic[] | undefined;
}

/** What the service asks of the world outside the open files. A file is known by its path, or any such name. */
export interface Host {
  /** Asked at each check of the file. */
  settingsFor?(file: string): Settings;
  /** The files that `file` could include from `folder`, which is empty or ends in `/`; and its folders, with a `/`. */
  listIncludes?(file: string, folder: string): Iterable<string>;
  /** The programs, open or not, that may use what `file` declares. */
  listPrograms?(file: string): Iterable<IncludedFile>;
}

/** An editor keeps the tree of each open file, and asks for all of its tokens. */
const LARGEST: number = 8 * 1024 * 1024;

export type Options = CheckOptions & IndentOptions & Pick<Settings, "faults">;

export function optionsFor(settings: Settings, text: string): Options {
  return {
    ...settings,
    dialects: dialectsFor(text, settings.dialects),
    limits: { sourceSize: LARGEST, includedSize: LARGEST, ...settings.limits },
  };
}

const READY_MADE: Readonly<Record<DialectName, AnyDialect>> = { openpulse, braket, quantinuum, qiskit };

/** The dialects in which the service reads a text: those given, and those whose sign it has. */
export function dialectsFor(text: string, given: Settings["dialects"] = []): Dialect[] {
  const all = [...given, ...signsIn(text).map(({ name }) => name)];
  return [
    ...new Set(all.map((dialect) => (typeof dialect === "string" ? READY_MADE[dialect] : dialect))),
  ] as Dialect[];
}
