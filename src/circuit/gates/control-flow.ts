import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse } from "../error";
import { type Circuit, circuitOf } from "../circuit";
import { enforceNesting } from "../limits";
import { type ClassicalExpression, clbitsOf, type Integer, renumberClassical } from "../model/classical";
import { NONE } from "../lists";
import {
  type Block,
  BREAK_LOOP,
  changed,
  CONTINUE_LOOP,
  type DelayUnit,
  instruction,
  type Instruction,
  isJump,
  occupiedClbits,
  type Operation,
  type OperationOf,
  operationOf,
  type Primitive,
  qubitsTimedBy,
  rewireBlock,
} from "./operation";
import type { Parameter, ParameterValue } from "../model/parameter";

/**
 * An operation with bodies. Inside it bits have local numbers, in its blocks and its condition alike:
 * qubit `n` is the instruction's `qubits[n]`, and clbit `n` its `clbits[n]`.
 */
interface Nested<Type extends string> extends OperationOf<Type> {
  readonly blocks: readonly Circuit[];
  /** 1, plus that of the deepest operation in its blocks. */
  readonly nesting: number;
}

/** Has one block, or two with an `else`. */
export interface IfElse extends Nested<"if_else"> {
  readonly condition: ClassicalExpression;
}

export interface WhileLoop extends Nested<"while_loop"> {
  readonly condition: ClassicalExpression;
}

export interface ForLoop extends Nested<"for_loop"> {
  readonly values: readonly number[];
  readonly loopParameter: Parameter | null;
}

export interface SwitchCase extends Nested<"switch_case"> {
  readonly target: ClassicalExpression;
  /** The labels of each block; `null` for the default, which is last. */
  readonly cases: readonly (readonly Integer[] | null)[];
}

/** Lasts `params[0]` units, if it has a duration. */
export interface Box extends Nested<"box"> {
  readonly unit: DelayUnit | null;
}

export type ControlFlow = IfElse | WhileLoop | ForLoop | SwitchCase | Box;

export function isControlFlow(operation: Operation): operation is ControlFlow {
  return "blocks" in operation;
}

// The functions below take bodies and expressions in the numbering of the circuit around them.

export function ifElse(condition: ClassicalExpression, then: Block, otherwise?: Block): Instruction {
  return nest("if_else", otherwise ? [then, otherwise] : [then], condition, (local) => ({
    condition: local!,
  }));
}

export function whileLoop(condition: ClassicalExpression, body: Block): Instruction {
  return nest("while_loop", [body], condition, (local) => ({ condition: local! }));
}

export function forLoop(
  values: readonly number[],
  loopParameter: Parameter | null,
  body: Block,
): Instruction {
  return nest("for_loop", [body], null, () => ({ values, loopParameter }));
}

export function switchCase(
  target: ClassicalExpression,
  arms: readonly (readonly [labels: readonly Integer[] | null, body: Block])[],
): Instruction {
  const cases = arms.map(([labels]) => labels);
  const bodies = arms.map(([, body]) => body);
  return nest("switch_case", bodies, target, (local) => ({ target: local!, cases }));
}

/** `idle` are qubits that the box takes in, though its body may not use them. */
export function box(
  body: Block,
  duration?: { value: ParameterValue; unit: DelayUnit },
  idle: Iterable<number> = NONE,
): Instruction {
  return nest(
    "box",
    [body],
    null,
    () => ({
      params: duration ? [duration.value] : NONE,
      unit: duration?.unit ?? null,
    }),
    idle,
  );
}

/** A block of a control-flow instruction, in the numbering around it. */
export function outerBlock(block: Block, { qubits, clbits }: Instruction): Block {
  return rewireBlock(block, qubits, clbits);
}

export function outerExpression(
  expression: ClassicalExpression,
  { clbits }: Pick<Instruction, "clbits">,
): ClassicalExpression {
  return renumberClassical(expression, (clbit) => clbits[clbit]);
}

/** Whether instructions hold a `break` or a `continue`, or just that `jump`, of a loop around them. */
export function jumps(instructions: readonly Instruction[], jump?: Primitive): boolean {
  return instructions.some(({ operation }) => {
    if (!isControlFlow(operation)) return jump ? operation === jump : isJump(operation);
    const isLoop = operation.type === "for_loop" || operation.type === "while_loop";
    return !isLoop && operation.blocks.some((block) => jumps(block.instructions, jump));
  });
}

/** For a block that no loop can come to stand around. */
export function refuseStrayJumps({ instructions }: Block): void {
  for (const jump of [BREAK_LOOP, CONTINUE_LOOP])
    if (jumps(instructions, jump)) refuse(circuitProblems.stray_jump(jump.name));
}

/** The same operation with each block changed. */
export function mapBlocks(operation: ControlFlow, change: (block: Circuit) => Block): ControlFlow {
  const { numQubits, numClbits, blocks } = operation;
  return changed(operation, {
    blocks: blocks.map((block) => circuitOf(change(block), numQubits, numClbits)),
  });
}

/** Makes an instruction on just the bits that the bodies and the expression use. */
function nest<Type extends ControlFlow["type"]>(
  type: Type,
  bodies: readonly Block[],
  expression: ClassicalExpression | null,
  ownFields: (
    local: ClassicalExpression | null,
  ) => Omit<Extract<ControlFlow, { type: Type }>, keyof Nested<Type>>,
  idle: Iterable<number> = NONE,
): Instruction {
  const usedQubits = new Set(idle);
  const usedClbits = new Set(expression && clbitsOf(expression));
  let nesting = 1;
  for (const { instructions } of bodies) {
    for (const step of instructions) {
      if (isControlFlow(step.operation)) nesting = Math.max(nesting, step.operation.nesting + 1);
      for (const qubit of step.qubits) usedQubits.add(qubit);
      for (const qubit of qubitsTimedBy(step.operation)) usedQubits.add(qubit);
      for (const clbit of occupiedClbits(step)) usedClbits.add(clbit);
    }
  }
  enforceNesting(nesting);
  const [qubits, localQubit] = compact(usedQubits);
  const [clbits, localClbit] = compact(usedClbits);
  const blocks = bodies.map((body) =>
    circuitOf(rewireBlock(body, localQubit, localClbit), qubits.length, clbits.length),
  );
  const local = expression && renumberClassical(expression, (clbit) => localClbit[clbit]);
  // Spreading these would take several times as long.
  const operation = Object.assign(
    operationOf(type, qubits.length, clbits.length),
    { blocks, nesting },
    ownFields(local),
  );
  return instruction(operation as unknown as ControlFlow, qubits, clbits);
}

/** The bits in order, and the place of each among them. */
function compact(bits: ReadonlySet<number>): [number[], Record<number, number>] {
  const ordered = [...bits].sort((a, b) => a - b);
  const places: Record<number, number> = {};
  ordered.forEach((bit, place) => (places[bit] = place));
  return [ordered, places];
}
