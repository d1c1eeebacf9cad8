/** Lengths of time that only a backend can work out. */
import { DurationOf, foldParameter, isSymbolic, type ParameterValue, rebuild, Stretch } from "./parameter";

/** Whether no values for its parameters would make a number of it. */
export function isOpenTime(value: ParameterValue): boolean {
  const hasLeaf = foldParameter<boolean>(
    value,
    () => false,
    (node, below) => node instanceof Stretch || node instanceof DurationOf || below.includes(true),
  );
  // What has neither such a leaf nor a parameter is a sum of `dt` and seconds.
  return hasLeaf || (isSymbolic(value) && value.operands.length > 0 && value.parameters.length === 0);
}

/** The qubits of each `durationof` in a value. */
export function timedQubits(value: ParameterValue): number[] {
  const qubits = new Set<number>();
  foldParameter<unknown>(value, Number, (node) => {
    if (node instanceof DurationOf) for (const qubit of node.qubits) qubits.add(qubit);
  });
  return [...qubits];
}

/** The same length, in which a `durationof` has `qubits[n]` in the place of qubit `n`. */
export function retimed(value: ParameterValue, qubits: Readonly<Record<number, number>>): ParameterValue {
  return foldParameter<ParameterValue>(value, Number, (node, operands) => {
    if (node instanceof DurationOf)
      return new DurationOf(
        node.operation,
        node.qubits.map((qubit) => qubits[qubit]),
      );
    return operands.every((operand, at) => operand === node.operands[at]) ? node : rebuild(node, operands);
  });
}
