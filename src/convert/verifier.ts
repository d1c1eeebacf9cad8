import type { Span, Statement } from "../../grammar/ast";
import { Checking } from "../check/checking";
import type { CheckOptions } from "../check/options";
import { printProblems } from "../diagnostics/codes/print";
import { type Diagnostic, isError } from "../diagnostics/diagnostic";
import { OutOfRoom } from "../diagnostics/memory";
import type { SourceText } from "../diagnostics/source-text";
import { Sink } from "../parse/sink";
import { StatementReader } from "../parse/statement-reader";
import { Window } from "../parse/window";
import type { ConvertOptions } from "./options";

/** The statement that a converted one came from. */
export interface Origin {
  readonly source: SourceText;
  readonly span: Span;
}

/**
 * Checks a converted text on its way out. The versions differ in small rules too, such as empty registers.
 * The checker knows them all, so it is asked.
 */
export class Verifier extends Sink {
  /** Those of the statements that are written and not yet checked. The opening lines come from nowhere. */
  private origins: (Origin | undefined)[] = [];
  private checked: number = 0;
  private culprit: Origin | undefined = undefined;
  private readonly checking: Checking;
  private readonly reader: StatementReader;
  private readonly window: Window;
  private wantsMore: boolean = true;

  constructor(
    private readonly options: ConvertOptions,
    private readonly sink: Sink,
  ) {
    super();
    const { customFunctions } = options;
    // Those that the host builds have been given definitions.
    const customInstructions = options.customInstructions?.filter(({ build }) => !build);
    const limits = { ...options.limits, sourceSize: Infinity };
    const own: CheckOptions = { strict: true, customInstructions, customFunctions, limits };
    this.checking = new Checking(own, {});
    this.reader = new StatementReader(own, false, {
      open: (grammar, source) => this.checking.open(grammar, source),
      take: (statement, source) => this.check(statement, source),
    });
    this.window = new Window(this.reader, own);
  }

  /** Comes before the text of each top-level statement. */
  expect(origin: Origin | undefined): void {
    if (this.wantsMore) this.origins.push(origin);
  }

  /** The first fault of the text, placed in the program that begins in `start`. */
  finish(start: SourceText): Diagnostic | undefined {
    this.flush();
    const { errors } = this.reader.note(this.window.end());
    const error = errors[0] ?? this.checking.checker.diagnostics().find(isError);
    if (!error) return undefined;
    const { problem: shortage } = new OutOfRoom();
    const problem =
      error.message === shortage.message
        ? shortage
        : printProblems.invalid_in_target(this.options.to, error.message);
    const origin = errors.length === 0 ? this.culprit : undefined;
    return (origin?.source ?? start).diagnose(problem, origin?.span ?? { start: 0, end: 0 });
  }

  protected keep(text: string): void {
    this.sink.write(text);
    this.wantsMore &&= this.window.add(text);
    this.origins = this.origins.slice(this.checked);
    this.checked = 0;
  }

  protected drop(): void {
    this.sink.clear();
  }

  private check(statement: Statement, source: SourceText): void {
    const origin = this.origins[this.checked++];
    if (this.checking.checker.failed) return;
    this.checking.take(statement, source);
    if (this.checking.checker.failed) this.culprit = origin;
  }
}
