import type { Tagged } from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { printProblems } from "../diagnostics/codes/print";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import { isTagged, spanOf } from "../tree/children";
import { fieldsOf } from "../tree/fields";

/** Thrown inside the printer. Whoever knows the source gives it a place. */
export class Refusal {
  constructor(
    readonly problem: Problem<Code>,
    readonly node: unknown,
  ) {}

  diagnose(source: SourceText): Diagnostic {
    return source.diagnose(this.problem, (isTagged(this.node) && spanOf(this.node)) || { start: 0, end: 0 });
  }
}

export function refuse(problem: Problem<Code>, node: unknown): never {
  throw new Refusal(problem, node);
}

/** Refuses the field at a position of a standard node; the first field is at 1. */
export function refuseField(node: Tagged, at: number): never {
  refuse(printProblems.malformed_node(node[0], { field: fieldsOf(node[0])![at - 1], value: node[at] }), node);
}

/** The list at a position of a node, which the grammar does not allow to be empty. */
export function filled<N extends Tagged, At extends number>(node: N, at: At): NonNullable<N[At]> {
  const list = node[at];
  return Array.isArray(list) && list.length > 0 ? list : refuseField(node, at);
}
