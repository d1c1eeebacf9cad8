import type { Parser } from "parsimmon";
import type { Body, Extras, Program, Span, Statement } from "../../grammar/ast";
import { END } from "../../grammar/combinators/keys";
import { NONE } from "../../grammar/combinators/lists";
import { NODES_PER_REPORT, type Scanner } from "../../grammar/combinators/scanner";
import type { Grammar } from "../../grammar/create-grammar";
import { needRoom, needRoomToWrite, OutOfRoom } from "../diagnostics/memory";
import type { SourceText } from "../diagnostics/source-text";
import { isClosed, isSettled, pastTrivia, promptEdge } from "./edge";
import { type Faults, NO_FAULTS, programs } from "./errors/recovery";
import { DONE, type Job } from "./job";
import { limitOf, type ParseOptions } from "./options";
import { readBest } from "./program";
import { type Mask, Reader, type Stretch } from "./reader";
import { tooLong } from "./source";
import type { Fault } from "./version";

/** What a reader hands a program to. Offsets are those of the whole text, of which `source` may be a window. */
export interface Consumer {
  /** Comes before the first statement, and also if there is none. `source` holds the start of the text. */
  open?(grammar: Grammar, source: SourceText): void;
  /** Gets the top-level statements, while there has been no syntax error. */
  take?(statement: Statement, source: SourceText): void;
  /** The text before `end` has been read, and will not be shown again. White space stays with what follows it. */
  leave?(source: SourceText, end: number, isLast: boolean): void;
  /** Whether the reader's `program` is to have its statements. Only for a text in memory. */
  readonly wantsTree?: boolean;
  /** Whether it makes a tree or a text of each statement, which takes more memory than reading one. */
  readonly writes?: boolean;
  /**
   * In a live reading, a statement is handed over as soon as it is whole, and the first error ends it: at once,
   * or if it is to be `quoted`, once its line is there.
   */
  readonly live?: "at once" | "quoted";
}

/** The bytes that a consumer may need for each node of a statement, beside the node itself. */
const WORK_PER_NODE = { reads: 120, writes: 400 } as const;
/** Memory is looked at after this many characters, since a consumer may pile things up. */
const LOOK_AFTER: number = 1 << 14;
/** Far from a window's edge, and under a size limit of at least `ROOMY`, this much text is read at a go. */
const STRIDE: number = 2048;
const ROOMY: number = 1 << 20;

/** Reads a program into a consumer. `begin` makes a new one for each reading that is tried. */
export function readStatements<C extends Consumer>(
  options: ParseOptions<Extras>,
  begin: (nested: boolean) => C,
  isOnce: boolean = false,
): Job<StatementReader<C>> {
  return readBest(
    options,
    (nested, mask) => new StatementReader(options, nested, begin(nested), mask),
    isOnce,
  );
}

/** One reading of a program of any size: each statement goes to the consumer once no further text could change it. */
export class StatementReader<C extends Consumer = Consumer> extends Reader {
  readonly isLive: boolean;
  private opening!: SourceText;
  private faults: Faults = NO_FAULTS;
  /** Where the last token that is sure ends, and where the statement that was last handed over begins. */
  private end: number = 0;
  private start: number = 0;
  /** A stride that ran over the edge is gone through again a statement at a time. */
  private singlesUntil: number = 0;
  private nextLook: number = LOOK_AFTER;

  constructor(
    options: ParseOptions<Extras>,
    nested: boolean,
    readonly consumer: C,
    mask?: Mask,
  ) {
    super(options, nested, mask);
    this.isLive = consumer.live !== undefined;
  }

  /** A text is masked only after it has failed. */
  private get isSound(): boolean {
    return this.errors.length === 0 && !this.mask;
  }

  protected override mayRefuse({ span }: Fault, text: string, edge: number): boolean {
    return span.end <= this.errorEdge(text, edge);
  }

  protected override readStretch(stretch: Stretch): number {
    const { source, from, edge, scanner, settings } = stretch;
    const { consumer } = this;
    if (source.base === 0) this.opening = source;
    if (consumer.take)
      scanner.onGrowth = watcherOf(scanner, WORK_PER_NODE[consumer.writes ? "writes" : "reads"]);
    try {
      // A grammar of the user's may have a program that is no mere list of statements.
      const isAtOnce = !this.isLive && !this.grammar && (consumer.wantsTree || this.options.grammar);
      let reached = edge === Infinity && isAtOnce ? this.readAtOnce(stretch) : this.readSteps(stretch);
      if (reached !== DONE) {
        // Until the version is known, a block comment may be one that strict version 2 refuses.
        const comments = settings.strict && !this.grammar ? "none" : settings.comments;
        // What a mask has made blank is told by its beginning, so that is not cut either.
        const keepsBlanks = consumer.leave !== undefined || this.mask !== undefined;
        reached = pastTrivia(scanner.input, { ...settings, comments }, reached, edge, keepsBlanks);
      }
      const isLast = reached === DONE;
      if (this.isSound)
        consumer.leave?.(source, source.base + (isLast ? source.text.length : reached), isLast);
      return reached;
    } catch (thrown) {
      if (!(thrown instanceof OutOfRoom)) throw thrown;
      const start = Math.max(this.start, source.base + Math.max(from, scanner.statementStart));
      this.errors = [...this.errors, source.diagnose(thrown.problem, { start, end: start + 1 })];
      return DONE;
    }
  }

