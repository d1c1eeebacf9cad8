import type { Expression, Operand } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import type { Checker } from "../checker";
import { fail, spanOf, textOf } from "../../evaluate/fault";
import type { Qubits } from "../../evaluate/values/types";
import type { Value } from "../../evaluate/values/value";
import { findClash } from "../../evaluate/values/wires";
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
  if (acceptPlainQubits(checker, nodes)) return;
  const operands = nodes.map((node) => qubitOperand(checker, node));
  broadcastLength(nodes, operands);
  checkDistinct(
    checker,
    nodes,
    operands,
    operands.map(({ type }) => type.size !== null),
  );
}

/** The size that the registers among a gate's operands share, if any has a known size. */
export function broadcastLength(
  nodes: readonly Operand[],
  operands: readonly Value<Qubits>[],
): number | undefined {
  let length: number | undefined;
  operands.forEach(({ type: { size } }, at) => {
    if (typeof size !== "number") return;
    if (length !== undefined && length !== size)
      fail(checkProblems.broadcast_mismatch(length, size), nodes[at]);
    length = size;
  });
  return length;
}

/** No qubit may be given twice. Registers that are `paired` are broadcast over. */
export function checkDistinct(
  checker: Checker,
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
  const written = new Set<string>();
  for (let at = 0; clash < 0 && at < nodes.length; at++) {
    const text = operands[at].wires ? "" : textOf(checker.source, nodes[at]);
    if (written.has(text)) clash = at;
    if (text && !text.includes("(")) written.add(text);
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

/** Up to this many operands, comparing each with each is quickest. */
export const MOST_PLAIN: number = 8;

/**
 * Nearly every call is of a few distinct qubits, each `a` or `q[3]`. This accepts those without allocating,
 * and leaves all else, faults too, to `checkOperands`.
 */
function acceptPlainQubits(
  { scopes, source, plainWires, plainEntries }: Checker,
  operands: readonly Operand[],
): boolean {
  if (operands.length > MOST_PLAIN) return false;
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at];
    const name = operand[0] === "index" ? operand[1] : operand;
    const entry = name[0] === "id" ? scopes.find(name[1]) : undefined;
    const value = entry?.value;
    if (value?.type.kind !== "qubit" || value.wires?.length !== 1 || !scopes.isVisible(entry!)) return false;
    const run = value.wires[0];
    const index = operand[0] !== "index" ? 0 : operand[2][0] === "int" ? operand[2][1] : Infinity;
    if (index >= run.count || (value.type.size === null) === (operand[0] === "index")) return false;
    plainWires[at] = run.start + index * run.step;
    for (let earlier = 0; earlier < at; earlier++) if (plainWires[earlier] === plainWires[at]) return false;
    plainEntries[at] = entry!;
  }
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at];
    plainEntries[at].use(source, (operand[0] === "index" ? operand[3] : operand[2]).start);
  }
  return true;
}
