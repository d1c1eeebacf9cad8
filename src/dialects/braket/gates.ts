import { type Extras, type GateCall, type Tagged, template } from "../../index";
import type { Gates, LowerContext } from "../define";

export const GATES: Gates = {
  standard: "h x y z s t rx ry rz cy cz swap iswap ecr cswap".split(" "),
  aliases: {
    // Braket's U lacks the specification's phase, as Qiskit's `u` does.
    ...{ U: "u", i: "id", si: "sdg", ti: "tdg", v: "sx", vi: "sxdg", phaseshift: "p", prx: "r" },
    ...{ cnot: "cx", cv: "csx", cphaseshift: "cp", xx: "rxx", yy: "ryy", zz: "rzz", ccnot: "ccx" },
  },
  instructions: [
    { name: "measure_ff", numParams: 1, numQubits: 1 },
    { name: "cc_prx", numParams: 3, numQubits: 1 },
  ],
  definitions: `
    // A phase on the state in which both qubits are 0.
    gate cphaseshift00(theta) a, b { x b; negctrl @ p(theta) a, b; x b; }
    // A phase on the state in which the first qubit is 0 and the second 1.
    gate cphaseshift01(theta) a, b { negctrl @ p(theta) a, b; }
    // A phase on the state in which the first qubit is 1 and the second 0.
    gate cphaseshift10(theta) a, b { negctrl @ p(theta) b, a; }
    // A swap, with a phase on the states in which the qubits differ.
    gate pswap(theta) a, b { cx b, a; p(theta) a; cx a, b; cx b, a; }
    // The exchange interaction: a rotation between 01 and 10.
    gate xy(theta) a, b { rxx(-theta / 2) a, b; ryy(-theta / 2) a, b; }
    // IonQ's flip about the axis at an angle in the XY plane.
    gate gpi(phi) a { x a; rz(2 * phi) a; }
    // IonQ's quarter turn about the axis at an angle in the XY plane.
    gate gpi2(phi) a { r(pi / 2, phi) a; }
    // IonQ's Mølmer–Sørensen gate, with an axis for each qubit. Without theta, it entangles fully.
    gate ms(phi0, phi1, theta) a, b { rz(-phi0) a; rz(-phi1) b; rxx(theta) a, b; rz(phi0) a; rz(phi1) b; }
  `,
};

/** IQM's feed-forward: `measure_ff(key)` measures into a bit that has only that key, and `cc_prx` acts if it is set. */
function feedForward([, name, args, [qubit]]: GateCall, context: LowerContext): Tagged {
  const at = args.at(-1)!;
  const key = context.valueOf(at);
  if (!Number.isSafeInteger(key) || Number(key) < 0)
    context.refuse("a feedback key is a constant whole number", { at });
  const bit = context.shared(`feedback_${key}`);
  if (name === "measure_ff") {
    if (!context.isDeclared(bit)) context.hoist(template.statement`bit ${bit};`);
    return template.statement`${bit} = measure ${qubit};`;
  }
  if (!context.isDeclared(bit)) context.refuse(`no measure_ff has the key ${key} yet`, { at });
  return template.statement`if (${bit}) prx(${args[0]}, ${args[1]}) ${qubit};`;
}

export function lowerCall(call: GateCall<Extras>, context: LowerContext): Tagged | undefined {
  const [tag, name, args, operands, modifiers, length] = call;
  if (name === "gphase" && operands.length > 0 && modifiers.length === 0) {
    operands.forEach(context.use);
    return [tag, name, args, [], modifiers, length];
  }
  if (!context.isDialectGate(name)) return undefined;
  if (name === "ms" && args.length === 2)
    return [tag, name, [...args, ["float", Math.PI / 2]], operands, modifiers, length];
  const isFeedForward = GATES.instructions!.some(
    (gate) => gate.name === name && gate.numParams === args.length,
  );
  if (isFeedForward && modifiers.length > 0)
    context.refuse(`'${name}' takes no modifiers`, { at: modifiers[0] });
  return isFeedForward && operands.length === 1 ? feedForward(call as GateCall, context) : undefined;
}
