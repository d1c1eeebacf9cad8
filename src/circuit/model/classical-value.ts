import { unwrap } from "../../diagnostics/result";
import { evaluateTyped } from "../../evaluate/evaluate";
import type { ClassicalExpression } from "./classical";
import { classicalTree } from "./classical-tree";
import type { BareExpression } from "./parameter-tree";

/** What an expression comes to when the clbits have these values. A fault in it throws a `QasmError`. */
export function classicalValue(expression: ClassicalExpression, digitOf: (clbit: number) => number): bigint {
  const digits = (clbits: readonly number[]): BareExpression => [
    "bitstring",
    clbits
      .map((clbit) => digitOf(clbit))
      .reverse()
      .join(""),
  ];
  const tree = classicalTree(expression, (clbit) => ["index", digits([clbit]), ["int", 0]], digits);
  return unwrap(evaluateTyped(tree)).data as bigint;
}
