import type { Parser } from "parsimmon";
import { FAIL, NO_MISMATCH } from "../../../grammar/combinators/failure";
import { adopt } from "../../../grammar/combinators/production";
import type { Recover, Scanner, ScanSettings } from "../../../grammar/combinators/scanner";
import type { Grammar } from "../../../grammar/create-grammar";
import { limitProblems } from "../../diagnostics/codes/limits";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import type { SourceText } from "../../diagnostics/source-text";
import { is } from "../tokenizer";
import type { Fault } from "../version";
import { explain } from "./explain";
import type { Explanation } from "./explanation";
import { type InnerReader, resync } from "./resync";
import { Scene } from "./scene";

export function diagnose(source: SourceText, { problem, span }: Fault): Diagnostic {
  return source.diagnose(problem, { start: source.base + span.start, end: source.base + span.end });
}

/** The error that ends a list which has reached `limit`. */
export function tooManyErrors(limit: number, { span }: Fault): Fault {
  return {
    problem: limitProblems.limit_exceeded(`stopped after ${limit} errors`, "errors", "mend those first"),
    span,
  };
}

/** Errors in nested statements each read the inner text again. Past this many times, the list is ended. */
const REREADINGS: number = 4;
const SMALL_TEXT: number = 1 << 18;

/** What recovery carries from one top-level statement to the next. */
export interface Faults {
  readonly errors: readonly Diagnostic[];
  /** Each `{` that was missing leaves a `}` behind, which is no error of its own. */
  readonly spareClosers: number;
  /** How much text the explanations have read. */
  readonly reread: number;
}

export const NO_FAULTS: Faults = { errors: [], spareClosers: 0, reread: 0 };

/** Collects the errors of one parse, and steers the scanner past each. */
export class Recovery {
  readonly errors: Diagnostic[];
  /** The furthest token on which the errors rest; `Infinity` if more text after the end could change them. */
  reach: number = -1;
  halted: boolean = false;
  /** Whether the list of errors has been ended. */
  protected isFull: boolean = false;
  private spareClosers: number;
  protected reread: number;
  /** Where a block was found to end without its brace. */
  protected blockEnd: number = -1;

  /** With `onlyFirst`, the parse ends at its first error. In a window, one from `edge` on is not worth explaining. */
  constructor(
    protected readonly source: SourceText,
    protected readonly grammar: Grammar,
    protected readonly settings: ScanSettings,
    protected readonly limit: number,
    protected readonly onlyFirst: boolean,
    earlier: Faults = NO_FAULTS,
    private readonly edge: number = Infinity,
  ) {
    this.errors = earlier.errors.slice();
    this.spareClosers = earlier.spareClosers;
    this.reread = earlier.reread;
  }

  readonly recover: Recover = (scanner, start, blockStart) => {
    const resume = this.isOver(scanner) ? Infinity : this.handle(scanner, start, blockStart);
    if (resume === undefined) return false;
    if (resume === Infinity) this.halted = true;
    scanner.advance(Math.min(resume, scanner.input.length));
    return true;
  };

  /** Records a failure that no statement list took care of. */
  finish(scanner: Scanner, start: number): void {
    if (!this.isOver(scanner) && this.blockEnd < 0) this.recordLast(scanner, start);
    this.halted = true;
  }

  faults(): Faults {
    return { errors: this.errors.slice(), spareClosers: this.spareClosers, reread: this.reread };
  }

  private isOver({ mismatch }: Scanner): boolean {
    if (this.halted) return true;
    this.reach = Math.max(this.reach, mismatch.at);
    return this.reach >= this.edge;
  }

  protected recordLast(scanner: Scanner, start: number): void {
    const { frames, at } = scanner.mismatch;
    // The text before the outermost production may be a host's, which is no part of the statement.
    const scene = this.sceneOf(scanner, Math.min(at, frames?.start ?? start), -1);
    this.record(scene, this.explain(scene));
  }

  protected sceneOf({ input, mismatch }: Scanner, start: number, blockStart: number): Scene {
    return new Scene(input, this.source, this.grammar, this.settings, mismatch, start, blockStart);
  }

  protected explain(scene: Scene): Explanation {
    return explain(scene);
  }

  private record(scene: Scene, explanation: Explanation): Explanation {
    const isSpent = this.reread > REREADINGS * (this.source.base + scene.text.length) + SMALL_TEXT;
    if ((scene.isOpen || isSpent) && this.edge < Infinity) this.reach = Infinity;
    const isFull = isSpent || this.errors.length >= Math.max(1, this.limit);
    this.reread += scene.mismatch.at - scene.start;
    const error = diagnose(
      this.source,
      isFull ? tooManyErrors(this.errors.length, explanation) : explanation,
    );
    const isKnown = ({ start, code }: Diagnostic): boolean => start === error.start && code === error.code;
    if (!this.errors.some(isKnown)) this.errors.push(error);
    this.isFull = isFull || this.onlyFirst;
    return this.isFull ? { ...explanation, resume: Infinity, endsBlock: false } : explanation;
  }

  /** Where to read on, or `undefined` to let the enclosing block fail. */
  protected handle(scanner: Scanner, start: number, blockStart: number): number | undefined {
    if (this.blockEnd >= 0) return this.takeBlockEnd();
    const scene = this.sceneOf(scanner, start, blockStart);
    if (this.spareClosers > 0 && !scene.previous && is(scene.found, "}")) {
      this.spareClosers--;
      return scene.found.end;
    }
    const { problem, resume, endsBlock, foreign } = this.record(scene, this.explain(scene));
    if (endsBlock) {
      this.blockEnd = start;
      return undefined;
    }
    if (resume !== undefined) return resume;
    if (problem.code === "missing_brace" && scene.mismatch.expected === "'{'") this.spareClosers++;
    // The trials of an explanation stay within its sight; those for the next statement go as far as they must.
    scene.reach = -1;
    const next = resync(scene, blockStart >= 0, foreign ? null : this.innerReader(scanner, scene.grammar));
    this.reach = Math.max(this.reach, scene.reach);
    return next;
  }

  private takeBlockEnd(): number {
    const end = this.blockEnd;
    this.blockEnd = -1;
    return end;
  }

  private innerReader(scanner: Scanner, grammar: Grammar): InnerReader {
    const read = (parser: Parser<unknown>, at: number): number => {
      if (this.halted) return scanner.input.length;
      scanner.advance(at);
      scanner.mismatch = NO_MISMATCH;
      const start = scanner.pos;
      if (adopt(parser).step(scanner) === FAIL) this.recover(scanner, start, -1);
      return scanner.pos;
    };
    return {
      block: (at) => read(grammar.scope, at),
      statement: (at) => read(grammar.statement, at),
    };
  }
}

/** The kind of recovery that programs get. `recoverInHosts` puts its own here, which a bundle of `parse` is spared. */
export const programs: { Recovery: typeof Recovery } = { Recovery };
