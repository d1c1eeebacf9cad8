/** A branch on a known value is taken now. One on measured bits stays as an instruction. */
import type * as ast from "../../grammar/ast";
import { isRegisterTest } from "../check/rules/control";
import { box, ifElse, switchCase } from "../circuit/gates/control-flow";
import { type Block, BREAK_LOOP } from "../circuit/gates/operation";
import { type ClassicalExpression, toInteger } from "../circuit/model/classical";
import { importProblems } from "../diagnostics/codes/import";
import { fail } from "../evaluate/fault";
import { applyBinary } from "../evaluate/operators";
import { isNonZero } from "../evaluate/values/numbers";
import { INT } from "../evaluate/values/types";
import { constantOf } from "../evaluate/values/value";
import { distinctQubits } from "./gate-calls";
import type { Interpreter } from "./interpreter";
import { mayGoOn } from "./jumps";
import type { Path } from "./paths";
import { type Exit, runBlock, runBody } from "./statements";
import { asClassical, type Loaded, refuseUnknown } from "./terms";
import { lengthOfTime, passTime } from "./timing";

export function requireClassical(value: Loaded, node: ast.Expression): ClassicalExpression {
  return asClassical(value) ?? refuseUnknown(value, node);
}

/** The blocks of bodies of which a measurement picks one, or, unless they are `exhaustive`, none. */
function readArms(interpreter: Interpreter, bodies: readonly ast.Body[], exhaustive: boolean): Block[] {
  const { storage, output } = interpreter;
  const { regions } = interpreter.flow;
  let after: Path | undefined = exhaustive ? undefined : storage.fork();
  regions.push("branch");
  const blocks = bodies.map((body) => {
    const before = storage.fork();
    const block = output.capture(() => {
      if (runBlock(interpreter, body) === undefined) after = storage.join(after);
    });
    storage.resume(before);
    return block;
  });
  regions.pop();
  if (after) storage.resume(after);
  return blocks;
}

/** An `else if` ladder nests without limit, so its known part is walked in a loop. */
export function runIf(interpreter: Interpreter, first: ast.If): Exit {
  if (isPlainCondition(interpreter, first)) return runConditioned(interpreter, first);
  for (let node = first; ; node = node[3][0] as ast.If) {
    const [, test, thenBody, elseBody] = node;
    const value =
      interpreter.version === 2 && isRegisterTest(test)
        ? compareRegister(interpreter, test)
        : interpreter.evaluate(test);
    if (value.data === undefined) {
      const condition = requireClassical(value, test);
      const [hasElse, readAt] = [elseBody.length > 0, interpreter.storage.now()];
      const [then, otherwise] = readArms(interpreter, hasElse ? [thenBody, elseBody] : [thenBody], hasElse);
      interpreter.output.addNested(ifElse(condition, then, otherwise));
      const breaks = (block?: Block): boolean => block?.instructions.at(-1)?.operation === BREAK_LOOP;
      if (!breaks(then) && !breaks(otherwise)) return undefined;
      return mayGoOn(interpreter, breaks(then) ? ["unary", "!", condition] : condition, readAt)
        ? undefined
        : "jumped";
    }
    if (isNonZero(value.data)) return runBlock(interpreter, thenBody);
    if (elseBody.length !== 1 || elseBody[0][0] !== "if") return runBlock(interpreter, elseBody);
    interpreter.budget.spend(1);
  }
}

/** Version 2's numbers are real, but the one in a condition is exact however long it is. */
function compareRegister(interpreter: Interpreter, [, operator, bits, number]: ast.Binary): Loaded {
  return interpreter.binary(operator, interpreter.evaluate(bits), interpreter.integer(number));
}

const QUANTUM_STATEMENTS: readonly string[] = ["gate_call", "measure", "reset"];

/** A dialect may add other tests to version 2, and assignments, after which a clbit need not hold its bit's value. */
function isPlainCondition(interpreter: Interpreter, [, test, body, otherwise]: ast.If): boolean {
  const { version, output, storage } = interpreter;
  if (version !== 2 || output.live || storage.hasAssignments || !isRegisterTest(test)) return false;
  if (interpreter.refer(test[2]).type.kind !== "bit") return false;
  return otherwise.length === 0 && body.length === 1 && QUANTUM_STATEMENTS.includes(body[0][0]);
}

/** Version 2's `if` puts its condition on each instruction of its body. */
function runConditioned(interpreter: Interpreter, [, test, body]: ast.If): Exit {
  const { output, storage } = interpreter;
  const [, , bits, number] = test as ast.Binary;
  const clbits = storage.clbitsOf(interpreter.refer(bits));
  const condition = { clbits, value: toInteger(interpreter.integer(number).data as bigint) };
  const { instructions } = output;
  const first = instructions.length;
  runBody(interpreter, body);
  for (let at = first; at < instructions.length; at++) instructions[at] = { ...instructions[at], condition };
  return undefined;
}

export function runSwitch(interpreter: Interpreter, [, target, arms]: ast.Switch): Exit {
  const value = interpreter.evaluate(target);
  const labelsOf = (arm: ast.Case | ast.Default): bigint[] | null => {
    interpreter.budget.spend(arm[1].length);
    return arm[0] === "case" ? arm[1].map((label) => interpreter.integer(label).data as bigint) : null;
  };
  const bodyOf = (arm: ast.Case | ast.Default): ast.Body => (arm[0] === "case" ? arm[2] : arm[1]);
  if (value.data !== undefined) {
    const matches = (label: bigint): boolean => applyBinary("==", value, constantOf(INT, label)).data === 1n;
    const chosen = arms.find((arm) => labelsOf(arm)?.some(matches) ?? true);
    return chosen && runBlock(interpreter, bodyOf(chosen));
  }
  const expression = requireClassical(value, target);
  const keepsValue =
    expression[0] === "cast" &&
    expression[3][0] === "clbits" &&
    (expression[1] === "uint" || expression[2] === null);
  const labels = arms.map((arm) => labelsOf(arm)?.map(toInteger) ?? null);
  const blocks = readArms(interpreter, arms.map(bodyOf), labels.includes(null));
  const cases = blocks.map((block, at) => [labels[at], block] as const);
  interpreter.output.addNested(switchCase(keepsValue ? expression[3] : expression, cases));
  return undefined;
}

export function runBox(interpreter: Interpreter, [, length, body]: ast.Box): Exit {
  const { output, flow } = interpreter;
  if (output.machine.live) {
    if (length) passTime(interpreter, length);
    return runBlock(interpreter, body);
  }
  if (output.isInGate) fail(importProblems.unsupported("timing_in_gate"));
  const duration = length ? lengthOfTime(interpreter, length) : undefined;
  flow.boxes.push([]);
  let exit: Exit;
  const block = output.capture(() => (exit = runBlock(interpreter, body)));
  const idle = flow.boxes.pop()!;
  output.addNested(box(block, duration, idle.flat()));
  return exit;
}

/** A `nop` does nothing, except that it draws its qubits into the box around it. */
export function runNop(interpreter: Interpreter, [, operands]: ast.Nop): void {
  const qubits = distinctQubits(interpreter, operands);
  interpreter.flow.boxes.at(-1)?.push(qubits);
}
