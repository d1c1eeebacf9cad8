import { INSPECT } from "../diagnostics/inspect";
import { appendUnchecked, requireCircuit } from "./methods/base";
import { type BodyOf, FlowMethods } from "./methods/flow-methods";
import { draw, type DrawOptions } from "./draw/draw";
import { refuseArgument, requireCount } from "./error";
import {
  count,
  countOps,
  depth,
  type InstructionFilter,
  isNotBarrier,
  numComponents,
} from "./methods/figures";
import { repeatedBlock } from "./gates/derive";
import type { ControlState, Gate } from "./gates/gate";
import { budgeted, enforce } from "./limits";
import { type Complex, complex, toRows } from "./math/matrix";
import { blockMatrix, blockState } from "./simulate/simulate";
import { QuantumRegister, Register } from "./model/bits";
import type { Composite } from "./gates/composite";
import { NONE, range } from "./lists";
import type { Block, Instruction, Operation } from "./gates/operation";
import type { Parameter, ParameterValue } from "./model/parameter";
import type { Clbits, Qubits } from "./model/wires";
import { summary } from "./methods/summary";
import { type Assignments, bindingsOf } from "./transform/assignments";
import { bindBlock, freeParameters, parametersOf } from "./transform/bind";
import { concatenate, placeOn, tensor } from "./transform/compose";
import { decompose } from "./transform/decompose";
import { inverseName, invertBlock } from "./gates/inverse";
import {
  type Arrangement,
  type Owner,
  ownersOf,
  removeFinalMeasurements,
  reverseBits,
} from "./transform/layout";
import { reverseBlock } from "./transform/reverse";
import { toGate, toInstruction } from "./transform/wrap";

export type FlowBody = BodyOf<Circuit>;

/**
 * A quantum circuit, with the methods of Qiskit's `QuantumCircuit` in camelCase. Building methods change it
 * and return it; transformations return a new one. Both throw `CircuitError` on a bad argument.
 */
export class Circuit extends FlowMethods<Circuit> {
  /** As for any operation; a circuit is added as one instruction. */
  override append(
    operation: Operation | Circuit,
    qubits: Iterable<Qubits> = NONE,
    clbits: Iterable<Clbits> = NONE,
  ): this {
    return super.append(operation instanceof Circuit ? operation.toOperation() : operation, qubits, clbits);
  }

  /** The number of instructions, by default without barriers. */
  size(filter: InstructionFilter = isNotBarrier): number {
    return count(this, filter);
  }

  /** The length of the longest path through the instructions, by default without barriers. */
  depth(filter: InstructionFilter = isNotBarrier): number {
    return depth(this, filter);
  }

  /** The number of qubits and clbits. */
  width(): number {
    return this.numQubits + this.numClbits;
  }

  /** How often each name occurs, commonest first. */
  countOps(): Record<string, number> {
    return countOps(this);
  }

  /** The number of instructions on two or more qubits, without barriers. */
  numNonlocalGates(): number {
    return count(this, (step) => step.qubits.length > 1 && isNotBarrier(step));
  }

  /** The number of groups of qubits that no instruction joins. */
  numUnitaryFactors(): number {
    return numComponents(this, false);
  }

  /** The number of groups of qubits and clbits that no instruction joins. */
  numConnectedComponents(unitaryOnly: boolean = false): number {
    return numComponents(this, !unitaryOnly);
  }

  getInstructions(name: string): Instruction[] {
    return this.instructions.filter(({ operation }) => operation.name === name);
  }

  /** The parameters that have no value yet, sorted by name. */
  get parameters(): Parameter[] {
    return parametersOf(this);
  }

  get numParameters(): number {
    return freeParameters(this).size;
  }

  copy(name?: string): Circuit {
    return this.like(this, name);
  }

  /** The same bits, name, metadata and global phase, with no instructions. */
  copyEmptyLike(name?: string): Circuit {
    return this.like({ instructions: NONE, globalPhase: this.globalPhase }, name);
  }

  /** This circuit and then `other` (or, with `front`, `other` first), on the given bits or the first ones. */
  compose(
    other: Circuit | Operation,
    qubits?: Qubits | null,
    clbits?: Clbits | null,
    front: boolean = false,
  ): Circuit {
    const added = placeOn(this, other instanceof Circuit ? other : alone(other), qubits, clbits);
    return this.like(front ? concatenate(added, this) : concatenate(this, added));
  }

  /** Both circuits side by side, `other` on the lower bits, so that the matrix is this ⊗ other. */
  tensor(other: Circuit): Circuit {
    return this.arranged(tensor(this, requireCircuit(other)));
  }

  /** Throws if the circuit measures or resets. */
  inverse(): Circuit {
    return this.like(
      this.within(() => invertBlock(this)),
      inverseName(this.name),
    );
  }

  /** The circuit as one instruction, `count` times. */
  repeat(count: number): Circuit {
    requireCount("the number of repetitions", count);
    const operation = this.toOperation();
    return this.like(
      this.within(() => repeatedBlock(operation, count)),
      `${this.name}**${count}`,
    );
  }

