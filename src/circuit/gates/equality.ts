/** Whether two operations or circuits are built alike. Labels play no part, and nor does the order of instructions that share no bit. */
import { activeLimits, budgeted, spend } from "../limits";
import { cached, NONE, range } from "../lists";
import { isClose } from "../math/matrix";
import { Register } from "../model/bits";
import {
  type ClassicalExpression,
  conditionOf,
  expressionOf,
  isClassicalTag,
  isSameClassical,
} from "../model/classical";
import { foldParameter, isSymbolic, Parameter, type ParameterValue } from "../model/parameter";
import type { Composite } from "./composite";
import { isControlFlow, jumps } from "./control-flow";
import { canonical, type GateFamily, isJustItsBody, type Params } from "./family";
import type { Gate } from "./gate";
import { type Block, type Instruction, occupiedClbits, type Operation, type WiredBlock } from "./operation";
import { standardFamily } from "./standard";
import { stateOf } from "./state";

/** Numbers this near are equal, as in Qiskit. */
const TOLERANCE: number = 1e-10;

/** The variables of the loops around a block, on each side, outermost first. Their names do not matter. */
type LoopVariables = readonly [one: readonly (string | undefined)[], other: readonly (string | undefined)[]];

const NO_LOOPS: LoopVariables = [NONE, NONE];

export function isSameOperation(one: Operation, other: Operation): boolean {
  const comparison = new Comparison();
  return comparison.settle(() => comparison.operations(one, other, NO_LOOPS));
}

export function isSameCircuit(one: WiredBlock, other: WiredBlock): boolean {
  const comparison = new Comparison();
  return (
    bitsText(one) === bitsText(other) && comparison.settle(() => comparison.blocks(one, other, NO_LOOPS))
  );
}

/** Qiskit's `soft_compare`: name, width and parameters, of which a symbolic one matches any. */
export function isAlike(one: Gate | Composite, other: Operation): boolean {
  const { params } = other;
  if (!hasSameShape(one, other) || one.name !== other.name) return false;
  if (
    !one.params.every((value, at) => isSymbolic(value) || isSymbolic(params[at]) || isNear(value, params[at]))
  )
    return false;
  // Qiskit counts a matrix, a state or a Pauli string among the parameters.
  const hasData = stateOf(one) !== undefined || (one.type === "gate" && !isJustItsBody(one.family));
  return !hasData || isSameOperation(one.withParams(params), other);
}

function isNear(one: number, other: number): boolean {
  return Math.abs(one - other) <= TOLERANCE;
}

function hasSameShape(one: Operation, other: Operation): boolean {
  return (
    one.type === other.type &&
    one.numQubits === other.numQubits &&
    one.numClbits === other.numClbits &&
    one.params.length === other.params.length
  );
}

function bitsText({ qubitWires, clbitWires }: WiredBlock): string {
  const segments = [...qubitWires.segments, null, ...clbitWires.segments];
  return JSON.stringify(
    segments.map((segment) => {
      const owner = segment?.owner;
      return owner instanceof Register ? [owner.constructor.name, owner.name, owner.size] : owner?.toString();
    }),
  );
}

/** Bodies wait in a list, as definitions may nest deeper than the stack, and each pair is compared once. */
class Comparison {
  private readonly pending: (() => boolean)[] = [];
  private readonly seen: Map<object, Map<object, Set<string>>> = new Map();
  /** A number for each distinct symbolic expression. */
  private readonly numbers: Map<string, number> = new Map();

  settle(first: () => boolean): boolean {
    return budgeted(activeLimits(), () => {
      for (let next: (() => boolean) | undefined = first; next; next = this.pending.pop())
        if (!next()) return false;
      return true;
    });
  }

  blocks(one: Block, other: Block, loops: LoopVariables): boolean {
    if (one.instructions.length !== other.instructions.length) return false;
    if (!this.phases(one.globalPhase, other.globalPhase, loops)) return false;
    const ours = inCanonicalOrder(one);
    const theirs = inCanonicalOrder(other);
    return ours.every((step, at) => this.instructions(step, theirs[at], loops));
  }

  operations(one: Operation, other: Operation, loops: LoopVariables): boolean {
    if (!hasSameShape(one, other)) return false;
    if (!one.params.every((value, at) => this.values(value, other.params[at], loops))) return false;
    if (one.type === "gate") return this.families(one.family, (other as Gate).family, one.params);
    if (one.type === "composite") {
      return one.name === other.name && this.bodies(one.define, (other as Composite).define, one.params);
    }
    if (isControlFlow(one) && isControlFlow(other)) {
      const [ours, theirs] = [one, other].map((flow, side) =>
        flow.type === "for_loop" ? [...loops[side], flow.loopParameter?.name] : loops[side],
      );
      if (one.blocks.length !== other.blocks.length) return false;
      one.blocks.forEach((block, at) =>
        this.pending.push(() => this.blocks(block, other.blocks[at], [ours, theirs])),
      );
    }
    return Object.entries(one).every(
      ([key, field]) =>
        /^(params|label|blocks|loopParameter)$/.test(key) ||
        isSameField(field, other[key as keyof Operation]),
    );
  }

