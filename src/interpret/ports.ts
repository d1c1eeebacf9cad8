import type { Declaration } from "../circuit/model/declarations";
import { importProblems } from "../diagnostics/codes/import";
import { suggest } from "../diagnostics/suggest";
import { bindingsToMap } from "../evaluate/evaluate";
import { fail } from "../evaluate/fault";
import type { Constant } from "../evaluate/values/plain";
import type { ArrayOf, Scalar } from "../evaluate/values/types";
import type { Origin } from "./cells";
import type { Extern, RunOptions } from "./options";

/** What `parseInput` makes of a text. Its value depends on the type that the program declares for the input. */
export class WrittenInput {
  constructor(
    readonly text: string,
    /** Its value as OpenQASM would work it out. */
    readonly exact: Constant,
    /** Its value with each whole number taken as a float. */
    readonly real: Constant,
  ) {}
}

function valueAs({ text, exact, real }: WrittenInput, type: Scalar | ArrayOf): Constant {
  const { kind } = type.kind === "array" ? type.element : type;
  if (type.kind === "bit" && type.size === text.length && /^[01]+$/.test(text)) return text;
  return kind === "float" || kind === "angle" || kind === "complex" ? real : exact;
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
      return { value: value instanceof WrittenInput ? valueAs(value, declaration.type) : value };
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
