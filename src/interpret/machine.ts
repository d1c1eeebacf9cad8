import type { Instruction } from "../circuit/gates/operation";
import type { Matrix } from "../circuit/math/matrix";
import type { ParameterValue } from "../circuit/model/parameter";
import type { Keeping } from "./keeping";

/**
 * What the interpreter drives. Qubits and clbits are numbered from 0 in the order in which they are added.
 * A machine refuses by throwing a `CircuitError`, which gets the place of the statement in hand.
 */
export interface Machine {
  readonly numQubits: number;
  /** These two give the number of the first new bit. */
  addQubits(name: string, size: number): number;
  /** Scratch bits hold a local variable or a result that has no name, and `name` is only a wish. */
  addClbits(name: string, size: number, isScratch: boolean): number;
  /** The number of the qubit `$number`, which is added on first use. */
  physicalQubit(number: number): number;
  /** A gate, a measurement, a reset or timing; unless the machine is `live`, also a branch or a loop on clbits. */
  apply(step: Instruction): void;
  addPhase(phase: ParameterValue): void;
  /** A machine that only records has none. */
  readonly live?: Live;
  /** One that only records has this, and takes stores. */
  readonly keeping?: Keeping;
}

/**
 * What a machine offers that carries instructions out. It gets each one at once, and since it can tell what a
 * measurement gave, the interpreter takes every branch itself.
 */
export interface Live {
  resultIn(clbit: number): 0 | 1;
  /** Applies one of the Kraus operators, each as often as the state makes it likely. */
  applyChannel(operators: readonly Matrix[], qubits: readonly number[]): void;
  /** What follows may differ between shots that have had the same results. */
  isolateShot(): void;
}
