// How productions answer Parsimmon's own combinators. The other direction is `foreign.ts`.
import Parsimmon, { type FailureReply } from "parsimmon";
import { reply, runApart } from "./apart";
import { FAIL, NO_MISMATCH } from "./failure";
import { type Action, hostAt, hosting, runForeign, running } from "./foreign";
import { ParsimmonBase, type Production } from "./production";
import { Scanner } from "./scanner";
import { whole } from "./whole";

/**
 * Makes every production a `Parsimmon.Parser`. Users get productions from the grammar entry point alone, and
 * it calls this; so a bundle that only calls `parse` does not carry Parsimmon, which cannot be tree-shaken.
 */
export function joinParsimmon(): void {
  running.foreign = runForeign;
  Object.setPrototypeOf(ParsimmonBase.prototype, Parsimmon.Parser.prototype);
  Object.defineProperties(ParsimmonBase.prototype, {
    // `P.lazy` takes a parser's action away from it, so the action must be bound.
    _: { get: actionOf, configurable: true },
    parse: { value: parseWhole, configurable: true, writable: true },
  });
}

function actionOf<T>(this: Production<T>): Action<T> {
  return (input, index) => {
    const host = hostAt(input, index);
    // The scanner of another copy of the kit has other keys.
    if (!(host?.scanner instanceof Scanner)) {
      const { scanner, value } = runApart(this.step, input, index, host);
      return reply(value, scanner.pos, scanner.mismatch, host);
    }
    const { scanner } = host;
    // The reply tells of this call alone, not of an alternative before it.
    const earlier = scanner.mismatch;
    scanner.mismatch = NO_MISMATCH;
    scanner.advance(index);
    const value = hosting(null, () => this.step(scanner));
    if (value !== FAIL && scanner.end > index) scanner.tokenEnds?.set(scanner.pos, scanner.end);
    const { mismatch } = scanner;
    scanner.mismatch = earlier;
    return reply(value, scanner.pos, mismatch, host);
  };
}

/** As Parsimmon's `parse`, but it tries both readings of comments, and avoids the cache that `__proto__` poisons. */
function parseWhole<T>(this: Production<T>, input: string): Parsimmon.Result<T> {
  if (typeof input !== "string") throw new TypeError(".parse must be called with a string");
  const { scanner, value } = runApart(whole(this), input, 0, null, true);
  if (value !== FAIL) return { status: true, value };
  const { furthest, expected } = reply(value, 0, scanner.mismatch, null) as FailureReply;
  const lines = input.slice(0, furthest).split(/\r\n?|\n/);
  const index = { offset: furthest, line: lines.length, column: lines.at(-1)!.length + 1 };
  return { status: false, index, expected };
}
