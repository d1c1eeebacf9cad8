import type { Version } from "../../grammar/ast";
import { circuitProblems } from "../diagnostics/codes/circuit";
import { QasmError } from "../diagnostics/diagnostic";
import { quote } from "../diagnostics/text";
import { CircuitError, refuse } from "../circuit/error";
import type { GateFamily } from "../circuit/gates/family";
import { Gate } from "../circuit/gates/gate";
import { standardFamily } from "../circuit/gates/standard";
import { spend } from "../circuit/limits";
import { foldShared } from "../circuit/model/fold";
import { cached, NONE } from "../circuit/lists";
import type { Block, Instruction, Operation } from "../circuit/gates/operation";
import { isSymbolic, Parameter, type ParameterValue, plus } from "../circuit/model/parameter";
import { definitionOf, expand } from "../circuit/transform/expand";
import type { Spelling } from "./spelling";
import { type Scope, valueTree } from "./values";

/** A gate to declare: for any values of its parameters, or, where its body needs numbers, for one choice. */
export interface Definition {
  readonly gate: Gate;
  readonly isGeneral: boolean;
  /** Absent for an opaque gate. */
  readonly body: Block | undefined;
}

/** Chooses the body with which each gate is declared. */
export class Definitions {
  private readonly general: Map<GateFamily, Definition | null> = new Map();
  private readonly special: Map<GateFamily, Map<string, Definition>> = new Map();
  /** Whether a general definition, with all that it calls, can be written. */
  private readonly verdicts: Map<Definition, boolean> = new Map();

  constructor(
    private readonly version: Version,
    private readonly spelling: Spelling,
  ) {}

  /** A block with composites and gates of no qubits opened, and with the phase that its calls will lack. */
  flatten(block: Block): Block {
    const instructions: Instruction[] = [];
    let lacking: ParameterValue = 0;
    const phase = expand(
      block,
      ({ operation }) => (this.isWrittenInPlace(operation) ? definitionOf(operation) : undefined),
      (step) => {
        instructions.push(step);
        const extra =
          step.operation.type === "gate" && !step.condition ? this.spelling.extraPhase(step.operation) : 0;
        if (extra !== 0) lacking = plus(lacking, extra);
      },
    );
    return { instructions, globalPhase: plus(phase, lacking) };
  }

  /** A general definition that calls the library's gates alone. */
  standalone(family: GateFamily): Definition {
    const gate = withFormals(family);
    const instructions: Instruction[] = [];
    const globalPhase = expand(
      this.spelling.body(gate)!,
      ({ operation }) => this.calleeOf(operation) && this.spelling.body(operation as Gate),
      (step) => instructions.push(step),
    );
    return { gate, isGeneral: true, body: this.flatten({ instructions, globalPhase }) };
  }

  private isWrittenInPlace(operation: Operation): boolean {
    if (operation.type !== "gate") return operation.type === "composite";
    return (
      operation.numQubits === 0 &&
      (this.version === 2 || this.spelling.core(operation).family !== standardFamily("gphase"))
    );
  }

  /** The gate that must be declared before an operation is written, if there is one. */
  private calleeOf(operation: Operation): Gate | undefined {
    if (operation.type !== "gate") return undefined;
    const core = this.spelling.core(operation);
    return this.spelling.libraryName(core, core !== operation) === undefined ? core : undefined;
  }

  callees({ body }: Definition): Gate[] {
    return (body?.instructions ?? NONE).flatMap(({ operation }) => this.calleeOf(operation) ?? NONE);
  }

  of(gate: Gate): Definition {
    const { family, params } = gate;
    const isKnown = !params.some(isSymbolic);
    const general = isKnown && family.prefersNumbers ? null : this.generalDefinition(family);
    if (general && (params.length === 0 || (this.verdicts.get(general) ?? this.canBeWritten(general))))
      return general;
    if (!isKnown) {
      const what = `the gate ${quote(gate.name)} while its parameters are symbolic`;
      refuse(circuitProblems.cannot_export(what, this.version, "give them values with assignParameters"));
    }
    const choices = cached(this.special, family, () => new Map<string, Definition>());
    return cached(choices, params.join(), () => this.define(gate, false));
  }

  private generalDefinition(family: GateFamily): Definition | null {
    return cached(this.general, family, () => {
      const gate = withFormals(family);
      if (gate.params.length === 0) return this.define(gate, true);
      try {
        const definition = this.define(gate, true);
        const scope: Scope = new Map(
          gate.params.map((symbol) => [(symbol as Parameter).name, ["id", "any"]]),
        );
        for (const { operation } of definition.body?.instructions ?? NONE) {
          for (const value of operation.params) valueTree(value, scope, this.version);
        }
        return definition;
      } catch (error) {
        // Whatever is wrong for more than symbols shows again when the gate is defined for numbers.
        if (error instanceof CircuitError || error instanceof QasmError) return null;
        throw error;
      }
    });
  }

  /** A body that passes symbols on to a gate that needs numbers needs them too. */
  private canBeWritten(root: Definition): boolean {
    const needs = (definition: Definition): (Definition | null)[] =>
      this.callees(definition)
        .filter(({ params }) => params.some(isSymbolic))
        .map(({ family }) => this.generalDefinition(family));
    return foldShared(
      root,
      (definition) => needs(definition).filter((need) => need !== null),
      (definition, below) => !needs(definition).includes(null) && !below.includes(false),
      this.verdicts,
    );
  }

  private define(gate: Gate, isGeneral: boolean): Definition {
    const body = this.spelling.body(gate);
    spend(body?.instructions.length ?? 0);
    return { gate, isGeneral, body: body && this.flatten(body) };
  }
}

function withFormals(family: GateFamily): Gate {
  const formals = family.paramNames.map((name, at) => new Parameter(`${name}#${at}`));
  return new Gate(family, formals);
}
