// What every tool needs of a dialect. `defineDialect` brings the rest with it, so `parse` alone carries none of that.
import type { Extras, Version } from "../../grammar/ast";
import type { Grammar } from "../../grammar/create-grammar";

/** What one definition gives. Each tool knows more of its fields. */
export interface Layer {
  readonly name: string;
  readonly version: Version;
  /** Its built-in files, by path. */
  readonly includes?: object | undefined;
}

/** How the option `dialects` decides on a grammar. */
export interface Stacking {
  readonly usualVersion: typeof usualVersion;
  readonly hasInclude: typeof hasInclude;
  /** A grammar with the dialects' syntax added. The same grammar and dialects give the same object. */
  readonly stack: (base: Grammar, options: DialectOptions) => Grammar;
}

/** A value for the option `dialects`, from `defineDialect`. */
export interface AnyDialect {
  readonly name: string;
  /** Those of the dialects that it extends, and last its own. */
  readonly layers: readonly Layer[];
  /** The same for every dialect. */
  readonly stacking: Stacking;
}

export interface DialectOptions<X extends Extras = Extras> {
  /** Dialects from `defineDialect`. They stack; where two clash, the later one wins. */
  readonly dialects?: readonly (X & AnyDialect)[] | readonly AnyDialect[] | undefined;
}

export function dialectsOf({ dialects = [] }: DialectOptions): readonly AnyDialect[] {
  if (!Array.isArray(dialects) || !dialects.every((dialect) => dialect?.layers))
    throw new TypeError("dialects must be a list of values from defineDialect");
  return dialects;
}

/** The layers for programs of a version, or for all, in the order given. */
export function layersOf<L extends Layer = Layer>(options: DialectOptions, version?: Version): L[] {
  const layers = new Set(dialectsOf(options).flatMap((dialect) => dialect.layers as readonly L[]));
  return [...layers].filter((layer) => layer.version === (version ?? layer.version));
}

/** The version of a text that gives no sign of its own: 3, unless all the dialects are of version 2. */
export function usualVersion(options: DialectOptions): Version {
  return layersOf(options, 2).length > 0 && layersOf(options, 3).length === 0 ? 2 : 3;
}

/** Whether a dialect has a file built in. */
export function hasInclude(options: DialectOptions, version: Version, path: string): boolean {
  return layersOf(options, version).some(({ includes = {} }) => Object.hasOwn(includes, path));
}

/** The functions that layers have for each tag, the latest layer's first. */
export function rulesByTag<L extends Layer, Rule>(
  layers: readonly L[],
  rulesOf: (layer: L) => Readonly<Record<string, Rule | undefined>> | undefined,
): ReadonlyMap<string, readonly (readonly [Rule, L])[]> {
  const rules = new Map<string, (readonly [Rule, L])[]>();
  for (const layer of layers) {
    for (const [tag, rule] of Object.entries(rulesOf(layer) ?? {}))
      if (rule) rules.set(tag, [[rule, layer], ...(rules.get(tag) ?? [])]);
  }
  return rules;
}
