/** Transformations that change which bits a circuit has, or their order. */
import {
  type Block,
  type Instruction,
  occupiedClbits,
  rewire,
  rewireBlock,
  type WiredBlock,
} from "../gates/operation";
import { range } from "../lists";
import type { ClassicalRegister, Clbit, QuantumRegister, Qubit } from "../model/bits";

/** A register, or a bit of no register. */
export type Owner = QuantumRegister | ClassicalRegister | Qubit | Clbit;

/** A block, and the bits that a circuit needs to hold it. */
export interface Arrangement extends Block {
  readonly owners: readonly Owner[];
}

export function ownersOf({ qubitWires, clbitWires }: WiredBlock): Owner[] {
  return [...qubitWires.segments, ...clbitWires.segments].map(({ owner }) => owner);
}

export function reverseBits(circuit: WiredBlock): Arrangement {
  const qubits = range(circuit.numQubits).reverse();
  const clbits = range(circuit.numClbits).reverse();
  return { ...rewireBlock(circuit, qubits, clbits), owners: ownersOf(circuit).reverse() };
}

/** Drops the measurements and barriers that nothing else follows, and the registers that only they used. */
export function removeFinalMeasurements(circuit: WiredBlock): Arrangement {
  const busyQubits = new Uint8Array(circuit.numQubits);
  const busyClbits = new Uint8Array(circuit.numClbits);
  const freedClbits = new Uint8Array(circuit.numClbits);
  const kept: Instruction[] = [];
  for (const step of circuit.instructions.toReversed()) {
    const { operation, qubits } = step;
    const clbits = occupiedClbits(step);
    const isFinal =
      (operation.type === "measure" || operation.type === "barrier") &&
      !qubits.some((qubit) => busyQubits[qubit]) &&
      !clbits.some((clbit) => busyClbits[clbit]);
    for (const clbit of clbits) (isFinal ? freedClbits : busyClbits)[clbit] = 1;
    if (isFinal) continue;
    for (const qubit of qubits) busyQubits[qubit] = 1;
    kept.push(step);
  }

  const segments = circuit.clbitWires.segments.filter(
    ({ start, size }) =>
      busyClbits.subarray(start, start + size).includes(1) ||
      !freedClbits.subarray(start, start + size).includes(1),
  );
  const renumbered = new Array<number>(circuit.numClbits);
  segments.flatMap(({ start, size }) => range(size, start)).forEach((clbit, at) => (renumbered[clbit] = at));
  const qubits = range(circuit.numQubits);
  const owners = [...circuit.qubitWires.segments, ...segments].map(({ owner }) => owner);
  return {
    owners,
    instructions: kept
      .reverse()
      .map((step) => (occupiedClbits(step).length > 0 ? rewire(step, qubits, renumbered) : step)),
    globalPhase: circuit.globalPhase,
  };
}
