import type { Body } from "../../grammar/ast";
import { analyse } from "../check/check";
import type { Circuit } from "../circuit/circuit";
import type { Instruction } from "../circuit/gates/operation";
import { importProblems } from "../diagnostics/codes/import";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import { suggest } from "../diagnostics/suggest";
import { fail, Fault } from "../evaluate/fault";
import type { ArrayOf } from "../evaluate/values/types";
import { type Value, valueOf } from "../evaluate/values/value";
import type { Source } from "../parse/options";
import { failAt, isTerm, type Origin } from "./cells";
import { Importer } from "./interpreter";
import type { LoadOptions } from "./options";
import { ProgramEnd, runBody } from "./statements";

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
  const result = run(source, options ?? {}, false);
  return result.ok ? success(result.value.circuit, result.warnings) : result;
}

/** `loads` for tools that also want values and places. */
export function loadProgram(source: Source, options: LoadOptions = {}): Result<LoadedProgram> {
  return run(source, options, true);
}

function run(text: Source, options: LoadOptions, traces: boolean): Result<LoadedProgram> {
  const checked = analyse(text, options);
  if (!checked.ok) return checked;
  const { program, source } = checked.value;
  const importer = new Importer(checked.value, options, traces);

  // The checker has already warned of a range that it could see.
  const warnings = (): Diagnostic[] => [
    ...checked.warnings,
    ...importer.warnings.filter(
      ({ code, start }) => !checked.warnings.some((seen) => seen.code === code && seen.start === start),
    ),
  ];
  try {
    runProgram(importer, program[1]);
    checkResults(importer);
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    const problem = thrown.problem ?? importProblems.unsupported("dialect");
    return failure([
      ...warnings(),
      (thrown.source ?? source).diagnose(problem, thrown.span ?? { start: 0, end: 0 }),
    ]);
  }
  const { output, globals, lastValue } = importer;
  const loaded: LoadedProgram = {
    circuit: output.finish(),
    valueOf: (name) => knownValue(importer, globals.names.get(name)),
    lastValue: traces ? knownValue(importer, lastValue) : undefined,
    originOf: (instruction) => output.origins?.get(instruction),
  };
  return success(loaded, warnings());
}

function runProgram(importer: Importer, body: Body): void {
  try {
    runBody(importer, body);
    for (const name of importer.inputs.keys())
      fail(importProblems.no_such_input(name, suggest(name, importer.declaredInputs)));
  } catch (thrown) {
    if (!(thrown instanceof ProgramEnd)) throw thrown;
  }
}

/** A circuit has no instruction that stores a value, so its clbits must already hold the program's results. */
function checkResults(importer: Importer): void {
  const { storage, globals, outputs } = importer;
  for (const { owner, index } of storage.cells) {
    if (index > 0 || !owner.isResult) continue;
    for (const { content, origin } of owner.cells) {
      if (!isTerm(content)) continue;
      const what = content.kind === "opaque" ? { dependsOn: content.obstacle } : "store";
      failAt(importProblems.unsupported(what), origin);
    }
    const stored = owner.cells.find(
      (cell) => !cell.inClbit && (cell.content !== 0n || storage.wasMeasured(cell)),
    );
    if (!stored) continue;
    if (outputs.has(owner.name) || owner.cells.some((cell) => storage.wasMeasured(cell)))
      failAt(importProblems.unsupported("overwrite"), stored.origin);
    importer.warn(importProblems.bits_not_stored(owner.name), stored.origin!.span, stored.origin!.source);
  }
  for (const [name, origin] of outputs) {
    const output = globals.names.get(name)!;
    const isComputed = importer.cellsOf(output).some((cell) => cell.origin !== undefined);
    if (output.type.kind !== "bit" && isComputed) failAt(importProblems.unsupported("output"), origin);
  }
}

function knownValue(importer: Importer, value: Value | undefined): Value | undefined {
  if (value === undefined) return undefined;
  importer.steps = 0;
  if (value.type.kind !== "array") {
    const held = importer.read(value);
    return held.data === undefined ? undefined : held;
  }
  const items = importer
    .cellsOf(value)
    .map((cell) => importer.storage.read(cell, (value.type as ArrayOf).element).data);
  return items.every((item) => item !== undefined) ? valueOf(value.type, items, false) : undefined;
}
