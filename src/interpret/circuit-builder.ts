import { Circuit, withBlock } from "../circuit/circuit";
import type { Instruction } from "../circuit/gates/operation";
import { enforce, type Limits } from "../circuit/limits";
import { ClassicalRegister, QuantumRegister, Qubit } from "../circuit/model/bits";
import { type ParameterValue, plus } from "../circuit/model/parameter";
import { widened } from "./bare";
import type { Keeping } from "./keeping";
import type { Machine } from "./machine";

interface Clbits {
  readonly name: string;
  readonly size: number;
  readonly isScratch: boolean;
}

/** The machine that makes a circuit of what it is given. */
export class CircuitBuilder implements Machine {
  private readonly circuit: Circuit;
  private readonly instructions: Instruction[] = [];
  protected readonly physicalQubits: number[] = [];
  /** They become registers at the end, when the names that scratch bits must avoid are known. */
  private readonly clbits: Clbits[] = [];
  private numClbits: number = 0;
  private globalPhase: ParameterValue = 0;

  constructor(
    private readonly limits: Limits,
    readonly keeping?: Keeping,
  ) {
    this.circuit = new Circuit({ limits });
  }

  get numQubits(): number {
    return this.circuit.numQubits;
  }

  addQubits(name: string, size: number): number {
    return this.circuit.addRegister(new QuantumRegister(size, name)).numQubits - size;
  }

  addClbits(name: string, size: number, isScratch: boolean): number {
    enforce("bits", (this.numClbits += size), this.limits);
    this.clbits.push({ name, size, isScratch });
    return this.numClbits - size;
  }

  /** As in Qiskit, `$n` brings all physical qubits up to it, so that alone they keep their numbers. */
  physicalQubit(number: number): number {
    const { circuit, physicalQubits } = this;
    enforce("bits", number + 1, this.limits);
    while (physicalQubits.length <= number) {
      physicalQubits.push(circuit.addBits([Qubit.physical(physicalQubits.length)]).numQubits - 1);
    }
    return physicalQubits[number];
  }

  apply(step: Instruction): void {
    this.instructions.push(step);
  }

  addPhase(phase: ParameterValue): void {
    this.globalPhase = plus(this.globalPhase, phase);
  }

  finish(isGlobalName: (name: string) => boolean): Circuit {
    const { circuit, instructions, globalPhase } = this;
    let renamed = 0;
    for (const { name: wanted, size, isScratch } of this.clbits) {
      let name = wanted;
      while (isScratch && (isGlobalName(name) || circuit.hasRegister(name))) name = `${wanted}_${++renamed}`;
      circuit.addRegister(new ClassicalRegister(size, name));
    }
    return withBlock(circuit, { instructions: widened(instructions, this.physicalQubits), globalPhase });
  }
}
