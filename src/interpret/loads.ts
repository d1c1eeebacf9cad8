import type { Version } from "../../grammar/ast";
import type { CheckedListener } from "../check/checker";
import { checkingSound } from "../check/checking";
import { type ProgramTree, runOnInput } from "../check/input";
import type { Circuit } from "../circuit/circuit";
import type { Instruction } from "../circuit/gates/operation";
import { type Limits, resolveLimits } from "../circuit/limits";
import { importProblems } from "../diagnostics/codes/import";
import type { Failure, Result } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import { fail } from "../evaluate/fault";
import { type Value } from "../evaluate/values/value";
import { type Job } from "../parse/job";
import type { Source } from "../parse/options";
import { spanOf } from "../tree/children";
import { type Origin } from "./cells";
import { CircuitBuilder } from "./circuit-builder";
import type { Interpreter } from "./interpreter";
import { Keeping } from "./keeping";
import { Trace } from "./log";
import type { LoadOptions } from "./options";
import { checkResults, knownValue, type Standing } from "./results";
import { Run } from "./run";

/** A circuit, with what else loading found out. `showValue` gives the text of a value. */
export interface LoadedProgram {
  readonly circuit: Circuit;
  /** What a global classical name holds at the end, if that is known. */
  readonly valueOf: (name: string) => Value | undefined;
  /** The value of the last expression statement that ran, if that is known. */
  readonly lastValue: Value | undefined;
  /** The statement that made one of `circuit.instructions`. */
  readonly originOf: (instruction: Instruction) => Origin | undefined;
}

/**
 * Reads a program of either version as a circuit. Whatever is known at load time is worked out: loops are
 * unrolled and subroutines inlined. What a circuit cannot hold is an `unsupported` error.
 */
export function loads(source: Source | ProgramTree, options?: LoadOptions): Result<Circuit> {
  return runOnInput(source, options ?? {}, loading(options ?? {}));
}

/** `loads` for tools that also want values and places. */
export function loadProgram(source: Source | ProgramTree, options: LoadOptions = {}): Result<LoadedProgram> {
  return runOnInput(source, options, loadingProgram(options));
}

export function loading(options: LoadOptions): Job<Result<Circuit>> {
  return building(options, makeCircuitBuilder, (circuit) => circuit);
}

export function loadingProgram(options: LoadOptions): Job<Result<LoadedProgram>> {
  const conclude = (circuit: Circuit, _: CircuitBuilder, interpreter: Interpreter): LoadedProgram => ({
    circuit,
    valueOf: (name) => knownValue(interpreter, interpreter.names.globals.names.get(name)),
    lastValue: knownValue(interpreter, interpreter.trace!.lastValue),
    originOf: (instruction) => interpreter.trace!.origins.get(instruction),
  });
  return building(options, makeCircuitBuilder, conclude, { traces: true });
}

function makeCircuitBuilder(limits: Limits, keeping: Keeping): CircuitBuilder {
  return new CircuitBuilder(limits, keeping);
}

interface Manner {
  readonly traces?: boolean;
  /** Whether a program's mere length is no reason to stop. */
  readonly isUnbounded?: boolean;
}

/** Runs a program on a builder; and again, with stores, if it proves to need them. */
export function* building<B extends CircuitBuilder, T>(
  options: LoadOptions,
  makeBuilder: (limits: Limits, keeping: Keeping) => B,
  conclude: (circuit: Circuit, builder: B, interpreter: Interpreter) => T,
  { traces, isUnbounded }: Manner = {},
): Job<Result<T>> {
  const keeping = new Keeping();
  let builder!: B;
  let run!: Run;
  const listen = (version: Version, start: SourceText): CheckedListener => {
    builder = makeBuilder(resolveLimits(options.limits), keeping);
    run = new Run(version, start, options, builder, traces ? new Trace() : undefined);
    return (statement, source) => {
      run.take(statement, source);
      if (isUnbounded) run.allowFor(spanOf(statement).end - spanOf(statement).start);
    };
  };
  function* load(): Job<{ result: Result<T>; standing: Standing }> {
    let standing: Standing = "incomplete";
    // A fault of the run counts only in a sound program.
    const checked = yield* checkingSound(options, { listen });
    if (!checked.ok) return { result: checked, standing: "complete" };
    const result = run.finish(checked.warnings, (interpreter) => {
      standing = checkResults(interpreter);
      const circuit = builder.finish((name) => checked.value.checker.find(name) !== undefined);
      circuit.declarations = interpreter.ports.declarations;
      return conclude(circuit, builder, interpreter);
    });
    return { result, standing };
  }

  const first = yield* load();
  if (first.standing === "complete" || !keeping.isShort) return first.result;
  let last = first;
  while (keeping.isShort && keeping.advance()) last = yield* load();
  const result =
    !keeping.isShort && (last.standing === "complete" || !last.result.ok)
      ? last.result
      : run.finish<T>([], () => fail(importProblems.unsupported("stores")));
  if (result.ok) return result;
  // The first load knows better why a value is unknown.
  const isSameFault =
    !first.result.ok &&
    first.result.error.code === result.error.code &&
    placeOf(first.result) === placeOf(result);
  return first.standing === "lacks_constants" || isSameFault ? first.result : result;
}

function placeOf({ error }: Failure): number {
  return error.diagnostics.at(-1)!.start;
}
