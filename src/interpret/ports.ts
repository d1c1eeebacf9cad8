import { importProblems } from "../diagnostics/codes/import";
import { suggest } from "../diagnostics/suggest";
import { bindingsToMap } from "../evaluate/evaluate";
import { fail } from "../evaluate/fault";
import type { Origin } from "./cells";
import type { Extern, RunOptions } from "./options";

/** A program's inputs and outputs, and the host's functions for its externs. */
export class Ports {
  readonly outputs: Map<string, Origin> = new Map();
  readonly externs: ReadonlyMap<string, Extern>;
  private readonly given: ReadonlyMap<string, unknown>;
  private readonly inputs: Set<string> = new Set();

  constructor({ inputs, externs = {} }: RunOptions) {
    this.given = bindingsToMap(inputs);
    this.externs = new Map(Object.entries(externs));
  }

  /** Declares an input, and gives what the host has for it. */
  takeInput(name: string): { readonly value: unknown } | undefined {
    this.inputs.add(name);
    return this.given.has(name) ? { value: this.given.get(name) } : undefined;
  }

  refuseUnusedInputs(): void {
    for (const name of this.given.keys())
      if (!this.inputs.has(name)) fail(importProblems.no_such_input(name, suggest(name, [...this.inputs])));
  }
}
