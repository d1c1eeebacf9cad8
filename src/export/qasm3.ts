import type { Bare, Case, Default, For } from "../../grammar/ast";
import type { Circuit } from "../circuit/circuit";
import { refuse } from "../circuit/error";
import { type ControlFlow, isControlFlow, outerBlock, outerExpression } from "../circuit/gates/control-flow";
import type { Block, DelayUnit, Instruction } from "../circuit/gates/operation";
import { enforceNesting } from "../circuit/limits";
import { cached, NONE } from "../circuit/lists";
import { type ClassicalExpression, conditionOf, expressionOf } from "../circuit/model/classical";
import { classicalTree, integerTree } from "../circuit/model/classical-tree";
import { calculate, isSymbolic, type ParameterValue } from "../circuit/model/parameter";
import type { BareExpression } from "../circuit/model/parameter-tree";
import { circuitProblems } from "../diagnostics/codes/circuit";
import type { BareStatement } from "./gates";
import { declareInputs } from "./inputs";
import { ProgramWriter } from "./program";
import { asNumber, type Scope, valueTree } from "./values";

const FLOAT = ["scalar_type", "float", ["int", 64]] as const;

/** Where a statement stands. */
interface Place {
  readonly scope: Scope;
  readonly inLoop: boolean;
  readonly depth: number;
}

export class Qasm3Writer extends ProgramWriter {
  private readonly aliases: Map<string, BareExpression> = new Map();

  constructor(circuit: Circuit) {
    super(circuit, 3);
  }

  protected body(): BareStatement[] {
    const scope = new Map<string, BareExpression>();
    for (const statement of declareInputs(this.circuit.declarations, this.parameters, this.names, scope))
      this.preamble.push(statement);
    return this.block(this.circuit, { scope, inLoop: false, depth: 0 });
  }

  private block(block: Block, place: Place): BareStatement[] {
    enforceNesting(place.depth);
    const { instructions, globalPhase } = this.gates.definitions.flatten(block);
    const statements = this.gates.phase(globalPhase, place.scope);
    for (const step of instructions) {
      const statement = this.statement(step, place);
      statements.push(
        step.condition ? ["if", this.test(expressionOf(step.condition)), [statement], NONE] : statement,
      );
    }
    return statements;
  }

  private statement(step: Instruction, place: Place): BareStatement {
    const { operation, qubits } = step;
    if (isControlFlow(operation)) return this.controlFlow(operation, step, place);
    if (operation.type === "delay") {
      const operands = qubits.map((qubit) => this.qubits.operand(qubit));
      return ["delay", duration(operation.params[0], operation.unit, place.scope), operands];
    }
    if (operation.type !== "break_loop" && operation.type !== "continue_loop")
      return this.simple(step, place.scope);
    if (!place.inLoop) refuse(circuitProblems.stray_jump(operation.name));
    return operation.type === "break_loop" ? ["break"] : ["continue"];
  }

  private controlFlow(operation: ControlFlow, step: Instruction, place: Place): BareStatement {
    const inner = (at: number, changes: Partial<Place> = {}): BareStatement[] =>
      at < operation.blocks.length
        ? this.block(outerBlock(operation.blocks[at], step), { ...place, ...changes, depth: place.depth + 1 })
        : [];
    switch (operation.type) {
      case "if_else":
        return ["if", this.test(outerExpression(operation.condition, step)), inner(0), inner(1)];
      case "while_loop":
        return ["while", this.test(outerExpression(operation.condition, step)), inner(0, { inLoop: true })];
      case "for_loop": {
        const { loopParameter, values } = operation;
        const name = this.names.claim(loopParameter?.name ?? "pass", "index");
        const scope = new Map(place.scope);
        // As a parameter it is real: without the cast, a quotient would lose its fraction.
        if (loopParameter) scope.set(loopParameter.name, ["cast", FLOAT, ["id", name]]);
        return [
          "for",
          name,
          ["scalar_type", "int", ["int", 64]],
          iterable(values),
          inner(0, { scope, inLoop: true }),
        ];
      }
      case "switch_case": {
        // The language has no `switch` without a `case`.
        if (operation.cases[0] === null) return ["block", inner(0)];
        const arms = operation.cases.map((labels, at): Bare<Case | Default> =>
          labels ? ["case", labels.map(integerTree), inner(at)] : ["default", inner(at)],
        );
        return ["switch", this.expression(asInteger(outerExpression(operation.target, step))), arms];
      }
      case "box": {
        const busy = new Set(operation.blocks[0].instructions.flatMap(({ qubits }) => qubits));
        const idle = step.qubits.filter((_, at) => !busy.has(at)).map((qubit) => this.qubits.operand(qubit));
        return [
          "box",
          operation.unit && duration(operation.params[0], operation.unit, place.scope),
          idle.length === 0 ? inner(0) : [["nop", idle], ...inner(0)],
        ];
      }
    }
  }

