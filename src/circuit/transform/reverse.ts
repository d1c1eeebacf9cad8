import { derive } from "../gates/derive";
import type { GateFamily } from "../gates/family";
import { Gate } from "../gates/gate";
import { Composite } from "../gates/composite";
import { type Block, instruction, type Operation } from "../gates/operation";

/** These are single steps to their users, though they are known only by their bodies. */
const PREPARATIONS: readonly string[] = ["initialize", "state_preparation"];

export function reverseBlock({ instructions, globalPhase }: Block): Block {
  const reversed = instructions.map(({ operation, qubits, clbits, condition }) =>
    instruction(reverseOperation(operation), qubits, clbits, condition),
  );
  return { instructions: reversed.reverse(), globalPhase };
}

function reverseOperation(operation: Operation): Operation {
  if (PREPARATIONS.includes(operation.name)) return operation;
  if (operation.type === "composite") {
    const { name, numQubits, numClbits, params, define } = operation;
    return new Composite(`${name}_reverse`, numQubits, numClbits, params, (values) =>
      reverseBlock(define(values)),
    );
  }
  if (operation.type !== "gate" || !isJustItsBody(operation.family)) return operation;
  const { name, numQubits, paramNames, define } = operation.family;
  const reversed = derive(operation.family, "reverse", () => ({
    name: `${name}_reverse`,
    numQubits,
    paramNames,
    define: (values) => reverseBlock(define!(values)),
  }));
  return new Gate(reversed, operation.params);
}

function isJustItsBody({ define, matrix, inverse, derivation }: GateFamily): boolean {
  return define !== undefined && !matrix && !inverse && !derivation;
}
