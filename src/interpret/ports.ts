import type { Declaration } from "../circuit/model/declarations";
import { importProblems } from "../diagnostics/codes/import";
import { suggest } from "../diagnostics/suggest";
import { bindingsToMap } from "../evaluate/evaluate";
import { fail } from "../evaluate/fault";
import type { Constant } from "../evaluate/values/plain";
import type { ArrayOf, Scalar } from "../evaluate/values/types";
import type { Origin } from "./cells";
import type { Extern, RunOptions } from "./options";

/** An input whose value depends on the type that the program declares for it, as text on a command line does. */
export class TypedInput {
  constructor(readonly valueAs: (type: Scalar | ArrayOf) => Constant) {}
}

/** A program's inputs and outputs, and the host's functions for its externs. */
export class Ports {
  readonly outputs: Map<string, Origin> = new Map();
  /** The outputs, and the inputs that were given no value. */
  readonly declarations: Declaration[] = [];
  readonly externs: ReadonlyMap<string, Extern>;
  private readonly given: ReadonlyMap<string, unknown>;
  private readonly inputs: Set<string> = new Set();

  constructor({ inputs, externs = {} }: RunOptions) {
    this.given = bindingsToMap(inputs);
    this.externs = new Map(Object.entries(externs));
  }

  /** Declares an input, and gives what the host has for it. */
  takeInput(declaration: Declaration): { readonly value: unknown } | undefined {
    const { name } = declaration;
    this.inputs.add(name);
    const value = this.given.get(name);
    if (this.given.has(name))
      return { value: value instanceof TypedInput ? value.valueAs(declaration.type) : value };
    return void this.declarations.push(declaration);
  }

  declareOutput(declaration: Declaration, origin: Origin): void {
    this.declarations.push(declaration);
    this.outputs.set(declaration.name, origin);
  }

  refuseUnusedInputs(): void {
    for (const name of this.given.keys())
      if (!this.inputs.has(name)) fail(importProblems.no_such_input(name, suggest(name, [...this.inputs])));
  }
}
