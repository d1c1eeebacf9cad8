import { importProblems } from "../diagnostics/codes/import";
import { suggest } from "../diagnostics/suggest";
import { type Bindings, bindingsToMap } from "../evaluate/evaluate";
import { fail } from "../evaluate/fault";
import type { Origin } from "./cells";

/** A program's inputs and outputs. */
export class Ports {
  readonly outputs: Map<string, Origin> = new Map();
  private readonly given: ReadonlyMap<string, unknown>;
  private readonly inputs: Set<string> = new Set();

  constructor(given: Bindings | undefined) {
    this.given = bindingsToMap(given);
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
