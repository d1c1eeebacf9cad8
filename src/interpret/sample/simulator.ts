import { controlPattern, type Gate, targetMatrix } from "../../circuit/gates/gate";
import type { Instruction } from "../../circuit/gates/operation";
import { budgeted, enforce, type Limits } from "../../circuit/limits";
import { cached } from "../../circuit/lists";
import type { Matrix } from "../../circuit/math/matrix";
import { channel, measurement, reset } from "../../circuit/simulate/choices";
import type { Path } from "../../circuit/simulate/paths";
import { expandToMatrices } from "../../circuit/simulate/simulate";
import type { Live, Machine } from "../machine";

/** A measurement. It has no result until something depends on that. */
interface Reading {
  readonly qubit: number;
  result: 0 | 1 | undefined;
}

/** What a clbit holds at the end of a path: a value, or a measurement of this qubit that is still to be drawn. */
export type FinalBit = 0 | 1 | { readonly qubit: number };

/** The machine that carries instructions out, for the shots of one path. */
export class Simulator implements Machine, Live {
  numQubits: number = 0;
  readonly live: Live = this;
  private numClbits: number = 0;
  private readonly physicalQubits: Map<number, number> = new Map();
  private readonly clbits: Map<number, Reading> = new Map();
  /** The measurements without a result, by qubit. Those left at the end are drawn together, for all shots. */
  private readonly open: Map<number, Reading> = new Map();
  /** The qubits that the state holds once the gates so far are applied. */
  private readonly held: Set<number> = new Set();

  constructor(
    private readonly path: Path,
    private readonly limits: Limits,
  ) {}

  addQubits(_name: string, size: number): number {
    enforce("bits", (this.numQubits += size), this.limits);
    return this.numQubits - size;
  }

  addClbits(_name: string, size: number): number {
    enforce("bits", (this.numClbits += size), this.limits);
    return this.numClbits - size;
  }

  physicalQubit(number: number): number {
    return cached(this.physicalQubits, number, () => this.addQubits(`$${number}`, 1));
  }

  apply(step: Instruction): void {
    const { operation, qubits, clbits } = step;
    if (operation.type === "gate") this.applyGate(operation, step);
    else if (operation.type === "measure") {
      const [qubit] = qubits;
      this.clbits.set(
        clbits[0],
        cached(this.open, qubit, () => ({ qubit, result: undefined })),
      );
    } else if (operation.type === "reset") {
      this.settle(qubits[0]);
      this.path.choose(reset(qubits[0]));
      this.held.delete(qubits[0]);
    } else if (operation.type !== "barrier" && operation.type !== "delay") this.expand(step);
  }

  /** No measurement can tell a global phase. */
  addPhase(): void {}

  resultIn(clbit: number): 0 | 1 {
    const reading = this.clbits.get(clbit);
    if (reading && reading.result === undefined) this.settle(reading.qubit);
    return reading?.result ?? 0;
  }

  write(clbit: number, result: 0 | 1): void {
    this.clbits.set(clbit, { qubit: -1, result });
  }

  applyChannel(operators: readonly Matrix[], qubits: readonly number[]): void {
    this.hold(qubits);
    this.path.choose(channel(operators, qubits));
  }

  isolateShot(): void {
    this.path.isolateShot();
  }

  finalBit(clbit: number): FinalBit {
    const reading = this.clbits.get(clbit);
    return reading ? (reading.result ?? reading) : 0;
  }

  private applyGate(gate: Gate, step: Instruction): void {
    this.hold(step.qubits);
    if (this.path.isCatchingUp) return;
    const matrix = budgeted(this.limits, () => targetMatrix(gate));
    if (matrix) this.path.apply(matrix, step.qubits, controlPattern(gate));
    else this.expand(step);
  }

  private expand(step: Instruction): void {
    budgeted(this.limits, () =>
      expandToMatrices({ instructions: [step], globalPhase: 0 }, (inner, matrix) => {
        if (!matrix || step.operation.type !== "gate") this.apply(inner);
        else this.path.apply(matrix, inner.qubits, controlPattern(inner.operation as Gate));
      }),
    );
  }

  /** Readies qubits to be acted on. */
  private hold(qubits: readonly number[]): void {
    for (const qubit of qubits) this.settle(qubit);
    for (const qubit of qubits) this.held.add(qubit);
    // A measured qubit gives up its memory once it has a result.
    if (this.held.size > this.limits.stateQubits) for (const qubit of this.open.keys()) this.settle(qubit);
    enforce("stateQubits", this.held.size, this.limits);
  }

  /** Gives the open measurement of a qubit its result. */
  private settle(qubit: number): void {
    const reading = this.open.get(qubit);
    if (!reading) return;
    reading.result = this.path.choose(measurement(qubit)) as 0 | 1;
    this.open.delete(qubit);
    this.held.delete(qubit);
  }
}
