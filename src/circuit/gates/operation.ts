import type { TimeUnit } from "../../../grammar/ast";
import type { Gate } from "./gate";
import type { Condition } from "../model/classical";
import type { Composite } from "./composite";
import type { ControlFlow } from "./control-flow";
import type { Store } from "./store";
import { cached, NONE } from "../lists";
import type { Clbit, Qubit } from "../model/bits";
import { refuseArgument, requireWidth } from "../error";
import { type ParameterValue, requireValue } from "../model/parameter";
import { retimed, timedQubits } from "../model/timing";
import type { Wires } from "../model/wires";

/** What every operation has. Tell them apart by `type`: a program may give a gate any `name`. */
export interface OperationOf<Type extends string> {
  readonly type: Type;
  readonly name: string;
  readonly params: readonly ParameterValue[];
  readonly numQubits: number;
  readonly numClbits: number;
  /** What a drawing shows of it. Gates and composites always have one; barriers and control flow may. */
  readonly label?: string;
}

/** An operation that its name and width say everything about. */
export type Primitive = OperationOf<"measure" | "reset" | "barrier" | "break_loop" | "continue_loop">;

/** Picoseconds are exported as nanoseconds. With `"expr"`, the length is an expression that is itself a duration. */
export type DelayUnit = TimeUnit | "ps" | "expr";

/** Idles its qubits for `params[0]` units. */
export interface Delay extends OperationOf<"delay"> {
  readonly unit: DelayUnit;
}

/** Operations never change, so circuits share them freely. */
export type Operation = Gate | Composite | Primitive | Delay | Store | ControlFlow;

/** An operation, and the numbers of the bits that it acts on. */
export interface Instruction {
  readonly operation: Operation;
  readonly qubits: readonly number[];
  readonly clbits: readonly number[];
  /** Version 2's `if`. The instruction also occupies these bits, though `clbits` does not list them. */
  readonly condition?: Condition;
}

/** Instructions and a phase, without the registers that would make them a circuit. */
export interface Block {
  readonly instructions: readonly Instruction[];
  readonly globalPhase: ParameterValue;
}

/** The name of a circuit that was given none. */
export const UNNAMED: string = "circuit";

/** That name, and what `control`, `inverse`, `power`, `repeat` and `reverseOps` make of it. */
export const FROM_UNNAMED: RegExp = /^(c_|c+|c\d+)?circuit($|\*|_(dg|pow|reverse|o\d))/;

/** A block with its name and its bits: all that the floors below `Circuit` need to know of one. */
export interface WiredBlock extends Block {
  readonly name: string;
  readonly numQubits: number;
  readonly numClbits: number;
  readonly qubitWires: Wires<Qubit>;
  readonly clbitWires: Wires<Clbit>;
}

/** An operation's name, with its parameters and their unit. */
export function operationText(operation: OperationOf<string> & { readonly unit?: DelayUnit | null }): string {
  const { name, params, unit } = operation;
  return params.length === 0
    ? name
    : `${name}(${params.join(", ")}${unit && unit !== "expr" ? ` ${unit}` : ""})`;
}

/** Values for all the parameters of an operation. */
export function requireParams(
  { name, params }: OperationOf<string>,
  values: readonly ParameterValue[],
): readonly ParameterValue[] {
  if (!Array.isArray(values)) refuseArgument("the parameters", "a list", values);
  return requireWidth(
    name,
    "parameter",
    params.length,
    Array.from(values, (value) => requireValue(value)),
  );
}

const TO_STRING: PropertyDescriptor = {
  value(this: Operation): string {
    return operationText(this);
  },
};

/** It stays a plain object, equal to one without this. */
function readable<O extends object>(operation: O): O {
  return Object.defineProperty(operation, "toString", TO_STRING);
}

/** A copy of an operation that is neither a gate nor a composite, with some fields changed. */
export function changed<O extends OperationOf<string>>(operation: O, fields: Partial<O>): O {
  return readable({ ...operation, ...fields });
}

/** The common fields of an operation that is named after its type. */
export function operationOf<Type extends string>(
  type: Type,
  numQubits: number,
  numClbits: number = 0,
): OperationOf<Type> {
  return readable({ type, name: type, params: NONE, numQubits, numClbits });
}

export const MEASURE: Primitive = /* @__PURE__ */ operationOf("measure", 1, 1);
export const RESET: Primitive = /* @__PURE__ */ operationOf("reset", 1);
export const BREAK_LOOP: Primitive = /* @__PURE__ */ operationOf("break_loop", 0);
export const CONTINUE_LOOP: Primitive = /* @__PURE__ */ operationOf("continue_loop", 0);

export function isJump({ type }: Operation): boolean {
  return type === "break_loop" || type === "continue_loop";
}

export function barrier(numQubits: number): Primitive {
  return operationOf("barrier", numQubits);
}

export function delay(duration: ParameterValue, unit: DelayUnit, numQubits: number = 1): Delay {
  return Object.assign(operationOf("delay", numQubits), { params: [duration], unit });
}

export function instruction(
  operation: Operation,
  qubits: readonly number[],
  clbits: readonly number[] = NONE,
  condition?: Condition,
): Instruction {
  return condition ? { operation, qubits, clbits, condition } : { operation, qubits, clbits };
}

/** The qubits that the length of a delay or a box speaks of. It need not act on them. */
export function qubitsTimedBy(operation: Operation): readonly number[] {
  return (operation as Delay).unit === "expr" ? timedQubits(operation.params[0]) : NONE;
}

/** The same instruction on other bits: bit `n` becomes `qubits[n]` or `clbits[n]`. */
export function rewire(
  { operation, qubits: fromQubits, clbits: fromClbits, condition }: Instruction,
  qubits: Readonly<Record<number, number>>,
  clbits: Readonly<Record<number, number>>,
): Instruction {
  const isTimed = qubitsTimedBy(operation).length > 0;
  return instruction(
    isTimed ? changed(operation, { params: [retimed(operation.params[0], qubits)] }) : operation,
    pick(fromQubits, qubits),
    pick(fromClbits, clbits),
    condition && { clbits: pickShared(condition.clbits, clbits), value: condition.value },
  );
}

export function rewireBlock(
  { instructions, globalPhase }: Block,
  qubits: Readonly<Record<number, number>>,
  clbits: Readonly<Record<number, number>>,
): Block {
  return { instructions: instructions.map((step) => rewire(step, qubits, clbits)), globalPhase };
}

function pick(bits: readonly number[], from: Readonly<Record<number, number>>): readonly number[] {
  return bits.length === 0 ? NONE : bits.map((bit) => from[bit]);
}

const picked: WeakMap<object, WeakMap<object, readonly number[]>> = /* @__PURE__ */ new WeakMap();

/** Conditions that shared their list still do, or each on a wide register would take memory for all of it. */
function pickShared(bits: readonly number[], from: Readonly<Record<number, number>>): readonly number[] {
  const lists = cached(picked, from, () => new WeakMap<object, readonly number[]>());
  return cached(lists, bits, () => pick(bits, from));
}

/** Every clbit that an instruction writes or reads. */
export function occupiedClbits({ clbits, condition }: Instruction): readonly number[] {
  if (condition === undefined) return clbits;
  return clbits.length === 0 ? condition.clbits : [...clbits, ...condition.clbits];
}
