import type { Program, Statement, Version } from "../../grammar/ast";
import type { Grammar } from "../../grammar/create-grammar";
import { excerptOf } from "../diagnostics/excerpt";
import { failure, type Result, success } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import type { Job } from "../parse/job";
import type { Consumer } from "../parse/statement-reader";
import { readStatements } from "../parse/statement-reader";
import { spanOf } from "../tree/children";
import type { CheckedListener } from "./checker";
import { unknownFields } from "./custom-fields";
import type { CheckOptions } from "./options";
import { ProgramChecker } from "./program";

/** What a caller wants of a check, beside its diagnostics. Nothing else grows with the text. */
export interface Wishes {
  /** Only of a text in memory. */
  readonly tree?: boolean;
  /** Keeps every name and each use of it. */
  readonly symbols?: boolean | undefined;
  /** Says who gets the checked statements. It is called anew if the text is read again in another way. */
  readonly listen?: ((version: Version, source: SourceText) => CheckedListener) | undefined;
  /** Whether the text can be read only once. */
  readonly isOnce?: boolean;
}

/** A program that parses, and what the checker made of it. */
export interface CheckRun {
  /** Has statements only if the tree was wished for. */
  readonly program: Program;
  /** The text in which the program begins. */
  readonly source: SourceText;
  readonly checker: ProgramChecker;
}

/** Nothing that is kept points to the text of one of these. */
const PASSING: ReadonlySet<string> = new Set(["gate_call", "measure", "reset", "barrier"]);

/** Gives the statements that a reader finds to a checker. */
export class Checking implements Consumer {
  readonly wantsTree: boolean;
  checker!: ProgramChecker;
  source!: SourceText;

  constructor(
    private readonly options: CheckOptions,
    private readonly wishes: Wishes,
  ) {
    this.wantsTree = wishes.tree === true;
  }

  open({ version }: Grammar, source: SourceText): void {
    const { options, wishes } = this;
    this.source = source;
    this.checker = new ProgramChecker(version, source, options, wishes.listen?.(version, source));
    if (!wishes.symbols) this.checker.forgoSymbols();
  }

  take(statement: Statement, source: SourceText): void {
    if (source.base === 0 || PASSING.has(statement[0])) return this.checker.take(statement, source);
    // A declaration keeps its text alive, so it gets only its own part of the window.
    const { start, end } = spanOf(statement);
    this.checker.take(statement, excerptOf(source, start, end));
  }
}

/** Parses and checks. Only syntax errors make it fail; the checker's errors are among the warnings. */
export function* checking(options: CheckOptions, wishes: Wishes = {}): Job<Result<CheckRun>> {
  const read = yield* readStatements(options, () => new Checking(options, wishes), wishes.isOnce);
  if (read.errors.length > 0) return failure([...read.errors, ...read.warnings]);
  const { checker, source } = read.consumer;
  return success({ program: read.program!, source, checker }, [
    ...read.warnings,
    ...checker.diagnostics(),
    ...unknownFields(options),
  ]);
}

/** `checking` that fails unless the program is sound. */
export function* checkingSound(options: CheckOptions, wishes?: Wishes): Job<Result<CheckRun>> {
  const run = yield* checking(options, wishes);
  return run.ok && run.value.checker.failed ? failure(run.warnings) : run;
}
