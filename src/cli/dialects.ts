/** The dialects that `--dialect` and `.qasmrc.json` name. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { suggest } from "../diagnostics/suggest";
import { DIALECT_NAMES, type DialectName, isDialectName } from "../dialects/signs";
import type { AnyDialect } from "../parse/dialects";

function isDialect(value: unknown): value is AnyDialect {
  return Array.isArray((value as AnyDialect | undefined)?.layers);
}

/** A module gives its default export if that is a dialect or a list of them, and else every dialect that it exports. */
async function fromModule(path: string): Promise<AnyDialect[] | string> {
  if (!existsSync(path)) {
    const similar = suggest(path, DIALECT_NAMES);
    const advice = similar
      ? `did you mean '${similar}'?`
      : `give ${DIALECT_NAMES.join(", ")} or the path of a module`;
    return `there is no dialect '${path}'; ${advice}`;
  }
  let exported: Record<string, unknown>;
  try {
    exported = await import(pathToFileURL(resolve(path)).href);
  } catch (error) {
    return `cannot load the dialect '${path}': ${error instanceof Error ? error.message : error}`;
  }
  // The default export of CommonJS is the whole of `module.exports`.
  const whole = Object(exported.default);
  const found = [[exported.default, whole.default].flat(), Object.values({ ...whole, ...exported })]
    .map((values) => [...new Set(values.filter(isDialect))])
    .find((dialects) => dialects.length > 0);
  if (!found) return `'${path}' exports no value of defineDialect`;
  return found;
}

export async function readyMade(names: readonly DialectName[]): Promise<AnyDialect[]> {
  const dialects = await import("../dialects/index");
  return names.map((name) => dialects[name]);
}

/** The dialects of ready-made names and paths of modules; or why one of those gives none. */
export async function loadDialects(names: readonly string[]): Promise<AnyDialect[] | string> {
  const dialects: AnyDialect[] = [];
  for (const name of names) {
    const found = await (isDialectName(name) ? readyMade([name]) : fromModule(name));
    if (typeof found === "string") return found;
    dialects.push(...found);
  }
  return dialects;
}
