import type { Statement, Version } from "../../../grammar/ast";
import { checkingSound } from "../../check/checking";
import type { Entry } from "../../check/scopes";
import { findName } from "../../check/symbols";
import type { Code } from "../../diagnostics/codes";
import { runProblems } from "../../diagnostics/codes/run";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import type { Problem } from "../../diagnostics/problem";
import { type Result, success } from "../../diagnostics/result";
import type { SourceText } from "../../diagnostics/source-text";
import { suggest } from "../../diagnostics/suggest";
import { toConstant } from "../../evaluate/values/plain";
import { type ArrayOf, isScalar, lengthOf, type Scalar } from "../../evaluate/values/types";
import { constantOf } from "../../evaluate/values/value";
import type { Job } from "../../parse/job";
import { type Cell, isTerm, zeroOf } from "../cells";
import type { Interpreter } from "../interpreter";
import { Run } from "../run";
import type { SampleOptions } from "./options";
import type { FinalOutput } from "./outcomes";
import type { Shot } from "./sample";
import type { FinalBit, Simulator } from "./simulator";

/** Checks a program once, and keeps its statements to run them for each path. */
export function* programShot(options: SampleOptions): Job<Result<Shot>> {
  const statements: (readonly [Statement, SourceText])[] = [];
  let start!: readonly [Version, SourceText];
  const checked = yield* checkingSound(options, {
    listen(...given) {
      start = given;
      statements.length = 0;
      return (...passed) => void statements.push(passed);
    },
  });
  if (!checked.ok) return checked;
  const { globals } = checked.value.checker;

  const outputs = outputsAmong(globals);
  const shot: Shot = (simulator, warnings) => {
    const run = new Run(...start, options, simulator);
    for (const [statement, source] of statements) run.take(statement, source);
    return run.finish(warnings, (interpreter) =>
      outputs.map((entry) => finalOutput(interpreter, simulator, entry)),
    );
  };
  return success(shot, [...checked.warnings, ...strayExterns(globals, options, start[1])]);
}

/** The `output` variables or, if there are none, all classical ones. A `stretch` has no value to give. */
function outputsAmong(globals: readonly Entry[]): Entry[] {
  const declared = globals.filter(({ origin }) => origin === "output");
  if (declared.length > 0) return declared;
  return globals.filter(({ kind, origin, value }) => {
    const isVariable =
      origin === undefined && (kind === "variable" || kind === "register" || kind === "array");
    return isVariable && value && (kind === "array" || isScalar(value.type)) && value.type.kind !== "stretch";
  });
}

/** What has no value is zero, also a variable that `end` has kept from being declared. */
function finalOutput(
  { names, storage, warnings }: Interpreter,
  simulator: Simulator,
  entry: Entry,
): FinalOutput {
  const { name, origin, source, offset } = entry;
  const type = entry.value!.type as Scalar | ArrayOf;
  const place = names.globals.names.get(name);
  const length = type.kind === "bit" || type.kind === "array" ? (lengthOf(type) as number) : 1;
  const cells = Array.from(
    { length },
    (_, at): Cell | undefined => place && storage.cells[place.wires![0].start + at],
  );
  const warn = (problem: Problem<Code>): void =>
    warnings.add(problem, { source, span: findName(source, name, offset) });

  const isBlank = (cell: Cell | undefined): boolean => !cell || storage.isBlank(cell);
  if (origin === "output" && length > 0 && cells.every(isBlank)) warn(runProblems.unset_variable(name));
  if (type.kind === "bit") {
    const bitOf = (cell: Cell | undefined): FinalBit =>
      cell && cell.content === undefined
        ? simulator.finalBit(storage.clbitOf(cell))
        : cell?.content === 1n
          ? 1
          : 0;
    return { name, bits: cells.map(bitOf), isRegister: type.size !== null };
  }
  if (cells.some((cell) => !isBlank(cell) && isTerm(cell!.content))) warn(runProblems.unknown_time());
  const element = type.kind === "array" ? type.element : type;
  const items = cells.map((cell) => (cell && !isTerm(cell.content) ? cell.content! : zeroOf(element)));
  return { name, value: toConstant(constantOf(type, type.kind === "array" ? items : items[0])) };
}

function strayExterns(
  globals: readonly Entry[],
  { externs = {} }: SampleOptions,
  source: SourceText,
): Diagnostic[] {
  const declared = globals.filter(({ origin }) => origin === "extern").map(({ name }) => name);
  return Object.keys(externs)
    .filter((name) => !declared.includes(name))
    .map((name) =>
      source.diagnose(runProblems.no_such_extern(name, suggest(name, declared)), { start: 0, end: 0 }),
    );
}
