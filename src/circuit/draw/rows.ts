import { type Clbit, Qubit, Register } from "../model/bits";
import { isControlFlow } from "../gates/control-flow";
import { cached, range } from "../lists";
import type { Block, WiredBlock } from "../gates/operation";
import type { Segment } from "../model/wires";
import { shown } from "./labels";

/** One wire of a drawing. */
export interface Row {
  readonly name: string;
  /** Its place in a register of several bits. */
  readonly index?: number;
  /** How many clbits it stands for, if it is a whole register. */
  readonly bundle?: number;
}

/** A row for each qubit, then one for each classical register, or for each clbit if an operation takes some. */
export class Rows {
  /** A circuit without qubits still needs a row for its instructions. */
  readonly firstClassical: number;
  readonly count: number;
  readonly bundled: boolean;
  private readonly bundleRows: Map<Segment<Clbit>, number>;

  constructor(private readonly circuit: WiredBlock) {
    const { numQubits, numClbits, instructions, clbitWires } = circuit;
    const segments = clbitWires.segments.filter(({ size }) => size > 0);
    this.firstClassical = numQubits || Math.min(instructions.length, 1);
    this.bundled = !takesClbits(circuit, new Map());
    this.count = this.firstClassical + (this.bundled ? segments.length : numClbits);
    this.bundleRows = new Map(segments.map((segment, at) => [segment, this.firstClassical + at]));
  }

  all(): Row[] {
    const { qubitWires, numQubits } = this.circuit;
    const classical = [...this.bundleRows.keys()].flatMap((segment) =>
      this.bundled && segment.owner instanceof Register
        ? [{ name: shown(segment.owner.name), bundle: segment.size }]
        : rowsOf(segment),
    );
    const spare = numQubits < this.firstClassical ? [{ name: "" }] : [];
    return [...qubitWires.segments.flatMap(rowsOf), ...spare, ...classical];
  }

  ofClbit(clbit: number): number {
    return this.bundled ? this.bundleRows.get(this.segmentOf(clbit))! : this.firstClassical + clbit;
  }

  /** The register that a clbit is in, and its place there. */
  locate(clbit: number): { name: string; size: number; index: number } | undefined {
    const { owner, start, size } = this.segmentOf(clbit);
    return owner instanceof Register ? { name: owner.name, size, index: clbit - start } : undefined;
  }

  /** The name of the register that these clbits are, whole and in order. */
  registerOf(clbits: readonly number[]): string | undefined {
    const place = clbits.length > 0 ? this.locate(clbits[0]) : undefined;
    const isWhole = place?.index === 0 && place.size === clbits.length;
    return isWhole && clbits.every((clbit, at) => clbit === clbits[0] + at) ? place.name : undefined;
  }

  private segmentOf(clbit: number): Segment<Clbit> {
    return this.circuit.clbitWires.segmentAt(clbit);
  }
}

function rowsOf({ owner, start, size }: Segment<Qubit | Clbit>): Row[] {
  if (!(owner instanceof Register))
    return [{ name: String(owner instanceof Qubit && owner.physical !== undefined ? owner : start) }];
  const name = shown(owner.name);
  return size === 1 ? [{ name }] : range(size).map((index) => ({ name, index }));
}

/** Blocks are shared, so a walk that forgot what it has seen could double at every level. */
function takesClbits(block: Block, seen: Map<Block, boolean>): boolean {
  return cached(seen, block, () =>
    block.instructions.some(({ operation }) =>
      isControlFlow(operation)
        ? operation.blocks.some((inner) => takesClbits(inner, seen))
        : operation.type === "composite" && operation.numClbits > 0,
    ),
  );
}
