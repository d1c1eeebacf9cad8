import type { Gates } from "../define";

const FROM_QELIB1: readonly string[] = `
  id x y z h s sdg t tdg sx sxdg p rx ry rz u u1 u2 u3
  cx cy cz ch csx cp crx cry crz cu cu1 cu3 swap rxx rzz ccx cswap rccx rc3x c3x c4x`
  .trim()
  .split(/\s+/);

/** What pytket knows under any include. */
export const NATIVE: Gates = {
  standard: ["cs", "csdg", "ecr"],
  aliases: { Rz: "rz", U1q: "r", RZZ: "rzz" },
  definitions: `
    // The fully entangling ZZ interaction, RZZ(pi / 2).
    gate ZZ a, b { rzz(pi / 2) a, b; }
    // The general two-qubit interaction, by its XX, YY and ZZ angles.
    gate Rxxyyzz(alpha, beta, gamma) a, b { rxx(alpha) a, b; ryy(beta) a, b; rzz(gamma) a, b; }
  `,
};

/** The real file redefines `U` and `CX`, so it cannot be included as it is. */
export const HQSLIB1: Gates = {
  standard: FROM_QELIB1,
  definitions: `
    // A root of X under three controls: in this library, the inverse of Qiskit's.
    gate c3sqrtx a, b, c, d { ctrl(3) @ sxdg a, b, c, d; }
  `,
  instructions: [{ name: "Rxxyyzz_zphase", numParams: 5, numQubits: 2 }],
};

/** `order2` to `order20`, or the same of `group`. */
function hints(stem: string, meaning: string): string[] {
  return Array.from({ length: 19 }, (_, at) => {
    const qubits = Array.from({ length: at + 2 }, (_, qubit) => `q${qubit}`).join(", ");
    return `// ${meaning}\ngate ${stem}${at + 2} ${qubits} { barrier ${qubits}; }`;
  });
}

/** Adds hints to the machine's scheduler, which change no state. */
export const HQSLIB1_DEV: Gates = {
  ...HQSLIB1,
  definitions: [
    HQSLIB1.definitions,
    "// Lets a qubit idle for a time.\ngate sleep(time) q { barrier q; }",
    ...hints("order", "An ordering hint to the scheduler; a barrier."),
    ...hints("group", "A grouping hint to the scheduler; a barrier."),
  ].join("\n"),
};
