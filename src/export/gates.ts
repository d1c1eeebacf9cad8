import type { Bare, GateCall, GateDef, Opaque, Operand, Statement, Version } from "../../grammar/ast";
import { refuse } from "../circuit/error";
import type { GateFamily } from "../circuit/gates/family";
import { Gate } from "../circuit/gates/gate";
import { standardFamily } from "../circuit/gates/standard";
import { NONE, range } from "../circuit/lists";
import { foldShared } from "../circuit/model/fold";
import type { Parameter, ParameterValue } from "../circuit/model/parameter";
import type { BareExpression } from "../circuit/model/parameter-tree";
import { circuitProblems } from "../diagnostics/codes/circuit";
import { quote } from "../diagnostics/text";
import { type Definition, Definitions } from "./definitions";
import type { Names } from "./names";
import { modifiersOf, Spelling } from "./spelling";
import { type Scope, valueTree } from "./values";

export type BareStatement = Bare<Statement>;
export type BareOperand = Bare<Operand>;

/** Writes gate calls, and collects a declaration for every gate that they need. */
export class GateWriter {
  /** Each comes after those that it calls. */
  readonly declarations: Bare<GateDef | Opaque>[] = [];
  readonly definitions: Definitions;
  private readonly spelling: Spelling;
  private readonly declared: Map<Definition, string> = new Map();

  constructor(
    private readonly version: Version,
    private readonly names: Names,
  ) {
    this.spelling = new Spelling(version, names.hasLibrary);
    this.definitions = new Definitions(version, this.spelling);
  }

  call(gate: Gate, operands: readonly BareOperand[], scope: Scope): Bare<GateCall> {
    const core = this.spelling.core(gate);
    const write = (value: ParameterValue): BareExpression => valueTree(value, scope, this.version);
    let name = this.spelling.libraryName(core, core !== gate);
    let params = core.params;
    if (name === undefined) {
      const definition = this.definitions.of(core);
      name = this.declared.get(definition) ?? this.declare(definition);
      if (!definition.isGeneral) params = NONE;
    }
    return [
      "gate_call",
      name,
      params.length === 0 ? NONE : params.map(write),
      operands,
      modifiersOf(gate, core, write),
      null,
    ];
  }

  /** A name that stands for exactly this gate, phase and all, and takes its parameters; none if it needs modifiers. */
  nameOf(gate: Gate): string | undefined {
    const name = this.spelling.libraryName(gate, true);
    if (name !== undefined || this.spelling.core(gate) !== gate) return name;
    const definition = this.definitions.of(gate);
    return this.declared.get(definition) ?? this.declare(definition);
  }

  /** The statement that gives a block its phase. Version 2 has none, and no way to observe the lack. */
  phase(value: ParameterValue, scope: Scope): BareStatement[] {
    return value === 0 || this.version === 2
      ? []
      : [this.call(new Gate(standardFamily("gphase"), [value]), NONE, scope)];
  }

  /** Declares a gate under `name`, in terms of the library's gates alone. */
  standalone(family: GateFamily, name: string): Bare<GateDef> {
    return this.declaration(this.definitions.standalone(family), name) as Bare<GateDef>;
  }

  /** Declares a gate after all that it calls, however long the chain. */
  private declare(root: Definition): string {
    return foldShared(
      root,
      (definition) => this.definitions.callees(definition).map((gate) => this.definitions.of(gate)),
      (definition) => {
        const name = this.names.claim(definition.gate.name, "gate");
        this.declarations.push(this.declaration(definition, name));
        return name;
      },
      this.declared,
    );
  }

  private declaration(definition: Definition, name: string): Bare<GateDef | Opaque> {
    const { gate, body } = definition;
    const scope = this.formalsOf(definition);
    const params = Array.from(scope.values(), (id) => id[1] as string);
    const qubits = range(gate.numQubits).map((qubit) => this.names.formal(`q${qubit}`, "qubit"));
    if (body === undefined) {
      if (this.version === 2 && !gate.family.derivation) return ["opaque", name, params, qubits];
      refuse(
        circuitProblems.cannot_export(`the gate ${quote(gate.name)}, which has no definition`, this.version),
      );
    }
    const statements = this.phase(body.globalPhase, scope);
    for (const step of body.instructions) {
      const operands = step.qubits.map((qubit): BareOperand => ["id", qubits[qubit]]);
      if (step.operation.type === "gate") statements.push(this.call(step.operation, operands, scope));
      else if (this.version === 2) statements.push(["barrier", operands]);
    }
    return ["gate_def", name, params, qubits, statements];
  }

  private formalsOf({ gate: { params, family }, isGeneral }: Definition): Scope {
    const seen = new Map<string, number>();
    return new Map(
      (isGeneral ? params : NONE).map((symbol, at) => {
        const wanted = family.paramNames[at];
        const repeats = seen.get(wanted) ?? 0;
        seen.set(wanted, repeats + 1);
        return [(symbol as Parameter).name, ["id", this.names.formal(wanted, `parameter ${repeats}`)]];
      }),
    );
  }
}
