import { checkProblems } from "../../diagnostics/codes/check";
import type { Duration } from "../../evaluate/values/value";
import { refuse } from "../error";
import { Gate } from "../gates/gate";
import { isControlFlow, mapBlocks } from "../gates/control-flow";
import {
  type Block,
  changed,
  type Delay,
  type DelayUnit,
  instruction,
  type Operation,
} from "../gates/operation";
import {
  collectParameters,
  isSymbolic,
  KnownValue,
  Parameter,
  type ParameterValue,
  sortParameters,
  substitute,
} from "../model/parameter";

export type Bindings = ReadonlyMap<string, ParameterValue>;

/** The parameters of a block by name, but for those of its loops. */
export function freeParameters(
  block: Block,
  found: Map<string, Parameter> = new Map(),
): Map<string, Parameter> {
  collectParameters(block.globalPhase, found);
  for (const { operation } of block.instructions) {
    for (const value of operation.params) if (isSymbolic(value)) collectParameters(value, found);
    if (!isControlFlow(operation)) continue;
    const own = operation.type === "for_loop" ? operation.loopParameter?.name : undefined;
    const isOuter = own === undefined || found.has(own);
    for (const inner of operation.blocks) freeParameters(inner, found);
    if (!isOuter) found.delete(own);
  }
  return found;
}

/** The free parameters, sorted by name. */
export function parametersOf(block: Block): Parameter[] {
  return sortParameters(freeParameters(block).values());
}

/** Gives `body` with a call's values in place of the parameters of these names. */
export function binderOf(
  body: Block,
  names: readonly string[],
): (params: readonly ParameterValue[]) => Block {
  if (names.length === 0) return () => body;
  return (params) => bindBlock(body, new Map(names.map((name, at) => [name, params[at]])));
}

export function bindBlock({ instructions, globalPhase }: Block, bindings: Bindings): Block {
  return {
    instructions: instructions.map((step) => {
      const operation = bindOperation(step.operation, bindings);
      return operation === step.operation
        ? step
        : instruction(operation, step.qubits, step.clbits, step.condition);
    }),
    globalPhase: substitute(globalPhase, bindings),
  };
}

function bindOperation(operation: Operation, bindings: Bindings): Operation {
  if (!isControlFlow(operation) && !operation.params.some(isSymbolic)) return operation;
  const params = operation.params.map((value) => substitute(value, bindings));
  if (operation.type === "gate")
    return new Gate(operation.family, params, operation.label, operation.baseLabel);
  if (operation.type === "composite") return operation.withParams(params);
  if (operation.type === "delay") return changed(operation, lengthOf(params, operation.unit));
  if (!isControlFlow(operation)) return changed(operation, { params });
  if (operation.type === "box" && operation.unit)
    return mapBlocks(changed(operation, lengthOf(params, operation.unit)), (block) =>
      bindBlock(block, bindings),
    );
  if (operation.type !== "for_loop" || operation.loopParameter === null) {
    return mapBlocks({ ...operation, params }, (block) => bindBlock(block, bindings));
  }
  // The loop's own parameter hides one of its name, and must not capture one that a new value brings in.
  const incoming = new Map<string, Parameter>();
  for (const value of bindings.values()) collectParameters(value, incoming);
  const { name } = operation.loopParameter;
  let loopParameter = operation.loopParameter;
  if (incoming.has(name)) freeParameters(operation.blocks[0], incoming);
  while (incoming.has(loopParameter.name)) loopParameter = new Parameter(`${loopParameter.name}_`);
  const inner = new Map(bindings).set(name, loopParameter);
  return mapBlocks({ ...operation, loopParameter }, (block) => bindBlock(block, inner));
}

/** A duration that has got its value becomes a number and a unit, as if it had been known from the start. */
function lengthOf(params: readonly ParameterValue[], unit: DelayUnit): Pick<Delay, "params" | "unit"> {
  if (!(params[0] instanceof KnownValue)) return { params, unit };
  const { value, unit: own } = params[0].value.data as Duration;
  return value < 0 ? refuse(checkProblems.negative_duration()) : { params: [value], unit: own };
}
