import { type ClassicalExpression, foldClassical, type Integer } from "./classical";
import type { BareExpression } from "./parameter-tree";

export function integerTree(value: Integer): BareExpression {
  if (value < 0) return ["unary", "-", integerTree(-value)];
  return value <= Number.MAX_SAFE_INTEGER ? ["int", Number(value)] : ["bigint", String(value)];
}

/** An expression's tree in version 3. `bit` and `bits` write the leaves that are measured. */
export function classicalTree(
  expression: ClassicalExpression,
  bit: (clbit: number) => BareExpression,
  bits: (clbits: readonly number[]) => BareExpression,
): BareExpression {
  return foldClassical<BareExpression>(expression, (node, operands) => {
    switch (node[0]) {
      case "clbit":
        return bit(node[1]);
      case "clbits":
        return node[1].length === 0 ? ["int", 0] : bits(node[1]);
      case "int":
        return integerTree(node[1]);
      case "unary":
        return ["unary", node[1], operands[0]];
      case "binary":
        return ["binary", node[1], operands[0], operands[1]];
      case "cast":
        return ["cast", ["scalar_type", node[1], node[2] === null ? null : ["int", node[2]]], operands[0]];
      case "call":
        return ["call", node[1], operands];
      default:
        return node;
    }
  });
}
