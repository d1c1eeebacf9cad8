import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse, refuseArgument, requireCount } from "../error";
import { enforce, type Limits, resolveLimits } from "../limits";
import {
  AncillaQubit,
  ClassicalRegister,
  Clbit,
  joining,
  namesAmong,
  QuantumRegister,
  Qubit,
  Register,
} from "../model/bits";
import { type Condition, type Integer, isWhole, toInteger } from "../model/classical";
import { isIterable, NONE } from "../lists";
import { type Instruction, instruction, type Operation, UNNAMED, type WiredBlock } from "../gates/operation";
import { type ParameterValue, requireValue } from "../model/parameter";
import { type Clbits, distinct, type Qubits, Wires } from "../model/wires";
import { broadcast } from "./broadcast";
import type { CircuitOptions } from "./options";
import { guardConstructor } from "../usage";

/** A register, or a list of bits that belong to none. */
export type BitSource = QuantumRegister | ClassicalRegister | readonly (Qubit | Clbit)[];

/** A bit's number in the circuit, and its place in its register if it has one. */
export interface BitLocation {
  readonly index: number;
  readonly registers: readonly (readonly [register: Register<Qubit | Clbit>, index: number])[];
}

/** The part of `Circuit` that holds bits and instructions. */
export abstract class CircuitBase implements WiredBlock {
  name: string;
  metadata: Record<string, unknown>;
  readonly limits: Limits;
  /** The registers and loose qubits in order, with the numbers that they have. */
  readonly qubitWires: Wires<Qubit> = new Wires("qubit", Qubit);
  readonly clbitWires: Wires<Clbit> = new Wires("clbit", Clbit);
  readonly instructions: readonly Instruction[] = [];
  private phase: ParameterValue;
  /** Where the instructions of the latest building call begin. */
  private latest: number = Infinity;

  /** Numbers make the registers `q` and `c`. */
  constructor(numQubits?: number, numClbits?: number, options?: CircuitOptions);
  constructor(numQubits: number, options: CircuitOptions);
  constructor(...registers: BitSource[] | [...BitSource[], CircuitOptions]);
  constructor(...given: (number | BitSource | CircuitOptions | undefined)[]) {
    const hasOptions = isOptions(given.at(-1));
    const options = hasOptions ? (given.pop() as CircuitOptions) : {};
    if (hasOptions)
      guardConstructor("new Circuit(...registers, { name, globalPhase, metadata, limits })", [options]);
    this.name = options.name ?? UNNAMED;
    this.metadata = { ...options.metadata };
    this.limits = resolveLimits(options.limits ?? undefined);
    this.phase = requireValue(options.globalPhase ?? 0);
    let names: ReadonlySet<string> | undefined;
    given.forEach((source, at) => {
      if (Array.isArray(source)) this.addBits(source);
      else if (typeof source === "number" && at < 2) this.addCounted(source, at);
      else if (source !== undefined) this.join(source as QuantumRegister, (names ??= namesAmong(given)));
    });
  }

  get globalPhase(): ParameterValue {
    return this.phase;
  }

  set globalPhase(value: ParameterValue) {
    this.phase = requireValue(value);
  }

  get numQubits(): number {
    return this.qubitWires.size;
  }

  get numClbits(): number {
    return this.clbitWires.size;
  }

  get qregs(): QuantumRegister[] {
    return this.qubitWires.registers;
  }

  get cregs(): ClassicalRegister[] {
    return this.clbitWires.registers;
  }

  /** The bit that each qubit number stands for. The list is made anew on each reading. */
  get qubits(): Qubit[] {
    return this.qubitWires.bits;
  }

  get clbits(): Clbit[] {
    return this.clbitWires.bits;
  }

  /** The qubits of the ancilla registers, and the loose `AncillaQubit`s. */
  get ancillas(): AncillaQubit[] {
    return this.qubits.filter((qubit) => qubit instanceof AncillaQubit);
  }

  get numAncillas(): number {
    return this.ancillas.length;
  }

  /** Adds registers after the bits that are there. No two may share a name; one that was given none takes a free one. */
  addRegister(...registers: (QuantumRegister | ClassicalRegister)[]): this {
    const names = namesAmong(registers);
    for (const register of registers) this.join(register, names);
    return this;
  }

  /** Adds bits that belong to no register. */
  addBits(bits: readonly (Qubit | Clbit)[]): this {
    if (!(Symbol.iterator in Object(bits))) refuseArgument("the bits to add", "a list", bits);
    for (const bit of bits) {
      if (bit instanceof Qubit && bit.register === null) this.qubitWires.add(bit, this.limits);
      else if (bit instanceof Clbit && bit.register === null) this.clbitWires.add(bit, this.limits);
      else refuseArgument("a bit to add", "a Qubit or a Clbit of no register", bit);
    }
    return this;
  }

  /** Whether the circuit has this register, or one of this name. */
  hasRegister(register: QuantumRegister | ClassicalRegister | string): boolean {
    if (typeof register === "string")
      return this.qubitWires.hasName(register) || this.clbitWires.hasName(register);
    if (!(register instanceof Register)) refuseArgument("the register", "a register or a name", register);
    return (this.qubitWires.segmentOf(register) ?? this.clbitWires.segmentOf(register)) !== undefined;
  }

