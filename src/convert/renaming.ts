import type { Bare, GateCall, GateDef, Version } from "../../grammar/ast";
import type { GateBinding } from "../check/dialect/handed";
import { LIBRARY_GATES } from "../check/library";
import { Gate } from "../circuit/gates/gate";
import { libraryFamily } from "../circuit/gates/library";
import { RENAMED_FUNCTIONS } from "../evaluate/functions";
import { libraryDefinition } from "../export/library";
import { givenGates, Names } from "../export/names";
import type { LoadInstruction } from "../interpret/options";
import type { ConvertOptions } from "./options";
import { type Callee, ProvidedGates } from "./provided";
import type { Survey } from "./survey";

/** What each name becomes. Distinct names stay distinct, in every scope, so nothing is captured. */
export class Renaming {
  /** For the library gates that are called and that the target's library lacks. */
  readonly definitions: Bare<GateDef>[] = [];
  /** Whether any gate that is called comes from a library in the target version. */
  needsLibrary: boolean = false;
  readonly provided: ProvidedGates;
  private readonly to: Version;
  private readonly hostFunctions: ReadonlySet<string>;
  private readonly names: Names;
  private readonly given: ReadonlySet<string>;
  private readonly declared: Map<string, string> = new Map();
  /** A program may take a library's name for a gate of its own, so this changes as it is read. */
  private readonly gates: Map<string, string> = new Map();

  /** The gates that are built in JavaScript, by the names that stand for them now. */
  private readonly built: Map<string, LoadInstruction> = new Map();

  constructor({ declared, borrowed, ports, usesProvided }: Survey, from: Version, options: ConvertOptions) {
    const { to, customInstructions = [], customFunctions = [] } = options;
    this.to = to;
    this.hostFunctions = new Set(customFunctions.map(({ name }) => name));
    // Where no gate needs the library, every name can stay.
    const isSelfContained = !usesProvided && [...borrowed].every((name) => givenGates(to, false).has(name));
    this.names = new Names(
      to,
      declared,
      from !== to ? [] : isSelfContained && to === 3 ? [...declared] : ports,
    );
    this.provided = new ProvidedGates(to, this.names, { ...options, version: from });
    this.needsLibrary = usesProvided && this.hasLibrary;
    this.given = givenGates(to);
    for (const custom of customInstructions) {
      if (custom.build) this.built.set(custom.name, custom);
      else if (custom.builtin) this.gates.set(custom.name, custom.name);
    }
    for (const name of declared) this.declared.set(name, this.names.claim(name, "id"));
    // A plain `gphase` is left out of version 2.
    for (const name of borrowed) {
      if (!LIBRARY_GATES.has(name) || name === "gphase" || this.gates.has(name)) continue;
      if (this.hasLibrary) this.gate(name);
      else
        this.built.set(name, {
          ...LIBRARY_GATES.get(name)!,
          build: (...params) => new Gate(libraryFamily(name, from), params),
        });
    }
  }

  /** The library is left out if it would take the name of an input, an output or an extern. */
  get hasLibrary(): boolean {
    return this.names.hasLibrary;
  }

  bind([, name, gate]: GateBinding): void {
    if (gate && !gate.isCalibrated) this.built.set(name, gate as LoadInstruction);
  }

  callee(call: GateCall): Callee {
    const built = this.built.size > 0 ? this.built.get(call[1]) : undefined;
    return built ? this.provided.callee(built, call) : { name: this.gate(call[1]), takesArguments: true };
  }

  /** The name for a `defcal`, which calls of its gate will have too. */
  calibrated(name: string): string {
    if (this.built.has(name)) return this.provided.callee(this.built.get(name)!).name;
    const isKept = LIBRARY_GATES.has(name) || /^(measure|reset|delay)$/.test(name);
    if (!isKept && !this.gates.has(name))
      this.gates.set(name, this.declared.get(name) ?? this.names.claim(name, "gate"));
    return this.gates.get(name) ?? name;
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
    this.built.delete(name);
    this.gates.set(name, this.name(name));
    return this.name(name);
  }

  private gate(name: string): string {
    if (!this.gates.has(name)) this.gates.set(name, this.libraryGate(name));
    return this.gates.get(name)!;
  }

  private libraryGate(name: string): string {
    if (LIBRARY_GATES.get(name)?.sources.includes(`qasm${this.to}`) ?? true) return name;
    this.needsLibrary = true;
    if (this.given.has(name)) return name;
    const declaredAs = this.names.claim(name, "gate");
    this.definitions.push(libraryDefinition(name, this.to, declaredAs));
    return declaredAs;
  }
}