  /** `repeat` for a whole exponent from 0 up; otherwise, or with `matrixPower`, a power of `toGate()`. */
  power(exponent: ParameterValue, matrixPower: boolean = false): Circuit {
    const repeats =
      !matrixPower && typeof exponent === "number" && Number.isInteger(exponent) && exponent >= 0;
    return repeats ? this.repeat(exponent) : this.like(alone(this.toGate().power(exponent)));
  }

  /** The circuit as one controlled gate, with a new register for the controls before its own. */
  control(count: number = 1, ctrlState?: ControlState | null): Circuit {
    const gate = this.toGate().control(count, ctrlState);
    let name = "control";
    while (this.hasRegister(name)) name += "_";
    const controlled = emptyWith(this, [new QuantumRegister(count, name), ...ownersOf(this)]);
    controlled.name = `c_${this.name}`;
    return controlled.append(gate, range(gate.numQubits));
  }

  /** Replaces operations (all, or those of these names or labels) by their definitions, `reps` levels deep. */
  decompose(names?: string | readonly string[] | null, reps: number = 1): Circuit {
    if (reps !== Infinity) requireCount("the number of levels", reps);
    const chosen = names === undefined || names === null ? null : new Set([names].flat());
    for (const name of chosen ?? NONE)
      if (typeof name !== "string") refuseArgument("a name to decompose", "text", name);
    const isChosen = (operation: Operation): boolean =>
      chosen === null || chosen.has(operation.name) || ("label" in operation && chosen.has(operation.label));
    return this.like(this.within(() => decompose(this, isChosen, reps)));
  }

  /** Gives parameters values, or other expressions. */
  assignParameters(values: Assignments): Circuit {
    return this.like(bindBlock(this, bindingsOf(values, this)));
  }

  /** Drops the measurements and barriers at the end, and the classical registers that only they used. */
  removeFinalMeasurements(): Circuit {
    return this.arranged(removeFinalMeasurements(this));
  }

  /** Turns the circuit upside down: the last qubit and clbit become the first. */
  reverseBits(): Circuit {
    return this.arranged(reverseBits(this));
  }

  /** The instructions in the opposite order, not inverted; likewise inside gates that were made from circuits. */
  reverseOps(): Circuit {
    return this.like(reverseBlock(this), `${this.name}_reverse`);
  }

  /** The circuit as one gate, whose `params` are its `parameters`. Throws unless it is all gates and barriers. */
  toGate(label?: string): Gate {
    return this.within(() => toGate(this, label));
  }

  /** The circuit as one operation, whatever it holds. */
  toInstruction(label?: string): Composite {
    return toInstruction(this, label);
  }

  /** The little-endian matrix, global phase included. Throws if the circuit is not unitary. */
  toMatrix(): Complex[][] {
    return toRows(this.within(() => blockMatrix(this, this.numQubits)));
  }

  /** The amplitudes that the circuit makes of |0…0⟩. It may reset a qubit only while that is still |0⟩. */
  statevector(): Complex[] {
    const { re, im } = this.amplitudes();
    const state = new Array<Complex>(re.length);
    for (let at = 0; at < re.length; at++) state[at] = complex(re[at] + 0, im[at] + 0);
    return state;
  }

  /** `statevector` as two typed arrays, which take a fraction of the memory. */
  amplitudes(): { re: Float64Array; im: Float64Array } {
    return this.within(() => blockState(this, this.numQubits));
  }

  /** A drawing, as text or as an SVG document. Throws `limit_exceeded` if it would be huge. */
  draw(options: DrawOptions = {}): string {
    return draw(this, options);
  }

  [INSPECT](): string {
    return summary(this);
  }

  private toOperation(): Operation {
    const allGates = this.instructions.every(
      ({ operation, condition }) => operation.type === "gate" && !condition,
    );
    return allGates && this.numClbits === 0 ? this.toGate() : this.toInstruction();
  }

  private like(block: Block, name: string = this.name): Circuit {
    return Object.assign(withBlock(emptyWith(this, ownersOf(this)), block), { name });
  }

  private arranged(arrangement: Arrangement): Circuit {
    return withBlock(emptyWith(this, arrangement.owners), arrangement);
  }

  private within<T>(work: () => T): T {
    return budgeted(this.limits, work);
  }
}

/** A circuit with the name, metadata and limits of `model`, and these bits. */
function emptyWith({ name, metadata, limits }: Circuit, owners: readonly Owner[]): Circuit {
  const circuit = new Circuit({ name, metadata, limits });
  for (const owner of owners) {
    if (owner instanceof Register) circuit.addRegister(owner);
    else circuit.addBits([owner]);
  }
  return circuit;
}

/** Fills an empty circuit with a block that is known to fit its bits. */
export function withBlock(circuit: Circuit, { instructions, globalPhase }: Block): Circuit {
  enforce("instructions", instructions.length, circuit.limits);
  for (const step of instructions) appendUnchecked(circuit, step);
  circuit.globalPhase = globalPhase;
  return circuit;
}

export function circuitOf(block: Block, numQubits: number, numClbits: number = 0): Circuit {
  return withBlock(new Circuit(numQubits, numClbits), block);
}

function alone(operation: Operation): Circuit {
  if (typeof operation?.type !== "string")
    refuseArgument("what is composed", "a circuit or an operation", operation);
  const { name, numQubits, numClbits } = operation;
  return new Circuit(numQubits, numClbits, { name }).append(operation, range(numQubits), range(numClbits));
}
