import type { Circuit } from "../circuit";
import { type Complex, complex, type MatrixRows, polar } from "../math/matrix";
import { range } from "../lists";
import { half, minus, negative, type ParameterValue, plus } from "../model/parameter";
import type { ControlledEntry, PlainEntry } from "./entry";
import { same } from "./one-qubit";

const { PI, SQRT1_2, cos, sin } = Math;

type Change = readonly [row: number, column: number, entry: number | Complex];

/** The identity, with the rows that are named replaced by the entries given for them. */
function identityBut(size: number, ...changes: Change[]): MatrixRows {
  const rows = range(size).map((row) =>
    range(size).map((column): number | Complex =>
      Number(row === column && !changes.some(([at]) => at === row)),
    ),
  );
  for (const [row, column, entry] of changes) rows[row][column] = entry;
  return rows;
}

/** A rotation between two basis states about an axis in their XY plane. */
// prettier-ignore
function mix(low: number, high: number, theta: number, axis: number = 0): Change[] {
  const c = cos(theta / 2);
const s = sin(theta / 2);
  return [
    [low, low, c], [low, high, complex(-s * sin(axis), -s * cos(axis))],
    [high, low, complex(s * sin(axis), -s * cos(axis))], [high, high, c],
  ];
}

/** An X rotation of qubit 1 by `theta` where qubit 0 is 0, and by `-theta` where it is 1. */
const zxMatrix = (theta: number): MatrixRows => identityBut(4, ...mix(0, 2, theta), ...mix(1, 3, -theta));

/** Rotates the target one way and, between two flips, back: the turns add up only under the control. */
function controlledTurn(c: Circuit, axis: "ry" | "rz" | "p", angle: ParameterValue): Circuit {
  c[axis](half(angle), 1).cx(0, 1);
  return c[axis](negative(half(angle)), 1).cx(0, 1);
}

// prettier-ignore
export const multiQubitGates = (): Record<string, PlainEntry> => ({
  swap: {
    label: "Swap", qubits: 2, inverse: same,
    matrix: () => identityBut(4, [1, 2, 1], [2, 1, 1]),
    define: (c) => c.cx(0, 1).cx(1, 0).cx(0, 1),
  },
  iswap: {
    label: "Iswap", qubits: 2, turn: ["xx_plus_yy", -PI, 0],
    matrix: () => identityBut(4, [1, 2, complex(0, 1)], [2, 1, complex(0, 1)]),
    define: (c) => c.s([0, 1]).h(1).dcx(1, 0).h(0),
  },
  dcx: {
    label: "Dcx", qubits: 2,
    matrix: () => identityBut(4, [1, 3, 1], [2, 1, 1], [3, 2, 1]),
    define: (c) => c.cx(0, 1).cx(1, 0),
  },
  ecr: {
    label: "Ecr", qubits: 2, inverse: same,
    matrix() {
      const r = SQRT1_2;
const up = complex(0, SQRT1_2);
const down = complex(0, -SQRT1_2);
      return [[0, r, 0, up], [r, 0, down, 0], [0, up, 0, r], [down, 0, r, 0]];
    },
    define: (c) => c.rzx(PI / 2, 0, 1).x(0),
  },
  rzz: {
    label: "ZZ", qubits: 2, params: "theta", rotation: true,
    matrix: (theta) => identityBut(4, ...[-1, 1, 1, -1].map((sign, at): Change => [at, at, polar(1, (sign * theta) / 2)])),
    define: (c, theta) => c.cx(0, 1).rz(theta, 1).cx(0, 1),
  },
  rxx: {
    label: "Rxx", qubits: 2, params: "theta", rotation: true,
    matrix: (theta) => identityBut(4, ...mix(0, 3, theta), ...mix(1, 2, theta)),
    define: (c, theta) => c.cx(0, 1).rx(theta, 0).cx(0, 1),
  },
  ryy: {
    label: "Ryy", qubits: 2, params: "theta", rotation: true,
    matrix: (theta) => identityBut(4, ...mix(0, 3, -theta), ...mix(1, 2, theta)),
    define: (c, theta) => c.cy(0, 1).ry(theta, 0).cy(0, 1),
  },
  rzx: {
    label: "Rzx", qubits: 2, params: "theta", rotation: true,
    matrix: zxMatrix,
    define: (c, theta) => c.cz(0, 1).rx(theta, 1).cz(0, 1),
  },
  xx_plus_yy: {
    label: "(XX+YY)", qubits: 2, params: "theta beta", rotation: true,
    matrix: (theta, beta) => identityBut(4, ...mix(1, 2, theta, beta)),
    define: (c, theta, beta) => c.p(beta, 0).cx(0, 1).crx(theta, 1, 0).cx(0, 1).p(negative(beta), 0),
  },
  xx_minus_yy: {
    label: "(XX-YY)", qubits: 2, params: "theta beta", rotation: true,
    matrix: (theta, beta) => identityBut(4, ...mix(0, 3, theta, beta)),
    define: (c, theta, beta) => c.x(0).xxPlusYy(theta, beta, 0, 1).x(0),
  },
  rccx: {
    label: "Rccx", qubits: 3, inverse: same,
    matrix: () => identityBut(8, [3, 7, complex(0, -1)], [7, 3, complex(0, 1)], [5, 5, -1]),
    define: (c) => eighths(c.h(2), 2, [1, 0, 1]).h(2),
  },
  rcccx: {
    label: "Rcccx", qubits: 4,
    matrix: () => identityBut(16, [3, 3, complex(0, 1)], [11, 11, complex(0, -1)], [7, 15, 1], [15, 7, -1]),
    define(c) {
      const tilt = (): Circuit => eighths(c.h(3), 3, [2]).h(3);
      eighths(tilt().cx(0, 3), 3, [1, 0, 1]);
      return tilt();
    },
  },
});

