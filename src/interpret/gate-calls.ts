import type { Expression, GateCall, Modifier, Operand } from "../../grammar/ast";
import { Gate } from "../circuit/gates/gate";
import { instruction, type Operation } from "../circuit/gates/operation";
import { NONE } from "../circuit/lists";
import type { ParameterValue } from "../circuit/model/parameter";
import { checkProblems } from "../diagnostics/codes/check";
import { importProblems } from "../diagnostics/codes/import";
import type { Evaluator } from "../evaluate/evaluator";
import { fail, textOf } from "../evaluate/fault";
import { broadcastLength, findPlainQubits } from "../evaluate/operands";
import type { Qubits } from "../evaluate/values/types";
import type { Value } from "../evaluate/values/value";
import { listWires } from "../evaluate/values/wires";
import type { Interpreter } from "./interpreter";
import { asParameter, refuseUnknown } from "./terms";
import { passTime } from "./timing";

export function runGateCall(interpreter: Interpreter, node: GateCall): void {
  const { output } = interpreter;
  const args = node[2];
  const operands = node[3];
  if (!interpreter.names.isAtTop) interpreter.budget.spend(args.length + operands.length);
  if (node[5] && !output.machine.live) fail(importProblems.unsupported("gate_duration"), node[5]);
  if (node[5]) passTime(interpreter, node[5]);
  const make = interpreter.gates.makerFor(node[1]);
  let operation = make(args.length === 0 ? NONE : args.map((argument) => parameterOf(interpreter, argument)));
  for (let at = node[4].length - 1; at >= 0; at--) operation = modify(interpreter, operation, node[4][at]);

  if (operands.length === 0 && node[1] === "gphase") return output.addPhase(operation.params[0]);
  const qubits = new Array<number>(operands.length);
  if (!findPlainQubits(interpreter, operands, qubits)) return broadcast(interpreter, operation, operands);
  output.add(instruction(operation, qubits.length === 1 ? output.single(qubits[0]) : qubits));
}

function parameterOf(evaluator: Evaluator, node: Expression): ParameterValue {
  if (node[0] === "float" && evaluator.float.size === null) return node[1];
  const value = evaluator.argument(node);
  return asParameter(value) ?? refuseUnknown(value, node);
}

function modify(interpreter: Interpreter, operation: Operation, node: Modifier): Gate {
  if (!(operation instanceof Gate)) fail(importProblems.unsupported("modified_operation"), node);
  const [, kind, argument] = node;
  if (kind === "inv") return operation.inverse();
  if (kind === "pow") return operation.power(parameterOf(interpreter, argument!));
  return operation.control(
    argument ? Number(interpreter.integer(argument).data) : 1,
    kind === "ctrl" ? null : 0,
  );
}

function broadcast(interpreter: Interpreter, operation: Operation, nodes: readonly Operand[]): void {
  const { output } = interpreter;
  const operands = nodes.map((node) => interpreter.refer(node) as Value<Qubits>);
  const length = broadcastLength(nodes, operands) ?? 1;
  if (nodes.length > 2) interpreter.budget.spend(length * (nodes.length - 2));
  const columns = operands.map(({ type, wires }) =>
    type.size === null ? wires![0].start : listWires(wires!),
  );
  for (let row = 0; row < length; row++) {
    const qubits = columns.map((column) => (typeof column === "number" ? column : column[row]));
    const repeated = firstRepeat(qubits);
    if (repeated >= 0)
      fail(checkProblems.repeated_qubit(textOf(interpreter.source, nodes[repeated])), nodes[repeated]);
    output.add(instruction(operation, qubits.length === 1 ? output.single(qubits[0]) : qubits));
  }
}

function firstRepeat(qubits: readonly number[]): number {
  if (qubits.length <= 2) return qubits.length === 2 && qubits[0] === qubits[1] ? 1 : -1;
  const seen = new Set<number>();
  return qubits.findIndex((qubit) => seen.size === seen.add(qubit).size);
}

/** The qubits of a `barrier`, `delay` or `nop`, each once. */
export function distinctQubits(interpreter: Interpreter, nodes: readonly Operand[]): number[] {
  const qubits = new Set<number>();
  for (const node of nodes) {
    const wires = listWires(interpreter.refer(node).wires!);
    interpreter.budget.spend(wires.length);
    for (const qubit of wires) qubits.add(qubit);
  }
  return [...qubits];
}
