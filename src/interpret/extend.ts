/** The evaluator's steps, extended to operands that have a term in place of data. */
import type { BinaryOperator } from "../../grammar/ast";
import { type Conversion, convert } from "../evaluate/conversions";
import { isBitwise } from "../evaluate/operator-types";
import { applyBinary } from "../evaluate/operators";
import type { Step } from "../evaluate/steps";
import { isNonZero } from "../evaluate/values/numbers";
import {
  BOOL,
  isInteger,
  isIntegral,
  isScalar,
  isTiming,
  type ResolvedType,
  type Scalar,
} from "../evaluate/values/types";
import type { Value } from "../evaluate/values/value";
import { measuredConversion, measuredStep } from "./measured";
import { symbolicConversion, symbolicStep } from "./symbolic";
import { type Loaded, obstacleOf, opaque, withTerm } from "./terms";

/** Gives the `result` of a step, which has no data, the term that its operands allow. */
export function extend(result: Value, step: Step, given: readonly Loaded[]): Loaded {
  const type = result.type as Scalar;
  const operator = step[0] === "binary" ? step[1] : undefined;
  if (operator === "&&" || operator === "||") {
    // A known side either decides, or leaves it to the other.
    const [known, other] = given[0].data === undefined ? given.toReversed() : given;
    if (known.data !== undefined)
      return convertLoaded(isNonZero(known.data) === (operator === "||") ? known : other, BOOL, "cast");
  }
  const operands = operator && isBitwise(operator) ? withPlainMask(given, type) : given;
  const has = (kind: string): boolean => operands.some(({ term }) => term?.kind === kind);
  // A sum of `dt` and seconds has no data, though both of its sides have.
  const term =
    has("symbolic") || (isTiming(type) && !has("measured"))
      ? symbolicStep(type, step, operands)
      : has("measured")
        ? measuredStep(type, step, operands)
        : undefined;
  return withTerm(type, term ?? opaque(obstacleOf(...operands)));
}

/** Whether a mask makes a signed operand unsigned depends on its being constant, which a term does not keep. */
function withPlainMask(operands: readonly Loaded[], type: Scalar): readonly Loaded[] {
  const isSigned = operands.some(
    (operand) => operand.type.kind === "int" && typeof operand.type.size === "number",
  );
  if (!isSigned || !isInteger(type)) return operands;
  return operands.map((operand) =>
    operand.data === undefined || !isInteger(operand.type) ? operand : convert(operand, type, "cast"),
  );
}

/** An operator on values with or without data. */
export function operateOn(operator: BinaryOperator, left: Loaded, right: Loaded): Loaded {
  const result = applyBinary(operator, left, right);
  return result.data === undefined ? extend(result, ["binary", operator], [left, right]) : result;
}

/** `convert`, which keeps a term where the conversion can be written on it. */
export function convertLoaded<T extends ResolvedType>(value: Loaded, to: T, how: Conversion): Loaded<T> {
  const converted = convert(value, to, how);
  if (converted.data !== undefined) return converted;
  const { term } = value;
  if (term?.kind === "symbolic" && isScalar(to)) return withTerm(to, symbolicConversion(value, to));
  if (term?.kind === "measured" && isIntegral(to))
    return withTerm(to, measuredConversion(term, value.type as Scalar, to as Scalar));
  return withTerm(to, opaque(obstacleOf(value)));
}
