import type { Parser } from "parsimmon";
import type { Body, Extras, Program, Span, Statement } from "../../grammar/ast";
import { FAIL } from "../../grammar/combinators/failure";
import { hosting } from "../../grammar/combinators/foreign";
import { END } from "../../grammar/combinators/keys";
import { NONE } from "../../grammar/combinators/lists";
import { adopt, withinDepth } from "../../grammar/combinators/production";
import { Scanner, type ScanSettings } from "../../grammar/combinators/scanner";
import { mayNestComments, triviaEnd } from "../../grammar/combinators/trivia";
import { type Grammar, qasm2, qasm3 } from "../../grammar/create-grammar";
import { type Diagnostic, isError } from "../diagnostics/diagnostic";
import { needRoom, OutOfRoom } from "../diagnostics/memory";
import type { SourceText } from "../diagnostics/source-text";
import { diagnose, type Faults, NO_FAULTS, Recovery } from "./errors/recovery";
import { DONE, type Pass } from "./job";
import { limitOf, type ParseOptions, scanSettings } from "./options";
import { nestedCommentWarning } from "./reading";
import { tooLong } from "./source";
import { detectGrammar } from "./version";

/** What a reader hands a program to. Offsets are those of the whole text, of which `source` may be a window. */
export interface Consumer {
  /** Comes before the first statement, and also if there is none. `source` holds the start of the text. */
  open?(grammar: Grammar, source: SourceText): void;
  /** Gets each top-level statement up to the first syntax error. */
  take?(statement: Statement, source: SourceText): void;
  /** The text before `end` has been read, and will not be shown again. White space stays with what follows it. */
  leave?(source: SourceText, end: number, isLast: boolean): void;
  /** Whether the reader is to keep the tree, with the sound statements past errors. Only for a text in memory. */
  readonly wantsTree?: boolean;
  readonly standIn?: Scanner["standIn"] | undefined;
  /**
   * In a live reading, a statement is handed over as soon as it is whole, and the first error ends it: at once,
   * or if it is to be `quoted`, once its line is there.
   */
  readonly live?: "at once" | "quoted";
}

/** The text to read in place of a window's, from the index `from` on. It has the same length. */
export type Mask = (source: SourceText, from: number) => string;

/** Statements that more text could still add to: by an `else`, or by the rest of a line. */
const OPEN_ENDED: ReadonlySet<string> = new Set(["if", "for", "while", "annotated", "pragma"]);
/** The bytes that a consumer may need for each node of a statement, beside the node itself. */
const WORK_PER_NODE: number = 400;
/** Memory is looked at after this many characters, since a consumer may pile things up. */
const LOOK_AFTER: number = 1 << 14;

/** Far from a window's edge, and under a size limit of at least `ROOMY`, this much text is read at a go. */
const STRIDE: number = 2048;
const ROOMY: number = 1 << 20;

const spanOf = (statement: Statement): Span => statement[statement.length - 1] as Span;

/** Whether no text that follows could be part of the last of these statements. Of a dialect that is not known. */
function isClosed(statements: Body, grammar: Grammar): boolean {
  return grammar === qasm2 || (grammar === qasm3 && !OPEN_ENDED.has(statements.at(-1)?.[0] ?? ""));
}

/** One reading of a program: each statement goes to the consumer once no further text could change it. */
export class Reader<C extends Consumer = Consumer> implements Pass {
  readonly isLive: boolean;
  errors: readonly Diagnostic[] = NONE;
  warnings: readonly Diagnostic[] = NONE;
  /** Has statements only if the consumer wants the tree. */
  program: Program | undefined = undefined;
  /** Where the first sound statement begins. */
  firstSound: number = Infinity;
  /** Whether another reading of comments could differ from this one. */
  mayNest: boolean = false;
  /** For the first comment that opened inside another. */
  nesting: Diagnostic | undefined = undefined;
  /** Known once the first statement is. */
  private grammar: Grammar | undefined = undefined;
  private opening!: SourceText;
  private faults: Faults = NO_FAULTS;
  /** Where the last token that is sure ends, and where the statement in hand begins. */
  private end: number = 0;
  private start: number = 0;
  /** A stride that ran over the edge is gone through again a statement at a time. */
  private singlesUntil: number = 0;
  private nextLook: number = LOOK_AFTER;

