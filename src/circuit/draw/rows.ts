import { type Clbit, Qubit, Register } from "../model/bits";
import type { Instruction, WiredBlock } from "../gates/operation";
import type { Wires } from "../model/wires";
import { shown } from "./labels";
import type { View } from "./options";
import { isBundled, shownBits } from "./wires";

/** One wire of a drawing. */
export interface Row {
  readonly name: string;
  /** Its place in a register of several bits. */
  readonly index?: number;
  /** How many clbits it stands for, if it is a whole register. */
  readonly bundle?: number;
}

const HIDDEN: number = -1;

/** A row for each qubit that is shown, then one for each classical register or for each clbit. */
export class Rows {
  /** A circuit without qubits still needs a row for its instructions. */
  readonly firstClassical: number;
  readonly count: number;
  readonly bundled: boolean;
  private readonly qubits: readonly number[];
  private readonly qubitRows: Int32Array;
  /** By the first clbit of each wire, in order. */
  private readonly classicalRows: Map<number, number> = new Map();

  constructor(
    private readonly circuit: WiredBlock,
    view: View,
  ) {
    const { qubits, clbits } = shownBits(circuit, view);
    this.qubits = qubits;
    this.qubitRows = new Int32Array(circuit.numQubits).fill(HIDDEN);
    qubits.forEach((qubit, row) => (this.qubitRows[qubit] = row));
    this.firstClassical = qubits.length || Number(circuit.instructions.some((step) => this.onRows(step)));
    this.bundled = isBundled(circuit, view);
    let count = this.firstClassical;
    for (const clbit of clbits) {
      const first = this.firstOfWire(clbit);
      if (!this.classicalRows.has(first)) this.classicalRows.set(first, count++);
    }
    this.count = count;
  }

  all(): Row[] {
    const { qubitWires, clbitWires } = this.circuit;
    return [
      ...this.qubits.map((qubit) => rowOf(qubitWires, qubit, false)),
      ...(this.qubits.length < this.firstClassical ? [{ name: "" }] : []),
      ...Array.from(this.classicalRows.keys(), (clbit) => rowOf(clbitWires, clbit, this.bundled)),
    ];
  }

  /** An instruction of the circuit with rows in place of its qubits; nothing if they are all hidden. */
  onRows(step: Instruction): Instruction | undefined {
    if (step.qubits.length === 0) return step;
    const qubits = step.qubits.map((qubit) => this.qubitRows[qubit]).filter((row) => row !== HIDDEN);
    return qubits.length > 0 ? { ...step, qubits } : undefined;
  }

  ofClbit(clbit: number): number {
    return this.classicalRows.get(this.firstOfWire(clbit))!;
  }

  /** The register that a clbit is in, and its place there. */
  locate(clbit: number): { name: string; size: number; index: number } | undefined {
    const { owner, start, size } = this.circuit.clbitWires.segmentAt(clbit);
    return owner instanceof Register ? { name: owner.name, size, index: clbit - start } : undefined;
  }

  /** The name of the register that these clbits are, whole and in order. */
  registerOf(clbits: readonly number[]): string | undefined {
    const place = clbits.length > 0 ? this.locate(clbits[0]) : undefined;
    const isWhole = place?.index === 0 && place.size === clbits.length;
    return isWhole && clbits.every((clbit, at) => clbit === clbits[0] + at) ? place.name : undefined;
  }

  private firstOfWire(clbit: number): number {
    return this.bundled ? this.circuit.clbitWires.segmentAt(clbit).start : clbit;
  }
}

function rowOf(wires: Wires<Qubit> | Wires<Clbit>, bit: number, bundled: boolean): Row {
  const { owner, start, size } = wires.segmentAt(bit);
  if (!(owner instanceof Register))
    return { name: String(owner instanceof Qubit && owner.physical !== undefined ? owner : start) };
  const name = shown(owner.name);
  if (bundled) return { name, bundle: size };
  return size === 1 ? { name } : { name, index: bit - start };
}
