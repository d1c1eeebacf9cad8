/** A circuit as one operation. Its parameters become the operation's, in order of their names, and have the values `params`. */
import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse } from "../error";
import { Gate } from "../gates/gate";
import { Composite } from "../gates/composite";
import { refuseStrayJumps } from "../gates/control-flow";
import type { ParameterValue } from "../model/parameter";
import type { Instruction, WiredBlock } from "../gates/operation";
import { binderOf, parametersOf } from "./bind";
import { expand } from "./expand";

export function toGate(
  circuit: WiredBlock,
  params: readonly ParameterValue[],
  label: string | undefined,
): Gate {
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
  return new Gate({ name, numQubits, paramNames, define }, params, label);
}

export function toInstruction(
  circuit: WiredBlock,
  params: readonly ParameterValue[],
  label: string | undefined,
): Composite {
  const { name, numQubits, numClbits, instructions, globalPhase } = circuit;
  const parameters = parametersOf(circuit);
  const paramNames = parameters.map((parameter) => parameter.name);
  refuseStrayJumps(circuit);
  const define = binderOf({ instructions: [...instructions], globalPhase }, paramNames);
  return new Composite(name, numQubits, numClbits, params, define, label);
}

function fitsInGate({ operation, condition }: Instruction): boolean {
  return condition === undefined && (operation.type === "gate" || operation.type === "barrier");
}
