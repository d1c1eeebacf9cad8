// For hosts whose white space and comments are not OpenQASM's. These are plain Parsimmon parsers, not
// productions, so that nothing skips trivia on their behalf.
import Parsimmon, { type Parser, type Reply } from "parsimmon";
import { wordEnd } from "../words";
import { type Outcome, reply, runApart } from "./apart";
import { FAIL, type Region, REGION_END } from "./failure";
import { type Action, actionOf, type Host, hostAt, hosting } from "./foreign";
import { NONE } from "./lists";
import { adopt, type Step } from "./production";
import type { Scanner } from "./scanner";
import { matchEnd, triviaEnd } from "./trivia";
import { failAlso, fromStart, whole } from "./whole";

/** The action of a parser, or of a pattern that must match right at the offset. */
function matcher(pattern: RegExp | Parser<unknown>): Action<unknown> {
  if (!("source" in Object(pattern))) {
    adopt(pattern as Parser<unknown>);
    // Looked up late, as `P.lazy` replaces its action.
    return (input, index) => actionOf(pattern as Parser<unknown>)(input, index);
  }
  const { source, flags } = pattern as RegExp;
  const sticky = new RegExp(source, `${flags.replace(/[gy]/g, "")}y`);
  return (input, index) => {
    const end = matchEnd(sticky, input, index);
    return end < 0 ? Parsimmon.makeFailure(index, String(pattern)) : Parsimmon.makeSuccess(end, null);
  };
}

/** What reading a stretch came to: its outcome, where the host reads on, and how to read it again. */
interface Stretch<T> extends Outcome<T> {
  readonly end: number;
  readonly region: Omit<Region, "start" | "at">;
}

function embedded<T>(
  read: (input: string, index: number, host: Host | null) => Stretch<T> | Reply<T>,
): Parser<T> {
  return Parsimmon((input, index) => {
    const host = hostAt(input, index);
    if (host) host.scanner.hasHostRules = true;
    const stretch = read(input, index, host);
    if ("status" in stretch) return stretch;
    const { scanner, value, end, region } = stretch;
    if (value !== FAIL) return Parsimmon.makeSuccess(end, value);
    const { at, isForeign } = scanner.mismatch;
    // It is known by its failure, as a `chain` makes its parser anew on each pass.
    const excused = host?.scanner.excused?.find((known) => known.start === index && known.at === at);
    // Its errors are recorded and the parse has failed, so the value only has to be harmless.
    if (excused) return Parsimmon.makeSuccess(excused.resume!, NONE as T);
    return reply(
      value,
      end,
      { ...scanner.mismatch, region: Object.assign(region, { start: index, at, isForeign }) },
      host,
    );
  });
}

/**
 * Parsimmon finds lines with a cache for each text. Every region is a new text to it, which it would walk from
 * the start and never forget; so while one is read, `P.index` is asked about the host's text instead.
 */
function withLinesOf<T>(input: string, part: string, work: () => T): T {
  const index = Parsimmon.index as unknown as { _: Action<unknown> };
  const action = index._;
  index._ = (text, offset) => action(text === part ? input : text, offset);
  try {
    return work();
  } finally {
    index._ = action;
  }
}

/**
 * `region` fixes a stretch of the host's text. `parser` must read exactly that stretch, and sees nothing beyond it.
 * Spans and errors are in the host's offsets.
 *
 * @example within(/[^#\n]+/, qasm3.expression).sepBy(P.newline)
 */
export function within<T>(region: RegExp | Parser<unknown>, parser: Parser<T>): Parser<T> {
  const find = matcher(region);
  adopt(parser);
  return embedded((input, index, host) => {
    const found = find(input, index);
    if (!found.status) return found;
    const end = Math.min(found.index, input.length);
    const text = input.slice(0, end);
    const read: Step<T> = (scanner) =>
      withLinesOf(input, text, () => whole(parser, REGION_END, true)(scanner));
    return {
      ...runApart(read, text, index, host, true),
      end,
      region: { read, limit: () => end, resume: end },
    };
  });
}

