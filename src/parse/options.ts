import type { Extras, Standard, Version } from "../../grammar/ast";
import { DEFAULT_DEPTH, type ScanSettings } from "../../grammar/combinators/scanner";
import type { Grammar, Language } from "../../grammar/create-grammar";
import type { Provenance } from "../diagnostics/source-text";
import type { DialectOptions } from "./dialects";

/** Text, or the bytes of a file in UTF-8, UTF-16 or Windows-1252. */
export type Source = string | Uint8Array;

export interface ParseLimits {
  /** Levels of nesting of any kind. 256 by default. */
  readonly depth?: number | undefined;
  /** Bytes, or characters of a string; in a stream, of one statement. 32 MiB by default. */
  readonly sourceSize?: number | undefined;
  /** Errors reported by one run. 100 by default. */
  readonly errors?: number | undefined;
}

export interface ParseOptions<X extends Extras = Standard> extends Provenance, DialectOptions<X> {
  /** The version of a program without a header. A header that says otherwise is an error. */
  readonly version?: Version | undefined;
  /** Refuse what the specification does not allow, though real tools write it. */
  readonly strict?: boolean | undefined;
  /** Whether block comments nest. Unless set, they do only if the program does not parse otherwise. */
  readonly nestedComments?: boolean | undefined;
  /** A dialect from `createGrammar`. */
  readonly grammar?: Language<Version, X> | undefined;
  readonly limits?: ParseLimits | undefined;
}

export const DEFAULT_LIMITS: Readonly<Record<keyof ParseLimits, number>> = {
  depth: DEFAULT_DEPTH,
  sourceSize: 32 * 1024 * 1024,
  errors: 100,
};

export function limitOf(
  { limits }: { readonly limits?: ParseLimits | undefined },
  name: keyof ParseLimits,
): number {
  return limits?.[name] ?? DEFAULT_LIMITS[name];
}

/** How a scanner reads under these options. `nested` is the reading of comments that is being tried. */
export function scanSettings(
  options: ParseOptions<Extras>,
  version: Version,
  nested: boolean,
  base: number,
): ScanSettings {
  const strict = options.strict === true;
  const comments = nested ? "nested" : strict && version === 2 ? "none" : "flat";
  return { strict, comments, maxDepth: limitOf(options, "depth"), base };
}

export function dialectOf(options: ParseOptions<Extras>): Grammar | undefined {
  return options.grammar as Grammar | undefined;
}