  constructor(
    private readonly options: ParseOptions<Extras>,
    readonly nested: boolean,
    readonly consumer: C,
    private readonly mask?: Mask,
  ) {
    this.isLive = consumer.live !== undefined;
  }

  /** A text is masked only after it has failed. */
  private get isSound(): boolean {
    return this.errors.length === 0 && !this.mask;
  }

  /** Takes what a job is told of the text. */
  note(diagnostics: readonly Diagnostic[]): this {
    for (const diagnostic of diagnostics) {
      if (isError(diagnostic)) this.errors = [...this.errors, diagnostic];
      else this.warnings = [diagnostic];
    }
    return this;
  }

  read(source: SourceText, from: number, edge: number): number {
    if (source.base === 0) this.opening = source;
    const text = this.mask?.(source, from) ?? source.text;
    const grammar = this.grammar ?? detectGrammar(text.slice(from), this.options, this.nested);
    if ("problem" in grammar) {
      const span = { start: from + grammar.span.start, end: from + grammar.span.end };
      if (span.end > this.promptEdge(text, edge, "at once")) return from;
      this.errors = [diagnose(source, { ...grammar, span })];
      return DONE;
    }
    const settings = scanSettings(this.options, grammar.version, this.nested, source.base);
    const scanner = new Scanner(text, settings);
    let reached = DONE;
    try {
      reached = this.readStatements(scanner, grammar, settings, source, from, edge);
      if (reached !== DONE) reached = this.pastTrivia(text, settings, reached, edge);
      if (this.isSound)
        this.consumer.leave?.(
          source,
          source.base + (reached === DONE ? text.length : reached),
          reached === DONE,
        );
    } catch (thrown) {
      if (!(thrown instanceof OutOfRoom)) throw thrown;
      const start = Math.max(this.start, source.base + Math.max(from, scanner.statementStart));
      this.errors = [...this.errors, source.diagnose(thrown.problem, { start, end: start + 1 })];
      return DONE;
    }
    const { nestedCommentAt } = scanner;
    if (nestedCommentAt >= 0 && (reached === DONE || nestedCommentAt < reached))
      this.nesting ??= nestedCommentWarning(source, nestedCommentAt);
    if (edge < Infinity || this.errors.length > 0) this.mayNest ||= mayNestComments(text, from);
    return reached;
  }

  /** Gives where the last sure statement ends, or `DONE`. */
  private readStatements(
    scanner: Scanner,
    grammar: Grammar,
    settings: ScanSettings,
    source: SourceText,
    from: number,
    edge: number,
  ): number {
    const { consumer, options } = this;
    const { input: text, base } = scanner;
    const [isLast, limit] = [edge === Infinity, limitOf(options, "sourceSize")];
    const [statementEdge, errorEdge] = [this.promptEdge(text, edge), this.promptEdge(text, edge, "at once")];
    const errorLimit = limitOf(options, "errors");
    const recovery = new Recovery(source, grammar, settings, errorLimit, this.isLive, this.faults, errorEdge);
    // A grammar of the user's may have a program that is no mere list of statements.
    const isAtOnce = isLast && !this.isLive && (consumer.wantsTree || options.grammar !== undefined);
    const mayStride = !this.isLive && limit >= ROOMY;
    scanner.recover = recovery.recover;
    scanner.standIn = consumer.standIn ?? null;
    scanner.onGrowth = consumer.take ? (nodes) => needRoom(nodes * WORK_PER_NODE) : () => needRoom();
    scanner.advance(from);

    for (let sure = from; ; sure = scanner.end) {
      if (scanner.key === END && (this.grammar || !isLast)) return isLast ? this.finish() : sure;
      const { pos: start, recoveries } = scanner;
      const parser = (this.grammar ? grammar.statements : grammar.program) as Parser<Program | Body>;
      const isOpenRoad = mayStride && start + 2 * STRIDE < edge && base + start >= this.singlesUntil;
      if (!isAtOnce) scanner.pauseAt = start + (isOpenRoad ? STRIDE : 1);
      let value = hosting(null, () => withinDepth(scanner, adopt(parser).step));
      if (value !== FAIL && scanner.key !== END && (isAtOnce || scanner.pos === start))
        value = scanner.fail("EOF");
      if (value === FAIL) recovery.finish(scanner, start);
      const statements = value === FAIL ? NONE : ((this.grammar ? value : value[1]) as Body);
      const isFaulty = value === FAIL || scanner.recoveries > recoveries;

      const isSure =
        isLast ||
        (!isFaulty && isClosed(statements, grammar)
          ? scanner.end <= statementEdge
          : this.isSettled(text, recovery.reach, errorEdge) &&
            (recovery.halted ||
              this.isSettled(text, Math.max(scanner.pos, scanner.mismatch.at), statementEdge)));
      if (!isSure) {
        if (isOpenRoad) this.singlesUntil = base + start + STRIDE;
        return sure;
      }
      const lastStart = Math.max(start, scanner.statementStart);
      if (!isAtOnce && !recovery.halted && scanner.end - lastStart > limit) {
        this.errors = [...this.errors, tooLong(source, base + lastStart, options)];
        return DONE;
      }
      if (isFaulty) this.errors = (this.faults = recovery.faults()).errors;
      if (!this.grammar) this.open(grammar, value === FAIL ? undefined : (value as Program));
      else if (!recovery.halted) this.end = base + scanner.end;
      this.hand(statements, source);
      if (recovery.halted) return this.finish();
    }
  }

