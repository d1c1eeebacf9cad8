import type { Bare, GateDef, Version } from "../../grammar/ast";
import { LIBRARY_GATES } from "../check/library";
import { RENAMED_FUNCTIONS } from "../evaluate/functions";
import { libraryDefinition } from "../export/library";
import { givenGates, Names } from "../export/names";
import type { ConvertOptions } from "./options";
import type { Survey } from "./survey";

/** What each name becomes. Distinct names stay distinct, in every scope, so nothing is captured. */
export class Renaming {
  /** For the library gates that are called and that the target's library lacks. */
  readonly definitions: Bare<GateDef>[] = [];
  /** Whether any gate that is called comes from a library in the target version. */
  needsLibrary: boolean = false;
  private readonly to: Version;
  private readonly hostFunctions: ReadonlySet<string>;
  private readonly names: Names;
  private readonly given: ReadonlySet<string>;
  private readonly declared: Map<string, string> = new Map();
  /** A program may take a library's name for a gate of its own, so this changes as it is read. */
  private readonly gates: Map<string, string> = new Map();

  constructor(
    { declared, borrowed }: Survey,
    { to, customInstructions = [], customFunctions = [] }: ConvertOptions,
  ) {
    this.to = to;
    this.hostFunctions = new Set(customFunctions.map(({ name }) => name));
    this.names = new Names(to, declared);
    this.given = givenGates(to);
    for (const { name, builtin } of customInstructions) if (builtin) this.gates.set(name, name);
    for (const name of declared) this.declared.set(name, this.names.claim(name, "id"));
    // A plain `gphase` is left out of version 2.
    for (const name of borrowed) if (LIBRARY_GATES.has(name) && name !== "gphase") this.gate(name);
  }

  /** Of a register, or of a gate's parameter or qubit. */
  name(name: string): string {
    return this.declared.get(name) ?? name;
  }

  /** Version 3's name for a function of version 2. */
  function(name: string): string {
    return Object.hasOwn(RENAMED_FUNCTIONS, name) && !this.hostFunctions.has(name)
      ? RENAMED_FUNCTIONS[name]
      : name;
  }

  declareGate(name: string): string {
    this.gates.set(name, this.name(name));
    return this.name(name);
  }

  gate(name: string): string {
    if (!this.gates.has(name)) this.gates.set(name, this.libraryGate(name));
    return this.gates.get(name)!;
  }

  private libraryGate(name: string): string {
    if (LIBRARY_GATES.get(name)!.sources.includes(`qasm${this.to}`)) return name;
    this.needsLibrary = true;
    if (this.given.has(name)) return name;
    const declaredAs = this.names.claim(name, "gate");
    this.definitions.push(libraryDefinition(name, this.to, declaredAs));
    return declaredAs;
  }
}
