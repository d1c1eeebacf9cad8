import type { Circuit } from "../circuit";
import type { MatrixRows } from "../math/matrix";
import type { ParameterValue } from "../model/parameter";

/** A row of the gate table. */
export interface Entry {
  readonly label?: string;
  /** The names of the parameters, with spaces between. */
  readonly params?: string;
  /** Adds the definition to an empty circuit. `u` and `cx` have none: all others end in them. */
  readonly define?: (circuit: Circuit, ...params: ParameterValue[]) => Circuit;
}

export interface PlainEntry extends Entry {
  readonly qubits: number;
  readonly matrix: (...params: number[]) => MatrixRows;
  /** Another gate's name, or the parameters with which this one undoes itself. */
  readonly inverse?: string | ((...params: ParameterValue[]) => ParameterValue[]);
  /** Its first parameter is an angle, which a power scales and the inverse negates. */
  readonly rotation?: true;
  readonly prefersNumbers?: true;
  /** The rotation, and its parameters, through which this gate's powers are taken. */
  readonly turn?: readonly [name: string, ...params: number[]];
}

/** Takes its matrix, parameters, inverse and powers from `base`. */
export interface ControlledEntry extends Entry {
  readonly base: string;
  readonly controls: number;
}
