/** The evaluator's steps and values, written so that a program of version 3 reads them with the same types. */
import type { Bare, ValueType } from "../../../grammar/ast";
import type { Step } from "../../evaluate/steps";
import { angleFromRadians, isDouble, patternWidth, realOf } from "../../evaluate/values/numbers";
import { toConstant } from "../../evaluate/values/plain";
import {
  BOOL,
  DOUBLE,
  FLOAT,
  INT,
  isBitRegister,
  isBoolean,
  isInteger,
  type Scalar,
} from "../../evaluate/values/types";
import type { Complex, Duration, Value } from "../../evaluate/values/value";
import { listWires } from "../../evaluate/values/wires";
import { integerTree } from "./classical-tree";
import { type BareExpression, numberTree } from "./parameter-tree";

/** A width that an option implied is written out, since whoever reads the text may lack the option. */
export function typeTree({ kind, size }: Scalar): Bare<ValueType> {
  const width: BareExpression | null = typeof size === "number" ? ["int", size] : null;
  return kind === "complex"
    ? ["complex_type", width && ["scalar_type", "float", width]]
    : ["scalar_type", kind, width];
}

function castTo(type: Scalar, tree: BareExpression): BareExpression {
  return ["cast", typeTree(type), tree];
}

function signed(value: number, magnitude: (size: number) => BareExpression): BareExpression {
  return value < 0 ? ["unary", "-", magnitude(-value)] : magnitude(Math.abs(value));
}

/** A number that stays a float, even if it is whole. */
export function floatTree(value: number): BareExpression {
  return Number.isInteger(value) ? signed(value, (size) => ["float", size]) : numberTree(value);
}

export function literalTree(value: Value<Scalar>): BareExpression {
  const { type, data } = value;
  switch (type.kind) {
    case "bool":
      return ["bool", data !== 0n];
    case "bit":
      return type.size === null
        ? castTo(type, integerTree(data as bigint))
        : ["bitstring", toConstant(value) as string];
    case "int":
    case "uint":
      return integerLiteral(type, data as bigint);
    case "angle": {
      const radians = realOf(value);
      if (angleFromRadians(radians, DOUBLE, type) === data) return castTo(type, floatTree(radians));
      const size = patternWidth(type);
      return castTo({ kind: "angle", size }, literalTree({ ...value, type: { kind: "bit", size } }));
    }
    case "float":
      return isDouble(type) ? floatTree(data as number) : castTo(type, floatTree(data as number));
    case "complex": {
      const { re, im } = data as Complex;
      const sum: BareExpression = ["binary", im < 0 ? "-" : "+", floatTree(re), ["imaginary", Math.abs(im)]];
      return type.size === null ? sum : castTo(type, sum);
    }
    default:
      return signed((data as Duration).value, (size) => ["duration", size, (data as Duration).unit]);
  }
}

function integerLiteral(type: Scalar, data: bigint): BareExpression {
  // A promoted type has no name, and is written by promoting.
  if (type.size === "unknown")
    return [
      "binary",
      "+",
      integerLiteral({ ...type, size: null }, data),
      castTo({ kind: "int", size: 8 }, ["int", 0]),
    ];
  if (type.kind === "int" && type.size === null) return integerTree(data);
  const isBelowZero = type.kind === "uint" && data < 0n;
  return isBelowZero ? ["unary", "-", castTo(type, integerTree(-data))] : castTo(type, integerTree(data));
}

/** A conversion, through another type where the table of casts has no direct way. */
export function conversionTree(tree: BareExpression, from: Scalar, to: Scalar): BareExpression {
  const through = (type: Scalar): BareExpression =>
    conversionTree(conversionTree(tree, from, type), type, to);
  if (from.kind === "angle" && to.kind === "float") {
    const size = patternWidth(from);
    const bits = castTo(
      { kind: "bit", size },
      from.size === null ? castTo({ kind: "angle", size }, tree) : tree,
    );
    return ["binary", "*", castTo({ kind: "uint", size }, bits), numberTree(Math.PI / 2 ** (size - 1))];
  }
  if (from.kind === "float" && to.kind === "bit" && to.size === null) return through(BOOL);
  if (isBitRegister(to) && (from.kind === "float" || (isInteger(from) && from.size !== to.size)))
    return through({ kind: "uint", size: to.size });
  const isResized = isInteger(to) && to.size !== null && to.size !== from.size;
  if (isBitRegister(from) && !isBoolean(to) && (to.kind === "float" || isResized)) return through(INT);
  return castTo(isDouble(to) ? FLOAT : to, tree);
}

/** Any step but a cast, which also needs the type of its operand. */
export function stepTree(
  step: Exclude<Step, { 0: "cast" }>,
  operands: readonly BareExpression[],
): BareExpression {
  if (step[0] === "unary") return ["unary", step[1], operands[0]];
  if (step[0] === "binary") return ["binary", step[1], operands[0], operands[1]];
  if (step[0] === "call") return ["call", step[1], operands];
  const positions = listWires(step[1].positions!);
  const items = positions.map(integerTree);
  if (!isBitRegister(step[1].type)) return ["index", operands[0], items[0]];
  const isRun = positions.every((position, at) => position === positions[0] + at);
  return ["index", operands[0], isRun ? ["range", items[0], null, items.at(-1)!] : ["set", items]];
}
