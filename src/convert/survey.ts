import type { Body, Include, Statement, Version } from "../../grammar/ast";
import type { Unit } from "../check/included-files";
import type { SourceText } from "../diagnostics/source-text";
import { Losses } from "./losses";
import type { ConvertOptions } from "./options";

/** What must be known of a whole program before its first line is written. It is learnt while it is checked. */
export class Survey {
  /** Of registers and gates, and of the gates' parameters and qubits. */
  readonly declared: Set<string> = new Set();
  /** The gates that are called before the program defines them, in order. */
  readonly borrowed: Set<string> = new Set();
  /** Only on the way from version 3 to 2. */
  readonly losses: Losses | undefined;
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
    this.losses = from === 3 && options.to === 2 ? new Losses(options) : undefined;
  }

  take(statement: Statement, source: SourceText): void {
    const isOwn = source.file === this.start.file;
    if (isOwn && this.opening.length < 2) this.opening.push(statement);
    this.losses?.take(statement, source);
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

  private calls(body: Body): void {
    for (const node of body) if (node[0] === "gate_call") this.call(node[1]);
  }

  private call(name: string): void {
    if (!this.defined.has(name)) this.borrowed.add(name);
  }
}
