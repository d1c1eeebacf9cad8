import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse } from "../error";
import { mapBlocks } from "./control-flow";
import { type Block, changed, type Instruction, instruction, type Operation } from "./operation";
import { negative } from "../model/parameter";

export function invertBlock({ instructions, globalPhase }: Block): Block {
  return { instructions: instructions.map(invertStep).reverse(), globalPhase: negative(globalPhase) };
}

export function inverseName(name: string): string {
  return name.endsWith("_dg") ? name.slice(0, -"_dg".length) : `${name}_dg`;
}

/** A condition can stay: nothing that has an inverse changes a clbit. */
function invertStep({ operation, qubits, clbits, condition }: Instruction): Instruction {
  return instruction(invertOperation(operation), qubits, clbits, condition);
}

function invertOperation(operation: Operation): Operation {
  switch (operation.type) {
    case "gate":
    case "composite":
      return operation.inverse();
    case "barrier":
    case "delay":
      return operation;
    case "box":
    case "if_else":
    case "switch_case":
      return mapBlocks(operation, invertBlock);
    case "for_loop":
      return mapBlocks(changed(operation, { values: operation.values.toReversed() }), invertBlock);
    default:
      return refuse(circuitProblems.not_unitary(operation.name, false));
  }
}
