import { derive } from "./derive";
import { isJustItsBody } from "./family";
import { Gate } from "./gate";
import { Composite } from "./composite";
import { type Block, instruction, type Operation } from "./operation";
import { stateOf } from "./state";

export function reverseBlock({ instructions, globalPhase }: Block): Block {
  const reversed = instructions.map(({ operation, qubits, clbits, condition }) =>
    instruction(reverseOperation(operation), qubits, clbits, condition),
  );
  return { instructions: reversed.reverse(), globalPhase };
}

/** A state preparation is a single step to its user, though it is known only by its body. */
export function reverseOperation(operation: Operation): Operation {
  if (stateOf(operation) !== undefined) return operation;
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