  private open(grammar: Grammar, program: Program | undefined): void {
    this.grammar = grammar;
    this.program = program;
    this.end = program?.[3]?.end ?? 0;
    this.consumer.open?.(grammar, this.opening);
  }

  private hand(statements: Body, source: SourceText): void {
    const { consumer } = this;
    if (this.firstSound === Infinity && statements.length > 0) this.firstSound = spanOf(statements[0]).start;
    if (!consumer.take || !this.isSound) return;
    for (const statement of statements) {
      this.start = spanOf(statement).start;
      consumer.take(statement, source);
      if (this.start >= this.nextLook) this.lookAtMemory();
    }
  }

  private lookAtMemory(): void {
    this.nextLook = this.start + LOOK_AFTER;
    needRoom();
  }

  private finish(): number {
    const { program, end } = this;
    if (!program || this.consumer.wantsTree) return DONE;
    // A program without a token stands at the start, however much trivia has been passed.
    const { start } = program[3];
    this.program = ["program", NONE, program[2], start < end ? { start, end } : { start: 0, end: 0 }];
    return DONE;
  }

  /** In a live reading, nothing waits for the rest of its line: no token before a `;` or a brace is cut short. */
  private promptEdge(text: string, edge: number, only?: Consumer["live"]): number {
    if (!this.isLive || (only && only !== this.consumer.live)) return edge;
    let end = text.length;
    while (end > edge && !";{}".includes(text[end - 1])) end--;
    return Math.max(end, edge);
  }

  /** Whether the token at `at` is whole. A comment that has yet to close is not, under `strict` either. */
  private isSettled(input: string, at: number, edge: number): boolean {
    if (at >= edge) return false;
    if (at < 0 || !input.startsWith("/*", at)) return true;
    const comments = this.nested ? "nested" : "flat";
    return triviaEnd({ input, comments, strict: false, nestedCommentAt: -1 }, at) > at;
  }

  /** Past the comments and white space at `from`, as far as they are sure, so that they need not be held. */
  private pastTrivia(input: string, settings: ScanSettings, from: number, edge: number): number {
    // Until the version is known, a block comment may be one that strict version 2 refuses.
    const comments = settings.strict && !this.grammar ? "none" : settings.comments;
    const state = { input, comments, strict: settings.strict, nestedCommentAt: -1 };
    // What a mask has made blank is told by its beginning, so that is not cut either.
    const keepsBlanks = this.consumer.leave !== undefined || this.mask !== undefined;
    let reached = from;
    for (let at = from, end: number; at < edge && (end = triviaEnd(state, at)) > at; at = end) {
      if (input[at] === "/" ? end <= edge : !keepsBlanks) reached = Math.min(end, edge);
    }
    return reached;
  }
}
