import type { Extras, Program, Standard } from "../../grammar/ast";
import { type Failure, failureWith, type Result, type Success, success } from "../diagnostics/result";
import type { Source } from "../parse/options";
import { checking, type CheckRun, type Wishes } from "./checking";
import { type ProgramTree, runOnInput } from "./input";
import type { CheckOptions } from "./options";
import type { ProgramChecker } from "./program";
import { type QasmSymbol } from "./symbols";

export interface Checked<X extends Extras = Standard> {
  /** The tree of the text itself: an `include` stays one statement. */
  readonly program: Program<X>;
  /** In the order of declaration, those of included files too. */
  readonly symbols: readonly QasmSymbol[];
}

/** A program that parses has `partial` however it fails, so an editor keeps its symbols. */
export type CheckResult<X extends Extras = Standard> =
  Success<Checked<X>> | (Failure & { partial?: Checked<X> });

/** Checks a text in memory, or a tree. Only syntax errors make it fail. */
export function runChecker(
  input: Source | ProgramTree,
  options: CheckOptions,
  wishes: Wishes,
): Result<CheckRun> {
  return runOnInput(input, options, checking(options, wishes));
}

const LISTING: unique symbol = /* @__PURE__ */ Symbol("listing");

/** All results share one getter, since a getter of its own would keep each tree alive until a full collection. */
const SYMBOLS: PropertyDescriptor = {
  enumerable: true,
  get(this: { program: Program; [LISTING]: { checker: ProgramChecker; symbols?: QasmSymbol[] } }) {
    return (this[LISTING].symbols ??= this[LISTING].checker.symbols(this.program[3]));
  },
};

/** Symbols are listed when first read: a long gate list has millions of uses, and most callers want none. */
function withSymbols<X extends Extras>(program: Program<X>, checker: ProgramChecker): Checked<X> {
  const checked = Object.defineProperty({ program }, LISTING, { value: { checker } });
  return Object.defineProperty(checked, "symbols", SYMBOLS) as Checked<X>;
}

/**
 * Parses a program, or takes its tree; follows its includes, and checks its names, types and constants.
 * It reads no file itself: includes other than the two libraries come from `resolveInclude`.
 */
export function check<X extends Extras = Standard>(
  source: Source | ProgramTree,
  options: CheckOptions<X> = {},
): CheckResult<X> {
  const run = runChecker(source, options, { tree: true, symbols: true });
  if (!run.ok) return run;
  const { program, checker } = run.value;
  const checked = withSymbols<X>(program, checker);
  return checker.failed ? failureWith(run.warnings, checked) : success(checked, run.warnings);
}
