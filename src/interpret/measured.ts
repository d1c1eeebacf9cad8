/** Values that depend on measured bits. Each expression means as a program what the value does. */
import { type ClassicalExpression, toInteger } from "../circuit/model/classical";
import type { Step } from "../evaluate/steps";
import { MACHINE_BITS } from "../evaluate/values/numbers";
import {
  isBitRegister,
  isBoolean,
  isInteger,
  isIntegral,
  isSameType,
  type Scalar,
} from "../evaluate/values/types";
import { asClassical, type Loaded, measured, type Term } from "./terms";

type Measured = Extract<Term, { kind: "measured" }>;

function castTo({ kind, size }: Scalar, operand: ClassicalExpression): ClassicalExpression {
  return ["cast", kind as "bool" | "int" | "uint" | "bit", typeof size === "number" ? size : null, operand];
}

/** As `asClassical`, but a known number keeps its type, on which a result's width and sign depend. */
function asOperand(value: Loaded): ClassicalExpression | undefined {
  const part = asClassical(value);
  if (value.data === undefined || part?.[0] !== "int") return part;
  const type = value.type as Scalar;
  const isBelowZero = type.kind === "uint" && part[1] < 0;
  const typed: ClassicalExpression = isBelowZero
    ? ["unary", "-", castTo(type, ["int", toInteger(-part[1])])]
    : type.kind === "int" && typeof type.size !== "number"
      ? part
      : castTo(type, part);
  // A promoted type has no name, and is written by promoting.
  return type.size === "unknown" ? ["binary", "+", typed, ["cast", "int", 8, ["int", 0]]] : typed;
}

/** The term of a step on measured and known operands, whose result is of `type`. */
export function measuredStep(type: Scalar, step: Step, operands: readonly Loaded[]): Term | undefined {
  const parts = operands.map(asOperand);
  if (!isIntegral(type) || parts.includes(undefined)) return undefined;
  const expression = expressionOf(step, operands, parts as ClassicalExpression[]);
  const size = operands.reduce((sum, { term }) => sum + (term?.kind === "measured" ? term.size : 1), 1);
  return expression && measured(expression, size);
}

function expressionOf(
  [tag, name]: Step,
  operands: readonly Loaded[],
  parts: ClassicalExpression[],
): ClassicalExpression | undefined {
  if (tag === "unary") return ["unary", name, parts[0]];
  if (tag === "call")
    return name === "popcount" || name === "rotl" || name === "rotr" || name === "mod"
      ? ["call", name, parts]
      : undefined;
  if (tag !== "binary") return undefined;
  const type = operands[0].type as Scalar;
  // An expression may stand for a `bit` and a `bool` alike, which only this tells apart.
  if (name === "<<" && isBoolean(type) && !(type.kind === "bit" && parts[0][0] === "clbit"))
    return ["binary", name, castTo(type, parts[0]), parts[1]];
  return (
    (name === "==" || name === "!=" ? plainComparison(name, operands) : undefined) ?? [
      "binary",
      name,
      parts[0],
      parts[1],
    ]
  );
}

/** A comparison in the form `bits == value`, where that means the same, since version 2 has only that. */
function plainComparison(
  operator: "==" | "!=",
  operands: readonly Loaded[],
): ClassicalExpression | undefined {
  const [unknown, other] = operands[0].data === undefined ? operands : operands.toReversed();
  // No conversion between integers changes such a number.
  if (other.data === undefined || (other.data as bigint) >> BigInt(MACHINE_BITS - 1) !== 0n) return undefined;
  const [subject, literal] = [asClassical(unknown)!, asClassical(other)!];
  if (subject[0] === "cast" && subject[3][0] === "clbits" && literal[0] === "int") {
    const [, kind, width, bits] = subject;
    const keepsValue =
      kind === "uint"
        ? bits[1].length <= (width ?? MACHINE_BITS)
        : kind === "int" && (width === null || literal[1] < 2 ** (width - 1));
    if (keepsValue) return ["binary", operator, bits, literal];
  }
  return ["binary", operator, subject, literal];
}

export function measuredConversion(term: Measured, from: Scalar, to: Scalar): Term {
  // The sum of a plain `uint` may lie below zero until it is converted.
  const isLoose = from.kind === "uint" && typeof from.size !== "number" && term.expression[0] !== "cast";
  if ((isBoolean(from) && isBoolean(to)) || (isSameType(from, to) && !isLoose)) return term;
  let { expression } = term;
  // A cast to or from a register keeps the width, and an assignment need not.
  if (from.size !== to.size && isBitRegister(from) && isInteger(to) && to.size !== null)
    expression = ["cast", "int", null, expression];
  if (from.borrowed && from.size !== to.size && isBitRegister(to))
    expression = castTo({ kind: "uint", size: to.size }, expression);
  return measured(castTo(isBoolean(to) ? { kind: "bool", size: null } : to, expression), term.size + 1);
}
