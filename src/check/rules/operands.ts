import type { Expression, Operand } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { fail, spanOf, textOf } from "../../evaluate/fault";
import { broadcastLength } from "../../evaluate/operands";
import type { Qubits } from "../../evaluate/values/types";
import type { Value } from "../../evaluate/values/value";
import { findClash } from "../../evaluate/values/wires";
import { isSameTree } from "../../tree/same";
import type { Checker } from "../checker";
import { wrongKind } from "./names";

export function qubitOperand(checker: Checker, node: Operand): Value<Qubits> {
  let root: Expression = node;
  while (root[0] === "index") root = root[1];
  const entry = root[0] === "id" ? checker.scopes.find(root[1]) : undefined;
  const isQuantum = entry?.value
    ? entry.value.type.kind === "qubit"
    : entry?.kind !== "gate" && entry?.kind !== "subroutine";
  if (!isQuantum) wrongKind(entry!, "qubit", spanOf(root));
  return checker.evaluate(node) as Value<Qubits>;
}

/** The operands of a gate: registers of one size, and no qubit twice. */
export function checkOperands(checker: Checker, nodes: readonly Operand[]): void {
  if (checker.acceptsAtOnce(nodes)) return;
  const operands = nodes.map((node) => qubitOperand(checker, node));
  broadcastLength(nodes, operands);
  checkDistinct(
    checker,
    nodes,
    operands,
    operands.map(({ type }) => type.size !== null),
  );
}

/** No qubit may be given twice. Registers that are `paired` are broadcast over. */
export function checkDistinct(
  checker: Pick<Checker, "source">,
  nodes: readonly Expression[],
  operands: readonly Value[],
  paired?: readonly boolean[],
): void {
  if (nodes.length < 2) return;
  let clash = findClash(
    operands.map(({ wires }) => wires),
    paired,
  );
  // An index known only at run time is still the same index when it is written the same.
  const written = new Map<string, Expression>();
  for (let at = 0; clash < 0 && at < nodes.length; at++) {
    const text = operands[at].wires ? "" : textOf(checker.source, nodes[at]);
    if (written.has(text) && isSameTree(written.get(text), nodes[at])) clash = at;
    if (text && !/[(…]/.test(text)) written.set(text, nodes[at]);
  }
  if (clash < 0) clash = findPartOfWhole(nodes, operands, paired);
  if (clash >= 0) fail(checkProblems.repeated_qubit(textOf(checker.source, nodes[clash])), nodes[clash]);
}

/** The later of a register and a part of it, as in `cx q[i], q;`: they clash whatever the index is. */
function findPartOfWhole(
  nodes: readonly Expression[],
  operands: readonly Value[],
  paired: readonly boolean[] = [],
): number {
  if (operands.every(({ wires }) => wires) || !nodes.some((node) => node[0] === "id")) return -1;
  const wholes = new Map(nodes.flatMap((node, at) => (node[0] === "id" ? [[node[1], at] as const] : [])));
  for (const [at, node] of nodes.entries()) {
    // A slice that advances together with its register can keep clear of it.
    const whole =
      node[0] === "index" && node[1][0] === "id" && !paired[at] ? wholes.get(node[1][1]) : undefined;
    if (whole !== undefined) return Math.max(at, whole);
  }
  return -1;
}
