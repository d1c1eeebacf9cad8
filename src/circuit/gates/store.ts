import { type ClassicalExpression, clbitsOf, renumberClassical } from "../model/classical";
import { type Instruction, instruction, type OperationOf, operationOf } from "./operation";

/**
 * Works out `value`, in which clbit `n` is the instruction's `clbits[n]`. Then it puts the lowest bits of the
 * result, in two's complement, into the first `width` of those clbits.
 */
export interface Store extends OperationOf<"store"> {
  readonly width: number;
  readonly value: ClassicalExpression;
}

/** `targets`, the least significant first, and `value` are in the numbering of the circuit. */
export function store(targets: readonly number[], value: ClassicalExpression): Instruction {
  const width = targets.length;
  // A cast that keeps all the bits to be stored changes nothing.
  while (value[0] === "cast" && value[1] !== "bool" && (value[2] ?? 0) >= width) value = value[3];
  const clbits = [...new Set([...targets, ...clbitsOf(value)])];
  const places = new Map(clbits.map((clbit, at) => [clbit, at]));
  const fields = { width, value: renumberClassical(value, (clbit) => places.get(clbit)!) };
  return instruction(Object.assign(operationOf("store", 0, clbits.length), fields), [], clbits);
}

/** What a store writes and works out, given the instruction's clbits. */
export function assignmentOf(
  { width, value }: Store,
  clbits: readonly number[],
): { targets: readonly number[]; value: ClassicalExpression } {
  return { targets: clbits.slice(0, width), value: renumberClassical(value, (clbit) => clbits[clbit]) };
}
