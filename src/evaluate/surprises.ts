/** Warnings for where the rules of width and sign surely give what the writer did not mean. */
import type { BinaryOperator } from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { checkProblems } from "../diagnostics/codes/check";
import { typeProblems } from "../diagnostics/codes/types";
import type { Problem } from "../diagnostics/problem";
import { commonInteger } from "./operator-types";
import { fitsBits, patternWidth, wrap } from "./values/numbers";
import { isBoolean, isInteger, isIntegral, type Scalar, showType } from "./values/types";
import type { Value } from "./values/value";

type Surprise = Problem<Code> | undefined;

export function surpriseOf(operator: BinaryOperator, left: Value, right: Value, result: Value): Surprise {
  if (!isIntegral(left.type) || !isIntegral(right.type)) return undefined;
  const type = result.type as Scalar;
  switch (operator) {
    case "<<": {
      if (type.kind === "int" ? typeof type.size !== "number" : type.size === "unknown") return undefined;
      const isEmptied =
        right.data === undefined ? isBoolean(type) : (right.data as bigint) >= patternWidth(type);
      return isEmptied ? typeProblems.shifted_out(showType(type)) : undefined;
    }
    case "&":
      // A mask that is not negative asks for no sign.
      return (result.data as bigint) < 0n ? changed([left, right], type, (data) => data >= 0n) : undefined;
    case "|":
    case "^": {
      const width = type.size;
      return typeof width === "number"
        ? changed([left, right], type, (data) => !fitsBits(data, width))
        : undefined;
    }
    case "/":
    case "%":
    case "<":
    case "<=":
    case ">":
    case ">=": {
      if (!((left.data as bigint) < 0n || (right.data as bigint) < 0n)) return undefined;
      const common = commonInteger(left.type as Scalar, right.type as Scalar);
      return common.kind === "uint" ? changed([left, right], common, (data) => data < 0n) : undefined;
    }
    default:
      return undefined;
  }
}

export function surpriseOfNegation(operand: Value, { type, data }: Value): Surprise {
  if (type.kind !== "uint" || typeof type.size !== "number" || !data) return undefined;
  return checkProblems.value_changed(`-${operand.data}`, showType(type), String(data));
}

export function surpriseOfRotation(name: string, { type }: Value): Surprise {
  return isInteger(type) && (type as Scalar).size === "unknown"
    ? typeProblems.wide_rotation(name)
    : undefined;
}

function changed(operands: readonly Value[], type: Scalar, isLost: (data: bigint) => boolean): Surprise {
  const lost = operands.map(({ data }) => data as bigint).find((data) => data !== undefined && isLost(data));
  return lost === undefined
    ? undefined
    : checkProblems.value_changed(String(lost), showType(type), String(wrap(lost, type)));
}
