import type { CheckOptions, IncludedFile } from "../check/options";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { IndentOptions } from "../print/options";

/** How a file is read and laid out. `resolveInclude` is asked only for what is not open. */
export interface Settings extends Omit<CheckOptions, "file" | "origin">, IndentOptions {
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
  void text;
  return { ...settings, limits: { sourceSize: LARGEST, includedSize: LARGEST, ...settings.limits } };
}
