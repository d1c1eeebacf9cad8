/** A line on each gate, function and constant that a program can use without declaring it. */
import type { Lore } from "../analysis/lore";

/** A head, whose name may be several between `|`, and what it does. */
type Note = readonly [head: string, note: string];

const GATES: readonly Note[] = [
  [
    "U|u|u3(theta, phi, lambda) q",
    "Any one-qubit gate: turns about Z by lambda, about Y by theta, and about Z by phi.",
  ],
  ["gphase(gamma)", "Multiplies the state by exp(i gamma). Under a control, that is a relative phase."],
  ["id q", "The identity: changes nothing."],
  ["u0(gamma) q", "Idles for gamma times the length of a one-qubit gate."],
  ["x q", "Pauli X: swaps |0⟩ and |1⟩."],
  ["y q", "Pauli Y: flips the bit and the phase."],
  ["z q", "Pauli Z: negates |1⟩."],
  ["h q", "Hadamard: takes |0⟩ to |+⟩ and |1⟩ to |−⟩."],
  ["s q", "The square root of Z: multiplies |1⟩ by i."],
  ["sdg q", "The inverse of S: multiplies |1⟩ by −i."],
  ["t q", "The square root of S: multiplies |1⟩ by exp(iπ/4)."],
  ["tdg q", "The inverse of T: multiplies |1⟩ by exp(−iπ/4)."],
  ["sx q", "The square root of X."],
  ["sxdg q", "The inverse of the square root of X."],
  ["rx(theta) q", "Rotates about the X axis by theta."],
  ["ry(theta) q", "Rotates about the Y axis by theta."],
  ["rz(theta) q", "Rotates about the Z axis by theta."],
  ["p|phase|u1(lambda) q", "Phase gate: multiplies |1⟩ by exp(i lambda)."],
  ["u2(phi, lambda) q", "The general one-qubit gate with theta = π/2."],
  ["CX|cx control, target", "Controlled NOT: flips the target if the control is |1⟩."],
  ["cy control, target", "Applies Y to the target if the control is |1⟩."],
  ["cz control, target", "Controlled Z: negates |11⟩."],
  ["ch control, target", "Applies H to the target if the control is |1⟩."],
  ["csx control, target", "Applies the square root of X to the target if the control is |1⟩."],
  ["cp|cphase|cu1(lambda) control, target", "Controlled phase: multiplies |11⟩ by exp(i lambda)."],
  ["crx(theta) control, target", "Rotates the target about X by theta if the control is |1⟩."],
  ["cry(theta) control, target", "Rotates the target about Y by theta if the control is |1⟩."],
  ["crz(theta) control, target", "Rotates the target about Z by theta if the control is |1⟩."],
  ["cu3(theta, phi, lambda) control, target", "Applies u3 to the target if the control is |1⟩."],
  [
    "cu(theta, phi, lambda, gamma) control, target",
    "Controlled one-qubit gate, with the phase gamma on the control.",
  ],
  ["swap a, b", "Exchanges the states of two qubits."],
  ["rxx(theta) a, b", "Rotates two qubits about X⊗X by theta."],
  ["rzz(theta) a, b", "Rotates two qubits about Z⊗Z by theta."],
  ["ryy(theta) a, b", "Rotates two qubits about Y⊗Y by theta."],
  ["rzx(theta) a, b", "Rotates two qubits about Z⊗X by theta."],
  ["r(theta, phi) q", "Rotates by theta about the axis at the angle phi in the XY plane."],
  ["cs control, target", "Controlled S: multiplies |11⟩ by i."],
  ["csdg control, target", "The inverse of controlled S: multiplies |11⟩ by −i."],
  ["dcx a, b", "Two controlled NOTs, from a to b and then from b to a."],
  ["ecr a, b", "Echoed cross-resonance: a controlled NOT, up to one-qubit gates."],
  ["iswap a, b", "Exchanges |01⟩ and |10⟩, and multiplies them by i."],
  ["xx_plus_yy(theta, beta) a, b", "Rotates between |01⟩ and |10⟩ by theta, with the phase beta."],
  ["xx_minus_yy(theta, beta) a, b", "Rotates between |00⟩ and |11⟩ by theta, with the phase beta."],
  ["ccz control1, control2, target", "Doubly controlled Z: negates |111⟩."],
  ["measure_ff(key) q", "Measures into a bit that is known only by its key, for cc_prx to act on."],
  ["cc_prx(theta, phi, key) q", "Applies prx if the measure_ff with this key gave 1."],
  [
    "Rxxyyzz_zphase(alpha, beta, gamma, phi0, phi1) a, b",
    "The machine's own form of Rxxyyzz, with two phases. It is opaque.",
  ],
  ["ccx control1, control2, target", "Toffoli: flips the target if both controls are |1⟩."],
  ["cswap control, a, b", "Fredkin: exchanges a and b if the control is |1⟩."],
  ["rccx control1, control2, target", "A cheaper Toffoli, right up to relative phases."],
  ["c3x control1, control2, control3, target", "Flips the target if all three controls are |1⟩."],
  ["rc3x control1, control2, control3, target", "A cheaper c3x, right up to relative phases."],
  [
    "c3sqrtx control1, control2, control3, target",
    "Applies the square root of X if all three controls are |1⟩.",
  ],
  ["c4x control1, control2, control3, control4, target", "Flips the target if all four controls are |1⟩."],
];

