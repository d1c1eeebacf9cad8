import { type ClassicalExpression, foldClassical } from "./classical";
import { classicalTree } from "./classical-tree";
import { printWithAnyNames } from "./parameter-tree";

/** Nodes in the largest expression that is written out. */
const LARGEST_EXPRESSION: number = 100;

/** An expression for people to read. `bit` and `bits` name the leaves that are measured. */
export function classicalText(
  expression: ClassicalExpression,
  bit: (clbit: number) => string,
  bits: (clbits: readonly number[]) => string,
): string {
  const size = foldClassical<number>(expression, (_, sizes) => sizes.reduce((a, b) => a + b, 1));
  if (size > LARGEST_EXPRESSION) return "…";
  return printWithAnyNames((leaf) =>
    classicalTree(
      expression,
      (clbit) => leaf(bit(clbit)),
      (clbits) => leaf(bits(clbits)),
    ),
  );
}