  /** A comparison of one bit is written as that bit, or its negation. */
  private test(expression: ClassicalExpression): BareExpression {
    const plain = conditionOf(expression);
    if (plain?.clbits.length !== 1 || plain.value > 1 || this.clbits.wholeRegister(plain.clbits)) {
      return this.expression(expression);
    }
    const bit = this.clbits.operand(plain.clbits[0]);
    return plain.value > 0 ? bit : ["unary", "!", bit];
  }

  private expression(expression: ClassicalExpression): BareExpression {
    return classicalTree(
      expression,
      (clbit) => this.clbits.operand(clbit),
      (clbits) => this.bitArray(clbits),
    );
  }

  /** A register, a slice of one, or an alias that joins slices. */
  private bitArray(clbits: readonly number[]): BareExpression {
    const whole = this.clbits.wholeRegister(clbits);
    if (whole?.isSingle) return ["cast", ["scalar_type", "bit", ["int", 1]], ["id", whole.name]];
    if (whole) return ["id", whole.name];
    const slices: BareExpression[] = [];
    for (let from = 0, to = 0; from < clbits.length; from = ++to) {
      const { name, start, size, isSingle } = this.clbits.registerOf(clbits[from]);
      while (clbits[to + 1] === clbits[to] + 1 && clbits[to + 1] < start + size) to++;
      slices.push(
        isSingle
          ? ["id", name]
          : [
              "index",
              ["id", name],
              ["range", ["int", clbits[from] - start], null, ["int", clbits[to] - start]],
            ],
      );
    }
    if (slices.length === 1) return slices[0];
    return cached(this.aliases, clbits.join(), () => {
      const name = this.names.claim("bits", "c");
      this.preamble.push(["alias", name, ["concat", slices]]);
      return ["id", name];
    });
  }
}

/** A `switch` takes only an integer. */
function asInteger(target: ClassicalExpression): ClassicalExpression {
  if (target[0] === "clbit") return ["cast", "uint", 1, target];
  return target[0] === "clbits" && target[1].length > 0 ? ["cast", "uint", target[1].length, target] : target;
}

function duration(value: ParameterValue, unit: DelayUnit, scope: Scope): BareExpression {
  if (unit === "ps") return duration(calculate("/", value, 1000), "ns", scope);
  if (!isSymbolic(value) && value >= 0) return ["duration", value, unit];
  return ["binary", "*", valueTree(asNumber(value), scope, 3), ["duration", 1, unit]];
}

function iterable(values: readonly number[]): Bare<For>[3] {
  if (values.length === 0) return ["range", ["int", 1], null, ["int", 0]];
  const step = values[1] - values[0];
  const isEven =
    values.length > 1 && step !== 0 && values.every((value, at) => value === values[0] + at * step);
  if (!isEven) return ["set", values.map(integerTree)];
  return [
    "range",
    integerTree(values[0]),
    step === 1 ? null : integerTree(step),
    integerTree(values.at(-1)!),
  ];
}
