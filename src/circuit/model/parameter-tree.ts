import type { Bare, Expression } from "../../../grammar/ast";
import { print } from "../../print/print";
import { foldParameter, Parameter, type ParameterValue } from "./parameter";

export type BareExpression = Bare<Expression>;

/** Denominators that divide this, with numerators up to `LARGEST_NUMERATOR`, are written as fractions of π. */
const FINEST_FRACTION: number = 3 * 2 ** 20;
const LARGEST_NUMERATOR: number = 64;
const LONGEST_TEXT: number = 100_000;

/** The tree of a value. `functionName` spells a function for the version at hand. */
export function parameterTree(
  value: ParameterValue,
  leaf: (parameter: Parameter) => BareExpression,
  functionName: (name: string) => string = String,
): BareExpression {
  return foldParameter<BareExpression>(value, numberTree, (node, operands) => {
    const { operator } = node;
    if (node instanceof Parameter) return leaf(node);
    if (operator === "neg") return ["unary", "-", operands[0]];
    if (operator === "+" || operator === "-" || operator === "*" || operator === "/" || operator === "**") {
      return ["binary", operator, operands[0], operands[1]];
    }
    return ["call", functionName(operator!), operands];
  });
}

/** A tree that gives back exactly this number: a fraction of π only where that is the same to the last bit. */
export function numberTree(value: number): BareExpression {
  const size = Math.abs(value);
  const signed = (tree: BareExpression): BareExpression => (value < 0 ? ["unary", "-", tree] : tree);
  if (size < 2 ** 31 && Number.isInteger(size)) return signed(["int", size]);
  const parts = Math.round((size / Math.PI) * FINEST_FRACTION);
  const isNear = parts > 0 && size < 1000 && Math.abs((parts * Math.PI) / FINEST_FRACTION - size) < 1e-12;
  const common = isNear ? greatestCommonDivisor(parts, FINEST_FRACTION) : 1;
  const [numerator, denominator] = [parts / common, FINEST_FRACTION / common];
  if (numerator > LARGEST_NUMERATOR || (numerator * Math.PI) / denominator !== size)
    return signed(["float", size]);
  const multiple: BareExpression =
    numerator === 1 ? signed(["id", "pi"]) : ["binary", "*", signed(["int", numerator]), ["id", "pi"]];
  return denominator === 1 ? multiple : ["binary", "/", multiple, ["int", denominator]];
}

/** A value in version 3's syntax, but with its parameters' names as they are, legal there or not. */
export function parameterText(value: ParameterValue): string {
  if (typeof value !== "number" && value.size > LONGEST_TEXT) return "…";
  return printWithAnyNames((leaf) => parameterTree(value, ({ name }) => leaf(name)));
}

/** The text of the tree that `build` makes. The printer takes only legal names, so those of `leaf` go in afterwards. */
export function printWithAnyNames(build: (leaf: (name: string) => BareExpression) => BareExpression): string {
  const names: string[] = [];
  const tree = build((name) => ["id", `_${names.push(name) - 1}`]);
  return print(tree, { version: 3 }).replace(/_(\d+)/g, (_, index: string) => names[Number(index)]);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
