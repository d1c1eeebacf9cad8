import type { Extras, Include, Program, Standard } from "../../grammar/ast";
import {
  type Failure,
  failure,
  failureWith,
  type Result,
  type Success,
  success,
} from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import type { Source } from "../parse/options";
import { parseSource } from "../parse/parse";
import { Checker, type Unit } from "./checker";
import { builtInConstants } from "../evaluate/evaluator";
import { builtInGates } from "./library";
import type { CheckOptions } from "./options";
import { Halt } from "./report";
import { checkBody } from "./rules/statements";
import { Entry, type SymbolKind } from "./scopes";
import { listSymbols, type QasmSymbol } from "./symbols";

export interface Checked<X extends Extras = Standard> {
  /** The tree of the text itself: an `include` stays one statement. */
  readonly program: Program<X>;
  /** In the order of declaration, those of included files too. */
  readonly symbols: readonly QasmSymbol[];
}

/** A program that parses has `partial` however it fails, so an editor keeps its symbols. */
export type CheckResult<X extends Extras = Standard> =
  Success<Checked<X>> | (Failure & { partial?: Checked<X> });

/** A sound program, with what its includes stand for. */
export interface Analysis {
  readonly program: Program;
  readonly source: SourceText;
  /** Includes of the built-in libraries are not among them. */
  readonly units: ReadonlyMap<Include, Unit>;
  readonly isGlobalName: (name: string) => boolean;
}

function declareBuiltIns(checker: Checker): void {
  const add = (name: string, kind: SymbolKind): Entry => {
    const entry = new Entry(name, kind, "builtin", checker.source, 0);
    checker.scopes.add(entry);
    return entry;
  };
  for (const [name, value] of builtInConstants(checker.version)) add(name, "constant").value = value;
  for (const gate of builtInGates(checker.version)) add(gate.name, "gate").gate = gate;
  for (const custom of checker.customInstructions.values())
    if (custom.builtin) add(custom.name, "gate").gate = custom;
}

function runChecker(text: Source, options: CheckOptions): Result<[Program, Checker]> {
  const parsed = parseSource(text, options);
  if (!parsed.ok) return { ok: false, error: parsed.error };
  // A dialect's nodes are passed over, so the rules can take the tree for a standard one.
  const program = parsed.value.program as Program;
  const checker = new Checker(program, parsed.value.source, options);
  declareBuiltIns(checker);
  try {
    checkBody(checker, program[1]);
  } catch (thrown) {
    if (!(thrown instanceof Halt)) throw thrown;
  }
  return success([program, checker], [...parsed.warnings, ...checker.report.diagnostics()]);
}

const LISTING: unique symbol = /* @__PURE__ */ Symbol("listing");

/** All results share one getter, since a getter of its own would keep each tree alive until a full collection. */
const SYMBOLS: PropertyDescriptor = {
  enumerable: true,
  get(this: { [LISTING]: { entries: readonly Entry[]; symbols?: QasmSymbol[] } }) {
    return (this[LISTING].symbols ??= listSymbols(this[LISTING].entries));
  },
};

/** Symbols are listed when first read: a long gate list has millions of uses, and most callers want none. */
function withSymbols<X extends Extras>(program: Program<X>, entries: readonly Entry[]): Checked<X> {
  const checked = Object.defineProperty({ program }, LISTING, { value: { entries } });
  return Object.defineProperty(checked, "symbols", SYMBOLS) as Checked<X>;
}

/** `check` for those who go on to run the program: no symbols, but the trees of included files. */
export function analyse(text: Source, options: CheckOptions = {}): Result<Analysis> {
  const run = runChecker(text, options);
  if (!run.ok) return run;
  const [program, { report, source, units, scopes }] = run.value;
  const isGlobalName = (name: string): boolean => scopes.find(name) !== undefined;
  return report.failed
    ? failure(run.warnings)
    : success({ program, source, units, isGlobalName }, run.warnings);
}

/**
 * Parses a program, follows its includes, and checks its names, types and constants.
 * It reads no file itself: includes other than the two libraries come from `resolveInclude`.
 */
export function check<X extends Extras = Standard>(
  source: Source,
  options: CheckOptions<X> = {},
): CheckResult<X> {
  const run = runChecker(source, options);
  if (!run.ok) return run;
  const [program, { report, scopes }] = run.value;
  const checked = withSymbols<X>(program, scopes.all);
  return report.failed ? failureWith(run.warnings, checked) : success(checked, run.warnings);
}
