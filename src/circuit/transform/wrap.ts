/** A circuit as one operation. Its parameters become the operation's, in order of their names. */
import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse } from "../error";
import { Gate } from "../gates/gate";
import { Composite } from "../gates/composite";
import type { Instruction, WiredBlock } from "../gates/operation";
import { binderOf, parametersOf } from "./bind";
import { expand } from "./expand";

export function toGate(circuit: WiredBlock, label: string | undefined): Gate {
  const { name, numQubits } = circuit;
  const parameters = parametersOf(circuit);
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

export function toInstruction(circuit: WiredBlock, label: string | undefined): Composite {
  const { name, numQubits, numClbits, instructions, globalPhase } = circuit;
  const parameters = parametersOf(circuit);
  const paramNames = parameters.map((parameter) => parameter.name);
  const define = binderOf({ instructions: [...instructions], globalPhase }, paramNames);
  return new Composite(name, numQubits, numClbits, parameters, define, label);
}

function fitsInGate({ operation, condition }: Instruction): boolean {
  return condition === undefined && (operation.type === "gate" || operation.type === "barrier");
}
