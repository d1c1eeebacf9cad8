/** `x` under many controls, in a number of gates that is linear in theirs, with the help of further qubits. */
import { counted } from "../../diagnostics/text";
import { Circuit } from "../circuit";
import { refuseArgument } from "../error";
import { cached, NONE, range } from "../lists";
import { flipBorrowing } from "./controlled-body";
import type { GateFamily } from "./family";
import { controlPattern, Gate } from "./gate";

/** `v-chain` needs its ancillas to be |0⟩; the others take them in any state. All leave them as they were. */
export type McxMode = "noancilla" | "recursion" | "v-chain" | "v-chain-dirty";

interface Method {
  readonly name: string;
  readonly ancillasFor: (controls: number) => number;
  readonly flip: (circuit: Circuit, controls: number[], target: number, ancillas: number[]) => Circuit;
}

const METHODS: Readonly<Record<Exclude<McxMode, "noancilla">, Method>> = {
  "v-chain": {
    name: "mcx_vchain",
    ancillasFor: (controls) => controls - 2,
    flip(circuit, controls, target, ancillas) {
      // The phases of `rccx` cancel between the way up and the way down.
      const rung = (at: number): Circuit =>
        circuit.rccx(controls[at + 1], at === 0 ? controls[0] : ancillas[at - 1], ancillas[at]);
      const rungs = range(ancillas.length);
      rungs.forEach(rung);
      circuit.ccx(controls.at(-1)!, ancillas.at(-1)!, target);
      rungs.reverse().forEach(rung);
      return circuit;
    },
  },
  "v-chain-dirty": {
    name: "mcx_vchain_dirty",
    ancillasFor: (controls) => controls - 2,
    flip: (...given) => flipBorrowing(...given),
  },
  recursion: {
    name: "mcx_recursive",
    ancillasFor: (controls) => Number(controls > 4),
    flip(circuit, controls, target, [ancilla]) {
      // Half of the controls flip the ancilla, and with it the rest flip the target. Each half borrows the other.
      const middle = Math.ceil(controls.length / 2);
      const first = controls.slice(0, middle);
      const second = controls.slice(middle);
      for (let round = 0; round < 2; round++) {
        flipBorrowing(circuit, first, ancilla, second);
        flipBorrowing(circuit, [...second, ancilla], target, first);
      }
      return circuit;
    },
  },
};

const families: Map<string, GateFamily> = /* @__PURE__ */ new Map();

/**
 * The gate that does what the controlled `x` does, on its qubits and then as many of the `available` ancillas as
 * the mode needs. Without a mode, nothing is assumed of their state.
 */
export function withAncillas(gate: Gate, available: number, mode?: McxMode): Gate {
  const pattern = controlPattern(gate);
  const controls = range(pattern.length);
  mode ??= available === 0 ? "noancilla" : available < controls.length - 2 ? "recursion" : "v-chain-dirty";
  if (mode === "noancilla") {
    return available === 0 ? gate : refuseArgument("the mode, with ancillas,", "one that uses them", mode);
  }
  if (!Object.hasOwn(METHODS, mode)) {
    refuseArgument("the mode", `one of noancilla, ${Object.keys(METHODS).join(", ")}`, mode);
  }
  const { name, ancillasFor, flip } = METHODS[mode];
  const needed = ancillasFor(controls.length);
  if (needed <= 0) return gate;
  if (available < needed) {
    refuseArgument(
      `the number of ancillas for ${counted(controls.length, "control")}`,
      `at least ${needed}`,
      available,
    );
  }
  const numQubits = gate.numQubits + needed;
  const open = controls.filter((control) => pattern[control] === "0");
  const family = cached(families, `${mode} ${pattern}`, (): GateFamily => ({
    name: open.length === 0 ? name : `${name}_o${gate.ctrlState}`,
    numQubits,
    paramNames: NONE,
    controls: pattern,
    define: () =>
      flip(new Circuit(numQubits).x(open), controls, controls.length, range(needed, gate.numQubits)).x(open),
    inverse: (own) => own,
  }));
  return new Gate(family);
}
