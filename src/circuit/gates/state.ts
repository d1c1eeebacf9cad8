import { Circuit } from "../circuit";
import { refuseArgument } from "../error";
import { enforce } from "../limits";
import { type Complex, TOLERANCE, toComplex } from "../math/matrix";
import { Composite } from "./composite";
import { NONE, range } from "../lists";
import type { Block } from "./operation";
import { Gate } from "./gate";
import { standardGate } from "./standard";
import { stateBody } from "./synthesis";

/** Amplitudes, the number of a basis state, or a letter of `0 1 + - r l` for each qubit, the first qubit last. */
export type State = readonly (number | Readonly<Complex>)[] | number | bigint | string;

/** The gates that make each lettered state from |0⟩. */
const LETTERS: Readonly<Record<string, readonly string[]>> = {
  "0": [],
  "1": ["x"],
  "+": ["h"],
  "-": ["x", "h"],
  r: ["h", "s"],
  l: ["h", "sdg"],
};

/** The gate that takes |0…0⟩ to `state`. */
export function statePreparation(state: State, numQubits: number): Gate {
  const define = typeof state === "object" ? fromAmplitudes(state, numQubits) : fromLetters(state, numQubits);
  return new Gate({
    name: "state_preparation",
    label: "State Preparation",
    numQubits,
    paramNames: NONE,
    define,
  });
}

/** Resets the qubits, then prepares `state`. */
export function initialization(state: State, numQubits: number): Composite {
  const qubits = range(numQubits);
  const body = new Circuit(numQubits).reset(qubits).append(statePreparation(state, numQubits), qubits);
  return new Composite("initialize", numQubits, 0, NONE, () => body, "Initialize");
}

function fromAmplitudes(state: Extract<State, object>, numQubits: number): () => Block {
  if (!Array.isArray(state) || state.length !== 2 ** numQubits) {
    refuseArgument("the state", `${2 ** numQubits} amplitudes`, state);
  }
  const amplitudes = Array.from(state, toComplex);
  const total = amplitudes.reduce((sum, { re, im }) => sum + re * re + im * im, 0);
  if (Math.abs(total - 1) > TOLERANCE) refuseArgument("the sum of the squared amplitudes", "1", total);
  return () => {
    enforce("instructions", 4 * amplitudes.length);
    return stateBody(amplitudes);
  };
}

function fromLetters(state: Exclude<State, object>, numQubits: number): () => Block {
  const isWhole = typeof state === "bigint" || (Number.isSafeInteger(state) && typeof state === "number");
  const letters = isWhole && state >= 0 ? state.toString(2).padStart(numQubits, "0") : state;
  if (typeof letters !== "string" || letters.length !== numQubits || !/^[01+\-rl]*$/.test(letters)) {
    refuseArgument(
      "the state",
      `a basis state or a letter of 0 1 + - r l for each of ${numQubits} qubits`,
      state,
    );
  }
  const circuit = new Circuit(numQubits);
  [...letters].reverse().forEach((letter, qubit) => {
    for (const name of LETTERS[letter]) circuit.append(standardGate(name), [qubit]);
  });
  return () => circuit;
}
