import { isControlFlow, mapBlocks } from "../gates/control-flow";
import { type Block, type Instruction, instruction, type Operation } from "../gates/operation";
import { definitionOf, expand } from "./expand";

/** Puts definitions in the place of the chosen operations, `levels` times over, inside branches and loops too. */
export function decompose(block: Block, isChosen: (operation: Operation) => boolean, levels: number): Block {
  const instructions: Instruction[] = [];
  let left = levels;
  const globalPhase = expand(
    block,
    ({ operation }, depth) => {
      left = levels - depth;
      return left > 0 && isChosen(operation) ? definitionOf(operation) : undefined;
    },
    (step) => {
      const { operation, qubits, clbits, condition } = step;
      if (left === 0 || !isControlFlow(operation)) return instructions.push(step);
      const opened = mapBlocks(operation, (inner) => decompose(inner, isChosen, left));
      return instructions.push(instruction(opened, qubits, clbits, condition));
    },
  );
  return { instructions, globalPhase };
}
