/** Values that depend on inputs without a value, or on the parameters of a gate. */
import { calculate, isParameterOperator, type ParameterValue } from "../circuit/model/parameter";
import { isOpenTime } from "../circuit/model/timing";
import { cast, known, takeStep } from "../circuit/model/typed";
import type { Step } from "../evaluate/steps";
import { isDouble } from "../evaluate/values/numbers";
import { DOUBLE, DURATION, isTiming, type Scalar } from "../evaluate/values/types";
import { constantOf } from "../evaluate/values/value";
import { asParameter, type Loaded, symbolic, type Term, unitOf } from "./terms";

/** A value, known or symbolic, with its type. */
export function asTyped(value: Loaded): ParameterValue | undefined {
  const { type, data, term } = value;
  if (data !== undefined) return known(value);
  if (term?.kind !== "symbolic") return undefined;
  if (!term.unit) return isDouble(type) ? cast(term.value, DOUBLE) : term.value;
  const unit = known(constantOf(DURATION, { value: 1, unit: term.unit }));
  return takeStep(["binary", "*"], DURATION, [cast(term.value, DOUBLE), unit]);
}

/** The term of a step on symbolic and known operands, whose result is of `type`. */
export function symbolicStep(type: Scalar, step: Step, operands: readonly Loaded[]): Term | undefined {
  const real = realStep(type, step, operands);
  if (real) return real;
  const typed = operands.map(asTyped);
  if (typed.includes(undefined)) return undefined;
  // A ratio or a comparison of such times would be a number that nothing can bind.
  if (!isTiming(type) && operands.some((operand, at) => isTiming(operand.type) && isOpenTime(typed[at]!)))
    return undefined;
  return symbolic(takeStep(step, type, typed as ParameterValue[]));
}

/** Where the evaluator works in doubles, the step is plain arithmetic on parameters, which both versions can write. */
function realStep(type: Scalar, [tag, name]: Step, operands: readonly Loaded[]): Term | undefined {
  const operator = tag === "unary" ? "neg" : name;
  if (typeof operator !== "string" || !isParameterOperator(operator) || !(isDouble(type) || isTiming(type)))
    return undefined;
  const reals = operands.map(asParameter);
  const [first, second] = operands.map(unitOf);
  // Only the evaluator changes units, and divides times exactly.
  if (reals.includes(undefined) || (first && second && (first !== second || operator === "/")))
    return undefined;
  const value = calculate(operator, ...(reals as ParameterValue[]));
  return { kind: "symbolic", value, unit: isTiming(type) ? (first ?? second) : undefined };
}

/** Any number reads as a double where one is wanted, so that conversion waits until a typed step needs it. */
export function symbolicConversion(value: Loaded, to: Scalar): Term {
  return isDouble(to) || isTiming(to) ? value.term! : symbolic(cast(asTyped(value)!, to));
}
