import type { Bare, Expression, GateCall, GateDef, Opaque, Version } from "../../grammar/ast";
import { CircuitError } from "../circuit/error";
import type { GateFamily, Params } from "../circuit/gates/family";
import { Gate } from "../circuit/gates/gate";
import { instruction, type Operation } from "../circuit/gates/operation";
import { range } from "../circuit/lists";
import { Parameter } from "../circuit/model/parameter";
import { importProblems } from "../diagnostics/codes/import";
import { printProblems } from "../diagnostics/codes/print";
import { evaluate, type EvaluateOptions } from "../evaluate/evaluate";
import { Fault } from "../evaluate/fault";
import { GateWriter } from "../export/gates";
import type { Names } from "../export/names";
import { customMaker } from "../interpret/gate-table";
import type { LoadInstruction } from "../interpret/options";
import { Refusal, refuse } from "../print/refusal";

/** How a call is written: a gate that is defined for one choice of values takes no arguments. */
export interface Callee {
  readonly name: string;
  readonly takesArguments: boolean;
}

/** Defines the gates that a dialect or the host builds, each when it is first called. */
export class ProvidedGates {
  private readonly writer: GateWriter;
  /** By instruction, and by the values if its definition needs them. */
  private readonly callees: WeakMap<LoadInstruction, Map<string, Callee | null>> = new WeakMap();

  constructor(
    private readonly to: Version,
    names: Names,
    private readonly arithmetic: EvaluateOptions,
  ) {
    this.writer = new GateWriter(to, names);
  }

  /** The definitions that have come due since this was last asked. */
  takeDefinitions(): Bare<GateDef | Opaque>[] {
    return this.writer.declarations.splice(0);
  }

  /** Without a call, only a definition for all values will do. */
  callee(gate: LoadInstruction, call?: GateCall): Callee {
    if (!this.callees.has(gate)) this.callees.set(gate, new Map());
    const known = this.callees.get(gate)!;
    try {
      if (!known.has("")) known.set("", this.general(gate));
      if (known.get("")) return known.get("")!;
      const values = call?.[2].map((argument) => this.valueOf(argument)) ?? [];
      if (!call || values.includes(undefined))
        refuse(printProblems.inexpressible(this.to, "built_gate"), call);
      const key = values.join();
      if (!known.has(key))
        known.set(key, { name: this.define(gate, values as number[], []), takesArguments: false });
      return known.get(key)!;
    } catch (thrown) {
      if (thrown instanceof Fault) throw new Refusal(thrown.problem!, call);
      if (thrown instanceof CircuitError)
        throw new Refusal({ code: thrown.code, message: thrown.message, hint: thrown.hint }, call);
      throw thrown;
    }
  }

  private general(gate: LoadInstruction): Callee | null {
    const formals = range(gate.numParams).map((at) => new Parameter(`p${at}`));
    try {
      return { name: this.define(gate, formals, formals), takesArguments: true };
    } catch (thrown) {
      // What is wrong for more than symbols shows again with numbers.
      if (gate.numParams > 0 && gate.build && (thrown instanceof Fault || thrown instanceof CircuitError))
        return null;
      throw thrown;
    }
  }

  private define(gate: LoadInstruction, values: Params, formals: readonly Parameter[]): string {
    const make = customMaker(gate);
    const built = make(values);
    const isDirect =
      built instanceof Gate &&
      built.params.length === formals.length &&
      built.params.every((value, at) => value === formals[at]);
    const name = isDirect ? this.writer.nameOf(built) : undefined;
    if (name !== undefined) return name;
    const family: GateFamily = {
      name: gate.name,
      numQubits: gate.numQubits,
      paramNames: formals.map(({ name }) => name),
      define: (params) => {
        const operation = unitary(make(formals.length > 0 ? params : values), gate.name);
        return { instructions: [instruction(operation, range(gate.numQubits))], globalPhase: 0 };
      },
    };
    return this.writer.nameOf(new Gate(family, formals))!;
  }

  private valueOf(argument: Expression): number | undefined {
    const result = evaluate(argument, this.arithmetic);
    return result.ok && typeof result.value === "number" ? result.value : undefined;
  }
}

/** A gate's body would lose a reset or a delay. */
function unitary(operation: Operation, name: string): Gate {
  if (operation instanceof Gate) return operation;
  throw new Fault(importProblems.instruction_failed(name, "only a gate can be written as a definition"));
}
