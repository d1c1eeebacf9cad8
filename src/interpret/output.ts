import { Circuit, withBlock } from "../circuit/circuit";
import type { ControlFlow } from "../circuit/gates/control-flow";
import type { Block, Instruction } from "../circuit/gates/operation";
import { type CircuitLimits, enforce } from "../circuit/limits";
import { range } from "../circuit/lists";
import { ClassicalRegister, QuantumRegister, Qubit } from "../circuit/model/bits";
import { type ParameterValue, plus } from "../circuit/model/parameter";
import type { Origin } from "./cells";

/** A block or a register takes as much memory as dozens of gates, and so counts for that many steps. */
const HEAVY: number = 80;

/** The circuit that is being built: its bits, and the block that instructions go to at the moment. */
export class Output {
  /** How many instructions have been made, in all blocks. */
  count: number = 0;
  instructions: Instruction[] = [];
  /** The number of qubits of the gate whose body is being read. */
  gateWidth: number | undefined = undefined;
  /** Where each instruction came from, if that is asked for. */
  readonly origins: Map<Instruction, Origin> | undefined;
  private phase: ParameterValue = 0;
  private readonly circuit: Circuit;
  private readonly physicalQubits: number[] = [];
  private readonly singles: (readonly number[])[] = [];
  private scratchRegisters: number = 0;

  constructor(
    limits: CircuitLimits | undefined,
    private readonly isGlobalName: (name: string) => boolean,
    private readonly spend: (steps: number) => void,
    traces: boolean,
  ) {
    this.circuit = new Circuit({ limits });
    this.origins = traces ? new Map() : undefined;
  }

  /** Each of these gives the number of the first new bit. */
  addQubits(name: string, size: number): number {
    return this.circuit.addRegister(new QuantumRegister(size, name)).numQubits - size;
  }

  addClbits(name: string, size: number): number {
    return this.circuit.addRegister(new ClassicalRegister(size, name)).numClbits - size;
  }

  /** Clbits for a variable that is no global register, under a name that nothing else has. */
  addScratchBits(wanted: string, size: number): number {
    this.spend(HEAVY);
    let name = wanted;
    while (this.isGlobalName(name) || this.circuit.hasRegister(name))
      name = `${wanted}_${++this.scratchRegisters}`;
    return this.addClbits(name, size);
  }

  /** As in Qiskit, `$n` brings all physical qubits up to it, so that alone they keep their numbers. */
  physicalQubit(number: number): number {
    const { circuit, physicalQubits } = this;
    enforce("bits", number + 1, circuit.limits);
    while (physicalQubits.length <= number) {
      physicalQubits.push(circuit.addBits([Qubit.physical(physicalQubits.length)]).numQubits - 1);
    }
    return physicalQubits[number];
  }

  /** What an instruction without operands acts on. */
  allQubits(): number[] {
    return range(this.gateWidth ?? this.circuit.numQubits);
  }

  /** The list of one bit, which all instructions share. */
  single(bit: number): readonly number[] {
    return (this.singles[bit] ??= [bit]);
  }

  add(step: Instruction): void {
    if (++this.count > this.circuit.limits.instructions)
      enforce("instructions", this.count, this.circuit.limits);
    this.instructions.push(step);
  }

  /** Notes where the instructions from `first` on came from, unless a statement inside has said so. */
  trace(first: number, origin: Origin): void {
    for (const step of this.instructions.slice(first))
      if (!this.origins!.has(step)) this.origins!.set(step, origin);
  }

  /** Adds an instruction that has blocks. */
  addNested(step: Instruction): void {
    for (const block of (step.operation as ControlFlow).blocks) this.weigh(block);
    this.add(step);
  }

  /** Counts the work that a block takes. */
  weigh(block: Block): Block {
    this.spend(HEAVY + block.instructions.length);
    return block;
  }

  addPhase(phase: ParameterValue): void {
    this.phase = plus(this.phase, phase);
  }

  /** The instructions that `work` makes, kept apart from the block in hand. */
  capture(work: () => void): Block {
    const { instructions, phase } = this;
    [this.instructions, this.phase] = [[], 0];
    try {
      work();
      return { instructions: this.instructions, globalPhase: this.phase };
    } finally {
      [this.instructions, this.phase] = [instructions, phase];
    }
  }

  finish(): Circuit {
    return withBlock(this.circuit, { instructions: this.instructions, globalPhase: this.phase });
  }
}
