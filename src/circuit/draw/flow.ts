/** What the brackets of a branch or loop say. */
import { type ClassicalExpression, conditionOf } from "../model/classical";
import { type ControlFlow, type ForLoop, outerExpression } from "../gates/control-flow";
import { type Block, type Instruction, rewire } from "../gates/operation";
import { comparisonParts, expressionParts, expressionText, type Reading } from "./conditions";
import { listText, timeText } from "./labels";
import type { Rows } from "./rows";

/** A bracket, and the block that follows it. */
export interface Section {
  readonly word: string;
  readonly detail?: string;
  readonly reads?: readonly Reading[];
  readonly block?: Block;
}

/** `clbits` gives the circuit's number for each of the operation's. */
export function sectionsOf(operation: ControlFlow, clbits: readonly number[], rows: Rows): Section[] {
  const outer = (expression: ClassicalExpression): ClassicalExpression =>
    outerExpression(expression, { clbits });
  const [block, otherwise] = operation.blocks;
  switch (operation.type) {
    case "if_else": {
      const first = { word: "If", ...test(outer(operation.condition), rows), block };
      return otherwise ? [first, { word: "Else", block: otherwise }] : [first];
    }
    case "while_loop":
      return [{ word: "While", ...test(outer(operation.condition), rows), block }];
    case "for_loop":
      return [{ word: "For", detail: loopText(operation), block }];
    case "switch_case": {
      const cases = operation.cases.map((labels, at) => ({
        word: "Case",
        detail: labels ? `(${listText(labels, String, ", ")})` : "default",
        block: operation.blocks[at],
      }));
      return [{ word: "Switch", ...spelled(outer(operation.target), rows) }, ...cases];
    }
    case "box":
      return [
        {
          word: "Box",
          detail: operation.unit ? timeText(operation.params[0], operation.unit) : "",
          block,
        },
      ];
  }
}

/** An `if` that holds one gate or reset, as that instruction with a condition. Any other is left as it is. */
export function simplified(step: Instruction): Instruction {
  const { operation, qubits, clbits } = step;
  if (operation.type !== "if_else" || operation.blocks.length > 1 || operation.label) return step;
  const [{ instructions, globalPhase }] = operation.blocks;
  if (instructions.length !== 1 || globalPhase !== 0) return step;
  const [only] = instructions;
  const condition = conditionOf(operation.condition);
  const isPlain = !only.condition && (only.operation.type === "gate" || only.operation.type === "reset");
  return condition && isPlain ? rewire({ ...only, condition }, qubits, clbits) : step;
}

export function test(expression: ClassicalExpression, rows: Rows): Pick<Section, "detail" | "reads"> {
  const condition = conditionOf(expression);
  const reads = condition && comparisonParts(condition, rows);
  return reads ? { reads } : spelled(expression, rows);
}

function spelled(expression: ClassicalExpression, rows: Rows): Pick<Section, "detail" | "reads"> {
  return { detail: expressionText(expression, rows), reads: expressionParts(expression, rows) };
}

function loopText({ values, loopParameter }: ForLoop): string {
  const shown = values.length > 5 ? [...values.slice(0, 3), "…", values.at(-1)] : values;
  return `${loopParameter ? `${loopParameter.name} in ` : ""}(${shown.join(", ")})`;
}
