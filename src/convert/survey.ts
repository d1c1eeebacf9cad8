import type { Body, Include, Statement, Version } from "../../grammar/ast";
import type { Unit } from "../check/included-files";
import { type Diagnostic, isError } from "../diagnostics/diagnostic";
import type { SourceText } from "../diagnostics/source-text";
import { Losses } from "./losses";
import type { ConvertOptions } from "./options";
import { Unused } from "./unused";

/** What must be known of a whole program before its first line is written. It is learnt while it is checked. */
export class Survey {
  /** Of registers and gates, and of the gates' parameters and qubits. */
  readonly declared: Set<string> = new Set();
  /** The gates that are called before the program defines them, in order. */
  readonly borrowed: Set<string> = new Set();
  readonly unused: Unused = new Unused();
  /** Only on the way from version 3 to 2. */
  private readonly lost: Losses | undefined;
  private readonly lacksOpaque: boolean;
  /** The first two statements of the text itself. */
  readonly opening: Statement[] = [];
  private readonly includes: Include[] = [];
  private readonly ownIncludes: Map<number, Include> = new Map();
  private readonly defined: Set<string> = new Set();

  constructor(
    from: Version,
    private readonly start: SourceText,
    options: ConvertOptions,
  ) {
    this.lost = from === 3 && options.to === 2 ? new Losses(options) : undefined;
    this.lacksOpaque = options.to === 3;
  }

  /** Errors and warnings for what the target version cannot hold. */
  get losses(): Diagnostic[] {
    return [...(this.lost?.diagnostics ?? []), ...this.unused.warnings];
  }

  take(statement: Statement, source: SourceText): void {
    const isOwn = source.file === this.start.file;
    if (isOwn && this.opening.length < 2) this.opening.push(statement);
    this.noteLosses(statement, source);
    switch (statement[0]) {
      case "gate_call":
        return this.call(statement[1]);
      case "if":
        return this.calls(statement[2]);
      case "include":
        if (isOwn) this.ownIncludes.set(statement[2].start, statement);
        return void this.includes.push(statement);
      case "qubit_decl":
      case "var_decl":
        return void this.declared.add(statement[1]);
      case "gate_def":
      case "opaque":
        for (const name of [statement[1], ...statement[2], ...statement[3]]) this.declared.add(name);
        this.defined.add(statement[1]);
        if (statement[0] === "gate_def") this.calls(statement[4]);
    }
  }

  /** `units` holds the includes that are of files. */
  includesLibrary(units: ReadonlyMap<Include, Unit>): boolean {
    return this.includes.some((node) => !units.has(node));
  }

  /** The node that was checked, for an `include` of the text itself that has been read again. */
  original(node: Include): Include {
    return this.ownIncludes.get(node[2].start) ?? node;
  }

  private noteLosses(statement: Statement, source: SourceText): void {
    const diagnostics = this.lost?.diagnostics ?? [];
    const before = diagnostics.length;
    this.lost?.take(statement, source);
    if (diagnostics.length === before && this.unused.isEmpty && statement[0] !== "opaque") return;
    const found = diagnostics.splice(before);
    const errors = found.filter(isError);
    const isRefused = errors.length > 0 || (this.lacksOpaque && statement[0] === "opaque");
    diagnostics.push(
      ...found.filter((said) => !isError(said)),
      ...this.unused.take(statement, source, errors, isRefused),
    );
  }

  private calls(body: Body): void {
    for (const node of body) if (node[0] === "gate_call") this.call(node[1]);
  }

  private call(name: string): void {
    if (!this.defined.has(name)) this.borrowed.add(name);
  }
}
