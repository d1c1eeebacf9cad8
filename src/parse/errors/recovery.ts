import type { Parser } from "parsimmon";
import type { Outcome } from "../../../grammar/combinators/apart";
import { FAIL, type Fail, NO_MISMATCH, type Region } from "../../../grammar/combinators/failure";
import { hosting } from "../../../grammar/combinators/foreign";
import { adopt, type Step, withinDepth } from "../../../grammar/combinators/production";
import { type Recover, Scanner, type ScanSettings } from "../../../grammar/combinators/scanner";
import { type Grammar, grammarOf } from "../../../grammar/create-grammar";
import { limitProblems } from "../../diagnostics/codes/limits";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { needRoom } from "../../diagnostics/memory";
import type { SourceText } from "../../diagnostics/source-text";
import { is } from "../tokenizer";
import type { Fault } from "../version";
import { explain } from "./explain";
import type { Explanation } from "./explanation";
import { explainMisfit } from "./misfit";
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
/** A pass over a host costs this much less than explaining the same text. */
const PASSES_PER_REREADING: number = 8;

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
  /** Whether the first error is only that the text stops too soon. */
  firstIsEnd: boolean = false;
  /** The furthest token on which the errors rest; `Infinity` if more text after the end could change them. */
  reach: number = -1;
  halted: boolean = false;
  /** For a composite: explain by the grammar whose production was called last. */
  followsScanner: boolean = false;
  /** Whether the list of errors has been ended. */
  private isFull: boolean = false;
  private spareClosers: number;
  private reread: number;
  /** Where a block was found to end without its brace. */
  private blockEnd: number = -1;

  /** With `onlyFirst`, the parse ends at its first error. In a window, one from `edge` on is not worth explaining. */
  constructor(
    private readonly source: SourceText,
    private readonly grammar: Grammar,
    private readonly settings: ScanSettings,
    private readonly limit: number,
    private readonly onlyFirst: boolean,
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

  /**
   * Runs a step over a text. A host's parser cannot go on past a failure, and only its furthest failure is sure to be
   * an error; so after a faulty region it is run again, and passes over that region.
   */
  read<T>(text: string, from: number, step: Step<T>, recovers: boolean): Outcome<T> {
    for (const excused: Region[] = []; ;) {
      const scanner = new Scanner(text, this.settings);
      scanner.recover = recovers ? this.recover : null;
      scanner.onGrowth = () => needRoom();
      scanner.excused = excused;
      scanner.advance(from);
      const start = scanner.pos;
      let value: T | Fail;
      try {
        value = hosting(null, () => withinDepth(scanner, step));
      } catch (error) {
        // A callback that is given no true value for a faulty region may throw. The errors so far stand.
        if (excused.length === 0) throw error;
        return { scanner, value: FAIL };
      }
      if (value !== FAIL) return { scanner, value };
      const [{ region, at }, wasHalted] = [scanner.mismatch, this.halted];
      this.finish(scanner, start);
      if (!recovers || wasHalted || this.isFull || region?.resume === undefined) return { scanner, value };
      this.halted = false;
      this.reread += (at - from) / PASSES_PER_REREADING;
      excused.push(region);
    }
  }

  /** Records a failure that no statement list took care of. */
  finish(scanner: Scanner, start: number): void {
    if (!this.isOver(scanner) && this.blockEnd < 0 && !this.readRegion(scanner)) {
      const { frames, at, isForeign, region } = scanner.mismatch;
      // The text before the outermost production may be a host's, which is no part of the statement.
      const scene = this.sceneOf(scanner, Math.min(at, frames?.start ?? region?.start ?? start), -1);
      this.record(scene, isForeign && !frames ? explainMisfit(scene) : explain(scene));
    }
    this.halted = true;
  }

  /** Records the errors of the region that the scanner failed in, if it has any of its own. */
  private readRegion(scanner: Scanner): boolean {
    const { region, isForeign } = scanner.mismatch;
    if (!region) return false;
    const { source, settings, limit, onlyFirst, errors } = this;
    const text = scanner.input.slice(0, region.limit());
    this.reach = Math.max(this.reach, text.length);
    if (isForeign && !region.isForeign) return false;
    const faults = { ...this.faults(), spareClosers: 0 };
    const inner = new Recovery(source, this.grammarOf(scanner), settings, limit, onlyFirst, faults);
    inner.followsScanner = true;
    inner.read(text, region.start, region.read, scanner.recover !== null);
    if (errors.length === 0) this.firstIsEnd = inner.firstIsEnd && text === scanner.input;
    ({ reread: this.reread, isFull: this.isFull } = inner);
    errors.push(...inner.errors.slice(errors.length));
    return inner.errors.length > faults.errors.length;
  }

  private grammarOf({ statement }: Scanner): Grammar {
    return (this.followsScanner && statement && grammarOf(statement)) || this.grammar;
  }

  faults(): Faults {
    return { errors: this.errors.slice(), spareClosers: this.spareClosers, reread: this.reread };
  }

  private isOver({ mismatch }: Scanner): boolean {
    if (this.halted) return true;
    this.reach = Math.max(this.reach, mismatch.at);
    return this.reach >= this.edge;
  }

  private sceneOf(scanner: Scanner, start: number, blockStart: number): Scene {
    const { input, mismatch } = scanner;
    const text = input.slice(0, mismatch.region?.limit());
    return new Scene(text, this.source, this.grammarOf(scanner), this.settings, mismatch, start, blockStart);
  }

  private record(scene: Scene, explanation: Explanation): Explanation {
    if (this.errors.length === 0)
      this.firstIsEnd = scene.found.kind === "end" || explanation.problem.code === "unclosed_comment";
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
  private handle(scanner: Scanner, start: number, blockStart: number): number | undefined {
    if (this.blockEnd >= 0) return this.takeBlockEnd();
    if (this.readRegion(scanner)) return this.isFull ? Infinity : this.pastRegion(scanner, start, blockStart);
    const scene = this.sceneOf(scanner, start, blockStart);
    if (this.spareClosers > 0 && !scene.previous && is(scene.found, "}")) {
      this.spareClosers--;
      return scene.found.end;
    }
    const { problem, resume, endsBlock, foreign } = this.record(scene, explain(scene));
    if (endsBlock) return void (this.blockEnd = start);
    if (resume !== undefined) return resume;
    if (problem.code === "missing_brace" && scene.mismatch.expected === "'{'") this.spareClosers++;
    // The trials of an explanation stay within its sight; those for the next statement go as far as they must.
    scene.reach = -1;
    const next = resync(scene, blockStart >= 0, foreign ? null : this.innerReader(scanner));
    this.reach = Math.max(this.reach, scene.reach);
    return next;
  }

  /** Where the statement after one with a faulty region begins. A line of text ends its statement. */
  private pastRegion(scanner: Scanner, start: number, blockStart: number): number {
    const { region, at } = scanner.mismatch;
    const end = region!.resume ?? at;
    if (/^[\r\n]?$/.test(scanner.input.charAt(end)) && end > start) return end;
    scanner.mismatch = { ...NO_MISMATCH, at: end };
    const scene = this.sceneOf(scanner, start, blockStart);
    const next = resync(scene, blockStart >= 0, null);
    this.reach = Math.max(this.reach, scene.reach);
    return next;
  }

  private takeBlockEnd(): number {
    const end = this.blockEnd;
    this.blockEnd = -1;
    return end;
  }

  private innerReader(scanner: Scanner): InnerReader {
    const read = (parser: Parser<unknown>, at: number): number => {
      if (this.halted) return scanner.input.length;
      scanner.advance(at);
      scanner.mismatch = NO_MISMATCH;
      const start = scanner.pos;
      if (adopt(parser).step(scanner) === FAIL) this.recover(scanner, start, -1);
      return scanner.pos;
    };
    return {
      block: (at) => read(this.grammarOf(scanner).scope, at),
      statement: (at) => read(this.grammarOf(scanner).statement, at),
    };
  }
}
