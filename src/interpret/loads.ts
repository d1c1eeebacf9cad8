import { runChecker } from "../check/check";
import type { Circuit } from "../circuit/circuit";
import type { Instruction } from "../circuit/gates/operation";
import { resolveLimits } from "../circuit/limits";
import { failure, type Result } from "../diagnostics/result";
import { type Value } from "../evaluate/values/value";
import type { Source } from "../parse/options";
import { type Origin } from "./cells";
import { CircuitBuilder } from "./circuit-builder";
import type { Interpreter } from "./interpreter";
import { Trace } from "./log";
import type { LoadOptions } from "./options";
import { checkResults, knownValue } from "./results";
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
export function loads(source: Source, options?: LoadOptions): Result<Circuit> {
  return build(source, options ?? {}, undefined, (circuit) => circuit);
}

/** `loads` for tools that also want values and places. */
export function loadProgram(source: Source, options: LoadOptions = {}): Result<LoadedProgram> {
  const trace = new Trace();
  return build(source, options, trace, (circuit, interpreter) => ({
    circuit,
    valueOf: (name) => knownValue(interpreter, interpreter.names.globals.names.get(name)),
    lastValue: knownValue(interpreter, trace.lastValue),
    originOf: (instruction) => trace.origins.get(instruction),
  }));
}

function build<T>(
  text: Source,
  options: LoadOptions,
  trace: Trace | undefined,
  conclude: (circuit: Circuit, interpreter: Interpreter) => T,
): Result<T> {
  const builder = new CircuitBuilder(resolveLimits(options.limits));
  let run!: Run;
  const checked = runChecker(text, options, (version, start) => {
    run = new Run(version, start, options, builder, trace);
    return (statement, source) => run.take(statement, source);
  });
  if (!checked.ok) return checked;
  const { checker } = checked.value;
  // A fault of the run counts only in a sound program.
  if (checker.failed) return failure(checked.warnings);
  return run.finish(checked.warnings, (interpreter) => {
    checkResults(interpreter);
    return conclude(
      builder.finish((name) => checker.find(name) !== undefined),
      interpreter,
    );
  });
}
