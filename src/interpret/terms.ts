/** What is known of a value that has no data at load time, and how operators carry that along. */
import type { BinaryOperator, Tagged, TimeUnit, UnaryOperator } from "../../grammar/ast";
import { type Conversion, convert } from "../evaluate/conversions";
import { fail, Fault, spanOf } from "../evaluate/fault";
import { isNonZero, patternWidth, realOf } from "../evaluate/values/numbers";
import { toConstant } from "../evaluate/values/plain";
import {
  BOOL,
  isBitRegister,
  isBoolean,
  isInteger,
  isIntegral,
  isTiming,
  type ResolvedType,
  type Scalar,
  writtenSize,
} from "../evaluate/values/types";
import type { Duration, Value } from "../evaluate/values/value";
import { importProblems, type Obstacle } from "../diagnostics/codes/import";
import { limitProblems } from "../diagnostics/codes/limits";
import { type ClassicalExpression, toInteger } from "../circuit/model/classical";
import { calculate, isParameterOperator, isSymbolic, type ParameterValue } from "../circuit/model/parameter";

/**
 * A real expression over unbound inputs, in `unit` if it is a time; an expression over clbits, which has
 * `size` nodes when written out; or nothing that a circuit can use.
 */
export type Term =
  | { readonly kind: "symbolic"; readonly value: ParameterValue; readonly unit?: TimeUnit }
  | { readonly kind: "measured"; readonly expression: ClassicalExpression; readonly size: number }
  | { readonly kind: "opaque"; readonly obstacle: Obstacle };

export interface Loaded<T extends ResolvedType = ResolvedType> extends Value<T> {
  readonly term?: Term;
}

const LARGEST_CONDITION: number = 100_000;

export function withTerm<T extends ResolvedType>(type: T, term: Term): Loaded<T> {
  return { type, data: undefined, constant: false, wires: undefined, term };
}

export function opaque(obstacle: Obstacle): Term {
  return { kind: "opaque", obstacle };
}

export function measured(expression: ClassicalExpression, size: number = 1): Term {
  if (size > LARGEST_CONDITION) {
    fail(
      limitProblems.limit_exceeded(
        `an expression over measured bits has more than ${LARGEST_CONDITION} parts`,
      ),
    );
  }
  return { kind: "measured", expression, size };
}

/** A register cannot be written with one bit twice. */
export function measuredRegister(clbits: readonly number[]): Term {
  return new Set(clbits).size === clbits.length ? measured(["clbits", clbits]) : opaque("measured");
}

/** Why the first of these values that has no data has none. */
export function obstacleOf(...values: readonly Loaded[]): Obstacle {
  const term = values.find((value) => value.term)?.term;
  return term === undefined
    ? "timing"
    : term.kind === "opaque"
      ? term.obstacle
      : term.kind === "measured"
        ? "measured"
        : "input";
}

/** The fault of needing a value that is not known. */
export class UnknownValue extends Fault {}

export function refuseUnknown(value: Loaded, node: Tagged): never {
  throw new UnknownValue(importProblems.unsupported({ dependsOn: obstacleOf(value) }), spanOf(node));
}

/** A real or an angle, known or symbolic. */
export function asParameter(value: Loaded): ParameterValue | undefined {
  if (value.term) return value.term.kind === "symbolic" ? value.term.value : undefined;
  if (value.data === undefined || value.type.kind === "complex") return undefined;
  return isTiming(value.type) ? (value.data as Duration).value : realOf(value);
}

export function unitOf({ type, data, term }: Loaded): TimeUnit | undefined {
  return term?.kind === "symbolic"
    ? term.unit
    : isTiming(type)
      ? (data as Duration | undefined)?.unit
      : undefined;
}

/** An integer or bits, known or measured. */
export function asClassical(value: Loaded): ClassicalExpression | undefined {
  if (value.term) return value.term.kind === "measured" ? value.term.expression : undefined;
  if (value.data === undefined || !isIntegral(value.type)) return undefined;
  if (value.type.kind === "bool") return ["bool", value.data !== 0n];
  return isBitRegister(value.type)
    ? ["bitstring", toConstant(value) as string]
    : ["int", toInteger(value.data as bigint)];
}

/** As `asClassical`, but a known number keeps its type, on which a result's width and sign depend. */
function asOperand(value: Loaded): ClassicalExpression | undefined {
  const part = asClassical(value);
  if (part?.[0] !== "int") return part;
  const type = value.type as Scalar;
  const size = writtenSize(type);
  const width = typeof size === "number" ? size : null;
  return type.kind === "int" && width === null
    ? part
    : ["cast", type.kind as "int" | "uint" | "bit", width, part];
}