const FUNCTIONS: readonly Note[] = [
  ["sin(x) -> float", "The sine of an angle in radians."],
  ["cos(x) -> float", "The cosine of an angle in radians."],
  ["tan(x) -> float", "The tangent of an angle in radians."],
  ["arcsin|asin(x) -> float", "The angle, from −π/2 to π/2, whose sine is x."],
  ["arccos|acos(x) -> float", "The angle, from 0 to π, whose cosine is x."],
  ["arctan|atan(x) -> float", "The angle, between −π/2 and π/2, whose tangent is x."],
  ["exp(x)", "e to the power of x."],
  ["log|ln(x) -> float", "The natural logarithm."],
  ["sqrt(x)", "The square root."],
  ["ceiling(x) -> float", "The least whole number that is not below x."],
  ["floor(x) -> float", "The greatest whole number that is not above x."],
  ["real(z) -> float", "The real part of a complex number."],
  ["imag(z) -> float", "The imaginary part of a complex number."],
  ["mod(a, b)", "The remainder of a divided by b."],
  ["popcount(bits) -> uint", "How many of the bits are 1."],
  ["rotl(bits, distance)", "Rotates the bits towards the higher indices."],
  ["rotr(bits, distance)", "Rotates the bits towards the lower indices."],
  [
    "sizeof(array, dimension) -> uint",
    "The length of an array in a dimension, which is 0 if it is left out.",
  ],
];

export interface Noted {
  readonly parameters: readonly string[];
  readonly qubits: readonly string[];
  readonly result: string | undefined;
  readonly note: string;
}

function tabulate(notes: readonly Note[]): ReadonlyMap<string, Noted> {
  const list = (text: string = ""): string[] => text.match(/\w+/g) ?? [];
  return new Map(
    notes.flatMap(([head, note]) => {
      const [, names, parameters, result, qubits] = /^([\p{L}\w|]+)(\(.*\))?(?: -> (\w+))?(.*)$/u.exec(head)!;
      const noted = { parameters: list(parameters), qubits: list(qubits), result, note };
      return names.split("|").map((name) => [name, noted] as const);
    }),
  );
}

export const GATE_NOTES: ReadonlyMap<string, Noted> = /* @__PURE__ */ tabulate(GATES);
export const FUNCTION_NOTES: ReadonlyMap<string, Noted> = /* @__PURE__ */ tabulate(FUNCTIONS);

/** A dialect's gate is another name for a standard one, or has a definition with a comment above it. */
export function dialectGateNote({ gateSets }: Lore, name: string): Noted | undefined {
  for (const { aliases = {}, definitions = "" } of gateSets) {
    if (Object.hasOwn(aliases, name)) return GATE_NOTES.get(aliases[name]);
    const [, note = "", head] =
      new RegExp(`(?:// *(.*)\\s+)?gate (${name}[ (][^{]*)`).exec(definitions) ?? [];
    if (head) return tabulate([[head.replace(/\s+/g, " "), note]]).get(name);
  }
  return GATE_NOTES.get(name);
}

export function dialectFunctionNote({ externs }: Lore, name: string): string | undefined {
  return new RegExp(`// *(.*)\\s+extern ${name}\\(`).exec(externs)?.[1];
}
