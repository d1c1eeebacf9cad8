import type { BinaryOperator, UnaryOperator } from "../../grammar/ast";
import { typeProblems } from "../diagnostics/codes/types";
import { convertData } from "./conversions";
import { fail } from "./fault";
import { applyFunction, functionTable } from "./functions";
import { applyBinary, applyUnary } from "./operators";
import { applySelection, type Selection } from "./subscripts";
import type { Scalar } from "./values/types";
import { type Value, valueOf } from "./values/value";

/** One step of the evaluator, apart from its operands, so that it can be taken when they are known. */
export type Step =
  | readonly [tag: "unary", operator: UnaryOperator]
  | readonly [tag: "binary", operator: BinaryOperator]
  | readonly [tag: "cast", to: Scalar]
  | readonly [tag: "index", selection: Selection]
  | readonly [tag: "call", name: string];

/** The operands have data, and types that the step takes. A function has its name of version 3. */
export function applyStep(step: Step, operands: readonly Value[]): Value {
  switch (step[0]) {
    case "unary":
      return applyUnary(step[1], operands[0]);
    case "binary":
      return applyBinary(step[1], operands[0], operands[1]);
    case "cast":
      return valueOf(step[1], convertData(operands[0], step[1]), false);
    case "index":
      // A power of an integer is a float if its exponent turns out negative.
      if (operands[0].type.kind === "float") fail(typeProblems.not_indexable("float"));
      return applySelection(operands[0], step[1]);
    case "call":
      return applyFunction(step[1], functionTable(3, false, []).get(step[1])!, operands);
  }
}
