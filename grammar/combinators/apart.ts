// Runs a step for Parsimmon on a scanner of its own, and turns the outcome into a reply.
import Parsimmon, { type Reply } from "parsimmon";
import { expectationsOf, FAIL, type Fail, type Mismatch } from "./failure";
import { type Host, hosting } from "./foreign";
import { adopt, type Step, withinDepth } from "./production";
import { DEFAULT_DEPTH, Scanner, type ScanSettings } from "./scanner";
import { type CommentReading, mayNestComments } from "./trivia";

export interface Outcome<T> {
  readonly scanner: Scanner;
  readonly value: T | Fail;
}

function runOnce<T>(step: Step<T>, input: string, index: number, settings: ScanSettings): Outcome<T> {
  const scanner = new Scanner(input, settings);
  scanner.advance(index);
  return { scanner, value: hosting(null, () => withinDepth(scanner, step)) };
}

function defaults(comments: CommentReading): ScanSettings {
  return { strict: false, comments, maxDepth: DEFAULT_DEPTH, base: 0 };
}

/** Runs under the options of the host's parse; without one, under the defaults. `isWhole`: no text follows. */
export function runApart<T>(
  step: Step<T>,
  input: string,
  index: number,
  host: Host | null,
  isWhole: boolean = false,
): Outcome<T> {
  if (!host) return runAlone(step, input, index, isWhole);
  const outer = host.scanner;
  const { strict, comments, base, depthLeft } = outer;
  const readAs = (comments: CommentReading): Outcome<T> =>
    runOnce(step, input, index, { strict, comments, base, maxDepth: depthLeft });
  const flat = isWhole && outer.nestsAsLastResort ? readAs("flat") : undefined;
  const outcome = flat && flat.value !== FAIL ? flat : readAs(comments);
  if (outer.nestedCommentAt < 0) outer.nestedCommentAt = outcome.scanner.nestedCommentAt;
  outer.statement = outcome.scanner.statement ?? outer.statement;
  return outcome;
}

function reachOf({ scanner, value }: Outcome<unknown>): number {
  return value === FAIL ? Math.max(scanner.pos, scanner.mismatch.at) : scanner.pos;
}

/**
 * `parse` nests comments only if the whole program does not parse otherwise. A production in Parsimmon's
 * combinators reads one piece, so it nests them only if what that would hide is not sound statements.
 */
function runAlone<T>(step: Step<T>, input: string, index: number, isWhole: boolean): Outcome<T> {
  const flat = runOnce(step, input, index, defaults("flat"));
  const isSound = flat.value !== FAIL;
  if ((isSound && flat.scanner.pos === input.length) || !mayNestComments(input.slice(index, reachOf(flat))))
    return flat;
  const nested = runOnce(step, input, index, defaults("either"));
  const reach = reachOf(nested);
  const getsFurther = reach > reachOf(flat);
  const isBetter = nested.value === FAIL ? !isSound && getsFurther : !isSound || getsFurther;
  if (!isBetter) return flat;
  const statement = flat.scanner.statement;
  if (isWhole || !statement) return nested;
  const statements: Step<unknown> = (scanner) => {
    while (scanner.pos < reach) if (adopt(statement).step(scanner) === FAIL) return FAIL;
  };
  const hidden = runOnce(statements, input, isSound ? flat.scanner.pos : index, defaults("flat"));
  return hidden.value === FAIL ? nested : flat;
}

/** Of two mismatches the further, and of equals the newer, unless the older is an objection. */
function further(older: Mismatch, newer: Mismatch): Mismatch {
  if (older.at !== newer.at) return older.at > newer.at ? older : newer;
  if (older.objection) return older;
  return older.region && !newer.region ? { ...newer, region: older.region } : newer;
}

/** The reply for a step that gave `value` and ends at `index`. The host's parse gets the facts behind it. */
export function reply<T>(value: T | Fail, index: number, mismatch: Mismatch, host: Host | null): Reply<T> {
  const counts = value === FAIL || mismatch.at > index;
  if (!counts) return Parsimmon.makeSuccess(index, value);
  const expectations = expectationsOf(mismatch);
  if (host) {
    host.scanner.mismatch = further(host.scanner.mismatch, mismatch);
    for (const [label, isOwn] of expectations) if (isOwn) (host.labels ??= new Set()).add(label);
  }
  const failure = Parsimmon.makeFailure(mismatch.at, [...expectations.keys()].sort());
  return value === FAIL ? failure : ({ ...failure, status: true, index, value } as unknown as Reply<T>);
}
