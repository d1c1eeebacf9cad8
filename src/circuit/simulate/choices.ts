/** The random events of a shot. */
import { adjoint, complex, identity, isClose, type Matrix, multiply, scale, TOLERANCE } from "../math/matrix";
import type { Choice } from "./paths";
import type { QuantumState } from "./state";

export function measurement(qubit: number): Choice {
  return {
    weights: (state) => state.chances(qubit),
    after: (state, result, chance) => state.collapsed(qubit, result, chance, result),
  };
}

/** A measurement whose result nobody sees, and which leaves |0⟩. */
export function reset(qubit: number): Choice {
  return {
    ...measurement(qubit),
    after: (state, result, chance) => state.collapsed(qubit, result, chance, 0),
  };
}

/** One of some Kraus operators. */
export function channel(operators: readonly Matrix[], qubits: readonly number[]): Choice {
  const applied = (state: QuantumState, operator: Matrix): QuantumState => {
    const result = state.copy();
    result.apply(operator, qubits, "");
    return result;
  };
  return {
    weights: (state) =>
      operators.map((operator) => fixedWeight(operator) ?? applied(state, operator).runningChances().at(-1)!),
    after: (state, which, weight) => applied(state, scale(operators[which], complex(weight ** -0.5, 0))),
  };
}

/** A multiple of a unitary is as likely in every state. */
function fixedWeight(operator: Matrix): number | undefined {
  const square = multiply(adjoint(operator), operator);
  const [weight] = square.re;
  return isClose(square, scale(identity(square.size), complex(weight, 0)), TOLERANCE * weight)
    ? weight
    : undefined;
}
