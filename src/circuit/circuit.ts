import { INSPECT } from "../diagnostics/inspect";
import { draw } from "./draw/draw";
import type { DrawOptions } from "./draw/options";
import { refuseArgument, requireCount } from "./error";
import type { Composite } from "./gates/composite";
import { repeatedBlock } from "./gates/derive";
import { isSameCircuit } from "./gates/equality";
import type { ControlArguments, Gate } from "./gates/gate";
import { inverseName, invertBlock } from "./gates/inverse";
import {
  barrier,
  type Block,
  type Instruction,
  instruction,
  type Operation,
  rewireBlock,
} from "./gates/operation";
import { reverseBlock } from "./gates/reverse";
import { budgeted, type CircuitLimits, enforce, resolveLimits } from "./limits";
import { NONE, range } from "./lists";
import { type Complex, complex, toRows } from "./math/matrix";
import { appendUnchecked, requireCircuit } from "./methods/base";
import { type BodyOf, FlowMethods } from "./methods/flow-methods";
import { fill, type FromInstructionsOptions, type InstructionLike } from "./methods/from-instructions";
import { chooser } from "./methods/names";
import type { ComposeOptions, DecomposeOptions, WrapOptions } from "./methods/options";
import { summary } from "./methods/summary";
import { CIRCUIT_USAGES } from "./methods/usages";
import { QuantumRegister, Register } from "./model/bits";
import { type Declaration, joinDeclarations, stillOpen } from "./model/declarations";
import { type ParameterValue, substitute } from "./model/parameter";
import type { Clbits, Qubits } from "./model/wires";
import { blockMatrix, blockState } from "./simulate/simulate";
import { type Assignments, bindingsOf } from "./transform/assignments";
import { bindBlock } from "./transform/bind";
import { concatenate, placesOn, tensor } from "./transform/compose";
import { decompose } from "./transform/decompose";
import {
  type Arrangement,
  type Owner,
  ownersOf,
  removeFinalMeasurements,
  reverseBits,
} from "./transform/layout";
import { toGate, toInstruction } from "./transform/wrap";
import { guard, guardMethods, type Keywords, keywords } from "./usage";

export type FlowBody = BodyOf<Circuit>;

/** In place of the circuit's own, for one call. */
type Limited = { readonly limits?: CircuitLimits };
type Named = Keywords<[name?: string], { readonly name?: string }>;
type Wrapped =
  | [label?: string]
  | Keywords<[parameterMap?: Extract<Assignments, Iterable<unknown>> | null, label?: string], WrapOptions>;

/**
 * A quantum circuit, with the methods of Qiskit's `QuantumCircuit` in camelCase. Building methods change it
 * and return it; transformations return a new one. Both throw `CircuitError` on a bad argument.
 */
export class Circuit extends FlowMethods<Circuit> {
  /** The open inputs and the outputs of the program that it was loaded from. `dumps` declares them again. */
  declarations: readonly Declaration[] = NONE;

  /** A circuit of these instructions, with the bits that they use. */
  static fromInstructions(
    instructions: Iterable<InstructionLike<Circuit>>,
    options: FromInstructionsOptions = {},
  ): Circuit {
    const { name, globalPhase, metadata, limits } = options;
    return fill(new Circuit({ name, globalPhase, metadata, limits }), instructions, options);
  }

  /** As for any operation; a circuit is added as one instruction. */
  override append(
    operation: Operation | Instruction | Circuit,
    qubits?: Iterable<Qubits>,
    clbits?: Iterable<Clbits>,
  ): this {
    return super.append(operation instanceof Circuit ? operation.toOperation() : operation, qubits, clbits);
  }

  /** Whether `other` has the same registers, phase and instructions, in the same order on each wire. Names and labels play no part. */
  equals(other: unknown): boolean {
    return other instanceof Circuit && this.within(() => isSameCircuit(this, other));
  }

  copy(...given: Named): Circuit {
    return this.like(this, nameIn(given));
  }

  /** The same bits, name, metadata and global phase, with no instructions. */
  copyEmptyLike(...given: Named): Circuit {
    return this.like({ instructions: NONE, globalPhase: this.globalPhase }, nameIn(given));
  }

  /** This circuit and then `other` (or, with `front`, `other` first), on the given bits or the first ones. */
  compose(
    other: Circuit | Operation,
    ...given: Keywords<[qubits?: Qubits | null, clbits?: Clbits | null, front?: boolean], ComposeOptions>
  ): Circuit {
    const { qubits, clbits, front, wrap } = keywords<ComposeOptions>(given, "qubits", "clbits", "front");
    const guest = !(other instanceof Circuit) ? alone(other) : wrap ? alone(other.toOperation()) : other;
    const added = rewireBlock(guest, ...placesOn(this, guest, qubits, clbits));
    const composed = this.like(front ? concatenate(added, this) : concatenate(this, added));
    const inputs = guest.declarations.filter(({ direction }) => direction === "input");
    return Object.assign(composed, { declarations: joinDeclarations(this.declarations, inputs) });
  }

  /** Both circuits side by side, `other` on the lower bits, so that the matrix is this ⊗ other. */
  tensor(other: Circuit): Circuit {
    const both = this.arranged(tensor(this, requireCircuit(other)));
    return Object.assign(both, { declarations: joinDeclarations(this.declarations, other.declarations) });
  }

  /** Throws if the circuit measures or resets. */
  inverse(): Circuit {
    return this.like(
      this.within(() => invertBlock(this)),
      inverseName(this.name),
    );
  }

