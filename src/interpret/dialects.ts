import type { ParsedPragma } from "../../grammar/added";
import type { Body, Expression, Operand, Tagged } from "../../grammar/ast";
import { guarded, reporting, TypeTexts } from "../check/dialect/calling";
import type { Claimed, GateBinding } from "../check/dialect/handed";
import { instruction } from "../circuit/gates/operation";
import { fromRows } from "../circuit/math/matrix";
import { checkProblems } from "../diagnostics/codes/check";
import { importProblems } from "../diagnostics/codes/import";
import { fail, spanOf, textOf } from "../evaluate/fault";
import { inputValue } from "../evaluate/inputs";
import { resolveType } from "../evaluate/type-nodes";
import { type Constant, fromConstant, toConstant } from "../evaluate/values/plain";
import type { Scalar } from "../evaluate/values/types";
import type { Value } from "../evaluate/values/value";
import { listWires } from "../evaluate/values/wires";
import { layersOf, rulesByTag } from "../parse/dialects";
import { store } from "./assignments";
import type { RunContext, RunLayer } from "./dialect-rules";
import { onlyCalibrated } from "./gate-table";
import type { Interpreter } from "./interpreter";
import type { LoadInstruction, LoadOptions } from "./options";
import { type Exit, runBlock } from "./statements";
import { refuseUnknown } from "./terms";
import { allocate } from "./variables";

type Rule = (node: Tagged, context: RunContext) => Constant | void;

/** Runs what is left of dialects once the checker has lowered a statement. */
export class DialectRunner {
  private readonly rules: ReadonlyMap<string, readonly (readonly [Rule, RunLayer])[]>;
  private readonly types: TypeTexts;

  constructor(
    private readonly interpreter: Interpreter,
    options: LoadOptions,
  ) {
    this.rules = rulesByTag(layersOf<RunLayer>(options, interpreter.version), (layer) => layer.run);
    this.types = new TypeTexts(options);
  }

  statement(node: Tagged): Exit {
    const { interpreter } = this;
    switch (node[0]) {
      case "gate_binding": {
        const [, name, gate] = node as GateBinding;
        return void interpreter.gates.bind(
          name,
          (gate as LoadInstruction) ?? fail(onlyCalibrated(name, interpreter.output.machine)),
        );
      }
      case "parsed_pragma":
        return this.statement((node as ParsedPragma)[2]);
      case "claimed": {
        const [, own] = node as Claimed;
        if (this.rules.has(own[0])) return this.statement(own);
        // A value of an opaque type is nothing to a circuit, until something uses it. Timing changes no state.
        const isTiming = own[0] === "delay" || own[0] === "barrier";
        return own[0] === "var_decl" || (isTiming && interpreter.output.live)
          ? undefined
          : this.statement(own);
      }
      case "parsed_defcal":
        return undefined;
      case "parsed_cal":
        return void interpreter.passOver("calibration", spanOf(node));
    }
    const left: { exit: Exit } = { exit: undefined };
    this.apply(node, left, () => undefined);
    return left.exit;
  }

  expression(node: Tagged): Value {
    return this.apply(node, { exit: undefined }, (given) => {
      const value = fromConstant(given, false);
      if (!value) throw new TypeError("it gave no value");
      return value;
    });
  }

  private apply<T>(node: Tagged, left: { exit: Exit }, conclude: (given: Constant | void) => T): T {
    const [rule, layer] = this.rules.get(node[0])?.[0] ?? fail(importProblems.unsupported("dialect"), node);
    return guarded(layer, node, () => conclude(rule(node, this.contextFor(layer, node, left))));
  }

  private contextFor(layer: RunLayer, node: Tagged, left: { exit: Exit }): RunContext {
    const { interpreter } = this;
    const { output, names, budget } = interpreter;
    const declare: RunContext["declare"] = (name, typeNode, given) => {
      const type = resolveType(interpreter, this.types.node(typeNode, node)) as Scalar;
      const place = allocate(interpreter, name, type, type.kind === "bit" && names.isAtTop);
      if (given !== undefined) store(interpreter, { place }, inputValue(name, given, type), node);
      names.define(name, place);
    };
    const requireFit = (qubits: readonly number[], wanted: number): void => {
      const count = output.isInGate ? output.allQubits().length : output.machine.numQubits;
      const isQubit = (qubit: number): boolean => Number.isInteger(qubit) && qubit >= 0 && qubit < count;
      if (qubits.length !== wanted || new Set(qubits).size !== wanted || !qubits.every(isQubit))
        throw new RangeError(`it must give ${wanted} distinct qubits of the program`);
    };
    return {
      ...reporting(interpreter, layer, { node }),
      declare,
      valueOf(expression) {
        const value = interpreter.evaluate(expression as Expression);
        return toConstant(value.data === undefined ? refuseUnknown(value, expression as Expression) : value);
      },
      qubits(operands) {
        const seen = new Set<number>();
        for (const operand of operands) {
          for (const qubit of listWires(interpreter.refer(operand as Operand).wires!)) {
            if (seen.has(qubit))
              fail(checkProblems.repeated_qubit(textOf(interpreter.source, operand)), operand);
            seen.add(qubit);
          }
        }
        budget.spend(seen.size);
        return [...seen];
      },
      apply(operation, qubits) {
        requireFit(qubits, operation.numQubits);
        if (operation.numClbits > 0) throw new RangeError("it must give an operation on qubits alone");
        output.add(instruction(operation, [...qubits]));
      },
      noise(kraus, qubits) {
        const operators = kraus.map(fromRows);
        for (const { size } of operators) requireFit(qubits, Math.log2(size));
        if (output.live) output.live.applyChannel(operators, qubits);
        else interpreter.passOver("noise", spanOf(node));
      },
      body(statements, declarations) {
        budget.spend(1);
        left.exit ??= names.scoped(() => {
          declarations?.();
          return runBlock(interpreter, statements as Body);
        });
        return left.exit === undefined;
      },
    };
  }
}
