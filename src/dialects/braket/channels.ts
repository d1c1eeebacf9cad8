import { type Matrix, pair, real, scaled } from "./matrices";

/** A named kind of noise. */
export interface Channel {
  readonly qubits: number;
  /** Its Kraus operators. It takes as many probabilities as this function has parameters. */
  readonly operators: (...probabilities: number[]) => Matrix[];
}

// A Kraus operator's phase has no effect, so Y can be real.
// prettier-ignore
const [I, X, Y, Z] = [[[1, 0], [0, 1]], [[0, 1], [1, 0]], [[0, -1], [1, 0]], [[1, 0], [0, -1]]].map(real);

const withChance = (chance: number, operator: Matrix): Matrix =>
  scaled(operator, Math.sqrt(Math.max(0, chance)));

/** The first operator, or with chance `p` any of the others alike. */
const mixture = (p: number, [none, ...faults]: Matrix[]): Matrix[] => [
  withChance(1 - p, none),
  ...faults.map((fault) => withChance(p / faults.length, fault)),
];

const pairs = (operators: Matrix[]): Matrix[] => operators.flatMap((a) => operators.map((b) => pair(a, b)));

// prettier-ignore
const [decay, excitation, dephasing] = [
  (gamma: number) => [[[1, 0], [0, Math.sqrt(1 - gamma)]], [[0, Math.sqrt(gamma)], [0, 0]]].map(real),
  (gamma: number) => [[[Math.sqrt(1 - gamma), 0], [0, 1]], [[0, 0], [Math.sqrt(gamma), 0]]].map(real),
  (gamma: number) => [[[1, 0], [0, Math.sqrt(1 - gamma)]], [[0, 0], [0, Math.sqrt(gamma)]]].map(real),
];

export const CHANNELS: Readonly<Record<string, Channel>> = {
  bit_flip: { qubits: 1, operators: (p) => mixture(p, [I, X]) },
  phase_flip: { qubits: 1, operators: (p) => mixture(p, [I, Z]) },
  depolarizing: { qubits: 1, operators: (p) => mixture(p, [I, X, Y, Z]) },
  pauli_channel: {
    qubits: 1,
    operators: (x, y, z) => [
      withChance(1 - x - y - z, I),
      withChance(x, X),
      withChance(y, Y),
      withChance(z, Z),
    ],
  },
  two_qubit_depolarizing: { qubits: 2, operators: (p) => mixture(p, pairs([I, X, Y, Z])) },
  two_qubit_dephasing: { qubits: 2, operators: (p) => mixture(p, pairs([I, Z])) },
  amplitude_damping: { qubits: 1, operators: decay },
  phase_damping: { qubits: 1, operators: dephasing },
  generalized_amplitude_damping: {
    qubits: 1,
    operators: (gamma, p) => [
      ...decay(gamma).map((operator) => withChance(p, operator)),
      ...excitation(gamma).map((operator) => withChance(1 - p, operator)),
    ],
  },
};
