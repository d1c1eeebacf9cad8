import type { Statement, Version } from "../../grammar/ast";
import { importProblems } from "../diagnostics/codes/import";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import type { Fault } from "../evaluate/fault";
import { Interpreter } from "./interpreter";
import type { Trace } from "./log";
import type { Machine } from "./machine";
import type { RunOptions } from "./options";
import { asFault, ProgramEnd } from "./statements";

/** Enough for a short branch on a measurement. */
const STEPS_PER_CHARACTER: number = 16;

/** Runs one checked program on a machine, a top-level statement at a time. It stops at the first fault. */
export class Run {
  private readonly interpreter: Interpreter;
  private fault: Fault | undefined = undefined;
  private readonly limits: RunOptions["limits"];
  private hasEnded: boolean = false;

  /** `source` is the text in which the program begins. */
  constructor(
    version: Version,
    private readonly source: SourceText,
    options: RunOptions,
    machine: Machine,
    trace?: Trace,
  ) {
    this.limits = options.limits;
    this.interpreter = new Interpreter(version, source, options, machine, trace);
  }

  take(statement: Statement, source: SourceText): void {
    if (this.hasEnded || this.fault) return;
    try {
      this.interpreter.take(statement, source);
    } catch (thrown) {
      if (thrown instanceof ProgramEnd) this.hasEnded = true;
      else this.fault = asFault(thrown);
    }
  }

  /**
   * Gives back to the default limits what this much plain text may have taken of them. They then stop a program
   * that runs away, and not one that is merely long.
   */
  allowFor(characters: number): void {
    const { budget, output } = this.interpreter;
    if (this.limits?.steps === undefined) budget.refund(characters * STEPS_PER_CHARACTER);
    if (this.limits?.instructions === undefined) output.refund(characters * STEPS_PER_CHARACTER);
  }

  /** Ends the run with what `conclude` reads off it. `checked` are the checker's warnings. */
  finish<T>(checked: readonly Diagnostic[], conclude: (interpreter: Interpreter) => T): Result<T> {
    const { interpreter } = this;
    try {
      if (this.fault) throw this.fault;
      if (this.hasEnded) interpreter.output.flush();
      else interpreter.ports.refuseUnusedInputs();
      const value = conclude(interpreter);
      return success(value, interpreter.warnings.after(checked));
    } catch (thrown) {
      const { problem = importProblems.unsupported("dialect"), source, span } = asFault(thrown);
      const error = (source ?? this.source).diagnose(problem, span ?? { start: 0, end: 0 });
      return failure([...interpreter.warnings.after(checked), error]);
    }
  }
}
