/** Expressions whose operands keep a program's types. They are bound by the evaluator, as if known from the start. */
import { Fault } from "../../evaluate/fault";
import { fitInput, inputValue } from "../../evaluate/inputs";
import { applyStep, type Step } from "../../evaluate/steps";
import { isDouble, isNonZero, realOf } from "../../evaluate/values/numbers";
import { BOOL, DOUBLE, isSameType, isTiming, type Scalar, showType } from "../../evaluate/values/types";
import { type Value, valueOf } from "../../evaluate/values/value";
import { refuse, refuseArgument } from "../error";
import {
  KnownValue,
  type Parameter,
  ParameterExpression,
  type ParameterValue,
  TypedExpression,
} from "./parameter";

export function typeOfValue(value: ParameterValue): Scalar {
  return typeof value === "number" ? DOUBLE : value.type;
}

/** Whether a type's values can stand for a real number, as an operand of a `Parameter`'s methods does. */
export function hasRealValue(type: Scalar): boolean {
  return type.kind !== "complex" && !isTiming(type);
}

/** A value with data, as an operand. */
export function known(value: Value): ParameterValue {
  return isDouble(value.type) ? (value.data as number) : new KnownValue(value as Value<Scalar>);
}

/** The number that a bound value stands for, if there is one. */
export function settle(value: ParameterValue): ParameterValue {
  return value instanceof KnownValue && hasRealValue(value.type)
    ? evaluating(() => realOf(value.value))
    : value;
}

/** The value of an operand, once it has one. */
function boundValue(operand: ParameterValue): Value | undefined {
  if (typeof operand === "number") return valueOf(DOUBLE, operand, false);
  return operand instanceof KnownValue ? operand.value : undefined;
}

/** Takes a step whose result is of `type`: at once if every operand is bound, and otherwise symbolically. */
export function takeStep(step: Step, type: Scalar, operands: readonly ParameterValue[]): ParameterValue {
  const values = operands.map(boundValue);
  const result = values.includes(undefined)
    ? undefined
    : evaluating(() => applyStep(step, values as Value[]));
  return result?.data === undefined ? new TypedExpression(step, type, operands) : known(result);
}

/** The outcome of `&&` or `||` if its left side decides it. */
export function shortCircuit(node: ParameterExpression, left: ParameterValue): ParameterValue | undefined {
  const operator = node instanceof TypedExpression ? node.step[1] : undefined;
  const data = operator === "&&" || operator === "||" ? boundValue(left)?.data : undefined;
  return data !== undefined && isNonZero(data) === (operator === "||") ? cast(left, BOOL) : undefined;
}

export function cast(value: ParameterValue, to: Scalar): ParameterValue {
  const from = typeOfValue(value);
  const isSettled = !(value instanceof TypedExpression && value.isLoose);
  const keepsValue = isTiming(to) || (isDouble(to) ? isDouble(from) : isSameType(from, to) && isSettled);
  return keepsValue ? value : takeStep(["cast", to], to, [value]);
}

/** What stands for a parameter that is given `value`: a number, another expression, or what `evaluate` gives. */
export function assigned({ name, type }: Parameter, value: unknown): ParameterValue {
  if (value instanceof KnownValue) return known(evaluating(() => fitInput(name, value.value, type)));
  if (!(value instanceof ParameterExpression)) return known(evaluating(() => inputValue(name, value, type)));
  if (isTiming(type) ? isTiming(value.type) : isSameType(type, value.type)) return cast(value, type);
  if (isTiming(type) || !hasRealValue(value.type))
    refuseArgument(`the value of ${name}`, `of type ${showType(type)}`, String(value));
  return isDouble(type) ? value : cast(cast(value, DOUBLE), type);
}

/** Runs the evaluator, whose faults have no place here. */
export function evaluating<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Fault && thrown.problem) refuse(thrown.problem);
    throw thrown;
  }
}