/** `t` and `tdg` in turn on `target`, with a flip by each of `controls` between them. */
function eighths(circuit: Circuit, target: number, controls: number[]): Circuit {
  circuit.t(target);
  controls.forEach((control, at) => circuit.cx(control, target)[at % 2 === 0 ? "tdg" : "t"](target));
  return circuit;
}

function controlledU(c: Circuit, ...[theta, phi, lambda, gamma]: ParameterValue[]): Circuit {
  const mean = half(plus(phi, lambda));
  c.p(plus(mean, gamma), 0).p(half(minus(lambda, phi)), 1);
  c.cx(0, 1)
    .p(negative(mean), 1)
    .ry(negative(half(theta)), 1);
  return c.cx(0, 1).ry(half(theta), 1).p(phi, 1);
}

/** Those without a definition here take the one that any controlled gate has. */
// prettier-ignore
export const controlledGates = (): Record<string, ControlledEntry> => ({
  cx: { base: "x", controls: 1 },
  cy: { base: "y", controls: 1, define: (c) => c.sdg(1).cx(0, 1).s(1) },
  cz: { base: "z", controls: 1, define: (c) => c.h(1).cx(0, 1).h(1) },
  ch: { base: "h", controls: 1, define: (c) => c.ry(PI / 4, 1).cx(0, 1).ry(-PI / 4, 1) },
  cs: { base: "s", controls: 1 },
  csdg: { base: "sdg", controls: 1 },
  csx: { base: "sx", controls: 1, define: (c) => c.h(1).cp(PI / 2, 0, 1).h(1) },
  cp: { base: "p", controls: 1, define: (c, lambda) => controlledTurn(c.p(half(lambda), 0), "p", lambda) },
  crx: { base: "rx", controls: 1 },
  cry: { base: "ry", controls: 1, define: (c, theta) => controlledTurn(c, "ry", theta) },
  crz: { base: "rz", controls: 1, define: (c, phi) => controlledTurn(c, "rz", phi) },
  cu1: { base: "u1", controls: 1 },
  cu3: { base: "u3", controls: 1, define: (c, theta, phi, lambda) => controlledU(c, theta, phi, lambda, 0) },
  cu: { base: "u:phased", controls: 1, define: controlledU },
  ccx: {
    base: "x", controls: 2,
    define: (c) => eighths(c.h(2), 2, [1, 0, 1]).cx(0, 2).h(2).t([0, 1]).cx(0, 1).tdg(1).cx(0, 1),
  },
  ccz: { base: "z", controls: 2, define: (c) => c.h(2).ccx(0, 1, 2).h(2) },
  cswap: { base: "swap", controls: 1, define: (c) => c.cx(1, 2).ccx(0, 2, 1).cx(1, 2) },
  c3x: { base: "x", controls: 3 },
  c3sx: { base: "sx", controls: 3, define: (c) => c.h(3).mcp(PI / 2, [0, 1, 2], 3).h(3) },
  c4x: { base: "x", controls: 4 },
});
