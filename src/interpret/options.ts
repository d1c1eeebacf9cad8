import type { CheckOptions, CustomInstruction, IncludeLimits } from "../check/options";
import type { Operation } from "../circuit/gates/operation";
import type { CircuitLimits } from "../circuit/limits";
import type { ParameterValue } from "../circuit/model/parameter";
import type { Constant } from "../evaluate/values/plain";
import type { WrittenInput } from "./ports";

export interface LoadLimits extends IncludeLimits, CircuitLimits {
  /** The work that loops and subroutines may do: statements, operators and elements. 10 million by default. */
  readonly steps?: number | undefined;
  /** How deep subroutine calls may nest. 200 by default. */
  readonly callDepth?: number | undefined;
}

export const LOAD_LIMITS = { steps: 10_000_000, callDepth: 200 } as const;

export interface LoadInstruction extends CustomInstruction {
  /**
   * Makes the operation that stands for each call, in place of the program's or the library's definition.
   * Without it, a `builtin` instruction is an opaque gate.
   */
  readonly build?: ((...params: ParameterValue[]) => Operation) | undefined;
}

export interface LoadOptions extends CheckOptions {
  readonly limits?: LoadLimits | undefined;
  readonly customInstructions?: readonly LoadInstruction[] | undefined;
  /** Values for the program's `input` variables. A real one that is left out stays a `Parameter`. */
  readonly inputs?:
    | Readonly<Record<string, Constant | WrittenInput>>
    | ReadonlyMap<string, Constant | WrittenInput>
    | undefined;
}

/** A JavaScript function for an `extern`. It takes and gives values in the forms that `evaluate` gives. */
export type Extern = (...args: never[]) => Constant | void;

export interface RunOptions extends LoadOptions {
  /** A function for each `extern` that the program calls. */
  readonly externs?: Readonly<Record<string, Extern>> | undefined;
}
