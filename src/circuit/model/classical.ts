import type { BinaryOperator, UnaryOperator } from "../../../grammar/ast";
import { foldShared } from "./fold";
import { NONE } from "../lists";

/** A number while that is exact, and a `bigint` beyond. */
export type Integer = number | bigint;

/** Holds when the clbits, read with the first as least significant, equal `value`. */
export interface Condition {
  readonly clbits: readonly number[];
  readonly value: Integer;
}

/**
 * An expression over measured bits, with version 3's meaning. `clbit` is one `bit`; `clbits` is a `bit[n]`,
 * least significant first. An `int` may be negative.
 */
export type ClassicalExpression =
  | readonly [tag: "clbit", clbit: number]
  | readonly [tag: "clbits", clbits: readonly number[]]
  | readonly [tag: "int", value: Integer]
  | readonly [tag: "bool", value: boolean]
  | readonly [tag: "bitstring", digits: string]
  | readonly [tag: "unary", operator: UnaryOperator, operand: ClassicalExpression]
  | readonly [tag: "binary", operator: BinaryOperator, left: ClassicalExpression, right: ClassicalExpression]
  | readonly [
      tag: "cast",
      to: "bool" | "int" | "uint" | "bit",
      width: number | null,
      operand: ClassicalExpression,
    ]
  | readonly [tag: "call", name: "popcount" | "rotl" | "rotr" | "mod", args: readonly ClassicalExpression[]];

export function isClassicalTag(tag: unknown): tag is ClassicalExpression[0] {
  return typeof tag === "string" && /^(clbits?|int|bool|bitstring|unary|binary|cast|call)$/.test(tag);
}

export function toInteger(value: Integer): Integer {
  return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
}

function operandsOf(node: ClassicalExpression): readonly ClassicalExpression[] {
  if (node[0] === "unary") return [node[2]];
  if (node[0] === "binary") return [node[2], node[3]];
  if (node[0] === "cast") return [node[3]];
  return node[0] === "call" ? node[2] : NONE;
}

/** Folds an expression from its leaves up, however deep it is. */
export function foldClassical<R>(
  expression: ClassicalExpression,
  combine: (node: ClassicalExpression, operands: R[]) => R,
): R {
  return foldShared(expression, operandsOf, combine);
}

/** The same expression over other clbits. */
export function renumberClassical(
  expression: ClassicalExpression,
  renumber: (clbit: number) => number,
): ClassicalExpression {
  return foldClassical<ClassicalExpression>(expression, (node, operands) => {
    if (node[0] === "clbit") return ["clbit", renumber(node[1])];
    if (node[0] === "clbits") return ["clbits", node[1].map((clbit) => renumber(clbit))];
    if (node[0] === "unary") return ["unary", node[1], operands[0]];
    if (node[0] === "binary") return ["binary", node[1], operands[0], operands[1]];
    if (node[0] === "cast") return ["cast", node[1], node[2], operands[0]];
    return node[0] === "call" ? ["call", node[1], operands] : node;
  });
}

export function isSameClassical(one: ClassicalExpression, other: ClassicalExpression): boolean {
  const text = (expression: ClassicalExpression): string =>
    foldClassical<string>(expression, (node, operands) =>
      operands.length === 0 ? String(node) : `${node.filter((field) => !Array.isArray(field))}(${operands})`,
    );
  return one === other || text(one) === text(other);
}

/** The clbits that an expression reads, each once. */
export function clbitsOf(expression: ClassicalExpression): number[] {
  const found = new Set<number>();
  foldClassical(expression, (node) => {
    if (node[0] === "clbit") found.add(node[1]);
    if (node[0] === "clbits") node[1].forEach((clbit) => found.add(clbit));
    return found;
  });
  return [...found];
}

export function expressionOf({ clbits, value }: Condition): ClassicalExpression {
  return ["binary", "==", ["clbits", clbits], ["int", value]];
}

/** The expression as a plain comparison of bits with a value, if it is one. */
export function conditionOf(expression: ClassicalExpression): Condition | undefined {
  if (expression[0] === "clbit") return { clbits: [expression[1]], value: 1 };
  if (expression[0] === "unary" && expression[1] === "!" && expression[2][0] === "clbit") {
    return { clbits: [expression[2][1]], value: 0 };
  }
  if (expression[0] !== "binary" || expression[1] !== "==") return undefined;
  const [, , bits, constant] = expression;
  const clbits = bits[0] === "clbit" ? [bits[1]] : bits[0] === "clbits" ? bits[1] : undefined;
  if (clbits === undefined) return undefined;
  if (constant[0] === "bitstring") return { clbits, value: toInteger(BigInt(`0b${constant[1]}`)) };
  if (constant[0] === "bool" && clbits.length === 1) return { clbits, value: Number(constant[1]) };
  return constant[0] === "int" && constant[1] >= 0 ? { clbits, value: constant[1] } : undefined;
}

/** A `bigint`, or a number that holds a whole value exactly. */
export function isWhole(value: unknown): value is Integer {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}
