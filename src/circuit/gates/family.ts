import type { Matrix } from "../math/matrix";
import type { Block } from "./operation";
import type { ParameterValue } from "../model/parameter";
import type { Gate } from "./gate";
import type { State } from "./state";

export type Params = readonly ParameterValue[];

/**
 * All that a gate is, apart from the values of its parameters. Families are told apart by identity, never
 * by name. One with neither `matrix` nor `define` is opaque.
 */
export interface GateFamily {
  readonly name: string;
  /** What a drawing shows; the name, if absent. */
  readonly label?: string;
  readonly numQubits: number;
  readonly paramNames: readonly string[];
  /** The body, on qubits numbered from 0. Called only when it is needed, and perhaps with symbolic values. */
  readonly define?: (params: Params) => Block;
  /** Its body is much longer for symbols than for numbers. */
  readonly prefersNumbers?: true;
  /** Where this is absent or gives `undefined`, the matrix is that of the body. */
  readonly matrix?: (params: readonly number[]) => Matrix | undefined;
  /** A closed form, where one is known. */
  readonly inverse?: (gate: Gate) => Gate;
  readonly power?: (gate: Gate, exponent: ParameterValue) => Gate;
  readonly derivation?: Derivation;
  /** For a controlled `x` that is no derivation, as it has ancillas after its target: the pattern of its controls. */
  readonly controls?: string;
  /** What a state preparation prepares. */
  readonly state?: State;
  /** The standard family of which this is another name. */
  readonly aliasOf?: GateFamily;
}

/**
 * How a family comes from another, whose parameters it shares. A power has the exponent as one more, last.
 * `pattern` has a `1` or a `0` for each control, in the order of the qubits.
 */
export type Derivation =
  | { readonly modifier: "ctrl"; readonly base: GateFamily; readonly pattern: string }
  | { readonly modifier: "inv" | "pow"; readonly base: GateFamily };

export function canonical(family: GateFamily): GateFamily {
  return family.aliasOf ?? family;
}

export function isOpaque(family: GateFamily): boolean {
  return family.define === undefined && family.matrix === undefined;
}

/** Whether a family is known by its definition alone, as one made from a circuit is. */
export function isJustItsBody({ define, matrix, inverse, derivation, state }: GateFamily): boolean {
  return define !== undefined && !matrix && !inverse && !derivation && state === undefined;
}
