/** What is known of a value that has no data at load time. */
import type { Tagged, TimeUnit } from "../../grammar/ast";
import { type ClassicalExpression, toInteger } from "../circuit/model/classical";
import { type ParameterValue } from "../circuit/model/parameter";
import { isOpenTime } from "../circuit/model/timing";
import { importProblems, type Obstacle } from "../diagnostics/codes/import";
import { limitProblems } from "../diagnostics/codes/limits";
import { fail, Fault, spanOf } from "../evaluate/fault";
import { patternWidth, realOf } from "../evaluate/values/numbers";
import { toConstant } from "../evaluate/values/plain";
import {
  isBitRegister,
  isIntegral,
  isTiming,
  type ResolvedType,
  type Scalar,
} from "../evaluate/values/types";
import type { Duration, Value } from "../evaluate/values/value";

/**
 * An expression over unbound inputs, which with a `unit` is a real number of those; an expression over clbits,
 * which has `size` nodes when written out; or nothing that a circuit can use.
 */
export type Term = (
  | { readonly kind: "symbolic"; readonly value: ParameterValue; readonly unit?: TimeUnit }
  | { readonly kind: "measured"; readonly expression: ClassicalExpression; readonly size: number }
  | { readonly kind: "opaque"; readonly obstacle: Obstacle }
) & {
  /** The bits that it was put together from. Some may be known although the whole is not. */
  readonly bits?: readonly Loaded[];
};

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

export function symbolic(value: ParameterValue): Term {
  return { kind: "symbolic", value };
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
        : isOpenTime(term.value)
          ? "timing"
          : "input";
}

/** The fault of needing a value that is not known. */
export class UnknownValue extends Fault {}

export function refuseUnknown(value: Loaded, node: Tagged): never {
  throw new UnknownValue(importProblems.unsupported({ dependsOn: obstacleOf(value) }), spanOf(node));
}

/** A real number, known or symbolic: an angle's radians, or how many of its unit a duration has. */
export function asParameter(value: Loaded): ParameterValue | undefined {
  const { type, data, term } = value;
  if (type.kind === "complex") return undefined;
  if (term) return term.kind === "symbolic" && (term.unit || !isTiming(type)) ? term.value : undefined;
  if (data === undefined) return undefined;
  return isTiming(type) ? (data as Duration).value : realOf(value);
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

/** The clbits, from the least significant, of a value that is no more than those bits under some type. */
export function clbitsBehind({ type, term }: Loaded): readonly number[] | undefined {
  if (term?.kind !== "measured") return undefined;
  const width = patternWidth(type as Scalar);
  let { expression } = term;
  while (expression[0] === "cast" && expression[2] === width) expression = expression[3];
  const clbits = expression[0] === "clbit" ? [expression[1]] : expression[0] === "clbits" && expression[1];
  return clbits && clbits.length === width ? clbits : undefined;
}
