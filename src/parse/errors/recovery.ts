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

/** Collects the errors of one parse, and steers the scanner past each. */
export class Recovery {
  readonly errors: Diagnostic[] = [];
  /** Whether more text after the end could change the first error. */
  firstIsOpen: boolean = false;
  /** Whether the first error is only that the text stops too soon. */
  firstIsEnd: boolean = false;
  /** Where the top-level statement with the first error began. */
  firstStatement: number = -1;
  private halted: boolean = false;
  /** Each `{` that was missing leaves a `}` behind, which is no error of its own. */
  private spareClosers: number = 0;
  /** Where a block was found to end without its brace. */
  private blockEnd: number = -1;
  /** How much text the explanations have read. */
  private reread: number = 0;

  /** With `onlyFirst`, the parse ends at its first error. */
  constructor(
    private readonly source: SourceText,
    private readonly grammar: Grammar,
    private readonly settings: ScanSettings,
    private readonly limit: number,
    private readonly onlyFirst: boolean,
  ) {}

  readonly recover: Recover = (scanner, start, blockStart) => {
    if (blockStart < 0 && this.firstStatement < 0) this.firstStatement = start;
    const resume = this.halted ? Infinity : this.handle(scanner, start, blockStart);
    if (resume === undefined) return false;
    if (resume === Infinity) this.halted = true;
    scanner.advance(Math.min(resume, scanner.input.length));
    return true;
  };

  /** Records a failure that no statement list took care of. */
  finish(scanner: Scanner, start: number): void {
    if (this.halted || this.blockEnd >= 0) return;
    const { frames, at, isForeign } = scanner.mismatch;
    // The text before the outermost production may be a host's, which is no part of the statement.
    const scene = this.sceneOf(scanner, Math.min(at, frames?.start ?? start), -1);
    this.record(scene, isForeign && !frames ? explainMisfit(scene) : explain(scene));
  }

  private sceneOf(scanner: Scanner, start: number, blockStart: number): Scene {
    const { source, grammar, settings } = this;
    return new Scene(scanner.input, source, grammar, settings, scanner.mismatch, start, blockStart);
  }

  private record(scene: Scene, explanation: Explanation): Explanation {
    if (this.errors.length === 0) {
      this.firstIsOpen = scene.isOpen;
      this.firstIsEnd = scene.found.kind === "end" || explanation.problem.code === "unclosed_comment";
    }
    const isSpent = this.reread > REREADINGS * scene.text.length + SMALL_TEXT;
    const isFull = isSpent || this.errors.length >= Math.max(1, this.limit);
    this.reread += scene.mismatch.at - scene.start;
    const error = diagnose(
      this.source,
      isFull ? tooManyErrors(this.errors.length, explanation) : explanation,
    );
    const last = this.errors.at(-1);
    if (last?.start !== error.start || last.code !== error.code) this.errors.push(error);
    return isFull || this.onlyFirst ? { ...explanation, resume: Infinity, endsBlock: false } : explanation;
  }

  /** Where to read on, or `undefined` to let the enclosing block fail. */
  private handle(scanner: Scanner, start: number, blockStart: number): number | undefined {
    if (this.blockEnd >= 0) return this.takeBlockEnd();
    const scene = this.sceneOf(scanner, start, blockStart);
    if (this.spareClosers > 0 && !scene.previous && is(scene.found, "}")) {
      this.spareClosers--;
      return scene.found.end;
    }
    const { problem, resume, endsBlock, foreign } = this.record(scene, explain(scene));
    if (endsBlock) return void (this.blockEnd = start);
    if (resume !== undefined) return resume;
    if (problem.code === "missing_brace" && scene.mismatch.expected === "'{'") this.spareClosers++;
    return resync(scene, blockStart >= 0, foreign ? null : this.innerReader(scanner));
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
      block: (at) => read(this.grammar.scope, at),
      statement: (at) => read(this.grammar.statement, at),
    };
  }
}
