/** A matrix as a pragma writes it: read, printed and worked out. */
import {
  type ArrayLiteral,
  brackets,
  commaList,
  node,
  type Parsimmon,
  type Productions,
} from "../../../grammar";
import type { Complex } from "../../circuits";
import type { Constant, Tagged } from "../../index";
import type { PrintContext, ScopeContext } from "../define";
import type { Matrix } from "./matrices";

/** [ [ expression,+ ],+ ] */
export const matrix = (g: Productions<3>): Parsimmon.Parser<ArrayLiteral> =>
  node("array", brackets(commaList(node("array", brackets(g.expressionList)))));

export const printMatrix = (item: ArrayLiteral[1][number], context: PrintContext): string =>
  item[0] === "array"
    ? `[${item[1].map((inner) => printMatrix(inner, context)).join(", ")}]`
    : context.print(item);

function toComplex(value: Constant | undefined): Complex | undefined {
  if (typeof value === "number") return { re: value, im: 0 };
  return typeof value === "object" && "re" in value ? value : undefined;
}

/** The numbers of a matrix that is to act on so many qubits. */
export function readMatrix(
  written: ArrayLiteral,
  qubits: number,
  { valueOf, refuse }: Pick<ScopeContext, "valueOf" | "refuse">,
): Matrix {
  const [rows, size] = [written[1] as readonly ArrayLiteral[], 2 ** qubits];
  const count = Number.isSafeInteger(size) ? size : `2^${qubits}`;
  if (rows.length !== size || rows.some(([, entries]) => entries.length !== size))
    refuse(`a matrix on ${qubits} qubit${qubits === 1 ? "" : "s"} has ${count} rows of ${count} numbers`, {
      at: written,
    });
  const entry = (at: Tagged): Complex =>
    toComplex(valueOf(at)) ?? refuse("a matrix holds constant numbers", { at });
  return rows.map(([, entries]) => entries.map(entry));
}
