import type { Bare, Case, Default, For } from "../../grammar/ast";
import type { Circuit } from "../circuit/circuit";
import { refuse } from "../circuit/error";
import { type ControlFlow, isControlFlow, outerBlock, outerExpression } from "../circuit/gates/control-flow";
import type { Composite } from "../circuit/gates/composite";
import {
  type Block,
  type DelayUnit,
  type Instruction,
  qubitsTimedBy,
  rewireBlock,
} from "../circuit/gates/operation";
import { assignmentOf } from "../circuit/gates/store";
import { enforceNesting } from "../circuit/limits";
import { cached, NONE } from "../circuit/lists";
import { type ClassicalExpression, expressionOf } from "../circuit/model/classical";
import { integerTree } from "../circuit/model/classical-tree";
import {
  calculate,
  type DurationOf,
  isSymbolic,
  type ParameterValue,
  Stretch,
} from "../circuit/model/parameter";
import type { BareExpression } from "../circuit/model/parameter-tree";
import { definitionOf } from "../circuit/transform/expand";
import { circuitProblems } from "../diagnostics/codes/circuit";
import { ClbitExpressions } from "./clbits";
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
  private readonly classical: ClbitExpressions = new ClbitExpressions(this.clbits, this.names, this.preamble);
  private readonly stretches: Map<Stretch, BareExpression> = new Map();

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
        step.condition
          ? ["if", this.classical.test(expressionOf(step.condition)), [statement], NONE]
          : statement,
      );
    }
    return statements;
  }

  private statement(step: Instruction, place: Place): BareStatement {
    const { operation, qubits } = step;
    if (isControlFlow(operation)) return this.controlFlow(operation, step, place);
    if (operation.type === "store") {
      const { targets, value } = assignmentOf(operation, step.clbits);
      return this.classical.assignment(targets, value);
    }
    if (operation.type === "delay") {
      const operands = qubits.map((qubit) => this.qubits.operand(qubit));
      return ["delay", this.duration(operation.params[0], operation.unit, place), operands];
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
        return ["if", this.classical.test(outerExpression(operation.condition, step)), inner(0), inner(1)];
      case "while_loop":
        return [
          "while",
          this.classical.test(outerExpression(operation.condition, step)),
          inner(0, { inLoop: true }),
        ];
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
        return [
          "switch",
          this.classical.expression(asInteger(outerExpression(operation.target, step))),
          arms,
        ];
      }
      case "box": {
        const busy = new Set(
          operation.blocks[0].instructions.flatMap((held) => [
            ...held.qubits,
            ...qubitsTimedBy(held.operation),
          ]),
        );
        const idle = step.qubits.filter((_, at) => !busy.has(at)).map((qubit) => this.qubits.operand(qubit));
        return [
          "box",
          operation.unit && this.duration(operation.params[0], operation.unit, place),
          idle.length === 0 ? inner(0) : [["nop", idle], ...inner(0)],
        ];
      }
    }
  }

  private duration(value: ParameterValue, unit: DelayUnit, place: Place): BareExpression {
    if (unit === "expr") return valueTree(value, place.scope, 3, (leaf) => this.time(leaf, place));
    if (unit === "ps") return this.duration(calculate("/", value, 1000), "ns", place);
    if (!isSymbolic(value) && value >= 0) return ["duration", value, unit];
    return ["binary", "*", valueTree(asNumber(value), place.scope, 3), ["duration", 1, unit]];
  }

  private time(leaf: Stretch | DurationOf, place: Place): BareExpression {
    if (leaf instanceof Stretch) {
      return cached(this.stretches, leaf, () => {
        const name = this.names.claim(leaf.name, "stretch");
        this.preamble.push(["var_decl", name, ["scalar_type", "stretch", null], null]);
        return ["id", name];
      });
    }
    if (leaf.qubits.some((qubit) => !(qubit < this.circuit.numQubits)))
      refuse(circuitProblems.cannot_export("a durationof on qubits that the circuit lacks", 3));
    const body = rewireBlock(definitionOf(leaf.operation as Composite)!, leaf.qubits, NONE);
    return ["durationof", this.block(body, { ...place, inLoop: false, depth: place.depth + 1 })];
  }
}

/** A `switch` takes only an integer. */
function asInteger(target: ClassicalExpression): ClassicalExpression {
  if (target[0] === "clbit") return ["cast", "uint", 1, target];
  return target[0] === "clbits" && target[1].length > 0 ? ["cast", "uint", target[1].length, target] : target;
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
