import type { Parser } from "parsimmon";
import type { Body, Extras, Program, Span } from "../../grammar/ast";
import { FAIL } from "../../grammar/combinators/failure";
import { hosting } from "../../grammar/combinators/foreign";
import { END } from "../../grammar/combinators/keys";
import { NONE } from "../../grammar/combinators/lists";
import { adopt, withinDepth } from "../../grammar/combinators/production";
import { Scanner, type ScanSettings } from "../../grammar/combinators/scanner";
import { mayNestComments } from "../../grammar/combinators/trivia";
import type { Grammar } from "../../grammar/create-grammar";
import { type Diagnostic, isError } from "../diagnostics/diagnostic";
import { needRoom } from "../diagnostics/memory";
import type { SourceText } from "../diagnostics/source-text";
import { diagnose, programs, type Recovery } from "./errors/recovery";
import { DONE, type Pass } from "./job";
import { limitOf, type ParseOptions, scanSettings } from "./options";
import { nestedCommentWarning } from "./reading";
import { detectGrammar, type Fault } from "./version";

/** The text to read in place of a window's, from the index `from` on. It has the same length. */
export type Mask = (source: SourceText, from: number) => string;

/** A window, and what it is read with. */
export interface Stretch {
  readonly source: SourceText;
  readonly from: number;
  readonly edge: number;
  readonly grammar: Grammar;
  readonly settings: ScanSettings;
  readonly scanner: Scanner;
}

/** One reading of a program in memory, to its tree. `StatementReader` does the same in steps. */
export class Reader implements Pass {
  errors: readonly Diagnostic[] = NONE;
  warnings: readonly Diagnostic[] = NONE;
  /** After errors, what was recovered. */
  program: Program | undefined = undefined;
  /** Where the first sound statement begins. */
  firstSound: number = Infinity;
  /** Whether another reading of comments could differ from this one. */
  mayNest: boolean = false;
  /** For the first comment that opened inside another. */
  nesting: Diagnostic | undefined = undefined;
  /** Known once the first statement is. */
  protected grammar: Grammar | undefined = undefined;

  constructor(
    protected readonly options: ParseOptions<Extras>,
    readonly nested: boolean,
    protected readonly mask?: Mask,
    private readonly standIn: Scanner["standIn"] = null,
  ) {}

  /** Takes what a job is told of the text. */
  note(diagnostics: readonly Diagnostic[]): this {
    for (const diagnostic of diagnostics) {
      if (isError(diagnostic)) this.errors = [...this.errors, diagnostic];
      else this.warnings = [diagnostic];
    }
    return this;
  }

  read(source: SourceText, from: number, edge: number): number {
    const text = this.mask?.(source, from) ?? source.text;
    const grammar = this.grammar ?? detectGrammar(text, this.options, this.nested, from);
    if ("problem" in grammar)
      return this.mayRefuse?.(grammar, source.text, edge) === false ? from : this.refuse(source, grammar);
    const settings = scanSettings(this.options, grammar.version, this.nested, source.base);
    const scanner = new Scanner(text, settings);
    scanner.standIn = this.standIn;
    scanner.onGrowth = needRoom;
    scanner.advance(from);
    const reached = this.readStretch({ source, from, edge, grammar, settings, scanner });
    const { nestedCommentAt } = scanner;
    if (nestedCommentAt >= 0 && (reached === DONE || nestedCommentAt < reached))
      this.nesting ??= nestedCommentWarning(source, nestedCommentAt);
    if (edge < Infinity || this.errors.length > 0) this.mayNest ||= mayNestComments(text, from);
    return reached;
  }

  /** Whether enough of the text is there to be sure of a fault in its header. */
  protected mayRefuse?(fault: Fault, text: string, edge: number): boolean;

  private refuse(source: SourceText, fault: Fault): number {
    this.errors = [diagnose(source, fault)];
    return DONE;
  }

  protected readStretch({ source, grammar, settings, scanner }: Stretch): number {
    const recovery = new programs.Recovery(source, grammar, settings, limitOf(this.options, "errors"), false);
    this.program = this.step(grammar.program as Parser<Program>, scanner, recovery, true);
    this.errors = recovery.errors;
    this.meet(this.program?.[1] ?? NONE);
    return DONE;
  }

  /** Runs a production with recovery. Unless it must read `all` the text, it must read some. */
  protected step<T>(parser: Parser<T>, scanner: Scanner, recovery: Recovery, all: boolean): T | undefined {
    const start = scanner.pos;
    scanner.recover = recovery.recover;
    let value = hosting(null, () => withinDepth(scanner, adopt(parser).step));
    if (value !== FAIL && scanner.key !== END && (all || scanner.pos === start)) value = scanner.fail("EOF");
    if (value !== FAIL) return value;
    recovery.finish(scanner, start);
    return undefined;
  }

  protected meet(statements: Body): void {
    if (this.firstSound === Infinity && statements.length > 0)
      this.firstSound = (statements[0].at(-1) as Span).start;
  }
}