  private instructions(one: Instruction, other: Instruction, loops: LoopVariables): boolean {
    return (
      isSameField(significantQubits(one), significantQubits(other)) &&
      isSameField(one.clbits, other.clbits) &&
      isSameField(one.condition?.clbits, other.condition?.clbits) &&
      one.condition?.value === other.condition?.value &&
      this.operations(one.operation, other.operation, loops)
    );
  }

  private families(oneNamed: GateFamily, otherNamed: GateFamily, params: Params): boolean {
    const one = canonical(oneNamed);
    const other = canonical(otherNamed);
    if (one === other) return true;
    const ours = one.derivation;
    const theirs = other.derivation;
    if (ours && theirs) {
      return (
        ours.modifier === theirs.modifier &&
        (ours.modifier !== "ctrl" || ours.pattern === (theirs as typeof ours).pattern) &&
        this.families(ours.base, theirs.base, ours.modifier === "pow" ? params.slice(0, -1) : params)
      );
    }
    if (one.name !== other.name) return false;
    if (one.matrix && other.matrix && !params.some(isSymbolic)) {
      const first = one.matrix(params as number[]);
      const second = other.matrix(params as number[]);
      if (first && second) return isClose(first, second, TOLERANCE);
    }
    if (one.define && other.define) return this.bodies(one.define, other.define, params);
    return [one, other].every(({ define, matrix, derivation }) => !define && !matrix && !derivation);
  }

  private bodies(one: Composite["define"], other: Composite["define"], params: Params): true {
    if (one === other) return true;
    const known = cached(
      cached(this.seen, one, () => new Map<object, Set<string>>()),
      other,
      () => new Set<string>(),
    );
    const key = params.map((value) => this.keyOf(value, NONE)).join();
    if (known.has(key)) return true;
    known.add(key);
    this.pending.push(() => {
      const body = one(params);
      spend(body.instructions.length);
      return this.blocks(body, other(params), NO_LOOPS);
    });
    return true;
  }

  private phases(one: ParameterValue, other: ParameterValue, loops: LoopVariables): boolean {
    if (isSymbolic(one) || isSymbolic(other)) return this.values(one, other, loops);
    return isNear(2 * Math.sin((one - other) / 2), 0);
  }

  private values(one: ParameterValue, other: ParameterValue, [ours, theirs]: LoopVariables): boolean {
    if (!isSymbolic(one) && !isSymbolic(other)) return isNear(one, other);
    return this.keyOf(one, ours) === this.keyOf(other, theirs);
  }

  /** Equal for expressions that differ at most in the order of the two sides of a sum or a product. */
  private keyOf(value: ParameterValue, variables: LoopVariables[0]): string {
    return foldParameter<string>(value, String, (node, operands) => {
      if (node.operator === "+" || node.operator === "*") operands.sort();
      const loop = node instanceof Parameter ? variables.lastIndexOf(node.name) : -1;
      const text = loop >= 0 ? `loop ${loop}` : JSON.stringify({ ...node, operands }, withBigints);
      return `#${cached(this.numbers, text, () => this.numbers.size)}`;
    });
  }
}

function withBigints(_: string, value: unknown): unknown {
  return typeof value === "bigint" ? `${value}n` : value;
}

/** Compares numbers, texts, expressions over clbits, and lists of these. */
function isSameField(one: unknown, other: unknown): boolean {
  if (one === other || !Array.isArray(one) || !Array.isArray(other)) return one === other;
  if (isClassicalTag(one[0]) && isClassicalTag(other[0])) {
    const [ours, theirs] = ([one, other] as unknown as ClassicalExpression[]).map((expression) => {
      const plain = conditionOf(expression);
      return plain ? expressionOf(plain) : expression;
    });
    return isSameClassical(ours, theirs);
  }
  return one.length === other.length && one.every((item, at) => isSameField(item, other[at]));
}

function significantQubits({ operation, qubits }: Instruction): readonly number[] {
  const isSymmetric =
    operation.type === "barrier" ||
    (operation.type === "gate" && operation.family === standardFamily("swap"));
  return isSymmetric ? qubits.toSorted((a, b) => a - b) : qubits;
}

/** The instructions by layer, each as early as its bits allow, and within a layer by their lowest bit. */
function inCanonicalOrder({ instructions }: Block): Instruction[] {
  const levels = new Map<number, number>();
  let floor = 0;
  let deepest = 0;
  const places = instructions.map((step) => {
    // Clbits count down from −1. Instructions on no bit share one more wire.
    const wires = [...step.qubits, ...occupiedClbits(step).map((clbit) => -1 - clbit)];
    if (wires.length === 0) wires.push(Infinity);
    // Nothing may pass a jump, whichever bits it is on.
    const isJump = jumps([step]);
    const level =
      1 + wires.reduce((most, wire) => Math.max(most, levels.get(wire) ?? 0), isJump ? deepest : floor);
    for (const wire of wires) levels.set(wire, level);
    deepest = Math.max(deepest, level);
    if (isJump) floor = level;
    return { level, wire: wires.reduce((a, b) => Math.min(a, b)) };
  });
  return range(instructions.length)
    .sort((a, b) => places[a].level - places[b].level || places[a].wire - places[b].wire)
    .map((at) => instructions[at]);
}
