import { Circuit, CircuitError, standardGate } from "../../src/circuits";
import { standardFamily } from "../../src/circuit/gates/standard";

export const STANDARD_NAMES = `
  id x y z h s sdg t tdg sx sxdg rx ry rz p r rv u u1 u2 u3 cx cy cz ch cs csdg csx cp crx cry crz cu cu1 cu3
  swap iswap dcx ecr rxx ryy rzz rzx xx_plus_yy xx_minus_yy ccx ccz cswap rccx rcccx c3x c3sx c4x`
  .trim()
  .split(/\s+/);

export const range = (count) => Array.from({ length: count }, (_, at) => at);

export const sample = (name, values = [0.7, -1.9, 2.3, 0.4]) =>
  standardGate(name, values.slice(0, standardFamily(name).paramNames.length));

export const alone = (operation) =>
  new Circuit(operation.numQubits).append(operation, range(operation.numQubits));

/** The matrix by way of `u` and `cx` alone, so that every definition on the way down is used. */
export const matrixByDefinition = (gate) => alone(gate).decompose(null, Infinity).toMatrix();

export const listing = (circuit) =>
  circuit.instructions.map(({ operation: { name, params }, qubits, clbits }) =>
    [
      params.length ? `${name}(${params.join(", ")})` : name,
      ...qubits,
      ...clbits.map((bit) => `c${bit}`),
    ].join(" "),
  );

export const complex = (entry) => (typeof entry === "number" ? { re: entry, im: 0 } : entry);
export const times = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
export const conjugate = ({ re, im }) => ({ re, im: -im });
const sum = (terms) => terms.reduce((a, b) => ({ re: a.re + b.re, im: a.im + b.im }));

export const identity = (size) =>
  range(size).map((row) => range(size).map((column) => Number(row === column)));
export const transpose = (matrix) => matrix.map((_, row) => matrix.map((entries) => entries[row]));
export const adjoint = (matrix) => transpose(matrix).map((row) => row.map(conjugate));
export const product = (a, b) =>
  a.map((row) => b.map((_, column) => sum(row.map((z, at) => times(z, b[at][column])))));

/** Compares two matrices or two vectors. */
export function expectClose(got, want, { upToPhase = false, tolerance = 1e-10 } = {}) {
  const [a, b] = [got.flat().map(complex), want.flat().map(complex)];
  expect(a.length).toBe(b.length);
  const overlap = upToPhase ? sum(a.map((z, at) => times(conjugate(z), b[at]))) : { re: 1, im: 0 };
  const length = Math.hypot(overlap.re, overlap.im);
  const turned = a.map((z) => times(z, { re: overlap.re / length, im: overlap.im / length }));
  const worst = turned.reduce(
    (most, z, at) => Math.max(most, Math.hypot(z.re - b[at].re, z.im - b[at].im)),
    0,
  );
  expect(worst).toBeLessThan(tolerance);
}

export function codeOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof CircuitError) return error.code;
    throw error;
  }
  return "nothing thrown";
}
