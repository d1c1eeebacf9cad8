/** Definitions for gates under any number of controls. They use no spare qubits, and grow as n² at most. */
import { circuitProblems } from "../../diagnostics/codes/circuit";
import { Circuit } from "../circuit";
import { refuse } from "../error";
import { range } from "../lists";
import { type Block, type Instruction, instruction } from "./operation";
import { calculate, half, negative, type ParameterValue } from "../model/parameter";
import { controlGate } from "./derive";
import { bodyOf, Gate } from "./gate";
import { isStandard, standardFamily } from "./standard";

type Rule = (circuit: Circuit, controls: number[], target: number, ...params: ParameterValue[]) => Circuit;

/** Every definition ends in these gates, so they are where controlling a body stops. */
const RULES: Readonly<Record<string, Rule>> = {
  x: (c, controls, target) => c.h(target).mcp(Math.PI, controls, target).h(target),
  p: (c, controls, target, angle) =>
    c.mcrz(angle, controls, target).mcp(half(angle), controls.slice(0, -1), controls.at(-1)!),
  rx: (c, controls, target, angle) => c.h(target).mcrz(angle, controls, target).h(target),
  ry: (c, controls, target, angle) => c.sx(target).mcrz(angle, controls, target).sxdg(target),
  rz(c, controls, target, angle) {
    // Four quarter turns cancel in pairs, unless both halves of the controls flip the target between them.
    const first = controls.slice(0, controls.length >> 1);
    const second = controls.slice(controls.length >> 1);
    const quarter = calculate("/", angle, 4);
    for (let round = 0; round < 2; round++) {
      flipBorrowing(c, first, target, second).rz(negative(quarter), target);
      flipBorrowing(c, second, target, first).rz(quarter, target);
    }
    return c;
  },
  u(c, controls, target, theta, phi, lambda) {
    if (lambda !== 0) c.mcp(lambda, controls, target);
    if (theta !== 0) c.mcry(theta, controls, target);
    return phi === 0 ? c : c.mcp(phi, controls, target);
  },
};

/** The definition of `base` under controls that must match `pattern`. */
export function controlledBody(base: Gate, pattern: string): Block {
  const controls = range(pattern.length);
  const circuit = new Circuit(pattern.length + base.numQubits);
  const open = controls.filter((control) => pattern[control] === "0");
  if (open.length > 0) {
    const closed = controlGate(base, "1".repeat(pattern.length));
    return circuit.x(open).append(closed, range(circuit.numQubits)).x(open);
  }
  if (isStandard(base.family) && Object.hasOwn(RULES, base.name)) {
    return RULES[base.name](circuit, controls, pattern.length, ...base.params);
  }
  const body = bodyOf(base) ?? refuse(circuitProblems.opaque_gate(base.name));
  const instructions = body.instructions.map((step) => controlStep(step, pattern));
  if (body.globalPhase !== 0) {
    const phase = new Gate(standardFamily("p"), [body.globalPhase]);
    instructions.push(instruction(controlGate(phase, pattern.slice(1)), controls));
  }
  return { instructions, globalPhase: 0 };
}

function controlStep({ operation, qubits }: Instruction, pattern: string): Instruction {
  const shifted = qubits.map((qubit) => qubit + pattern.length);
  // A gate's body may also hold barriers, which have no action to control.
  if (operation.type !== "gate") return instruction(operation, shifted);
  return instruction(controlGate(operation, pattern), [...range(pattern.length), ...shifted]);
}

/** Flips `target` under all `controls` with Toffoli gates, leaving the `borrowed` qubits as they were. */
export function flipBorrowing(
  circuit: Circuit,
  controls: number[],
  target: number,
  borrowed: number[],
): Circuit {
  if (controls.length <= 2) return circuit.mcx(controls, target);
  const rungs = controls.length - 2;
  const chain = [...borrowed.slice(0, rungs), target];
  const rung = (at: number): Circuit =>
    circuit.ccx(controls[at + 1], at === 0 ? controls[0] : chain[at - 1], chain[at]);
  // The first sweep flips the target; the second, one rung shorter, restores the chain.
  for (const top of [rungs, rungs - 1]) {
    for (let at = top; at > 0; at--) rung(at);
    for (let at = 0; at <= top; at++) rung(at);
  }
  return circuit;
}
