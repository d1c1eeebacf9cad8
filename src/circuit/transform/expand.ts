import { bodyOf } from "../gates/gate";
import { enforce, spend } from "../limits";
import { type ForLoop, jumps } from "../gates/control-flow";
import { type Block, type Instruction, instruction, type Operation, rewire } from "../gates/operation";
import { type ParameterValue, plus } from "../model/parameter";
import { bindBlock } from "./bind";

interface Frame {
  readonly steps: readonly Instruction[];
  next: number;
  readonly caller?: Instruction;
  readonly spentBefore: number;
}

const FIRST_FORECAST: number = 4096;
/** A gate's cost may depend on its parameters, so only a forecast this many times the limit is believed. */
const FORECAST_MARGIN: number = 1000;

/**
 * Walks a block, putting in each instruction's place the body that `open` gives for it, and passing the rest
 * to `keep`. Returns the global phase. Uses no recursion, and spends a step for each instruction of a body.
 */
export function expand(
  block: Block,
  open: (step: Instruction, depth: number) => Block | undefined,
  keep: (step: Instruction) => void,
): ParameterValue {
  let phase = block.globalPhase;
  const frames: Frame[] = [{ steps: block.instructions, next: 0, spentBefore: 0 }];
  let spent = 0;
  let nextForecast = FIRST_FORECAST;
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    if (frame.next === frame.steps.length) {
      frames.pop();
      if (spent - frame.spentBefore >= nextForecast) {
        enforce("instructions", forecast(frames, spent - frame.spentBefore) / FORECAST_MARGIN);
        nextForecast *= 2;
      }
      continue;
    }
    const written = frame.steps[frame.next++];
    const step = frame.caller ? place(written, frame.caller) : written;
    const body = open(step, frames.length - 1);
    if (body === undefined) {
      keep(step);
      continue;
    }
    spend(body.instructions.length);
    // A phase that depends on measured bits cannot be observed.
    if (body.globalPhase !== 0 && !step.condition) phase = plus(phase, body.globalPhase);
    frames.push({ steps: body.instructions, next: 0, caller: step, spentBefore: spent });
    spent += body.instructions.length;
  }
  return phase;
}

/** The steps to come, if each further call of a gate in progress costs what this one does. */
function forecast(frames: readonly Frame[], cost: number): number {
  const kindOf = ({ operation }: Instruction): unknown =>
    operation.type === "gate" ? operation.family : operation;
  return frames.reduce((total, { steps, next }) => {
    const running = kindOf(steps[next - 1]);
    return total * steps.slice(next - 1).filter((step) => kindOf(step) === running).length;
  }, cost);
}

function place(step: Instruction, { qubits, clbits, condition }: Instruction): Instruction {
  const placed = rewire(step, qubits, clbits);
  return condition ? instruction(placed.operation, placed.qubits, placed.clbits, condition) : placed;
}

/** The body of a gate or a composite. */
export function definitionOf(operation: Operation): Block | undefined {
  if (operation.type === "composite") return operation.define(operation.params);
  return operation.type === "gate" ? bodyOf(operation) : undefined;
}

/** A loop's passes one after another, unless it may be left early. */
export function unroll({ blocks: [body], values, loopParameter }: ForLoop): Block | undefined {
  if (jumps(body.instructions)) return undefined;
  spend(values.length * body.instructions.length);
  const passes = values.map((value) =>
    loopParameter ? bindBlock(body, new Map([[loopParameter.name, value]])) : body,
  );
  return {
    instructions: passes.flatMap((pass) => pass.instructions),
    globalPhase: passes.map((pass) => pass.globalPhase).reduce(plus, 0),
  };
}
