import type { ControlFlow } from "../circuit/gates/control-flow";
import type { Block, Instruction } from "../circuit/gates/operation";
import { enforce, type Limits } from "../circuit/limits";
import { range } from "../circuit/lists";
import { type ParameterValue, plus } from "../circuit/model/parameter";
import { LOOK_EVERY, needRoom } from "../diagnostics/memory";
import { type Budget, HEAVY } from "./budget";
import type { Live, Machine } from "./machine";

const STEPS_OF_A_CHANCE: number = 30;

/**
 * The way to the machine. A later jump may still wrap the instructions of a statement, so they wait here
 * until it ends, unless the machine is live; and those of a branch or a gate's body become a block.
 */
export class Output {
  /** Whether the block in hand is only timed, so that its measurements give no results. */
  isTimed: boolean = false;
  private block: Instruction[] = [];
  private phase: ParameterValue = 0;
  private made: number = 0;
  /** The number of qubits of the gate whose body is being read. */
  private gateWidth: number | undefined = undefined;
  private readonly singles: (readonly number[])[] = [];

  constructor(
    readonly machine: Machine,
    private readonly limits: Limits,
    private readonly budget: Budget,
  ) {}

  /** The block in hand. */
  get instructions(): Instruction[] {
    return this.block;
  }

  /** How many instructions have been made, in all blocks. */
  get count(): number {
    return this.made;
  }

  get isInGate(): boolean {
    return this.gateWidth !== undefined;
  }

  /** A gate's body is recorded, whatever the machine. */
  get live(): Live | undefined {
    return this.gateWidth === undefined ? this.machine.live : undefined;
  }

  /** What an instruction without operands acts on. */
  allQubits(): number[] {
    return range(this.gateWidth ?? this.machine.numQubits);
  }

  /** The list of one bit, which all instructions share. */
  single(bit: number): readonly number[] {
    return (this.singles[bit] ??= [bit]);
  }

  add(step: Instruction): void {
    if (++this.made > this.limits.instructions) enforce("instructions", this.made, this.limits);
    if (this.made % LOOK_EVERY === 0) needRoom();
    if (!this.live) return void this.block.push(step);
    // Chance costs a simulator many times what a statement does, and an endless loop should be told in seconds.
    if (step.operation.type === "measure" || step.operation.type === "reset")
      this.budget.spend(STEPS_OF_A_CHANCE);
    this.machine.apply(step);
  }

  refund(instructions: number): void {
    this.made = Math.max(0, this.made - instructions);
  }

  /** Adds an instruction that has blocks. */
  addNested(step: Instruction): void {
    for (const block of (step.operation as ControlFlow).blocks) this.weigh(block);
    this.add(step);
  }

  /** Counts the work that a block takes. */
  weigh(block: Block): Block {
    this.budget.spend(HEAVY + block.instructions.length);
    return block;
  }

  addPhase(phase: ParameterValue): void {
    this.phase = plus(this.phase, phase);
  }

  /** The instructions that `work` makes, kept apart from the block in hand. */
  capture(work: () => void): Block {
    const { block, phase } = this;
    [this.block, this.phase] = [[], 0];
    try {
      work();
      return { instructions: this.block, globalPhase: this.phase };
    } finally {
      [this.block, this.phase] = [block, phase];
    }
  }

  /** `capture` for the body of a gate. */
  captureGate(numQubits: number, work: () => void): Block {
    const outer = this.gateWidth;
    this.gateWidth = numQubits;
    try {
      return this.capture(work);
    } finally {
      this.gateWidth = outer;
    }
  }

  /** `capture` for the body of a `durationof`. */
  captureTimed(work: () => void): Block {
    const outer = this.isTimed;
    this.isTimed = true;
    try {
      return this.capture(work);
    } finally {
      this.isTimed = outer;
    }
  }

  /** Gives work that is no part of the run a count of its own. */
  apart<T>(work: () => T): T {
    const { made } = this;
    this.made = 0;
    try {
      return this.budget.apart(work);
    } finally {
      this.made = made;
    }
  }

  /** Hands the machine what a top-level statement has made. */
  flush(): void {
    const { block, machine } = this;
    for (let at = 0; at < block.length; at++) machine.apply(block[at]);
    // Setting the length to 0 would give up the list's storage after every statement.
    while (block.length > 0) block.pop();
    if (this.phase !== 0) machine.addPhase(this.phase);
    this.phase = 0;
  }
}
