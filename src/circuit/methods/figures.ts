/** Measures of a circuit, as Qiskit takes them. Each is one pass over the instructions. */
import { NONE, range } from "../lists";
import { type Instruction, occupiedClbits, type WiredBlock } from "../gates/operation";
import { distinctNames } from "./names";

/** Says which instructions count. */
export type InstructionFilter = (instruction: Instruction) => boolean;

export const isNotBarrier: InstructionFilter = ({ operation }) => operation.type !== "barrier";

export function count({ instructions }: WiredBlock, filter: InstructionFilter): number {
  let total = 0;
  for (const step of instructions) if (filter(step)) total++;
  return total;
}

/** An instruction that does not count still brings its wires level. */
export function depth({ instructions, numQubits, numClbits }: WiredBlock, filter: InstructionFilter): number {
  const qubitLevels = new Uint32Array(numQubits);
  const clbitLevels = new Uint32Array(numClbits);
  // A run of conditions on one register shares its list. Its level is noted once, however wide it is.
  let [tested, testedLevel]: [readonly number[], number] = [NONE, 0];
  let deepest = 0;
  for (const step of instructions) {
    const clbits = occupiedClbits(step);
    if (step.qubits.length + clbits.length === 0) continue;
    let level = 0;
    if (clbits.length > 0 && clbits !== tested) {
      for (const clbit of tested) clbitLevels[clbit] = testedLevel;
      for (const clbit of clbits) level = Math.max(level, clbitLevels[clbit]);
    } else if (clbits.length > 0) level = testedLevel;
    for (const qubit of step.qubits) level = Math.max(level, qubitLevels[qubit]);
    if (filter(step)) level++;
    for (const qubit of step.qubits) qubitLevels[qubit] = level;
    if (clbits.length > 0) {
      tested = clbits;
      testedLevel = level;
    }
    deepest = Math.max(deepest, level);
  }
  return deepest;
}

export function countOps(block: WiredBlock): Record<string, number> {
  const counts = new Map<string, number>();
  const nameOf = distinctNames(block);
  for (const { operation } of block.instructions) {
    const name = nameOf(operation);
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  // `fromEntries` defines its keys, so `__proto__` is one like any other.
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

export function numComponents(
  { instructions, numQubits, numClbits }: WiredBlock,
  withClbits: boolean,
): number {
  const parents = range(numQubits + (withClbits ? numClbits : 0));
  const rootOf = (wire: number): number => {
    while (parents[wire] !== wire) wire = parents[wire] = parents[parents[wire]];
    return wire;
  };
  const joinTo = (first: number, wires: readonly number[], offset: number): void => {
    for (const wire of wires) parents[rootOf(offset + wire)] = rootOf(first);
  };
  // The conditions on one register share their list, so a wide one is joined once.
  const joined = new Set<readonly number[]>();
  for (const step of instructions) {
    if (!isNotBarrier(step)) continue;
    const { qubits, clbits } = step;
    if (qubits.length > 1) joinTo(qubits[0], qubits, 0);
    if (!withClbits) continue;
    const tested = step.condition?.clbits ?? NONE;
    const first = qubits[0] ?? numQubits + (clbits[0] ?? tested[0]);
    joinTo(first, clbits, numQubits);
    joinTo(first, joined.has(tested) ? tested.slice(0, 1) : tested, numQubits);
    joined.add(tested);
  }
  return parents.filter((parent, wire) => parent === wire).length;
}
