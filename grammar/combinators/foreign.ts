// How a parser that is not the kit's runs as a step. The other direction is `parsimmon.ts`.
import type { FailureReply, Parser, Reply } from "parsimmon";
import { expectationsOf, FAIL, type Fail, isEnd, type Mismatch, NO_MISMATCH } from "./failure";
import type { Scanner } from "./scanner";

/** How Parsimmon calls a parser. */
export type Action<T> = (input: string, index: number) => Reply<T>;

export function actionOf<T>(parser: Parser<T>): Action<T> {
  return (parser as unknown as { _: Action<T> })?._;
}

/** The parse whose foreign parser is running. */
export interface Host {
  readonly scanner: Scanner;
  /** Where that parser began. */
  readonly offset: number;
  /** What the productions inside it have expected, as against its own words. */
  labels?: Set<string>;
}

interface Running {
  host: Host | null;
  /** `runForeign`, once a user can hold the kit. A bundle that only calls `parse` meets no foreign parser. */
  foreign?: typeof runForeign;
}

/** A bundle can hold two copies of the kit. They share this, so that the options of one reach the other. */
export const running: Running = ((globalThis as Record<symbol, Running>)[
  Symbol.for("qasm-combinators.host")
] ??= { host: null });

/** The parse to join. Other text, or an earlier offset, means a parse of its own, started by a callback. */
export function hostAt(input: string, index: number): Host | null {
  const { host } = running;
  return host?.scanner.input === input && index >= host.offset ? host : null;
}

/** Runs `work` with the parse that productions inside foreign parsers are to join, or with none. */
export function hosting<T>(joined: Host | null, work: () => T): T {
  const outer = running.host;
  running.host = joined;
  try {
    return work();
  } finally {
    running.host = outer;
  }
}

export function runForeign<T>(parser: Parser<T>, scanner: Scanner): T | Fail {
  const { input, pos, end, mismatch } = scanner;
  const host: Host = { scanner, offset: pos };
  scanner.speculation++;
  const reply = hosting(host, () => actionOf(parser)(input, pos));
  scanner.speculation--;
  heed(reply, host, mismatch);
  // `contramap` ends past the end.
  const index = (scanner.foreignEnd = reply.status ? Math.min(reply.index, input.length) : pos);
  const tokenEnd = scanner.tokenEnds?.get(index);
  if (index === pos) scanner.rewind(pos, end);
  // If one of our productions came last, it has skipped the trivia and knows where its own text ended.
  else if (tokenEnd !== undefined || index !== scanner.pos) scanner.advance(tokenEnd ?? index);
  return reply.status ? reply.value : FAIL;
}

/** Makes the scanner's mismatch say what a foreign parser says of its furthest failure. */
function heed(reply: Reply<unknown>, { scanner, offset, labels }: Host, before: Mismatch): void {
  // A failing `contramap` gives the result of a parse in place of a reply.
  const { furthest = offset + Object(reply.index).offset, expected = [] } = reply as Partial<FailureReply>;
  const at = Math.min(furthest >= offset ? furthest : reply.status ? -1 : offset, scanner.input.length);
  // What a lookahead met further on is no part of the failure.
  if (!reply.status && scanner.mismatch.at > at && !scanner.mismatch.objection) scanner.mismatch = before;
  const { mismatch } = scanner;
  if (at < 0 || at < mismatch.at || (at === mismatch.at && mismatch.objection)) return;

  const listed = new Map(expected.map((text) => [String(text), isEnd(text) || !!labels?.has(text)]));
  if (at === mismatch.at && mismatch !== before) {
    const own = expectationsOf(mismatch);
    const differs = [...listed.keys(), ...own.keys()].some(
      (text) => !isEnd(text) && own.has(text) !== listed.has(text),
    );
    scanner.mismatch = { ...mismatch, listed, isForeign: mismatch.isForeign || differs };
  } else {
    scanner.mismatch = {
      ...NO_MISMATCH,
      at,
      after: at === scanner.pos ? scanner.end : at,
      expected: expected.join(" or "),
      listed: new Map([...((at === mismatch.at && mismatch.listed) || []), ...listed]),
      isForeign: true,
    };
  }
}
