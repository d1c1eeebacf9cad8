import type { Version } from "../../../grammar/ast";
import { DIALECT_NAMES, type DialectName, isDialectName } from "../../dialects/signs";

/** The section of an editor's settings that is ours. */
export const SECTION: string = "openqasm";

/** They may come from a stranger's workspace, so they name no code. */
export interface EditorSettings {
  readonly dialects?: readonly DialectName[];
  readonly includePath?: readonly string[];
  readonly version?: Version;
  readonly strict?: boolean;
}

const listOf = (fits: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(fits);

const RULES: Readonly<Record<keyof EditorSettings, readonly [(value: unknown) => boolean, string]>> = {
  dialects: [listOf(isDialectName), `a list of: ${DIALECT_NAMES.join(", ")}`],
  includePath: [listOf((item) => typeof item === "string"), "a list of folders"],
  version: [(value) => value === 2 || value === 3, "the number 2 or 3"],
  strict: [(value) => typeof value === "boolean", "true or false"],
};

/** The sound settings of a section, and a complaint for each of the others. `null` leaves one unset. */
export function readEditorSettings(section: unknown): { settings: EditorSettings; complaints: string[] } {
  const given = (section ?? {}) as Readonly<Record<string, unknown>>;
  const settings: Record<string, unknown> = {};
  const complaints: string[] = [];
  for (const [name, [fits, wanted]] of Object.entries(RULES)) {
    if (fits(given[name])) settings[name] = given[name];
    else if (given[name] != null)
      complaints.push(`The setting ${SECTION}.${name} is ignored: it must be ${wanted}.`);
  }
  return { settings, complaints };
}
