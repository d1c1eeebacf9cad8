import type { Extras } from "../../grammar/ast";
import type { ArithmeticOptions } from "../evaluate/evaluator";
import type { ParseLimits, ParseOptions, Source } from "../parse/options";
import type { GateSignature } from "./library";

export interface IncludedFile {
  /** The name that diagnostics give it. Two includes are of the same file if their names are equal. */
  readonly file: string;
  readonly source: Source;
}

/** Finds the file that an `include` names, or gives `undefined`. What it throws becomes a diagnostic. */
export type IncludeResolver = (path: string, fromFile: string | undefined) => IncludedFile | undefined;

export interface IncludeLimits extends ParseLimits {
  /** How deep includes may nest. 64 by default. */
  readonly includeDepth?: number | undefined;
  /** The total length of included text, counted each time it is included. 32 Mi by default. */
  readonly includedSize?: number | undefined;
}

export const INCLUDE_LIMITS = { includeDepth: 64, includedSize: 32 * 1024 * 1024 } as const;

export interface IncludeOptions<X extends Extras = Extras> extends ParseOptions<X> {
  /** Without it, only `qelib1.inc` and `stdgates.inc` can be included. */
  readonly resolveInclude?: IncludeResolver | undefined;
  readonly limits?: IncludeLimits | undefined;
}

/** A gate that the host knows. A program's own declaration of it must have the same signature. */
export interface CustomInstruction extends GateSignature {
  /** Whether programs may call it without declaring it. */
  readonly builtin?: boolean | undefined;
}

export interface CheckOptions<X extends Extras = Extras> extends IncludeOptions<X>, ArithmeticOptions {
  /** For a program given as a tree: the text that it was parsed from. With it, errors have their lines. */
  readonly source?: string | undefined;
  readonly customInstructions?: readonly CustomInstruction[] | undefined;
}
