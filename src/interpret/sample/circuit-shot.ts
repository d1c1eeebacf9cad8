import type { Circuit } from "../../circuit/circuit";
import { refuse } from "../../circuit/error";
import {
  type ControlFlow,
  isControlFlow,
  outerBlock,
  outerExpression,
  refuseStrayJumps,
} from "../../circuit/gates/control-flow";
import type { Block, Instruction } from "../../circuit/gates/operation";
import { assignmentOf } from "../../circuit/gates/store";
import { range } from "../../circuit/lists";
import { Register } from "../../circuit/model/bits";
import { type ClassicalExpression, expressionOf } from "../../circuit/model/classical";
import { classicalValue } from "../../circuit/model/classical-value";
import { requireBound } from "../../circuit/model/parameter";
import type { Assignments } from "../../circuit/transform/assignments";
import { bindBlock } from "../../circuit/transform/bind";
import { circuitProblems } from "../../diagnostics/codes/circuit";
import { runProblems } from "../../diagnostics/codes/run";
import { type Result, success } from "../../diagnostics/result";
import { diagnoseWithoutText } from "../../diagnostics/source-text";
import { bindingsToMap } from "../../evaluate/evaluate";
import { Budget } from "../budget";
import { LOAD_LIMITS } from "../options";
import { WrittenInput } from "../ports";
import type { SampleOptions } from "./options";
import type { Shot } from "./sample";
import type { Simulator } from "./simulator";

type Jump = "break_loop" | "continue_loop" | undefined;

/** A circuit's `inputs` are its parameters, and its outputs its classical registers. */
export function circuitShot(given: Circuit, options: SampleOptions): Result<Shot> {
  const { inputs, externs = {}, limits } = options;
  const circuit = inputs ? given.assignParameters(realsOf(inputs)) : given;
  for (const parameter of circuit.parameters) requireBound(parameter);
  refuseStrayJumps(circuit);
  const registers = registersOf(circuit);
  const shot: Shot = (simulator, warnings) => {
    const jump = new Player(simulator, new Budget(limits?.steps ?? LOAD_LIMITS.steps, "a shot")).play(
      circuit,
    );
    if (jump) refuse(circuitProblems.stray_jump(jump));
    const outputs = registers.map(([name, clbits]) => ({
      name,
      bits: clbits.map((clbit) => simulator.finalBit(clbit)),
      isRegister: true,
    }));
    return success(outputs, [...warnings]);
  };
  const stray = Object.keys(externs).map((name) =>
    diagnoseWithoutText(runProblems.no_such_extern(name, undefined), options),
  );
  return success(shot, stray);
}

/** A parameter is a real number, whatever was written for it. */
function realsOf(inputs: NonNullable<SampleOptions["inputs"]>): Assignments {
  if (Array.isArray(inputs)) return inputs;
  const realOf = (value: unknown): unknown => (value instanceof WrittenInput ? value.real : value);
  return new Map([...bindingsToMap(inputs)].map(([key, value]) => [key, realOf(value)])) as Assignments;
}

/** Clbits of no register count as one more, `clbits`. */
function registersOf(circuit: Circuit): [name: string, clbits: number[]][] {
  const registers: [string, number[]][] = [];
  const loose: number[] = [];
  for (const { owner, start, size } of circuit.clbitWires.segments) {
    if (owner instanceof Register) registers.push([owner.name, range(size, start)]);
    else loose.push(start);
  }
  let name = "clbits";
  while (circuit.hasRegister(name)) name += "_";
  return loose.length > 0 ? [...registers, [name, loose]] : registers;
}

/** Takes a circuit's branches and loops, and gives the simulator the rest. */
class Player {
  constructor(
    private readonly simulator: Simulator,
    private readonly budget: Budget,
  ) {}

  play({ instructions }: Block): Jump {
    this.budget.spend(1 + instructions.length);
    for (const step of instructions) {
      const { operation, condition } = step;
      if (condition && !this.valueOf(expressionOf(condition))) continue;
      if (operation.type === "break_loop" || operation.type === "continue_loop") return operation.type;
      const jump = this.playStep(step);
      if (jump) return jump;
    }
    return undefined;
  }

  private playStep(step: Instruction): Jump {
    const { operation, qubits, clbits } = step;
    if (isControlFlow(operation)) return this.follow(operation, step);
    if (operation.type === "composite")
      return this.play(outerBlock(operation.define(operation.params), step));
    if (operation.type !== "store") return void this.simulator.apply({ operation, qubits, clbits });
    const { targets, value } = assignmentOf(operation, clbits);
    const result = this.valueOf(value);
    targets.forEach((clbit, at) => this.simulator.write(clbit, (result >> BigInt(at)) & 1n ? 1 : 0));
    return undefined;
  }

  private follow(operation: ControlFlow, step: Instruction): Jump {
    const valueOf = (local: ClassicalExpression): bigint => this.valueOf(outerExpression(local, step));
    const block = (which: number): Block =>
      outerBlock(operation.blocks[which] ?? { instructions: [], globalPhase: 0 }, step);
    switch (operation.type) {
      case "box":
        return this.play(block(0));
      case "if_else":
        return this.play(block(valueOf(operation.condition) ? 0 : 1));
      case "switch_case": {
        const value = valueOf(operation.target);
        return this.play(
          block(
            operation.cases.findIndex((labels) => labels?.some((label) => BigInt(label) === value) ?? true),
          ),
        );
      }
      case "while_loop": {
        const body = block(0);
        while (valueOf(operation.condition)) if (this.play(body) === "break_loop") break;
        return undefined;
      }
      case "for_loop": {
        const [body, name] = [block(0), operation.loopParameter?.name];
        for (const value of operation.values)
          if (
            this.play(name === undefined ? body : bindBlock(body, new Map([[name, value]]))) === "break_loop"
          )
            break;
        return undefined;
      }
    }
  }

  private valueOf(expression: ClassicalExpression): bigint {
    // Evaluating takes about as long as this many steps.
    this.budget.spend(20);
    return classicalValue(expression, (clbit) => this.simulator.resultIn(clbit));
  }
}
