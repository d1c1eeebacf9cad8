/** A `barrier` or `delay` without operands. It covers every physical qubit, also one that is first used later. */
import { isControlFlow, mapBlocks } from "../circuit/gates/control-flow";
import { changed, type Instruction, instruction, type Operation } from "../circuit/gates/operation";
import { range } from "../circuit/lists";

const bare: WeakSet<Operation> = /* @__PURE__ */ new WeakSet();

export function markBare(operation: Operation): Operation {
  bare.add(operation);
  return operation;
}

export function holdsBare({ operation }: Instruction): boolean {
  if (isControlFlow(operation))
    return operation.blocks.some(({ instructions }) => instructions.some(holdsBare));
  return operation.type !== "gate" && bare.has(operation);
}

/** The instructions, with each bare one widened to all of `physical`, or gone if it has no qubit at all. */
export function widened(steps: readonly Instruction[], physical: readonly number[]): Instruction[] {
  const result: Instruction[] = [];
  for (const step of steps) {
    const whole = holdsBare(step) ? widen(step, physical) : step;
    if (whole) result.push(whole);
  }
  return result;
}

function widen(step: Instruction, physical: readonly number[]): Instruction | undefined {
  const { operation, clbits, condition } = step;
  const own = new Set(step.qubits);
  const qubits = [...step.qubits, ...physical.filter((qubit) => !own.has(qubit))];
  const wider = changed(operation, { numQubits: qubits.length });
  if (!isControlFlow(wider))
    return qubits.length > 0 ? instruction(wider, qubits, clbits, condition) : undefined;
  const isPhysical = new Set(physical);
  const local = range(qubits.length).filter((at) => isPhysical.has(qubits[at]));
  const nested = mapBlocks(wider, ({ instructions, globalPhase }) => ({
    instructions: widened(instructions, local),
    globalPhase,
  }));
  return instruction(nested, qubits, clbits, condition);
}
