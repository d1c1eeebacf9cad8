import { controlGate, derive, invertGate } from "./derive";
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
  return operation.type === "gate" ? reverseGate(operation) : operation;
}

/** A controlled or inverted gate has the steps of its base. A power has none of its own. */
function reverseGate(gate: Gate): Gate {
  const { name, numQubits, paramNames, define, derivation } = gate.family;
  if (derivation && derivation.modifier !== "pow") {
    const base = reverseGate(new Gate(derivation.base, gate.params));
    if (base.family === derivation.base) return gate;
    return derivation.modifier === "ctrl" ? controlGate(base, derivation.pattern) : invertGate(base);
  }
  if (!isJustItsBody(gate.family)) return gate;
  const reversed = derive(gate.family, "reverse", () => ({
    name: `${name}_reverse`,
    numQubits,
    paramNames,
    define: (values) => reverseBlock(define!(values)),
  }));
  return new Gate(reversed, gate.params);
}
