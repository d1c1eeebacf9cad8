import { Circuit } from "../circuit";
import { refuseArgument } from "../error";
import { enforce } from "../limits";
import { type Complex, complex, TOLERANCE, toComplex } from "../math/matrix";
import { isWhole } from "../model/classical";
import { Composite } from "./composite";
import { NONE, range } from "../lists";
import type { Block, Operation } from "./operation";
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

const initialised: WeakMap<Composite["define"], State> = /* @__PURE__ */ new WeakMap();

/** The state that `prepareState` or `initialize` made this operation for. */
export function stateOf(operation: Operation): State | undefined {
  if (operation.type === "composite") return initialised.get(operation.define);
  return operation.type === "gate" ? operation.family.state : undefined;
}

/** The gate that takes |0…0⟩ to `given`. */
export function statePreparation(given: State, numQubits: number, normalize: boolean = false): Gate {
  const state = typeof given === "object" ? amplitudesOf(given, numQubits, normalize) : given;
  return new Gate({
    name: "state_preparation",
    label: "State Preparation",
    numQubits,
    paramNames: NONE,
    define: typeof state === "object" ? fromAmplitudes(state) : fromLetters(state, numQubits),
    state,
  });
}

/** Resets the qubits, then applies the state preparation. */
export function initialization(preparation: Gate, label: string = "Initialize"): Composite {
  const { numQubits, family } = preparation;
  const body = new Circuit(numQubits).reset(range(numQubits)).append(preparation, range(numQubits));
  const define = (): Block => body;
  initialised.set(define, family.state!);
  return new Composite("initialize", numQubits, 0, NONE, define, label);
}

function amplitudesOf(state: Extract<State, object>, numQubits: number, normalize: boolean): Complex[] {
  if (!Array.isArray(state) || state.length !== 2 ** numQubits) {
    refuseArgument("the state", `${2 ** numQubits} amplitudes`, state);
  }
  const amplitudes = Array.from(state, toComplex);
  const length = amplitudes.reduce((sum, { re, im }) => Math.hypot(sum, re, im), 0);
  if (normalize && length > 0) return amplitudes.map(({ re, im }) => complex(re / length, im / length));
  if (Math.abs(length ** 2 - 1) <= TOLERANCE) return amplitudes;
  return refuseArgument(
    "the sum of the squared amplitudes",
    normalize ? "above 0" : "1 without { normalize: true }",
    length ** 2,
  );
}

function fromAmplitudes(amplitudes: readonly Complex[]): () => Block {
  return () => {
    enforce("instructions", 4 * amplitudes.length);
    return stateBody(amplitudes);
  };
}

function fromLetters(state: Exclude<State, object>, numQubits: number): () => Block {
  const letters = isWhole(state) && state >= 0 ? state.toString(2).padStart(numQubits, "0") : state;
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
