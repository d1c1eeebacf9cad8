import type { Circuit } from "../circuit";
import { type Complex, complex, type MatrixRows, polar } from "../math/matrix";
import {
  half,
  minus,
  negative,
  type ParameterValue,
  plus,
  calculate,
  times,
  isSymbolic,
} from "../model/parameter";
import type { PlainEntry } from "./entry";

type Value = ParameterValue;

const { PI, SQRT1_2, cos, sin } = Math;

export const same = (): Value[] => [];
const undoU = (theta: Value, phi: Value, lambda: Value): Value[] => [theta, lambda, phi].map(negative);
const undoU2 = (phi: Value, lambda: Value): Value[] => [minus(-PI, lambda), minus(PI, phi)];

function phased(circuit: Circuit, phase: Value): Circuit {
  circuit.globalPhase = phase;
  return circuit;
}

// prettier-ignore
function uMatrix(theta: number, phi: number, lambda: number, phase: number = 0): MatrixRows {
  const c = cos(theta / 2);
const s = sin(theta / 2);
  return [
    [polar(c, phase), polar(-s, phase + lambda)],
    [polar(s, phase + phi), polar(c, phase + phi + lambda)],
  ];
}

/** The turn by the vector's length about its direction. */
// prettier-ignore
function rvMatrix(x: number, y: number, z: number): MatrixRows {
  const angle = Math.hypot(x, y, z);
  const c = cos(angle / 2);
const s = angle === 0 ? 0 : sin(angle / 2) / angle;
  return [
    [complex(c, -z * s), complex(-y * s, -x * s)],
    [complex(y * s, -x * s), complex(c, z * s)],
  ];
}

/** Turns the axis onto Z, rotates, and turns it back. */
function rvBody(circuit: Circuit, x: Value, y: Value, z: Value): Circuit {
  const [azimuth, planar] = toPolar(x, y);
  const [tilt, angle] = toPolar(z, planar);
  circuit.rz(negative(azimuth), 0).ry(negative(tilt), 0);
  return circuit.rz(angle, 0).ry(tilt, 0).rz(azimuth, 0);
}

/** OpenQASM has no arctangent of two arguments, so for symbols the length takes a sign in its place. */
function toPolar(x: Value, y: Value): [angle: Value, length: Value] {
  if (!isSymbolic(x) && !isSymbolic(y)) return [Math.atan2(y, x), Math.hypot(x, y)];
  // The offset is lost in any other sum, and spares x = 0 a division by zero.
  const angle = calculate("arctan", calculate("/", y, plus(x, 1e-100)));
  return [angle, plus(times(x, calculate("cos", angle)), times(y, calculate("sin", angle)))];
}

// prettier-ignore
const phaseGate = (label: string, angle: number, entry: Complex, inverse: string): PlainEntry => ({
  label, qubits: 1, inverse, turn: ["p", angle],
  matrix: () => [[1, 0], [0, entry]],
  define: (c) => c.p(angle, 0),
});

/** `u` times a phase that depends on its parameters. */
// prettier-ignore
const uGate = (label: string, phase: (theta: Value, phi: Value, lambda: Value) => Value): PlainEntry => ({
  label, qubits: 1, params: "theta phi lambda", inverse: undoU,
  matrix: (theta, phi, lambda) => uMatrix(theta, phi, lambda, phase(theta, phi, lambda) as number),
  define: (c, theta, phi, lambda) => phased(c.u(theta, phi, lambda, 0), phase(theta, phi, lambda)),
});

// prettier-ignore
const u2Gate = (phase: (phi: Value, lambda: Value) => Value): PlainEntry => ({
  label: "U2", qubits: 1, params: "phi lambda", inverse: undoU2,
  matrix: (phi, lambda) => uMatrix(PI / 2, phi, lambda, phase(phi, lambda) as number),
  define: (c, phi, lambda) => phased(c.u(PI / 2, phi, lambda, 0), phase(phi, lambda)),
});