/** `parser`, which stops at the end of its last token and leaves what follows to the host. */
export function tight<T>(parser: Parser<T>): Parser<T> {
  adopt(parser);
  const step: Step<T> = (scanner) => {
    scanner.tokenEnds = new Map();
    return fromStart(parser)(scanner);
  };
  return embedded((input, index, host) => {
    const region: Stretch<T>["region"] = {
      limit: () => input.length,
      read(scanner) {
        const { recover } = scanner;
        // Outside a block, text on which no statement begins is the host's.
        scanner.recover &&= (_, start, block) =>
          (block >= 0 || scanner.mismatch.at > start) && recover!(scanner, start, block);
        const start = scanner.pos;
        const value = step(scanner);
        const isSkipped =
          value === FAIL && parser === scanner.statement && scanner.recover?.(scanner, start, -1);
        if (isSkipped) region.isGuess = true;
        else if (value === FAIL) return FAIL;
        region.resume = isSkipped ? input.slice(0, scanner.end).trimEnd().length : scanner.end;
        return isSkipped ? NONE : value;
      },
    };
    const outcome = runApart(step, input, index, host);
    return { ...outcome, end: outcome.scanner.end, region };
  });
}

/** The source of a regular expression that matches just this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

function literally(text: string): Action<unknown> {
  const endsWord = /[\p{L}\w]$/u.test(text) ? String.raw`(?![\p{L}\w])` : "";
  const find = matcher(new RegExp(escapePattern(text) + endsWord, "u"));
  return (input, index) => {
    const found = find(input, index);
    return found.status ? found : Parsimmon.makeFailure(index, `'${text}'`);
  };
}

/** The first offset from `from` to `to` at which `isMark` holds, outside words and comments; else -1. */
function search(scanner: Scanner, from: number, to: number, isMark: (at: number) => boolean): number {
  const { input } = scanner;
  for (
    let at = from;
    at <= to;
    at = Math.max(at + 1, input[at] === "/" ? triviaEnd(scanner, at) : wordEnd(input, at))
  ) {
    if (isMark(at)) return at;
  }
  return -1;
}

/**
 * A grammar's `statements` or `program`, up to a closing mark of the host's, which it reads too. The mark is looked
 * for where a top-level statement could begin. A string that ends in a letter is a whole word.
 *
 * @example P.string("do").then(until("done", qasm3.statements))
 */
export function until<T>(mark: string | RegExp | Parser<unknown>, statements: Parser<T>): Parser<T> {
  const find = typeof mark === "string" ? literally(mark) : matcher(mark);
  adopt(statements);
  return embedded((input, index, host) => {
    const markAt = (at: number): Reply<unknown> => hosting(null, () => find(input, at));
    const isMark = (at: number): boolean => markAt(at).status;
    let lastStart = index;
    let end = -1;
    let isWatchful = false;
    const markAhead = (scanner: Scanner): number =>
      search(scanner, (lastStart = scanner.end), scanner.pos, isMark);

    const step: Step<T> = (scanner) => {
      scanner.stopsHere = () => {
        isWatchful = true;
        return markAhead(scanner) >= 0;
      };
      scanner.tokenEnds = new Map();
      const value = fromStart(statements)(scanner);
      if (value === FAIL) return FAIL;
      const at = markAhead(scanner);
      const found = markAt(at < 0 ? scanner.pos : at);
      if (found.status) end = found.index;
      else for (const label of found.expected) failAlso(scanner, scanner.pos, label);
      return found.status ? value : FAIL;
    };
    let outcome = runApart(step, input, index, host);
    // Only a list of statements watches for the mark. Any other parser that has run over it reads again, up to it.
    const passed = isWatchful ? -1 : search(outcome.scanner, index, outcome.scanner.end - 1, isMark);
    if (passed >= 0) {
      const text = input.slice(0, passed);
      outcome = withLinesOf(input, text, () => runApart(step, text, index, host));
    }
    const region: Stretch<T>["region"] = {
      read: whole(statements, REGION_END),
      limit() {
        const at = search(outcome.scanner, lastStart, input.length, isMark);
        if (at >= 0) region.resume = (markAt(at) as Parsimmon.SuccessReply<unknown>).index;
        return at < 0 ? input.length : at;
      },
    };
    return { ...outcome, end, region };
  });
}