  private readAtOnce(stretch: Stretch): number {
    super.readStretch(stretch);
    this.open(stretch.grammar);
    this.hand(this.program?.[1] ?? NONE, stretch);
    return this.finish();
  }

  /** Gives where the last sure statement ends, or `DONE`. */
  private readSteps(stretch: Stretch): number {
    const { source, from, edge, grammar, settings, scanner } = stretch;
    const { options, isLive, nested } = this;
    const { input: text, base } = scanner;
    const isLast = edge === Infinity;
    const limit = limitOf(options, "sourceSize");
    const mostErrors = limitOf(options, "errors");
    const statementEdge = isLive ? promptEdge(text, edge) : edge;
    const errorEdge = this.errorEdge(text, edge);
    const recovery = new programs.Recovery(
      source,
      grammar,
      settings,
      mostErrors,
      isLive,
      this.faults,
      errorEdge,
    );

    // Statements that are faulty or open-ended rest on the tokens after them too.
    const isSettledAhead = (): boolean =>
      isSettled(text, nested, recovery.reach, errorEdge) &&
      (recovery.halted || isSettled(text, nested, Math.max(scanner.pos, scanner.mismatch.at), statementEdge));
    for (let sure = from; ; sure = scanner.end) {
      if (scanner.key === END && (this.grammar || !isLast)) return isLast ? this.finish() : sure;
      const { pos: start, recoveries } = scanner;
      const strides =
        !isLive && limit >= ROOMY && start + 2 * STRIDE < edge && base + start >= this.singlesUntil;
      scanner.pauseAt = start + (strides ? STRIDE : 1);
      const program = this.grammar
        ? undefined
        : this.step(grammar.program as Parser<Program>, scanner, recovery, false);
      const statements =
        (this.grammar ? this.step(grammar.statements, scanner, recovery, false) : program?.[1]) ?? NONE;
      const isFaulty = recovery.halted || scanner.recoveries > recoveries;

      const isSure =
        isLast ||
        (!isFaulty && isClosed(statements, grammar) ? scanner.end <= statementEdge : isSettledAhead());
      if (!isSure) {
        if (strides) this.singlesUntil = base + start + STRIDE;
        return sure;
      }
      const lastStart = Math.max(start, scanner.statementStart);
      if (!recovery.halted && scanner.end - lastStart > limit) {
        this.errors = [...this.errors, tooLong(source, base + lastStart, options)];
        return DONE;
      }
      if (isFaulty) this.errors = (this.faults = recovery.faults()).errors;
      if (this.grammar) this.end = base + scanner.end;
      else {
        this.program = program;
        this.open(grammar);
      }
      this.meet(statements);
      this.hand(statements, stretch);
      if (recovery.halted) return DONE;
    }
  }

  private open(grammar: Grammar): void {
    this.grammar = grammar;
    this.end = this.program?.[3]?.end ?? 0;
    this.consumer.open?.(grammar, this.opening);
  }

  private hand(statements: Body, { source, scanner }: Stretch): void {
    const { consumer } = this;
    if (!consumer.take || !this.isSound) return;
    scanner.statementStart = -1;
    for (const statement of statements) {
      const { start, end } = statement[statement.length - 1] as Span;
      this.start = start;
      if (consumer.writes) needRoomToWrite(end - start);
      consumer.take(statement, source);
      if (this.start < this.nextLook) continue;
      this.nextLook = this.start + LOOK_AFTER;
      needRoom();
    }
  }

  private finish(): number {
    const { program, end } = this;
    if (!program || this.consumer.wantsTree) return DONE;
    // A program without a token stands at the start, however much trivia has been passed.
    const { start } = program[3];
    this.program = ["program", NONE, program[2], start < end ? { start, end } : { start: 0, end: 0 }];
    return DONE;
  }

  private errorEdge(text: string, edge: number): number {
    return this.consumer.live === "at once" ? promptEdge(text, edge) : edge;
  }
}

/** Asks for room to work on the statement that is being read, as that grows. */
function watcherOf(scanner: Scanner, perNode: number): () => void {
  let start = -1;
  let nodes = 0;
  return () => {
    nodes = start === scanner.statementStart ? nodes + NODES_PER_REPORT : 0;
    start = scanner.statementStart;
    needRoom(nodes * perNode);
  };
}
