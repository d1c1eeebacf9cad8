import type { Bare, Expression } from "../../../grammar/ast";
import { isDouble } from "../../evaluate/values/numbers";
import { DOUBLE, FLOAT, isReal } from "../../evaluate/values/types";
import { print } from "../../print/print";
import {
  DurationOf,
  foldParameter,
  KnownValue,
  Parameter,
  type ParameterExpression,
  type ParameterValue,
  Stretch,
  TypedExpression,
} from "./parameter";
import { typeOfValue } from "./typed";
import { type conversionTree, floatTree, literalTree, stepTree, typeTree } from "./typed-tree";

export type BareExpression = Bare<Expression>;

/** Denominators that divide this, with numerators up to `LARGEST_NUMERATOR`, are written as fractions of π. */
const FINEST_FRACTION: number = 3 * 2 ** 20;
const LARGEST_NUMERATOR: number = 64;
const LONGEST_TEXT: number = 100_000;

/** How the parts of a value are written where it stands. */
export interface Notation {
  readonly leaf: (parameter: Parameter) => BareExpression;
  readonly functionName: (name: string) => string;
  readonly time: (leaf: Stretch | DurationOf) => BareExpression;
  readonly conversion: typeof conversionTree;
}

export function parameterTree(
  value: ParameterValue,
  { leaf, functionName, time, conversion }: Notation,
): BareExpression {
  return foldParameter<BareExpression>(value, numberTree, (node, trees) => {
    if (node instanceof Parameter) return leaf(node);
    if (node instanceof Stretch || node instanceof DurationOf) return time(node);
    if (node instanceof KnownValue) return literalTree(node.value);
    const { operator, operands } = node;
    if (node instanceof TypedExpression) {
      const { step } = node;
      const typed = operands.map((operand, at) =>
        typeof operand === "number" ? floatTree(operand) : trees[at],
      );
      return step[0] === "cast"
        ? conversion(typed[0], typeOfValue(operands[0]), step[1])
        : stepTree(step, typed);
    }
    const reals = trees.map((tree, at) =>
      readsAsReal(node, at) ? tree : conversion(tree, typeOfValue(operands[at]), DOUBLE),
    );
    if (operator === "neg") return ["unary", "-", reals[0]];
    if (operator === "+" || operator === "-" || operator === "*" || operator === "/" || operator === "**") {
      return ["binary", operator, reals[0], reals[1]];
    }
    return ["call", functionName(operator!), reals];
  });
}

/** Whether a program takes an operand of a real operation for a real number without being told. */
function readsAsReal({ operator, operands }: ParameterExpression, at: number): boolean {
  const type = typeOfValue(operands[at]);
  if (isDouble(type)) return true;
  if (type.kind === "angle") return operator === "sin" || operator === "cos" || operator === "tan";
  if (!isReal(type)) return false;
  if (operands.length === 1) return operator !== "neg" && type.kind !== "float";
  const other = operands[1 - at];
  return !Number.isInteger(other) && isDouble(typeOfValue(other));
}

/** A tree that gives back exactly this number: a fraction of π only where that is the same to the last bit. */
export function numberTree(value: number): BareExpression {
  const size = Math.abs(value);
  const signed = (tree: BareExpression): BareExpression => (value < 0 ? ["unary", "-", tree] : tree);
  if (size < 2 ** 31 && Number.isInteger(size)) return signed(["int", size]);
  const parts = Math.round((size / Math.PI) * FINEST_FRACTION);
  const isNear = parts > 0 && size < 1000 && Math.abs((parts * Math.PI) / FINEST_FRACTION - size) < 1e-12;
  const common = isNear ? greatestCommonDivisor(parts, FINEST_FRACTION) : 1;
  const numerator = parts / common;
  const denominator = FINEST_FRACTION / common;
  if (numerator > LARGEST_NUMERATOR || (numerator * Math.PI) / denominator !== size)
    return signed(["float", size]);
  const multiple: BareExpression =
    numerator === 1 ? signed(["id", "pi"]) : ["binary", "*", signed(["int", numerator]), ["id", "pi"]];
  return denominator === 1 ? multiple : ["binary", "/", multiple, ["int", denominator]];
}

/** A value in version 3's syntax, but with its parameters' names as they are, legal there or not. */
export function parameterText(value: ParameterValue): string {
  if (typeof value !== "number" && value.size > LONGEST_TEXT) return "…";
  return printWithAnyNames((leaf) =>
    parameterTree(value, {
      leaf: ({ name }) => leaf(name),
      functionName: String,
      time: (node) => leaf(node instanceof Stretch ? node.name : `durationof({${node.operation.name}})`),
      // A reader is spared the way round that a program must take.
      conversion: (tree, _, to) => ["cast", typeTree(isDouble(to) ? FLOAT : to), tree],
    }),
  );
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
