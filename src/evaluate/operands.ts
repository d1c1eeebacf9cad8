/** The qubits that a gate is called on, as the checker and the interpreter both work them out. */
import type { Operand, Subscript } from "../../grammar/ast";
import { checkProblems } from "../diagnostics/codes/check";
import { fail } from "./fault";
import type { Qubits } from "./values/types";
import type { Value } from "./values/value";

/** What `findPlainQubits` asks of the one who knows the names. */
export interface PlainNames {
  /** What the name in the operand at `position` stands for. */
  valueOfOperand(name: string, position: number): Value | undefined;
  /** An index that is no literal, or `Infinity` to leave it to the general rule. */
  plainIndex(node: Subscript): number;
}

/** Up to this many operands, comparing each with each is quickest. */
const MOST_PLAIN: number = 8;

/**
 * Nearly every call is of a few distinct qubits, each `a` or `q[3]`. This puts their wires at the start of
 * `found` without allocating. It gives `false` for all else, faults too, which are left to the general rule.
 */
export function findPlainQubits(names: PlainNames, operands: readonly Operand[], found: number[]): boolean {
  if (operands.length > MOST_PLAIN) return false;
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at];
    const name = operand[0] === "index" ? operand[1] : operand;
    const value = name[0] === "id" ? names.valueOfOperand(name[1], at) : undefined;
    if (value?.type.kind !== "qubit" || value.wires?.length !== 1) return false;
    const run = value.wires[0];
    const index =
      operand[0] !== "index" ? 0 : operand[2][0] === "int" ? operand[2][1] : names.plainIndex(operand[2]);
    if (index >= run.count || (value.type.size === null) === (operand[0] === "index")) return false;
    found[at] = run.start + index * run.step;
    for (let earlier = 0; earlier < at; earlier++) if (found[earlier] === found[at]) return false;
  }
  return true;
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