/** The clbits, from the least significant, of a value that is no more than those bits under some type. */
export function clbitsBehind({ type, term }: Loaded): readonly number[] | undefined {
  if (term?.kind !== "measured") return undefined;
  const width = patternWidth(type as Scalar);
  let { expression } = term;
  while (expression[0] === "cast" && expression[2] === width) expression = expression[3];
  const clbits = expression[0] === "clbit" ? [expression[1]] : expression[0] === "clbits" && expression[1];
  return clbits && clbits.length === width ? clbits : undefined;
}

/**
 * Gives `result`, which has no data, the term that its operands allow. `real` is the name of the operation
 * on parameters, and `classical` builds it over clbits, where each exists.
 */
function extend(
  result: Value,
  operands: readonly Loaded[],
  real: string | undefined,
  classical: ((parts: ClassicalExpression[]) => ClassicalExpression) | undefined,
): Loaded {
  const { type } = result;
  const parts = classical && isIntegral(type) && operands.map(asOperand);
  if (parts && !parts.includes(undefined)) {
    const size = operands.reduce((sum, { term }) => sum + (term?.kind === "measured" ? term.size : 1), 1);
    return withTerm(type, measured(classical(parts as ClassicalExpression[]), size));
  }
  const isExact =
    type.kind === "float" ||
    type.kind === "angle" ||
    isTiming(type) ||
    (isInteger(type) && real !== "/" && real !== "**");
  const reals = operands.map(asParameter);
  if (
    real &&
    isParameterOperator(real) &&
    isExact &&
    !reals.includes(undefined) &&
    reals.some((x) => isSymbolic(x!))
  ) {
    const [first, second] = operands.map(unitOf);
    const unit = isTiming(type) ? (first ?? second) : undefined;
    if (!first || !second || first === second)
      return withTerm(type, {
        kind: "symbolic",
        value: calculate(real, ...(reals as ParameterValue[])),
        unit,
      });
  }
  return withTerm(type, opaque(obstacleOf(...operands)));
}

export function extendUnary(result: Value, operator: UnaryOperator, operand: Loaded): Loaded {
  return extend(result, [operand], operator === "-" ? "neg" : undefined, ([part]) => [
    "unary",
    operator,
    part,
  ]);
}

export function extendBinary(result: Value, operator: BinaryOperator, left: Loaded, right: Loaded): Loaded {
  if (operator === "&&" || operator === "||") {
    // A known side either decides, or leaves it to the other.
    const [known, other] = left.data === undefined ? [right, left] : [left, right];
    if (known.data !== undefined)
      return isNonZero(known.data) === (operator === "||")
        ? convert(known, BOOL, "cast")
        : convertLoaded(other, BOOL, "cast");
  }
  return extend(result, [left, right], operator, ([a, b]) =>
    operator === "==" || operator === "!=" ? comparison(operator, left, right) : ["binary", operator, a, b],
  );
}

export function extendCall(result: Value, name: string, args: readonly Loaded[]): Loaded {
  const isClassical = name === "popcount" || name === "rotl" || name === "rotr" || name === "mod";
  return extend(result, args, name, isClassical ? (parts) => ["call", name, parts] : undefined);
}

/** Brings a comparison to the form `bits == value` where that means the same, since version 2 has only that. */
function comparison(operator: "==" | "!=", left: Loaded, right: Loaded): ClassicalExpression {
  const [subject, literal] = (left.data === undefined ? [left, right] : [right, left]).map((side) =>
    asClassical(side)!,
  );
  if (subject[0] === "cast" && subject[3][0] === "clbits" && literal[0] === "int") {
    const [, kind, width, bits] = subject;
    const keepsValue =
      kind === "uint" ||
      (kind === "int" && (width === null || (literal[1] >= 0 && literal[1] < 2 ** (width - 1))));
    if (keepsValue) return ["binary", operator, bits, literal];
  }
  return ["binary", operator, subject, literal];
}

/** `convert`, which keeps a term where the conversion can be written on it. */
export function convertLoaded<T extends ResolvedType>(value: Loaded, to: T, how: Conversion): Loaded<T> {
  const converted = convert(value, to, how);
  const { term, type: from } = value as Loaded<Scalar>;
  if (converted.data !== undefined) return converted;
  const target = to as Scalar;
  if (term?.kind === "symbolic") {
    const keepsValue =
      target.kind === "float" ||
      target.kind === "angle" ||
      isTiming(target) ||
      (isInteger(target) && isInteger(from));
    if (keepsValue) return withTerm(to, term);
  }
  if (term?.kind === "measured" && isIntegral(target)) {
    const isSame =
      (isBoolean(from) && isBoolean(target)) || (from.kind === target.kind && from.size === target.size);
    if (isSame) return withTerm(to, term);
    const kind = isBoolean(target) ? "bool" : (target.kind as "int" | "uint" | "bit");
    return withTerm(
      to,
      measured(["cast", kind, writtenSize(target) as number | null, term.expression], term.size + 1),
    );
  }
  return withTerm(to, opaque(obstacleOf(value)));
}
