import type { Body, Include, Statement, Tagged, Version } from "../../grammar/ast";
import type { Unit } from "../check/included-files";
import { type Diagnostic, isError } from "../diagnostics/diagnostic";
import type { SourceText } from "../diagnostics/source-text";
import { layersOf } from "../parse/dialects";
import { fieldsOf } from "../tree/fields";
import { walk } from "../tree/walk";
import { Losses } from "./losses";
import type { ConvertOptions } from "./options";
import { Unused } from "./unused";

/** What must be known of a whole program before its first line is written. It is learnt while it is checked. */
export class Survey {
  /** Of registers and gates, and of the gates' parameters and qubits. */
  readonly declared: Set<string> = new Set();
  /** The gates that are called before the program defines them, in order. */
  readonly borrowed: Set<string> = new Set();
  /** Whether there are dialects, or custom instructions that the host builds. Then all depths are surveyed. */
  readonly isExtended: boolean;
  /** Whether a gate that one of those provides is called. */
  usesProvided: boolean = false;
  /** The names by which a program of version 3 is known outside: its inputs, outputs and externs. */
  readonly ports: string[] = [];
  private readonly built: ReadonlySet<string>;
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
    this.built = new Set(options.customInstructions?.flatMap(({ name, build }) => (build ? name : [])));
    this.isExtended = this.built.size > 0 || layersOf(options, from).length > 0;
  }

  /** Errors and warnings for what the target version cannot hold. */
  get losses(): Diagnostic[] {
    return [...(this.lost?.diagnostics ?? []), ...this.unused.warnings];
  }

  take(statement: Statement, source: SourceText): void {
    const isOwn = source.file === this.start.file;
    if (isOwn && this.opening.length < 2) this.opening.push(statement);
    // What the host builds takes the place of the program's definition.
    if (this.isReplaced(statement)) return;
    this.noteLosses(statement, source);
    if (this.isExtended) {
      walk(statement, (node, { skip }) => {
        this.note(node);
        if (!fieldsOf(node[0])) skip();
      });
    }
    switch (statement[0]) {
      case "gate_call":
        return this.call(statement[1]);
      case "if":
        return this.calls(statement[2]);
      case "include":
        if (isOwn) this.ownIncludes.set(statement[2].start, statement);
        this.includes.push(statement);
        return;
      case "qubit_decl":
      case "var_decl":
        this.declared.add(statement[1]);
        return;
      case "gate_def":
      case "opaque":
        for (const name of [statement[1], ...statement[2], ...statement[3]]) this.declared.add(name);
        this.defined.add(statement[1]);
        if (statement[0] === "gate_def") this.calls(statement[4]);
    }
  }

  isReplaced([tag, name]: Statement): boolean {
    return (tag === "gate_def" || tag === "opaque") && this.built.has(name as string);
  }

  /** `units` holds the includes that are of files. */
  includesLibrary(units: ReadonlyMap<Include, Unit>): boolean {
    return this.includes.some((node) => !units.has(node));
  }

  /** The node that was checked, for an `include` of the text itself that has been read again. */
  original(node: Include): Include {
    return this.ownIncludes.get(node[2].start) ?? node;
  }

  private note([tag, first, second, third]: Tagged): void {
    const name = first as string;
    if (tag === "gate_call") this.call(name);
    else if (/^((qubit|var|const|io)_decl|alias|for|def|param|extern)$/.test(tag)) this.declared.add(name);
    if (tag === "gate_def")
      for (const own of [name, ...(second as string[]), ...(third as string[])]) this.declared.add(own);
    if (tag === "io_decl" || tag === "extern") this.ports.push(name);
    if (tag === "gate_binding") this.defined.add(name);
    this.usesProvided ||= tag === "gate_binding" || (tag === "gate_call" && this.built.has(name));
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
    if (!this.defined.has(name) && !this.built.has(name)) this.borrowed.add(name);
  }
}