  findBit(bit: Qubit | Clbit): BitLocation {
    if (typeof bit !== "object") refuseArgument("the bit to find", "a Qubit or a Clbit", bit);
    const [index] = bit instanceof Clbit ? this.clbitWires.resolve(bit) : this.qubitWires.resolve(bit);
    return { index, registers: bit.register ? [[bit.register, bit.index!]] : NONE };
  }

  /**
   * Adds an operation, with an argument for each of its qubits and clbits. An argument that is a register or
   * a list applies the operation once for each of its bits; single bits are repeated to match. An
   * instruction brings its own bits.
   */
  append(operation: Operation | Instruction, qubits?: Iterable<Qubits>, clbits?: Iterable<Clbits>): this {
    if (!isInstruction(operation))
      return this.appendAll(broadcast(operation, qubits ?? NONE, clbits ?? NONE, this));
    const given = qubits ?? clbits ?? undefined;
    if (given !== undefined)
      refuseArgument("the bits, for an instruction that has its own,", "left out", given);
    const steps = broadcast(operation.operation, operation.qubits ?? NONE, operation.clbits ?? NONE, this);
    if (!operation.condition) return this.appendAll(steps);
    return this.appendAll(
      conditioned(steps, this.conditionOn(operation.condition.clbits, operation.condition.value)),
    );
  }

  /** Makes the instructions of the latest building call depend on a register or clbit having `value`. */
  cIf(clbits: Clbits, value: Integer | boolean): this {
    const condition = this.conditionOn(clbits, value);
    const start = this.latest;
    const latest = this.instructions.slice(start);
    if (latest.length === 0)
      refuseArgument("what cIf follows", "a call that added an instruction", "nothing");
    conditioned(latest, condition).forEach(
      (step, at) => ((this.instructions as Instruction[])[start + at] = step),
    );
    this.latest = Infinity;
    return this;
  }

  /** Removes the instructions and the global phase, and keeps the bits. */
  clear(): this {
    (this.instructions as Instruction[]).length = 0;
    this.phase = 0;
    this.latest = Infinity;
    return this;
  }

  protected appendAll(steps: readonly Instruction[]): this {
    enforce("instructions", this.instructions.length + steps.length, this.limits);
    this.latest = this.instructions.length;
    for (const step of steps) appendUnchecked(this, step);
    return this;
  }

  protected conditionOn(bits: Clbits, value: Integer | boolean): Condition {
    if (!(typeof value === "boolean" || isWhole(value)) || BigInt(value) < 0)
      refuseArgument("a condition's value", "a whole number from 0 up", value);
    return {
      clbits: distinct("condition", "clbit", this.clbitWires.resolve(bits)),
      value: toInteger(BigInt(value)),
    };
  }

  /** `reserved` are the names of the registers that are added with this one. */
  private join(given: QuantumRegister | ClassicalRegister, reserved: ReadonlySet<string>): void {
    const isQuantum = given instanceof QuantumRegister;
    if (!isQuantum && !((given as unknown) instanceof ClassicalRegister)) {
      refuseArgument("a register", "a QuantumRegister or a ClassicalRegister", given);
    }
    const wires = (isQuantum ? this.qubitWires : this.clbitWires) as Wires<Qubit | Clbit>;
    const register = joining(given, () => {
      let name = given.name;
      for (
        let suffix = Math.max(1, wires.segments.length);
        this.hasRegister(name) || reserved.has(name);
        suffix++
      ) {
        name = `${given.name}${suffix}`;
      }
      return name;
    });
    if (this.hasRegister(register.name)) refuse(circuitProblems.already_in_circuit(register.name));
    wires.add(register, this.limits);
  }

  private addCounted(count: number, position: number): void {
    if (requireCount("the number of bits", count) === 0) return;
    if (position === 0) this.qubitWires.add(new QuantumRegister(count, "q"), this.limits);
    else this.addRegister(new ClassicalRegister(count, "c"));
  }
}

export function requireCircuit<C extends CircuitBase>(value: C): C {
  return value instanceof CircuitBase ? value : refuseArgument("the other circuit", "a Circuit", value);
}

/** For code that has already checked the instruction's bits, and the limit on instructions. */
export function appendUnchecked(circuit: CircuitBase, step: Instruction): void {
  (circuit.instructions as Instruction[]).push(step);
}

function conditioned(steps: readonly Instruction[], condition: Condition): Instruction[] {
  return steps.map(({ operation, qubits, clbits, condition: earlier }) => {
    if (earlier) refuseArgument("what cIf follows", "without a condition", operation.name);
    if (!takesCondition(operation))
      refuseArgument(
        "what has a condition",
        "a gate, measure, reset, store, break or continue",
        operation.name,
      );
    return instruction(operation, qubits, clbits, condition);
  });
}

/** A composite may change the clbits of its own condition half way, unless it has no clbits. */
function takesCondition(operation: Operation): boolean {
  if (operation.type === "composite") return operation.numClbits === 0;
  return ["gate", "measure", "reset", "store", "break_loop", "continue_loop"].includes(operation.type);
}

export function isInstruction(value: unknown): value is Instruction {
  return typeof value === "object" && value !== null && "operation" in value;
}

function isOptions(value: unknown): boolean {
  return typeof value === "object" && value !== null && !isIterable(value) && !("register" in value);
}
