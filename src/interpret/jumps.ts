/**
 * The passes of a loop, and the jumps out of them. A `break` or `continue` that depends on a measurement needs
 * a loop around it in the circuit, so unrolled passes that it can skip go into a loop that runs once.
 */
import {
  type ControlFlow,
  forLoop,
  ifElse,
  jumps,
  outerBlock,
  outerExpression,
  switchCase,
} from "../circuit/gates/control-flow";
import {
  type Block,
  BREAK_LOOP,
  CONTINUE_LOOP,
  type Instruction,
  instruction,
} from "../circuit/gates/operation";
import { NONE } from "../circuit/lists";
import type { ClassicalExpression } from "../circuit/model/classical";
import { importProblems } from "../diagnostics/codes/import";
import { fail } from "../evaluate/fault";
import type { Loop } from "./flow";
import type { Interpreter } from "./interpreter";
import type { Exit } from "./statements";
import { Survivors } from "./survivors";

/** What it takes to keep a jump in the circuit. */
type Recording = Pick<Interpreter, "flow" | "storage" | "output" | "budget">;

export function runJump({ flow: { regions }, storage, output }: Recording, jump: "break" | "continue"): Exit {
  const loop = regions.findLast((region) => region !== "branch")!;
  const isCertain = loop === regions.at(-1) && !loop.repetition && (jump === "continue" || !loop.continued);
  if (isCertain) return jump;
  output.add(instruction(jump === "break" ? BREAK_LOOP : CONTINUE_LOOP, NONE));
  if (jump === "continue" && loop.repetition) storage.requireAssumed(loop.repetition);
  if (jump === "continue" && !loop.repetition) loop.continued = storage.join(loop.continued);
  else loop.broken = storage.join(loop.broken);
  return "jumped";
}

export function breakUnless(interpreter: Recording, condition: ClassicalExpression): void {
  interpreter.flow.regions.push("branch");
  const block = interpreter.output.capture(() => runJump(interpreter, "break"));
  interpreter.flow.regions.pop();
  interpreter.output.addNested(ifElse(["unary", "!", condition], block));
}

/** After a `break` that is taken unless `condition` holds: whether any results of the measurements get past it. */
export function mayGoOn(
  { flow, storage, budget }: Recording,
  condition: ClassicalExpression,
  readAt: number,
): boolean {
  const loop = flow.regions.at(-1);
  if (loop === undefined || loop === "branch" || loop.repetition || loop.continued) return true;
  return (loop.survivors ??= new Survivors(storage, budget)).survive(condition, readAt);
}

/** Calls `pass` until it says that it is `done`. `pass` is told whether a measurement may have ended the loop. */
export function unroll(interpreter: Recording, pass: (mayHaveEnded: boolean) => Exit | "done"): Exit {
  const { output, storage } = interpreter;
  const { regions } = interpreter.flow;
  const loop: Loop = { repetition: undefined, broken: undefined, continued: undefined };
  const runOnce = (instructions: readonly Instruction[]): void =>
    output.addNested(forLoop([0], null, { instructions, globalPhase: 0 }));
  let firstSkippable: number | undefined;
  let exit: Exit | "done";

  regions.push(loop);
  do {
    const start = output.instructions.length;
    interpreter.budget.spend(1);
    exit = pass(loop.broken !== undefined);
    if (loop.broken) firstSkippable ??= start;
    if (!loop.continued) continue;
    storage.resume(exit === "jumped" ? loop.continued : storage.join(loop.continued));
    [loop.continued, exit] = [undefined, undefined];
    const steps = output.instructions.splice(start);
    if (!jumps(steps, BREAK_LOOP)) runOnce(steps);
    else for (const step of withoutContinue(interpreter, steps)) output.add(step);
  } while (exit === undefined || exit === "continue");
  regions.pop();
  if (loop.broken) {
    storage.resume(storage.join(loop.broken));
    runOnce(output.instructions.splice(firstSkippable!));
  }
  return exit === "return" ? exit : undefined;
}

/** The body of a loop that stays a loop. */
export function repeat(interpreter: Recording, pass: () => Exit): Block {
  const { output, storage } = interpreter;
  const { regions } = interpreter.flow;
  const broken = storage.fork();
  const block = output.capture(() =>
    storage.repeating((repetition) => {
      regions.push({ repetition, broken, continued: undefined });
      if (pass() === undefined) {
        storage.requireAssumed(repetition);
        storage.join(broken);
      }
      regions.pop();
    }),
  );
  storage.resume(broken);
  return block;
}

/**
 * A loop round one pass would catch its `break` too. So such a pass does without `continue`: what follows a
 * branch that holds one moves into the arms of that branch.
 */
function withoutContinue(interpreter: Recording, steps: readonly Instruction[]): readonly Instruction[] {
  interpreter.budget.spend(steps.length);
  const at = steps.findIndex((step) => step.operation === BREAK_LOOP || jumps([step], CONTINUE_LOOP));
  if (at < 0) return steps;
  const step = steps[at];
  if (step.operation === BREAK_LOOP) return steps.slice(0, at + 1);
  if (step.operation === CONTINUE_LOOP) return steps.slice(0, at);
  const operation = step.operation as ControlFlow;
  const arm = (which: number): Block => {
    const own = which < operation.blocks.length ? outerBlock(operation.blocks[which], step) : undefined;
    const instructions = withoutContinue(interpreter, [
      ...(own?.instructions ?? NONE),
      ...steps.slice(at + 1),
    ]);
    return interpreter.output.weigh({ instructions, globalPhase: own?.globalPhase ?? 0 });
  };
  if (operation.type === "if_else")
    return [...steps.slice(0, at), ifElse(outerExpression(operation.condition, step), arm(0), arm(1))];
  if (operation.type !== "switch_case") fail(importProblems.unsupported("continue_in_box"));
  const cases = operation.cases.includes(null) ? operation.cases : [...operation.cases, null];
  const arms = cases.map((labels, which) => [labels, arm(which)] as const);
  return [...steps.slice(0, at), switchCase(outerExpression(operation.target, step), arms)];
}
