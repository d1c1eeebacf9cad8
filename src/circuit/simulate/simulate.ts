import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse } from "../error";
import { controlPattern, targetMatrix } from "../gates/gate";
import { type Block, type Instruction, type Operation } from "../gates/operation";
import { enforce } from "../limits";
import { identity, type Matrix, polar, tabulate } from "../math/matrix";
import { type ParameterValue, requireBound } from "../model/parameter";
import { definitionOf, expand, unroll } from "../transform/expand";
import { type Amplitudes, applyMatrix } from "./kernel";
import { zeros } from "./state";

export function blockMatrix(block: Block, numQubits: number): Matrix {
  enforce("matrixQubits", numQubits);
  // Row after row, a matrix is a state of twice as many qubits, of which the higher half number the rows.
  return run(block, numQubits, false, () => identity(2 ** numQubits));
}

export function blockState(block: Block, numQubits: number): Amplitudes {
  enforce("stateQubits", numQubits);
  return run(block, 0, true, () => {
    const state = zeros(2 ** numQubits);
    state.re[0] = 1;
    return state;
  });
}

/**
 * Opens definitions down to gates that have a matrix for the qubits after their controls. `visit` gets those,
 * and what is neither a gate nor timing. Returns the global phase.
 */
export function expandToMatrices(
  block: Block,
  visit: (step: Instruction, matrix: Matrix | undefined) => void,
): ParameterValue {
  let matrix: Matrix | undefined;
  return expand(
    block,
    ({ operation, condition }) => {
      if (condition) refuse(circuitProblems.not_unitary(operation.name, true));
      matrix = operation.type === "gate" ? targetMatrix(operation) : undefined;
      if (matrix) return undefined;
      if (operation.type === "box") return operation.blocks[0];
      return operation.type === "for_loop" ? unroll(operation) : definitionOf(operation);
    },
    (step) => {
      const { type, name } = step.operation;
      if (type === "gate" && !matrix) refuse(circuitProblems.opaque_gate(name));
      if (type !== "barrier" && type !== "delay" && type !== "store") visit(step, matrix);
    },
  );
}

/** Applies a block, with its qubit 0 at `offset`. `fromZero` allows a reset of a qubit that is still |0⟩. */
function run<S extends Amplitudes>(block: Block, offset: number, fromZero: boolean, start: () => S): S {
  const steps: Instruction[] = [];
  const matrices: (Matrix | undefined)[] = [];
  // All is expanded first, so that a runaway definition is refused before any arithmetic is spent on it.
  const phase = expandToMatrices(block, (step, matrix) => {
    if (!matrix && !(step.operation.type === "reset" && fromZero))
      refuse(circuitProblems.not_unitary(step.operation.name, false));
    steps.push(step);
    // Keeping a matrix for every rotation of a long circuit would cost more than making it again.
    matrices.push(isPlainRotation(step.operation) ? undefined : matrix);
  });
  const angle = requireBound(phase);
  const state = start();
  steps.forEach(({ operation, qubits }, at) => {
    if (operation.type !== "gate") return requireZero(state, qubits[0]);
    const shifted = qubits.map((qubit) => qubit + offset);
    applyMatrix(state, matrices[at] ?? targetMatrix(operation)!, shifted, controlPattern(operation));
  });
  if (angle !== 0)
    applyMatrix(
      state,
      tabulate(1, () => polar(1, angle)),
      [],
      "",
    );
  return state;
}

function isPlainRotation(operation: Operation): boolean {
  return operation.type === "gate" && operation.params.length > 0 && !operation.family.prefersNumbers;
}

/** A reset leaves a pure state only where it changes nothing. */
function requireZero({ re, im }: Amplitudes, qubit: number): void {
  for (let at = 0; at < re.length; at++) {
    if ((at >> qubit) & 1 && Math.abs(re[at]) + Math.abs(im[at]) > 1e-12) {
      refuse(circuitProblems.not_unitary("reset", false));
    }
  }
}
