/** Which bits a drawing shows, in what order, and whether a register is one wire. */
import { refuseArgument } from "../error";
import { cached, range } from "../lists";
import { isControlFlow } from "../gates/control-flow";
import { type Block, occupiedClbits, type WiredBlock } from "../gates/operation";
import type { View } from "./options";

/** The numbers of bits, from the top. */
export interface ShownBits {
  readonly qubits: readonly number[];
  readonly clbits: readonly number[];
}

export function shownBits(circuit: WiredBlock, view: View): ShownBits {
  const { qubits, clbits } = ordered(circuit, view);
  if (view.idleWires) return { qubits, clbits };
  const busyQubits = new Set<number>();
  const busyClbits = new Set<number>();
  // The conditions on one register share their list, so a wide one is read once.
  const lists = new Set<readonly number[]>();
  for (const step of circuit.instructions) {
    if (step.operation.type === "barrier" || step.operation.type === "delay") continue;
    for (const qubit of step.qubits) busyQubits.add(qubit);
    lists.add(occupiedClbits(step));
  }
  for (const list of lists) for (const clbit of list) busyClbits.add(clbit);
  return {
    qubits: qubits.filter((qubit) => busyQubits.has(qubit)),
    clbits: clbits.filter((clbit) => busyClbits.has(clbit)),
  };
}

function ordered({ numQubits, numClbits }: WiredBlock, { reverseBits, wireOrder }: View): ShownBits {
  const qubits = range(numQubits);
  const clbits = range(numClbits);
  if (reverseBits) return { qubits: qubits.reverse(), clbits: clbits.reverse() };
  if (wireOrder === undefined) return { qubits, clbits };
  const lengths = [...new Set([numQubits, numQubits + numClbits])];
  if (!Array.isArray(wireOrder) || !lengths.includes(wireOrder.length))
    refuseArgument("wireOrder", `a list of ${lengths.join(" or ")}`, wireOrder);
  const left = new Set(range(wireOrder.length));
  for (const wire of wireOrder) {
    if (!left.delete(wire))
      refuseArgument("each wire in wireOrder", `a new number from 0 to ${wireOrder.length - 1}`, wire);
  }
  const moved = wireOrder.filter((wire) => wire >= numQubits).map((wire) => wire - numQubits);
  return { qubits: wireOrder.filter((wire) => wire < numQubits), clbits: moved.length > 0 ? moved : clbits };
}

export function isBundled(circuit: WiredBlock, { cregbundle, wireOrder }: View): boolean {
  if (cregbundle === false) return false;
  const obstacle =
    wireOrder !== undefined && wireOrder.length > circuit.numQubits
      ? "wireOrder places clbits"
      : takesClbits(circuit, new Map()) && "an operation takes clbits as arguments";
  if (obstacle && cregbundle) refuseArgument(`where ${obstacle}, cregbundle`, "false", cregbundle);
  return !obstacle;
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
