import { unwrap } from "../../diagnostics/result";
import { convert } from "../../evaluate/conversions";
import { evaluateTyped } from "../../evaluate/evaluate";
import { applyStep } from "../../evaluate/steps";
import { BIT, BOOL, INT, type Scalar } from "../../evaluate/values/types";
import { constantOf, runtimeValue, type Value } from "../../evaluate/values/value";
import { type ClassicalExpression, foldClassical } from "./classical";
import { classicalTree } from "./classical-tree";
import type { BareExpression } from "./parameter-tree";
import { evaluating } from "./typed";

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

/** Throws a `CircuitError` if an operator does not take its operands. */
export function classicalType(expression: ClassicalExpression): Scalar {
  return evaluating(() => foldClassical(expression, typeStep).type as Scalar);
}

function typeStep(node: ClassicalExpression, operands: Value[]): Value {
  switch (node[0]) {
    case "clbit":
      return runtimeValue(BIT);
    case "clbits":
    case "bitstring":
      return node[1].length === 0 ? constantOf(INT, 0n) : runtimeValue({ kind: "bit", size: node[1].length });
    case "int":
      return constantOf(INT, BigInt(node[1]));
    case "bool":
      return runtimeValue(BOOL);
    case "cast":
      return convert(operands[0], { kind: node[1], size: node[2] }, "cast");
    case "unary":
      return applyStep(["unary", node[1]], operands);
    case "binary":
      return applyStep(["binary", node[1]], operands);
    case "call":
      return applyStep(["call", node[1]], operands);
  }
}