  /** The circuit as one instruction, `count` times. */
  repeat(count: number, options?: { readonly insertBarriers?: boolean }): Circuit {
    requireCount("the number of repetitions", count);
    const operation = this.toOperation();
    const { instructions } = this.within(() => repeatedBlock(operation, count));
    const between =
      options?.insertBarriers && this.numQubits > 0
        ? [instruction(barrier(this.numQubits), range(this.numQubits))]
        : NONE;
    return this.like(
      {
        instructions: instructions.flatMap((step, at) => (at === 0 ? step : [...between, step])),
        globalPhase: 0,
      },
      `${this.name}**${count}`,
    );
  }

  /** `repeat` for a whole exponent from 0 up; otherwise, or with `matrixPower`, a power of `toGate()`. */
  power(
    exponent: ParameterValue,
    ...given: Keywords<[matrixPower?: boolean], { readonly matrixPower?: boolean }>
  ): Circuit {
    const { matrixPower } = keywords<{ matrixPower?: boolean }>(given, "matrixPower");
    const repeats =
      !matrixPower && typeof exponent === "number" && Number.isInteger(exponent) && exponent >= 0;
    return repeats ? this.repeat(exponent) : this.like(alone(this.toGate().power(exponent)));
  }

  /** The circuit as one controlled gate, with a new register for the controls before its own. */
  control(...given: ControlArguments): Circuit {
    const gate = this.toGate().control(...given);
    let name = "control";
    while (this.hasRegister(name)) name += "_";
    const controlled = emptyWith(this, [new QuantumRegister(gate.numCtrlQubits, name), ...ownersOf(this)]);
    controlled.name = `c_${this.name}`;
    return controlled.append(gate, range(gate.numQubits));
  }

  /** Replaces operations (all, or those of these names or labels) by their definitions, `reps` levels deep. */
  decompose(
    ...given: Keywords<[names?: string | readonly string[] | null, reps?: number], DecomposeOptions>
  ): Circuit {
    const { gatesToDecompose: names, reps = 1 } = keywords<DecomposeOptions>(
      given,
      "gatesToDecompose",
      "reps",
    );
    if (reps !== Infinity) requireCount("the number of levels", reps);
    const isChosen = names === undefined ? (): boolean => true : chooser(this, names);
    return this.like(this.within(() => decompose(this, isChosen, reps)));
  }

  /** Gives parameters values, or other expressions. With `strict: false`, it passes over those that the circuit lacks. */
  assignParameters(values: Assignments, options?: { readonly strict?: boolean }): Circuit {
    const bindings = bindingsOf(values, this, this.declarations, options?.strict ?? true);
    return Object.assign(this.like(bindBlock(this, bindings)), {
      declarations: stillOpen(this.declarations, bindings),
    });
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
  toGate(...given: Wrapped): Gate {
    return this.within(() => toGate(this, ...this.wrapping(given)));
  }

  /** The circuit as one operation, whatever it holds. */
  toInstruction(...given: Wrapped): Composite {
    return toInstruction(this, ...this.wrapping(given));
  }

  /** The little-endian matrix, global phase included. Throws if the circuit is not unitary. */
  toMatrix(options?: Limited): Complex[][] {
    return toRows(this.within(() => blockMatrix(this, this.numQubits), options));
  }

  /** The amplitudes that the circuit makes of |0…0⟩. It may reset a qubit only while that is still |0⟩. */
  statevector(options?: Limited): Complex[] {
    const { re, im } = this.amplitudes(options);
    const state = new Array<Complex>(re.length);
    for (let at = 0; at < re.length; at++) state[at] = complex(re[at] + 0, im[at] + 0);
    return state;
  }

  /** `statevector` as two typed arrays, which take a fraction of the memory. */
  amplitudes(options?: Limited): { re: Float64Array; im: Float64Array } {
    return this.within(() => blockState(this, this.numQubits), options);
  }

  /** A drawing, as text or as an SVG document. Throws `limit_exceeded` if it would be huge. */
  draw(options: DrawOptions = {}): string {
    return draw(this, options);
  }

  override toString(): string {
    return summary(this);
  }

  [INSPECT](): string {
    return summary(this);
  }

  private wrapping(given: Wrapped): [params: ParameterValue[], label: string | undefined] {
    // A label may also come first. The second name makes a second label an error.
    const { parameterMap, label } =
      typeof given[0] === "string"
        ? keywords<WrapOptions>(given, "label", "label")
        : keywords<WrapOptions>(given, "parameterMap", "label");
    const bindings = bindingsOf(parameterMap ?? {}, this, this.declarations);
    return [this.parameters.map((parameter) => substitute(parameter, bindings)), label];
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

  private within<T>(work: () => T, options?: Limited): T {
    return budgeted(
      options?.limits ? resolveLimits({ ...this.limits, ...options.limits }) : this.limits,
      work,
    );
  }
}

guardMethods(Circuit.prototype, CIRCUIT_USAGES);
Circuit.fromInstructions = guard(
  Circuit.fromInstructions,
  "Circuit.fromInstructions(instructions, { qubits, clbits, name, globalPhase, metadata, limits })",
);

function nameIn(given: Named): string | undefined {
  return keywords<{ name?: string }>(given, "name").name;
}

/** A circuit with the name, metadata, limits and declarations of `model`, and these bits. */
function emptyWith({ name, metadata, limits, declarations }: Circuit, owners: readonly Owner[]): Circuit {
  const circuit = Object.assign(new Circuit({ name, metadata, limits }), { declarations });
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
