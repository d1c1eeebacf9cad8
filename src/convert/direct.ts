import type { Include, Statement, Tagged, Version } from "../../grammar/ast";
import type { Grammar } from "../../grammar/create-grammar";
import type { CheckRun } from "../check/checking";
import type { GateBinding } from "../check/dialect/handed";
import type { Unit } from "../check/included-files";
import { libraryOf } from "../check/library";
import { ProgramChecker } from "../check/program";
import { printProblems } from "../diagnostics/codes/print";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { SourceText } from "../diagnostics/source-text";
import { layersOf } from "../parse/dialects";
import type { Job } from "../parse/job";
import { nestsAtFirst } from "../parse/reading";
import type { Sink } from "../parse/sink";
import { type Consumer, StatementReader } from "../parse/statement-reader";
import { grammarFor } from "../parse/version";
import { printerFor } from "../print/print";
import { Refusal } from "../print/refusal";
import { spanOf } from "../tree/children";
import { LoweredTranslator } from "./lowered";
import type { ConvertOptions } from "./options";
import { Remarks } from "./remarks";
import { Renaming } from "./renaming";
import type { Survey } from "./survey";
import { Qasm2Translator } from "./to-qasm2";
import { Qasm3Translator } from "./to-qasm3";
import { Indirect, type Translator } from "./translator";
import { type Opening, type Translated, Typesetter } from "./typesetter";
import { Verifier } from "./verifier";

/** A program that has been found sound. */
export interface Known extends CheckRun {
  readonly survey: Survey;
  readonly warnings: readonly Diagnostic[];
}

/** Whether the comments of the program, or of a file that it includes, were read as nested. */
export function nestsIn({ file }: SourceText, { warnings }: Known, options: ConvertOptions): boolean {
  return (
    nestsAtFirst(options) || warnings.some((said) => said.code === "nested_comment" && said.file === file)
  );
}

export function remarksOf(source: SourceText, known: Known, options: ConvertOptions): Remarks {
  return new Remarks(grammarFor(options, known.program[2]), options, nestsIn(source, known, options));
}

/** Converts statement by statement, so that the program keeps its shape and comments. It gives the errors. */
export function* translating(known: Known, options: ConvertOptions, sink: Sink): Job<readonly Diagnostic[]> {
  const verifier = new Verifier(options, sink);
  const translation = new Translation(known, options, verifier);
  const reader = new StatementReader(options, nestsIn(known.source, known, options), translation);
  const { errors } = reader.note(yield reader);
  const error = errors[0] ?? translation.refusal ?? verifier.finish(known.source);
  return error ? [error] : [];
}

const NOTHING: Translated = { texts: [] };

class Translation implements Consumer {
  readonly writes: boolean = true;
  refusal: Diagnostic | undefined = undefined;
  private readonly to: Version;
  private readonly units: ReadonlyMap<Include, Unit>;
  private readonly write: (node: Tagged) => string;
  private readonly translator: Translator;
  private readonly renaming: Renaming;
  /** Under a dialect, the statements are checked again: that is what lowers them. */
  private lowering: ProgramChecker | undefined = undefined;
  /** The comments of the included files that are being pasted. */
  private readonly included: Map<string | undefined, Remarks> = new Map();
  private readonly remarks: Remarks;
  private readonly typesetter: Typesetter;

  constructor(
    private readonly known: Known,
    private readonly options: ConvertOptions,
    verifier: Verifier,
  ) {
    const from = known.program[2];
    const renaming = (this.renaming = new Renaming(known.survey, from, options));
    this.to = options.to;
    this.units = known.checker.units;
    this.write = printerFor(this.to, { limits: options.limits, indent: options.indent });
    this.translator =
      this.to === 2
        ? new Qasm2Translator(renaming, { ...options, version: from })
        : known.survey.isExtended
          ? new LoweredTranslator(renaming, from, options)
          : new Qasm3Translator(renaming);
    this.remarks = remarksOf(known.source, known, options);
    this.typesetter = new Typesetter(this.opening(renaming), this.remarks, options, verifier);
  }

  open({ version }: Grammar, source: SourceText): void {
    if (layersOf(this.options, version).length === 0) return;
    this.lowering = new ProgramChecker(version, source, this.options, (...lowered) =>
      this.takeLowered(...lowered),
    );
    this.lowering.forgoSymbols();
  }

