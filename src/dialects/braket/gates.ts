import type { Gates } from "../define";

export const GATES: Gates = {
  standard: "h x y z s t rx ry rz cy cz swap iswap ecr cswap".split(" "),
  aliases: {
    // Braket's U lacks the specification's phase, as Qiskit's `u` does.
    ...{ U: "u", i: "id", si: "sdg", ti: "tdg", v: "sx", vi: "sxdg", phaseshift: "p", prx: "r" },
    ...{ cnot: "cx", cv: "csx", cphaseshift: "cp", xx: "rxx", yy: "ryy", zz: "rzz", ccnot: "ccx" },
  },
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
