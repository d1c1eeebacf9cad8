/** A circuit as one operation. Its parameters become the operation's, in order of their names. */
import { circuitProblems } from "../../diagnostics/codes/circuit";
import type { Circuit } from "../circuit";
import { refuse } from "../error";
import { Gate } from "../gates/gate";
import { Composite } from "../gates/composite";
import type { Instruction } from "../gates/operation";
import { binderOf } from "./bind";
import { expand } from "./expand";

export function toGate(circuit: Circuit, label: string | undefined): Gate {
  const { name, numQubits, parameters } = circuit;
  const instructions: Instruction[] = [];
  const globalPhase = expand(
    circuit,
    ({ operation }) => (operation.type === "composite" ? operation.define(operation.params) : undefined),
    (step) => {
      if (!fitsInGate(step))
        refuse(circuitProblems.not_unitary(step.operation.name, step.condition !== undefined));
      instructions.push(step);
    },
  );
  const paramNames = parameters.map((parameter) => parameter.name);
  const define = binderOf({ instructions, globalPhase }, paramNames);
  return new Gate({ name, numQubits, paramNames, define }, parameters, label);
}

export function toInstruction(circuit: Circuit, label: string | undefined): Composite {
  const { name, numQubits, numClbits, parameters, instructions, globalPhase } = circuit;
  const paramNames = parameters.map((parameter) => parameter.name);
  const define = binderOf({ instructions: [...instructions], globalPhase }, paramNames);
  return new Composite(name, numQubits, numClbits, parameters, define, label);
}

function fitsInGate({ operation, condition }: Instruction): boolean {
  return condition === undefined && (operation.type === "gate" || operation.type === "barrier");
}
