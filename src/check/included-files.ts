import type { Body, Include, Version, VersionHeader } from "../../grammar/ast";
import { earlyGrammar } from "../../grammar/create-grammar";
import { isEarlyVersion } from "../../grammar/shared";
import type { SourceText } from "../diagnostics/source-text";
import { run } from "../parse/fragments";
import { parse } from "../parse/parse";
import { readSource } from "../parse/source";
import { grammarFor } from "../parse/version";
import { IncludeChain } from "./includes";
import type { IncludedFile, IncludeOptions } from "./options";
import type { Report } from "./report";
import type { Tolerance } from "./tolerance";

/** An included file, parsed. */
export interface Unit {
  readonly statements: Body;
  readonly source: SourceText;
}

/** The files that a program includes. Each is parsed once. */
export class IncludedFiles {
  /** What each `include` of a file stands for. */
  readonly units: Map<Include, Unit> = new Map();
  private readonly chain: IncludeChain;
  private readonly parsed: Map<IncludedFile, Unit> = new Map();
  private headerEnd: number = 0;
  private isEarly: boolean = false;

  constructor(
    private readonly version: Version,
    private readonly options: IncludeOptions,
    private readonly report: Report,
    private readonly tolerance: Tolerance | undefined,
  ) {
    this.chain = new IncludeChain(options);
  }

  /** Where the program could include a library; nowhere, while the text in hand is another file's. */
  get libraryPlace(): number | undefined {
    return this.chain.depth === 0 ? this.headerEnd : undefined;
  }

  meetHeader([, number, { end }]: VersionHeader): void {
    if (this.chain.depth === 0) [this.headerEnd, this.isEarly] = [end, isEarlyVersion(number)];
  }

  /** Calls `read` with the file that an `include` names. */
  enter(node: Include, read: (unit: Unit) => void): void {
    this.chain.enter(node[1], (included) => {
      const unit = this.tolerance?.read(included, node) ?? this.parsed.get(included) ?? this.parse(included);
      this.parsed.set(included, unit);
      this.units.set(node, unit);
      read(unit);
    });
  }

  /** An included file is read in the version of the program that includes it. */
  private parse(included: IncludedFile): Unit {
    const { report, version } = this;
    const grammar = this.options.grammar ?? (this.isEarly ? earlyGrammar() : undefined);
    const own = { ...this.options, grammar, version, file: included.file, origin: undefined };
    const source = report.adopt(readSource(included.source, own));
    // The specification allows it no header of its own, but Qiskit does.
    const statements = own.strict
      ? report.adopt(run(grammarFor(own).statements, source.text, own))
      : (report.adopt(parse(source.text, own))[1] as Body);
    return { source, statements };
  }
}
