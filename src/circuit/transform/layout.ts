/** Transformations that change which bits a circuit has, or their order. */
import { Circuit, withBlock } from "../circuit";
import {
  type ClassicalRegister,
  type Clbit,
  type QuantumRegister,
  type Qubit,
  Register,
} from "../model/bits";
import { range } from "../lists";
import { type Instruction, occupiedClbits, rewire } from "../gates/operation";

/** A register, or a bit of no register. */
type Owner = QuantumRegister | ClassicalRegister | Qubit | Clbit;

export function ownersOf({ qubitWires, clbitWires }: Circuit): Owner[] {
  return [...qubitWires.segments, ...clbitWires.segments].map(({ owner }) => owner);
}

/** A circuit with the name, metadata and limits of `model`, and these bits. */
export function emptyWith({ name, metadata, limits }: Circuit, owners: readonly Owner[]): Circuit {
  const circuit = new Circuit({ name, metadata, limits });
  for (const owner of owners) {
    if (owner instanceof Register) circuit.addRegister(owner);
    else circuit.addBits([owner]);
  }
  return circuit;
}

export function reverseBits(circuit: Circuit): Circuit {
  const [qubits, clbits] = [range(circuit.numQubits).reverse(), range(circuit.numClbits).reverse()];
  return withBlock(emptyWith(circuit, ownersOf(circuit).reverse()), {
    instructions: circuit.instructions.map((step) => rewire(step, qubits, clbits)),
    globalPhase: circuit.globalPhase,
  });
}

/** Drops the measurements and barriers that nothing else follows, and the registers that only they used. */
export function removeFinalMeasurements(circuit: Circuit): Circuit {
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
  return withBlock(emptyWith(circuit, owners), {
    instructions: kept
      .reverse()
      .map((step) => (occupiedClbits(step).length > 0 ? rewire(step, qubits, renumbered) : step)),
    globalPhase: circuit.globalPhase,
  });
}
