/** Qiskit's keyword arguments. Each optional parameter of a method may also be given by its name. */
import type { McxMode } from "../gates/ancillas";
import type { ControlOptions, LabelOptions } from "../gates/gate";
import type { DelayUnit } from "../gates/operation";
import type { CircuitLimits } from "../limits";
import type { ParameterValue } from "../model/parameter";
import type { Clbits, Qubits } from "../model/wires";
import type { Assignments } from "../transform/assignments";
import type { InstructionFilter } from "./figures";

export interface CircuitOptions {
  readonly name?: string;
  readonly globalPhase?: ParameterValue;
  /** Anything that the caller wants to keep with the circuit. */
  readonly metadata?: Readonly<Record<string, unknown>>;
  /** These pass on to every circuit that is made from this one. */
  readonly limits?: CircuitLimits;
}

export interface McxOptions extends ControlOptions {
  /** Qubits that the gate may use, so that its definition is linear in the number of controls. */
  readonly ancillaQubits?: Qubits;
  /** By default the cheapest that works whatever state the ancillas are in. */
  readonly mode?: McxMode;
}

export interface StateOptions extends LabelOptions {
  /** All, by default. */
  readonly qubits?: Qubits;
  /** Scales amplitudes to length 1, where they would be refused. */
  readonly normalize?: boolean;
}

export interface DelayOptions {
  /** All, by default. */
  readonly qubits?: Qubits;
  /** `dt` by default. */
  readonly unit?: DelayUnit;
}

/** Where a circuit is placed: by default on the first bits. */
export interface PlacementOptions {
  readonly qubits?: Qubits;
  readonly clbits?: Clbits;
}

export interface FlowOptions extends PlacementOptions, LabelOptions {}

export interface BoxOptions extends FlowOptions {
  readonly duration?: ParameterValue;
  /** `dt` by default. */
  readonly unit?: DelayUnit;
}

export interface ComposeOptions extends PlacementOptions {
  /** Puts the other circuit first. */
  readonly front?: boolean;
  /** Adds the other circuit as one instruction. */
  readonly wrap?: boolean;
}

export interface DecomposeOptions {
  /** Names or labels; all operations, by default. */
  readonly gatesToDecompose?: string | readonly string[];
  /** How many levels deep; 1 by default. */
  readonly reps?: number;
}

export interface WrapOptions extends LabelOptions {
  /** The values, or other parameters, that the operation has for those of the circuit. */
  readonly parameterMap?: Assignments;
}

export interface FilterOptions {
  readonly filterFunction?: InstructionFilter;
}
