// A program can be given as text or as a tree. Either way its statements reach the same consumer.
import type { Span, Tagged } from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Problem } from "../diagnostics/problem";
import { type Failure, failure } from "../diagnostics/result";
import { type Position, SourceText } from "../diagnostics/source-text";
import { type Job, runOnSource } from "../parse/job";
import type { ParseOptions, Source } from "../parse/options";
import { checkOptions } from "../parse/source";
import type { StatementReader } from "../parse/statement-reader";
import { grammarFor } from "../parse/version";
import { admit } from "../tree/admit";
import type { CheckOptions } from "./options";

/** A `program` node, parsed or built. Its spans may be left out. */
export type ProgramTree = readonly [
  tag: "program",
  statements: readonly Tagged[],
  version: number,
  span?: Span,
];

/** The text that a tree came from, if it is known. The tree may have changed since, so no edit of it is offered. */
class TreeSource extends SourceText {
  override position(offset: number): Position {
    return super.position(Math.min(offset, this.text.length));
  }

  override diagnose(problem: Problem<Code>, span: Span): Diagnostic {
    return super.diagnose({ ...problem, fix: undefined }, span);
  }
}

/** Runs a job that reads a program. */
export function runOnInput<T>(input: Source | ProgramTree, options: CheckOptions, job: Job<T>): T | Failure {
  if (typeof input === "string" || ArrayBuffer.isView(input)) return runOnSource(input, options, job);
  if (!Array.isArray(input as unknown))
    throw new TypeError("the source must be a string or a Uint8Array, or a 'program' node");
  checkOptions(options);
  const source = new TreeSource(options.source ?? "", options);
  const program = admit(input, options as ParseOptions<never>, (version) => grammarFor(options, version));
  if ("problem" in program) return failure([source.diagnose(program.problem, program.span)]);
  for (let step = job.next(); ; step = job.next([])) {
    if (step.done) return step.value;
    const reader = step.value as StatementReader;
    reader.program = program;
    reader.consumer.open?.(grammarFor(options, program[2]), source);
    for (const statement of program[1]) reader.consumer.take?.(statement, source);
  }
}