  take(statement: Statement, source: SourceText): void {
    if (this.refusal) return;
    this.remarks.readTo(source, spanOf(statement).end);
    if (this.lowering) return this.lowering.take(statement, source);
    if (this.typesetter.replaces(statement)) return;
    this.set(
      statement[0] === "include" ? this.known.survey.original(statement) : statement,
      source,
      this.remarks,
    );
  }

  /** The statements of an included file come before its `include`. */
  private takeLowered(statement: Statement, source: SourceText): void {
    if (this.refusal) return;
    const isOwn = source.file === this.known.source.file;
    if (!isOwn) this.typesetter.addDefinitions(0);
    else if (this.typesetter.replaces(statement)) return;
    const unit = statement[0] === "include" && this.lowering!.units.get(statement);
    if (!unit) return this.set(statement, source, isOwn ? this.remarks : this.remarksIn(source));
    this.typesetter.endFile(this.remarksIn(unit.source));
    this.included.delete(unit.source.file);
  }

  private remarksIn(source: SourceText): Remarks {
    if (!this.included.has(source.file)) {
      const remarks = remarksOf(source, this.known, this.options);
      remarks.readTo(source, source.text.length);
      this.included.set(source.file, remarks);
    }
    return this.included.get(source.file)!;
  }

  leave(source: SourceText, end: number, isLast: boolean): void {
    if (this.refusal) return;
    this.remarks.readTo(source, end);
    if (isLast) this.typesetter.finish();
    else this.typesetter.catchUp();
  }

  private opening({ needsLibrary, hasLibrary, definitions }: Renaming): Opening {
    const { to, units, write } = this;
    const { survey } = this.known;
    const hasHeader = survey.opening[0]?.[0] === "version";
    const next = survey.opening[hasHeader ? 1 : 0];
    const lines = [{ text: write(["version", `${to}.0`]), replaces: hasHeader }];
    if (needsLibrary || (hasLibrary && survey.includesLibrary(units)))
      lines.push({
        text: write(["include", libraryOf(to)]),
        replaces: next?.[0] === "include" && !units.has(next),
      });
    return { lines, definitions: definitions.map(write) };
  }

  private set(statement: Statement, source: SourceText, remarks: Remarks): void {
    try {
      const { survey } = this.known;
      if ((statement[0] as string) === "gate_binding")
        return this.renaming.bind(statement as Tagged as GateBinding);
      if (this.translator instanceof LoweredTranslator) this.translator.source = source;
      const isLeftOut = survey.unused.has(statement, source) || survey.isReplaced(statement);
      const translated = isLeftOut ? NOTHING : this.translate(statement);
      if (survey.usesProvided || !this.renaming.hasLibrary)
        this.typesetter.define(
          this.renaming.provided.takeDefinitions().map(this.write),
          statement,
          source,
          remarks,
        );
      this.typesetter.set(statement, source, remarks, translated);
    } catch (thrown) {
      if (!(thrown instanceof Refusal || thrown instanceof Indirect)) throw thrown;
      const problem =
        thrown instanceof Refusal
          ? thrown.problem
          : printProblems.inexpressible(this.to, { tag: statement[0] });
      this.refusal ??= source.diagnose(problem, spanOf(statement));
    }
    const unit = statement[0] === "include" && this.units.get(statement);
    if (unit) this.paste(unit);
  }

  private paste({ source, statements }: Unit): void {
    const remarks = this.remarksIn(source);
    for (const statement of statements) if (!this.refusal) this.set(statement, source, remarks);
    this.typesetter.endFile(remarks);
    this.included.delete(source.file);
  }

  private translate(node: Statement): Translated {
    const { translator, write } = this;
    // The header and the library's include are among the opening lines.
    if (node[0] === "version" || node[0] === "include") return NOTHING;
    if (node[0] !== "gate_def") return { texts: translator.statement(node).map(write) };
    const empty = write(["gate_def", ...translator.enterGate(node), []]);
    const body = node[4].map((inner) => translator.statement(inner).map(write));
    translator.leaveGate();
    return { texts: [empty], body };
  }
}
