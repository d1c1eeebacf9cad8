import type { Include, Span, Statement, Version } from "../../grammar/ast";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { SourceText } from "../diagnostics/source-text";
import { builtInConstants } from "../evaluate/evaluator";
import { type CheckedListener, Checker } from "./checker";
import type { Unit } from "./included-files";
import { builtInGates } from "./library";
import type { CheckOptions } from "./options";
import { Halt } from "./report";
import { Entry, type SymbolKind } from "./scopes";
import { listSymbols, type QasmSymbol } from "./symbols";
import type { Tolerance } from "./tolerance";

/** Checks one program, a top-level statement at a time. It keeps what they declare, and not the statements. */
export class ProgramChecker {
  protected readonly checker: Checker;
  protected hasHalted: boolean = false;

  /** `source` is the text in which the program begins. */
  constructor(
    version: Version,
    source: SourceText,
    options: CheckOptions,
    onChecked?: CheckedListener,
    tolerance?: Tolerance,
  ) {
    this.checker = new Checker(version, source, options, onChecked, tolerance);
    declareBuiltIns(this.checker);
  }

  get failed(): boolean {
    return this.checker.report.failed;
  }

  /** Whether a dialect has made anything else of the program than the standard would. */
  get hasLowered(): boolean {
    return this.checker.dialects?.hasLowered ?? false;
  }

  /** For a caller that will not ask for `symbols`. */
  forgoSymbols(): void {
    this.checker.scopes.forgoSymbols();
  }

  take(statement: Statement, source: SourceText): void {
    if (this.hasHalted) return;
    try {
      this.checker.take(statement, source);
    } catch (thrown) {
      if (!(thrown instanceof Halt)) throw thrown;
      this.hasHalted = true;
    }
  }

  /** For the end of the program, since some errors are worded by what follows them. */
  diagnostics(): Diagnostic[] {
    return this.checker.report.diagnostics();
  }

  /** `span` is the whole program's. */
  symbols(span: Span): QasmSymbol[] {
    return listSymbols(this.checker.scopes.all, span);
  }

  /** What the program has declared at the top level so far, in order. */
  get globals(): readonly Entry[] {
    const { scopes, dialects } = this.checker;
    return scopes.current.entries.filter(({ name }) => !dialects?.madeUp.has(name));
  }

  /** What a global name stands for. */
  find(name: string): Entry | undefined {
    return this.checker.scopes.find(name);
  }

  /** What each `include` of a file stands for. */
  get units(): ReadonlyMap<Include, Unit> {
    return this.checker.includes.units;
  }
}

function declareBuiltIns({ scopes, source, version, gates }: Checker): void {
  const add = (name: string, kind: SymbolKind): Entry => {
    const entry = new Entry(name, kind, "builtin", source, 0);
    scopes.add(entry);
    return entry;
  };
  for (const [name, value] of builtInConstants(version)) add(name, "constant").value = value;
  for (const gate of builtInGates(version)) add(gate.name, "gate").gate = gate;
  for (const custom of gates.custom.values()) if (custom.builtin) add(custom.name, "gate").gate = custom;
}
