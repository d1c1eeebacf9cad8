/** Measures of a circuit, as Qiskit takes them. Each is one pass over the instructions. */
import { type Instruction, occupiedClbits, type WiredBlock } from "../gates/operation";
import { NONE } from "../lists";
import { type Parameter, sortParameters } from "../model/parameter";
import { freeParameters } from "../transform/bind";
import { distinctNames } from "./names";

/** Says which instructions count. */
export type InstructionFilter = (instruction: Instruction) => boolean;

export const isNotBarrier: InstructionFilter = ({ operation }) => operation.type !== "barrier";

export function count({ instructions }: WiredBlock, filter: InstructionFilter): number {
  let total = 0;
  for (const step of instructions) if (filter(step)) total++;
  return total;
}

export const isNonlocal: InstructionFilter = (step) => step.qubits.length > 1 && isNotBarrier(step);

/** The level that each wire has reached. An instruction that does not count still brings its wires level. */
class Levels {
  deepest: number = 0;
  private readonly qubits: number[] = [];
  private readonly clbits: number[] = [];
  // A run of conditions on one register shares its list. Its level is noted once, however wide it is.
  private tested: readonly number[] = NONE;
  private testedLevel: number = 0;

  add(step: Instruction, counts: boolean): void {
    const clbits = occupiedClbits(step);
    if (step.qubits.length + clbits.length === 0) return;
    let level = 0;
    if (clbits.length > 0 && clbits !== this.tested) {
      for (const clbit of this.tested) this.clbits[clbit] = this.testedLevel;
      level = highest(this.clbits, clbits);
    } else if (clbits.length > 0) level = this.testedLevel;
    level = Math.max(level, highest(this.qubits, step.qubits)) + (counts ? 1 : 0);
    for (const qubit of step.qubits) this.qubits[qubit] = level;
    if (clbits.length > 0) {
      this.tested = clbits;
      this.testedLevel = level;
    }
    this.deepest = Math.max(this.deepest, level);
  }
}

/** The highest of these wires' levels. The list grows to hold them. */
function highest(levels: number[], wires: readonly number[]): number {
  let level = 0;
  for (const wire of wires) {
    while (levels.length <= wire) levels.push(0);
    level = Math.max(level, levels[wire]);
  }
  return level;
}

export function depth({ instructions }: WiredBlock, filter: InstructionFilter): number {
  const levels = new Levels();
  for (const step of instructions) levels.add(step, filter(step));
  return levels.deepest;
}

export function countOps(block: WiredBlock): Record<string, number> {
  const counts = new Map<string, number>();
  const nameOf = distinctNames(block);
  for (const { operation } of block.instructions) increment(counts, nameOf(operation));
  return commonestFirst(counts);
}

function increment(counts: Map<string, number>, name: string): void {
  counts.set(name, (counts.get(name) ?? 0) + 1);
}

function commonestFirst(counts: ReadonlyMap<string, number>): Record<string, number> {
  // `fromEntries` defines its keys, so `__proto__` is one like any other.
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

/** Wires, in the groups that instructions have joined them into. */
class Groups {
  /** Each leaves one group fewer than there are wires. */
  joins: number = 0;
  private readonly parents: number[] = [];

  join(first: number, wires: readonly number[], offset: number = 0): void {
    for (const wire of wires) {
      const root = this.rootOf(first);
      const other = this.rootOf(offset + wire);
      if (root !== other) this.joins++;
      this.parents[other] = root;
    }
  }

  private rootOf(wire: number): number {
    const { parents } = this;
    while (parents.length <= wire) parents.push(parents.length);
    while (parents[wire] !== wire) wire = parents[wire] = parents[parents[wire]];
    return wire;
  }
}

export function numComponents(
  { instructions, numQubits, numClbits }: WiredBlock,
  withClbits: boolean,
): number {
  const groups = new Groups();
  // The conditions on one register share their list, so a wide one is joined once.
  const joined = new Set<readonly number[]>();
  for (const step of instructions) {
    if (!isNotBarrier(step)) continue;
    const { qubits, clbits } = step;
    if (qubits.length > 1) groups.join(qubits[0], qubits);
    if (!withClbits) continue;
    const tested = step.condition?.clbits ?? NONE;
    const first = qubits[0] ?? numQubits + (clbits[0] ?? tested[0]);
    groups.join(first, clbits, numQubits);
    groups.join(first, joined.has(tested) ? tested.slice(0, 1) : tested, numQubits);
    joined.add(tested);
  }
  return numQubits + (withClbits ? numClbits : 0) - groups.joins;
}

/** A circuit's figures, under the names of its own methods. */
export interface Figures {
  readonly numQubits: number;
  readonly numClbits: number;
  readonly size: number;
  readonly depth: number;
  readonly numNonlocalGates: number;
  readonly numUnitaryFactors: number;
  readonly parameters: readonly string[];
  readonly countOps: Readonly<Record<string, number>>;
}

/** Takes the figures of instructions that come one at a time, and keeps none of them. */
export class Tally {
  private size: number = 0;
  private nonlocal: number = 0;
  private readonly levels: Levels = new Levels();
  private readonly groups: Groups = new Groups();
  private readonly counts: Map<string, number> = new Map();
  private readonly parameters: Map<string, Parameter> = new Map();

  add(step: Instruction): void {
    const counts = isNotBarrier(step);
    if (counts) this.size++;
    this.levels.add(step, counts);
    if (isNonlocal(step)) {
      this.nonlocal++;
      this.groups.join(step.qubits[0], step.qubits);
    }
    increment(this.counts, step.operation.name);
    freeParameters({ instructions: [step], globalPhase: 0 }, this.parameters);
  }

  /** The bits and the phase are those of the circuit to which the instructions belong. */
  figures({ numQubits, numClbits, globalPhase }: WiredBlock): Figures {
    const parameters = freeParameters({ instructions: NONE, globalPhase }, this.parameters);
    return {
      numQubits,
      numClbits,
      size: this.size,
      depth: this.levels.deepest,
      numNonlocalGates: this.nonlocal,
      numUnitaryFactors: numQubits - this.groups.joins,
      parameters: sortParameters(parameters.values()).map(({ name }) => name),
      countOps: commonestFirst(this.counts),
    };
  }
}
