import type { Span } from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { limitProblems } from "../diagnostics/codes/limits";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Problem } from "../diagnostics/problem";
import type { Result } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";

/** Thrown to end a run that has met a limit. */
export class Halt {}

/** The diagnostics of one run, in the order found. */
export class Report {
  private readonly items: (() => Diagnostic)[] = [];
  private errors: number = 0;
  private warnings: number = 0;
  private isClosed: boolean = false;
  /** Set while a question is asked, whose faults are none of the program's. */
  isMuted: boolean = false;

  constructor(private readonly mostErrors: number) {}

  get failed(): boolean {
    return this.errors > 0;
  }

  /** Takes no more diagnostics, so that a run can go on past its limit of errors. */
  close(): void {
    this.isClosed = true;
  }

  add(problem: Problem<Code>, source: SourceText, span: Span): void {
    if (this.isMuted) return;
    if (problem.severity !== "warning" || this.isClosed) this.addError(() => problem, source, span);
    else if (++this.warnings <= this.mostErrors) this.items.push(() => source.diagnose(problem, span));
    if (problem.code === "limit_exceeded") throw new Halt();
  }

  /** A warning, and the means to take it back. */
  addProvisional(problem: Problem<Code>, source: SourceText, span: Span): () => void {
    const [at, counted] = [this.items.length, this.warnings];
    this.add(problem, source, span);
    const [isListed, added] = [this.items.length > at, this.warnings - counted];
    return () => {
      this.warnings -= added;
      if (isListed) this.items.splice(at, 1);
    };
  }

  /** An error that is worded at the end, when the rest of the program is known. */
  addError(word: () => Problem<Code>, source: SourceText, span: Span): void {
    if (this.isClosed || this.isMuted) return;
    if (++this.errors <= this.mostErrors) return void this.items.push(() => source.diagnose(word(), span));
    const tooMany = limitProblems.limit_exceeded(`stopped after ${this.mostErrors} errors`, "errors");
    this.items.push(() => source.diagnose(tooMany, span));
    throw new Halt();
  }

  /** Takes over the diagnostics of a parse. Nothing can be judged past a syntax error. */
  adopt<T>(result: Result<T>): T {
    for (const diagnostic of result.ok ? result.warnings : result.error.diagnostics)
      this.items.push(() => diagnostic);
    if (result.ok) return result.value;
    this.errors++;
    throw new Halt();
  }

  diagnostics(): Diagnostic[] {
    return this.items.map((item) => item());
  }
}
