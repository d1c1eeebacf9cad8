/** From matrices and states to `u`, `ry`, `rz`, `h` and `cx`, global phase included. */
import { Circuit } from "../circuit";
import { enforce } from "../limits";
import { polarUnitary, type Spectrum, unitarySpectrum } from "../math/factorise";
import {
  add,
  adjoint,
  type Complex,
  complex,
  diagonal,
  entryAt,
  identity,
  isClose,
  type Matrix,
  multiply,
  scale,
  tabulate,
  withPhases,
} from "../math/matrix";
import { range } from "../lists";
import type { Block } from "./operation";
import { isSymbolic, type ParameterValue, plus, times } from "../model/parameter";

/** An angle or entry this small is rounding error, and gets no gate. */
const NEGLIGIBLE: number = 1e-14;

const argument = ({ re, im }: Complex): number => Math.atan2(im, re);
const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);

export function unitaryBody(matrix: Matrix): Block {
  enforce("synthesisQubits", Math.log2(matrix.size));
  return addUnitary(new Circuit(Math.log2(matrix.size)), matrix);
}

/** The unitary with the spectrum's vectors and the phases `amount` × its values. `amount` may be symbolic. */
export function evolutionBody({ vectors, values }: Spectrum, amount: ParameterValue): Block {
  if (!isSymbolic(amount)) {
    const phases = values.map((value) => value * amount);
    return unitaryBody(withPhases(vectors, phases));
  }
  const circuit = addUnitary(new Circuit(Math.log2(vectors.size)), adjoint(vectors));
  return addUnitary(addDiagonal(circuit, values, amount), vectors);
}

/** Takes |0…0⟩ to the given normalised amplitudes: first their sizes, a qubit at a time, then their phases. */
export function stateBody(amplitudes: readonly Complex[]): Block {
  const numQubits = Math.log2(amplitudes.length);
  const circuit = new Circuit(numQubits);
  const turns: number[][] = [];
  for (let sizes = amplitudes.map(modulus); sizes.length > 1;) {
    const [low, high] = halves(sizes);
    turns.unshift(low.map((size, at) => 2 * Math.atan2(high[at], size)));
    sizes = low.map((size, at) => Math.hypot(size, high[at]));
  }
  for (const angles of turns) addMultiplexed(circuit, "ry", angles);
  return addDiagonal(circuit, amplitudes.map(argument));
}

/**
 * The block-ZXZ decomposition. With the highest qubit choosing the block,
 * U = (A₀ ⊕ A₁) · H · (1 ⊕ B) · H · (1 ⊕ C), and each direct sum is two smaller unitaries around Z rotations.
 */
function addUnitary(circuit: Circuit, matrix: Matrix): Circuit {
  const phases = range(matrix.size).map((at) => argument(entryAt(matrix, at, at)));
  if (isClose(matrix, diagonal(phases), NEGLIGIBLE)) return addDiagonal(circuit, phases);
  if (matrix.size === 2) return addOneQubit(circuit, matrix);

  const size = matrix.size / 2;
  const [topLeft, topRight, bottomLeft, bottomRight] = range(4).map((at) =>
    tabulate(size, (row, column) => entryAt(matrix, row + (at >> 1) * size, column + (at & 1) * size)),
  );
  const undoC = scale(multiply(adjoint(polarUnitary(topRight)), polarUnitary(topLeft)), complex(0, 1));
  const a0 = add(topLeft, multiply(topRight, undoC));
  const a1 = add(bottomLeft, multiply(bottomRight, undoC));
  const b = add(scale(multiply(adjoint(a0), topLeft), complex(2, 0)), scale(identity(size), complex(-1, 0)));

  const first = splitSum(identity(size), adjoint(undoC));
  const last = splitSum(a0, a1);
  // The unitaries on either side of the middle sum pass through H, and join it.
  const middle = splitSum(multiply(last.before, first.after), multiply(last.before, b, first.after));
  const top = Math.log2(size);
  addMultiplexed(addUnitary(circuit, first.before), "rz", first.angles).h(top);
  addMultiplexed(addUnitary(circuit, middle.before), "rz", middle.angles).h(top);
  addMultiplexed(addUnitary(circuit, middle.after), "rz", last.angles);
  return addUnitary(circuit, last.after);
}

/** Writes `low` ⊕ `high` as `before`, then a Z rotation of the highest qubit for each state of the rest, then `after`. */
function splitSum(low: Matrix, high: Matrix): { before: Matrix; angles: number[]; after: Matrix } {
  const { vectors, values } = unitarySpectrum(multiply(low, adjoint(high)));
  const before = multiply(diagonal(values.map((phase) => phase / 2)), adjoint(vectors), high);
  return { before, angles: values.map((phase) => -phase), after: vectors };
}

function addOneQubit(circuit: Circuit, matrix: Matrix): Circuit {
  const [a, b, c, d] = range(4).map((at) => entryAt(matrix, at >> 1, at & 1));
  const phase = argument(a);
  const phi = argument(c) - phase;
  // The phase of a tiny entry is noise, so λ is read from the larger of the two that hold it.
  const lambda =
    modulus(d) > modulus(b) ? argument(d) - argument(c) : argument(complex(-b.re, -b.im)) - phase;
  circuit.globalPhase = plus(circuit.globalPhase, phase);
  return circuit.u(2 * Math.atan2(modulus(c), modulus(a)), phi, lambda, 0);
}

/** Gives each basis state its phase, times `amount`. */
function addDiagonal(circuit: Circuit, phases: readonly number[], amount: ParameterValue = 1): Circuit {
  while (phases.length > 1) {
    const [means, differences] = meansAndHalfDifferences(phases);
    const angles = differences.map((difference) => -2 * difference);
    addMultiplexed(circuit, "rz", angles, amount);
    phases = means;
  }
  circuit.globalPhase = plus(circuit.globalPhase, times(phases[0], amount));
  return circuit;
}

/** Turns a qubit by `amount` × `angles[k]`, where `k` is the state of all the qubits below it. */
function addMultiplexed(
  circuit: Circuit,
  axis: "ry" | "rz",
  angles: number[],
  amount: ParameterValue = 1,
): Circuit {
  const target = Math.log2(angles.length);
  const byParity = walsh(angles);
  let flippedBy = 0;
  const flipTo = (controls: number): void => {
    for (let qubit = 0; qubit < target; qubit++)
      if (((flippedBy ^ controls) >> qubit) & 1) circuit.cx(qubit, target);
    flippedBy = controls;
  };
  // In Gray-code order, one parity is a single flip from the next.
  for (let step = 0; step < angles.length; step++) {
    const controls = step ^ (step >> 1);
    if (Math.abs(byParity[controls]) < NEGLIGIBLE) continue;
    flipTo(controls);
    circuit[axis](times(byParity[controls], amount), target);
  }
  flipTo(0);
  return circuit;
}

/** The weights with which the parities of the index add up to `values`. */
function walsh(values: readonly number[]): readonly number[] {
  return values.length === 1 ? values : meansAndHalfDifferences(values).flatMap(walsh);
}

function meansAndHalfDifferences(values: readonly number[]): [number[], number[]] {
  const [low, high] = halves(values);
  return [low.map((value, at) => (value + high[at]) / 2), low.map((value, at) => (value - high[at]) / 2)];
}

function halves(values: readonly number[]): [number[], number[]] {
  return [values.slice(0, values.length / 2), values.slice(values.length / 2)];
}