// prettier-ignore
export const oneQubitGates = (): Record<string, PlainEntry> => ({
  u: { ...uGate("U", () => 0), define: undefined },
  u3: uGate("U3", () => 0),
  u2: u2Gate(() => 0),
  u1: {
    label: "U1", qubits: 1, params: "lambda", inverse: (lambda) => [negative(lambda)],
    matrix: (lambda) => [[1, 0], [0, polar(1, lambda)]],
    define: (c, lambda) => c.p(lambda, 0),
  },
  p: {
    label: "P", qubits: 1, params: "lambda", rotation: true,
    matrix: (lambda) => [[1, 0], [0, polar(1, lambda)]],
    define: (c, lambda) => c.u(0, 0, lambda, 0),
  },
  id: {
    label: "I", qubits: 1, inverse: same,
    matrix: () => [[1, 0], [0, 1]],
    define: (c) => c.u(0, 0, 0, 0),
  },
  x: {
    label: "X", qubits: 1, inverse: same,
    matrix: () => [[0, 1], [1, 0]],
    define: (c) => c.u(PI, 0, PI, 0),
  },
  y: {
    label: "Y", qubits: 1, inverse: same,
    matrix: () => [[0, complex(0, -1)], [complex(0, 1), 0]],
    define: (c) => c.u(PI, PI / 2, PI / 2, 0),
  },
  h: {
    label: "H", qubits: 1, inverse: same,
    matrix: () => [[SQRT1_2, SQRT1_2], [SQRT1_2, -SQRT1_2]],
    define: (c) => c.u(PI / 2, 0, PI, 0),
  },
  z: phaseGate("Z", PI, complex(-1, 0), "z"),
  s: phaseGate("S", PI / 2, complex(0, 1), "sdg"),
  sdg: phaseGate("Sdg", -PI / 2, complex(0, -1), "s"),
  t: phaseGate("T", PI / 4, complex(SQRT1_2, SQRT1_2), "tdg"),
  tdg: phaseGate("Tdg", -PI / 4, complex(SQRT1_2, -SQRT1_2), "t"),
  sx: {
    label: "√X", qubits: 1, inverse: "sxdg",
    matrix: () => [[complex(0.5, 0.5), complex(0.5, -0.5)], [complex(0.5, -0.5), complex(0.5, 0.5)]],
    define: (c) => c.h(0).s(0).h(0),
  },
  sxdg: {
    label: "√Xdg", qubits: 1, inverse: "sx",
    matrix: () => [[complex(0.5, -0.5), complex(0.5, 0.5)], [complex(0.5, 0.5), complex(0.5, -0.5)]],
    define: (c) => c.h(0).sdg(0).h(0),
  },
  rx: {
    label: "Rx", qubits: 1, params: "theta", rotation: true,
    matrix: (theta) => rvMatrix(theta, 0, 0),
    define: (c, theta) => c.u(theta, -PI / 2, PI / 2, 0),
  },
  ry: {
    label: "Ry", qubits: 1, params: "theta", rotation: true,
    matrix: (theta) => rvMatrix(0, theta, 0),
    define: (c, theta) => c.u(theta, 0, 0, 0),
  },
  rz: {
    label: "Rz", qubits: 1, params: "phi", rotation: true,
    matrix: (phi) => rvMatrix(0, 0, phi),
    define: (c, phi) => phased(c.p(phi, 0), negative(half(phi))),
  },
  r: {
    label: "R", qubits: 1, params: "theta phi", rotation: true,
    matrix: (theta, phi) => rvMatrix(theta * cos(phi), theta * sin(phi), 0),
    define: (c, theta, phi) => c.u(theta, minus(phi, PI / 2), minus(PI / 2, phi), 0),
  },
  rv: {
    label: "Rv", qubits: 1, params: "vx vy vz", inverse: (...vector) => vector.map(negative),
    matrix: rvMatrix,
    define: rvBody, prefersNumbers: true,
  },
});

/** Gates that only a program, or the base of `cu`, can reach. A key's part before the colon is the name. */
// prettier-ignore
export const languageGates = (): Record<string, PlainEntry> => ({
  "U:3": uGate("U", half),
  "u3:3": uGate("U3", (_, phi, lambda) => negative(half(plus(phi, lambda)))),
  "u2:3": u2Gate((phi, lambda) => negative(half(plus(phi, lambda)))),
  "u:phased": {
    label: "U", qubits: 1, params: "theta phi lambda gamma",
    inverse: (theta, phi, lambda, gamma) => [...undoU(theta, phi, lambda), negative(gamma)],
    matrix: uMatrix,
    define: (c, theta, phi, lambda, gamma) => phased(c.u(theta, phi, lambda, 0), gamma),
  },
  u0: {
    label: "U0", qubits: 1, params: "cycles", inverse: (cycles) => [cycles],
    matrix: () => [[1, 0], [0, 1]],
    define: (c) => c.id(0),
  },
  gphase: {
    label: "Gphase", qubits: 0, params: "gamma", rotation: true,
    matrix: (gamma) => [[polar(1, gamma)]],
    define: phased,
  },
});
