// How productions answer Parsimmon's own combinators. The other direction is `adopt`.
import Parsimmon, { type Parser, type Reply } from "parsimmon";
import { FAIL, type Fail } from "./failure";
import { END } from "./keys";
import {
  type Action,
  adopt,
  host,
  hosting,
  leaf,
  ParsimmonBase,
  type Production,
  withinDepth,
} from "./production";
import { DEFAULT_DEPTH, Scanner } from "./scanner";
import { type CommentReading, mayNestComments } from "./trivia";

/**
 * Makes every production a `Parsimmon.Parser`. Users get productions from the grammar entry point alone, and
 * it calls this; so a bundle that only calls `parse` does not carry Parsimmon, which cannot be tree-shaken.
 */
export function joinParsimmon(): void {
  Object.setPrototypeOf(ParsimmonBase.prototype, Parsimmon.Parser.prototype);
  Object.defineProperties(ParsimmonBase.prototype, {
    // `P.lazy` takes a parser's action away from it, so the action must be bound.
    _: { get: actionOf, configurable: true },
    parse: { value: parseWhole, configurable: true, writable: true },
  });
}

function actionOf<T>(this: Production<T>): Action<T> {
  return (input, index) => {
    // Other text, or an earlier offset, means a parse of its own, started by a callback.
    if (host?.scanner.input !== input || index < host.offset) return runAlone(this, input, index, "either");
    const { scanner } = host;
    scanner.advance(index);
    return hosting(null, () => toReply(scanner, this.step(scanner)));
  };
}

const endOfInput: Parser<null> = leaf(
  (key) => key === END,
  (scanner) => (scanner.key === END ? null : scanner.fail("EOF")),
);

/** As Parsimmon's `parse`, but it tries both readings of comments, and avoids the cache that `__proto__` poisons. */
function parseWhole<T>(this: Production<T>, input: string): Parsimmon.Result<T> {
  if (typeof input !== "string") throw new TypeError(".parse must be called with a string");
  const whole = this.skip(endOfInput);
  let reply = runAlone(whole, input, 0, "flat");
  if (!reply.status && mayNestComments(input)) reply = runAlone(whole, input, 0, "either");
  if (reply.status) return { status: true, value: reply.value };
  const lines = input.slice(0, reply.furthest).split(/\r\n?|\n/);
  const index = { offset: reply.furthest, line: lines.length, column: lines.at(-1)!.length + 1 };
  return { status: false, index, expected: reply.expected };
}

function runAlone<T>(parser: Parser<T>, input: string, index: number, comments: CommentReading): Reply<T> {
  const scanner = new Scanner(input, { strict: false, comments, maxDepth: DEFAULT_DEPTH, base: 0 });
  scanner.advance(index);
  return hosting(null, () => toReply(scanner, withinDepth(scanner, adopt(parser).step)));
}

function toReply<T>(scanner: Scanner, value: T | Fail): Reply<T> {
  const { at, expected } = scanner.mismatch;
  return value === FAIL ? Parsimmon.makeFailure(at, expected) : Parsimmon.makeSuccess(scanner.pos, value);
}
