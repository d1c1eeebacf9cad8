import type { Expression, GateCall, Modifier, Operand, Subscript, TimeUnit } from "../../grammar/ast";
import { Gate } from "../circuit/gates/gate";
import { instruction, type Operation } from "../circuit/gates/operation";
import { NONE } from "../circuit/lists";
import type { ParameterValue } from "../circuit/model/parameter";
import { checkProblems } from "../diagnostics/codes/check";
import { importProblems } from "../diagnostics/codes/import";
import { fail, textOf } from "../evaluate/fault";
import { broadcastLength, findPlainQubits } from "../evaluate/operands";
import type { Qubits } from "../evaluate/values/types";
import type { Value } from "../evaluate/values/value";
import { listWires } from "../evaluate/values/wires";
import { makerFor } from "./gate-definitions";
import type { Importer } from "./interpreter";
import { asParameter, refuseUnknown, unitOf } from "./terms";

export function runGateCall(importer: Importer, node: GateCall): void {
  const { output } = importer;
  const args = node[2];
  const operands = node[3];
  if (importer.frame !== importer.globals) importer.spend(args.length + operands.length);
  if (node[5]) fail(importProblems.unsupported("gate_duration"), node[5]);
  const make = makerFor(importer, node[1]);
  let operation = make(args.length === 0 ? NONE : args.map((argument) => parameterOf(importer, argument)));
  for (let at = node[4].length - 1; at >= 0; at--) operation = modify(importer, operation, node[4][at]);

  if (operands.length === 0 && node[1] === "gphase") return output.addPhase(operation.params[0]);
  const qubits = plainQubits(importer, operands);
  if (qubits) output.add(instruction(operation, qubits));
  else broadcast(importer, operation, operands);
}

function parameterOf(importer: Importer, node: Expression): ParameterValue {
  if (node[0] === "float" && importer.float.size === null) return node[1];
  const value = importer.evaluate(node);
  return asParameter(value) ?? refuseUnknown(value, node);
}

/** The length of time of a `delay` or a `box`. */
export function durationOf(importer: Importer, node: Expression): { value: ParameterValue; unit: TimeUnit } {
  const duration = importer.evaluate(node);
  const value = asParameter(duration) ?? refuseUnknown(duration, node);
  if (typeof value === "number" && value < 0) fail(checkProblems.negative_duration(), node);
  return { value, unit: unitOf(duration) ?? "dt" };
}

function modify(importer: Importer, operation: Operation, node: Modifier): Gate {
  if (!(operation instanceof Gate)) fail(importProblems.unsupported("modified_operation"), node);
  const [, kind, argument] = node;
  if (kind === "inv") return operation.inverse();
  if (kind === "pow") return operation.power(parameterOf(importer, argument!));
  return operation.control(
    argument ? Number(importer.integer(argument).data) : 1,
    kind === "ctrl" ? null : 0,
  );
}

function plainQubits(importer: Importer, operands: readonly Operand[]): readonly number[] | undefined {
  const qubits = new Array<number>(operands.length);
  const names = {
    valueOfOperand: (name: string) => importer.lookUp(name),
    plainIndex: (node: Subscript) => plainIndex(importer, node),
  };
  if (!findPlainQubits(names, operands, qubits)) return undefined;
  return qubits.length === 1 ? importer.output.single(qubits[0]) : qubits;
}

/** `Infinity` for an index that is left to `broadcast`. Only one without calls may be worked out twice. */
function plainIndex(importer: Importer, node: Subscript): number {
  if (node[0] === "int") return node[1];
  const isLeaf = ([tag]: Subscript): boolean => tag === "id" || tag === "int";
  if (!isLeaf(node) && !(node[0] === "binary" && isLeaf(node[2]) && isLeaf(node[3]))) return Infinity;
  const index = Number(importer.integer(node as Expression).data);
  return index < 0 ? Infinity : index;
}

function broadcast(importer: Importer, operation: Operation, nodes: readonly Operand[]): void {
  const { output } = importer;
  const operands = nodes.map((node) => importer.refer(node) as Value<Qubits>);
  const length = broadcastLength(nodes, operands) ?? 1;
  if (nodes.length > 2) importer.spend(length * (nodes.length - 2));
  const columns = operands.map(({ type, wires }) =>
    type.size === null ? wires![0].start : listWires(wires!),
  );
  for (let row = 0; row < length; row++) {
    const qubits = columns.map((column) => (typeof column === "number" ? column : column[row]));
    const repeated = firstRepeat(qubits);
    if (repeated >= 0)
      fail(checkProblems.repeated_qubit(textOf(importer.source, nodes[repeated])), nodes[repeated]);
    output.add(instruction(operation, qubits.length === 1 ? output.single(qubits[0]) : qubits));
  }
}

function firstRepeat(qubits: readonly number[]): number {
  if (qubits.length <= 2) return qubits.length === 2 && qubits[0] === qubits[1] ? 1 : -1;
  const seen = new Set<number>();
  return qubits.findIndex((qubit) => seen.size === seen.add(qubit).size);
}

/** The qubits of a `barrier`, `delay` or `nop`, each once. */
export function distinctQubits(importer: Importer, nodes: readonly Operand[]): number[] {
  const qubits = new Set<number>();
  for (const node of nodes) {
    const wires = listWires(importer.refer(node).wires!);
    importer.spend(wires.length);
    for (const qubit of wires) qubits.add(qubit);
  }
  return [...qubits];
}
