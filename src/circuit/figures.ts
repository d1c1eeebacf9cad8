/** Measures of a circuit, as Qiskit takes them. Each is one pass over the instructions. */
import type { CircuitBase } from "./build/base";
import { range } from "./model/lists";
import { type Instruction, occupiedClbits } from "./model/operation";

/** Says which instructions count. */
export type InstructionFilter = (instruction: Instruction) => boolean;

export const isNotBarrier: InstructionFilter = ({ operation }) => operation.type !== "barrier";

export function count({ instructions }: CircuitBase, filter: InstructionFilter): number {
  let total = 0;
  for (const step of instructions) if (filter(step)) total++;
  return total;
}

/** An instruction that does not count still brings its wires level. */
export function depth(
  { instructions, numQubits, numClbits }: CircuitBase,
  filter: InstructionFilter,
): number {
  const qubitLevels = new Uint32Array(numQubits);
  const clbitLevels = new Uint32Array(numClbits);
  let deepest = 0;
  for (const step of instructions) {
    const clbits = occupiedClbits(step);
    if (step.qubits.length + clbits.length === 0) continue;
    let level = 0;
    for (const qubit of step.qubits) level = Math.max(level, qubitLevels[qubit]);
    for (const clbit of clbits) level = Math.max(level, clbitLevels[clbit]);
    if (filter(step)) level++;
    for (const qubit of step.qubits) qubitLevels[qubit] = level;
    for (const clbit of clbits) clbitLevels[clbit] = level;
    deepest = Math.max(deepest, level);
  }
  return deepest;
}

export function countOps({ instructions }: CircuitBase): Record<string, number> {
  const counts = new Map<string, number>();
  for (const { operation } of instructions) counts.set(operation.name, (counts.get(operation.name) ?? 0) + 1);
  // `fromEntries` defines its keys, so `__proto__` is one like any other.
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

export function numComponents(
  { instructions, numQubits, numClbits }: CircuitBase,
  withClbits: boolean,
): number {
  const parents = range(numQubits + (withClbits ? numClbits : 0));
  const rootOf = (wire: number): number => {
    while (parents[wire] !== wire) wire = parents[wire] = parents[parents[wire]];
    return wire;
  };
  for (const step of instructions) {
    if (!isNotBarrier(step)) continue;
    const clbits = withClbits ? occupiedClbits(step) : [];
    const wires =
      clbits.length === 0 ? step.qubits : [...step.qubits, ...clbits.map((clbit) => numQubits + clbit)];
    for (let at = 1; at < wires.length; at++) parents[rootOf(wires[at])] = rootOf(wires[0]);
  }
  return parents.filter((parent, wire) => parent === wire).length;
}
