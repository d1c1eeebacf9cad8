import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse, refuseArgument, requireWidth } from "../error";
import { isIterable, NONE, range } from "../lists";
import { type Instruction, instruction, type Operation, type WiredBlock } from "../gates/operation";
import { type Clbits, distinct, type Qubits } from "../model/wires";

/** The instructions that one call of `append` stands for, with every argument checked. */
export function broadcast(
  operation: Operation,
  qubits: Iterable<Qubits>,
  clbits: Iterable<Clbits>,
  { qubitWires, clbitWires }: WiredBlock,
): Instruction[] {
  if (typeof operation?.type !== "string")
    refuseArgument("an operation", "a gate or other operation", operation);
  const { name, numQubits, numClbits } = operation;
  const qubitLists = argumentsOf(name, "qubit", numQubits, qubits).map((bits) => qubitWires.resolve(bits));
  const clbitLists = argumentsOf(name, "clbit", numClbits, clbits).map((bits) => clbitWires.resolve(bits));
  let count = 1;
  for (const { length } of [...qubitLists, ...clbitLists]) {
    if (length === 1) continue;
    if (count !== 1 && count !== length) refuse(circuitProblems.uneven_broadcast(name, count, length));
    count = length;
  }
  // Several results in one clbit would overwrite each other.
  if (count > 1 && clbitLists.some(({ length }) => length === 1))
    refuse(circuitProblems.uneven_broadcast(name, count, 1));
  const column = (lists: number[][], noun: string, at: number): readonly number[] =>
    lists.length === 0
      ? NONE
      : distinct(
          name,
          noun,
          lists.map((list) => list[list.length === 1 ? 0 : at]),
        );
  return range(count).map((at) =>
    instruction(operation, column(qubitLists, "qubit", at), column(clbitLists, "clbit", at)),
  );
}

function argumentsOf<T>(name: string, noun: string, wanted: number, given: Iterable<T>): T[] {
  if (!isIterable(given)) refuseArgument(`the ${noun}s`, "a list", given);
  return requireWidth(name, noun, wanted, [...given]);
}
