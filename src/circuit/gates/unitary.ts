/** Gates that are given by numbers: a matrix or a Hamiltonian. */
import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse } from "../error";
import { enforce } from "../limits";
import { hermitianSpectrum, type Spectrum } from "../math/factorise";
import {
  add,
  adjoint,
  complex,
  conjugate,
  fromRows,
  identity,
  isClose,
  type Matrix,
  type MatrixRows,
  multiply,
  scale,
  TOLERANCE,
  transpose,
  withPhases,
} from "../math/matrix";
import { NONE } from "../lists";
import { negative, type ParameterValue, requireValue } from "../model/parameter";
import type { GateFamily } from "./family";
import { Gate } from "./gate";
import { evolutionBody, unitaryBody } from "./synthesis";
import { guard } from "../usage";

/** A gate that was given by a matrix. */
export interface MatrixGate extends Gate {
  /** The conjugate transpose, which is the inverse. */
  adjoint(): MatrixGate;
  conjugate(): MatrixGate;
  transpose(): MatrixGate;
}

export function unitaryGate(rows: MatrixRows, label?: string): MatrixGate {
  const matrix = fromRows(rows);
  if (!isClose(multiply(matrix, adjoint(matrix)), identity(matrix.size), TOLERANCE)) {
    refuse(circuitProblems.invalid_matrix("unitary"));
  }
  return labelled(fromUnitary(matrix), label);
}

/** e^(−iHt). */
export function hamiltonianGate(operator: MatrixRows, time: ParameterValue, label?: string): MatrixGate {
  const matrix = fromRows(operator);
  const largest = matrix.re.reduce((most, re, at) => Math.max(most, Math.hypot(re, matrix.im[at])), 0);
  if (!isClose(matrix, adjoint(matrix), TOLERANCE * largest))
    refuse(circuitProblems.invalid_matrix("Hermitian"));
  return labelled(
    fromHamiltonian(scale(add(matrix, adjoint(matrix)), complex(0.5, 0)), requireValue(time)),
    label,
  );
}

function fromUnitary(matrix: Matrix): MatrixGate {
  const family: GateFamily = {
    name: "unitary",
    label: "Unitary",
    numQubits: Math.log2(matrix.size),
    paramNames: NONE,
    matrix: () => matrix,
    define: () => unitaryBody(matrix),
    inverse: () => fromUnitary(adjoint(matrix)),
  };
  return withMethods(new Gate(family), {
    adjoint: () => fromUnitary(adjoint(matrix)),
    conjugate: () => fromUnitary(conjugate(matrix)),
    transpose: () => fromUnitary(transpose(matrix)),
  });
}

function fromHamiltonian(operator: Matrix, time: ParameterValue): MatrixGate {
  const numQubits = Math.log2(operator.size);
  let known: Spectrum | undefined;
  const spectrum = (): Spectrum => {
    if (known === undefined) enforce("synthesisQubits", numQubits);
    return (known ??= hermitianSpectrum(operator));
  };
  const family: GateFamily = {
    name: "hamiltonian",
    label: "Hamiltonian",
    numQubits,
    paramNames: ["time"],
    matrix: ([t]) =>
      withPhases(
        spectrum().vectors,
        spectrum().values.map((energy) => -energy * t),
      ),
    prefersNumbers: true,
    define: ([t]) => evolutionBody(spectrum(), negative(t)),
    inverse: ({ params: [t] }) => new Gate(family, [negative(t)]),
  };
  return withMethods(new Gate(family, [time]), {
    adjoint: () => fromHamiltonian(operator, negative(time)),
    conjugate: () => fromHamiltonian(conjugate(operator), negative(time)),
    transpose: () => fromHamiltonian(transpose(operator), time),
  });
}

type Methods = Pick<MatrixGate, "adjoint" | "conjugate" | "transpose">;

function withMethods(gate: Gate, { adjoint, conjugate, transpose }: Methods): MatrixGate {
  return Object.assign(gate, {
    adjoint: guard(adjoint, "adjoint()"),
    conjugate: guard(conjugate, "conjugate()"),
    transpose: guard(transpose, "transpose()"),
  });
}

function labelled(gate: MatrixGate, label: string | undefined): MatrixGate {
  return label === undefined ? gate : withMethods(gate.withLabel(label), gate);
}
