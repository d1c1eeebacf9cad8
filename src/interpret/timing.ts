/** Lengths of time, known or symbolic. */
import type * as ast from "../../grammar/ast";
import { Composite } from "../circuit/gates/composite";
import {
  type Block,
  type DelayUnit,
  occupiedClbits,
  operationText,
  qubitsTimedBy,
  rewireBlock,
} from "../circuit/gates/operation";
import { NONE } from "../circuit/lists";
import { DurationOf, type ParameterValue } from "../circuit/model/parameter";
import { binderOf, parametersOf } from "../circuit/transform/bind";
import { checkProblems } from "../diagnostics/codes/check";
import { fail, Fault } from "../evaluate/fault";
import type { Duration } from "../evaluate/values/value";
import type { Interpreter } from "./interpreter";
import { runBlock } from "./statements";
import { asTyped } from "./symbolic";
import { asParameter, opaque, refuseUnknown, symbolic, type Term, unitOf } from "./terms";

/** The length of a `delay` or a `box`. */
export function lengthOfTime(
  interpreter: Interpreter,
  node: ast.Expression,
): { value: ParameterValue; unit: DelayUnit } {
  const duration = interpreter.evaluate(node);
  const value = asParameter(duration);
  if (value === undefined) return { value: asTyped(duration) ?? refuseUnknown(duration, node), unit: "expr" };
  if (typeof value === "number" && value < 0) fail(checkProblems.negative_duration(), node);
  return { value, unit: unitOf(duration) ?? "dt" };
}

/** On a live machine time changes nothing, so its length need not be known. */
export function passTime(interpreter: Interpreter, node: ast.Expression): void {
  const { data } = interpreter.evaluate(node);
  if (((data as Duration | undefined)?.value ?? 0) < 0) fail(checkProblems.negative_duration(), node);
}

/** The body of a `durationof` is read, but not carried out. What a circuit cannot hold of it matters only on use. */
export function durationOf(interpreter: Interpreter, [, body]: ast.DurationOf): Term {
  const block =
    interpreter.output.machine.live || interpreter.output.isInGate ? undefined : rehearse(interpreter, body);
  if (!block || block.instructions.some((step) => occupiedClbits(step).length > 0)) return opaque("timing");
  const qubits = [
    ...new Set(block.instructions.flatMap((step) => [...step.qubits, ...qubitsTimedBy(step.operation)])),
  ];
  const local = rewireBlock(block, Object.fromEntries(qubits.map((qubit, at) => [qubit, at])), NONE);
  const params = parametersOf(local);
  const define = binderOf(
    local,
    params.map(({ name }) => name),
  );
  const name = local.instructions
    .map((step) =>
      step.operation.params.every(Number.isFinite) ? operationText(step.operation) : step.operation.name,
    )
    .join("; ");
  // Only the label tells apart the same gates on the same qubits in another order.
  const label = local.instructions
    .map((step) => `${operationText(step.operation)} ${step.qubits}`)
    .join("; ");
  return symbolic(new DurationOf(new Composite(name, qubits.length, 0, params, define, label), qubits));
}

function rehearse(interpreter: Interpreter, body: ast.Body): Block | undefined {
  const { output, storage, flow } = interpreter;
  const [before, regions, boxes] = [storage.fork(), flow.regions.length, flow.boxes.length];
  // As in a branch, nothing in it may end the program or a call. A `nop` in it draws no qubit into a box round it.
  flow.regions.push("branch");
  flow.boxes.push([]);
  try {
    return output.captureTimed(() => runBlock(interpreter, body));
  } catch (thrown) {
    if (thrown instanceof Fault && thrown.problem?.code === "unsupported") return undefined;
    throw thrown;
  } finally {
    [flow.regions.length, flow.boxes.length] = [regions, boxes];
    storage.resume(before);
  }
}
