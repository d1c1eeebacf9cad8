import type { Parser } from "parsimmon";
import type { Span } from "../ast";
import { wordEnd } from "../words";
import { FAIL, type Fail, type Mismatch, NO_MISMATCH, type Objection, type Region, TooDeep } from "./failure";
import { END, type Key, LONGER_SYMBOL, NUMBER, OTHER, symbolKey } from "./keys";
import { type CommentReading, triviaEnd, type TriviaState } from "./trivia";
import { NewSpan } from "./tuples";
import { asciiWord, unicodeWord } from "./vocabulary";

export const DEFAULT_DEPTH: number = 256;
/** Past the end of any string, and still a small integer to the engine. */
export const NEVER: number = 2 ** 30 - 1;
export const NODES_PER_REPORT: number = 1 << 12;

/**
 * Records the scanner's mismatch and moves past the faulty statement that began at `start`. `blockStart` is
 * where the `{` of its block stands, or -1. It gives `false` to make the whole block fail.
 */
export type Recover = (scanner: Scanner, start: number, blockStart: number) => boolean;

export interface ScanSettings {
  readonly strict: boolean;
  readonly comments: CommentReading;
  readonly maxDepth: number;
  /** Added to every span: the offset of the input in a stream. */
  readonly base: number;
}

const enum Class {
  Other,
  Blank,
  Symbol,
  Dot,
  Slash,
  Digit,
  Letter,
}

const CLASS_OF: Uint8Array = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[ \t\r\n]/.test(character)) return Class.Blank;
  if (/\d/.test(character)) return Class.Digit;
  if (/\w/.test(character)) return Class.Letter;
  if (character === ".") return Class.Dot;
  if (character === "/") return Class.Slash;
  return symbolKey(character) === OTHER ? Class.Other : Class.Symbol;
});

/**
 * All the state of one parse. It always rests on a token, with the trivia before it skipped and its key
 * known, so a step that cannot begin here finds that out with one comparison.
 */
export class Scanner implements TriviaState {
  /** Where the next token starts. */
  pos: number = 0;
  /** Where the last token ended. */
  end: number = 0;
  key: Key = END;
  /** Where the next token ends, if it is a word or a symbol. */
  tokenEnd: number = 0;
  /** The next token's text, if it is a word. */
  word: string = "";

  readonly strict: boolean;
  readonly base: number;
  comments: CommentReading;
  nestedCommentAt: number = -1;
  depthLeft: number;

  /** The furthest failure so far. */
  mismatch: Mismatch = NO_MISMATCH;
  /** Where the last list ended, and what would have continued it. */
  listEnd: number = -1;
  listContinuation: string = "";

  recover: Recover | null = null;
  /** Makes a node for a faulty statement, in a parse that is to leave no statement out. */
  standIn: ((span: Span) => unknown) | null = null;
  /** How many times `recover` has run. */
  recoveries: number = 0;
  /** How many enclosing choices could still take another branch. Nothing is recovered under one. */
  speculation: number = 0;
  /** The outermost list of statements ends before the first that begins here or later. */
  pauseAt: number = NEVER;
  /** Where the top-level statement in hand began. */
  statementStart: number = -1;
  /** Is called after every so many nodes, and may throw to end the parse. */
  onGrowth: (() => void) | null = null;
  private untilReport: number = NODES_PER_REPORT;
  /** What `remembered` productions gave, by production and offset. */
  memory: Map<unknown, Map<number, unknown>> | null = null;

  /** The `statement` of the grammar that was last called from outside. */
  statement: Parser<unknown> | null = null;
  /** Where the last foreign parser ended. */
  foreignEnd: number = 0;
  /** Where each production in a foreign parser had its last token end, by where it stopped. Kept on demand. */
  tokenEnds: Map<number, number> | null = null;
  /** Whether the host has shown that its trivia is not OpenQASM's. */
  hasHostRules: boolean = false;
  /** Whether a host's closing mark comes next. */
  stopsHere: (() => boolean) | null = null;
  /** Whether comments nest only because the text failed without; then a region that is sound without keeps that reading. */
  declare nestsAsLastResort?: boolean;
  /** The faulty regions whose errors are recorded. */
  excused: readonly Region[] | null = null;

  constructor(
    readonly input: string,
    settings: ScanSettings,
  ) {
    this.strict = settings.strict;
    this.base = settings.base;
    this.comments = settings.comments;
    this.depthLeft = settings.maxDepth;
  }

  /** Takes the text up to `end` as a token, and finds the next. */
  advance(end: number): void {
    const { input } = this;
    const { length } = input;
    this.end = end;
    for (let pos = end; pos < length;) {
      const code = input.charCodeAt(pos);
      const kind: Class = code < 128 ? CLASS_OF[code] : Class.Other;
      if (kind === Class.Blank) {
        pos++;
        continue;
      }
      this.pos = pos;
      if (kind === Class.Symbol) return this.scanSymbol(pos, code);
      if (kind === Class.Letter) return this.scanWord(pos, code);
      if (kind === Class.Digit) {
        this.key = NUMBER;
        return;
      }
      const afterTrivia = triviaEnd(this, pos);
      if (afterTrivia === pos) return this.scanRare(pos, code, kind);
      pos = afterTrivia;
    }
    this.pos = this.tokenEnd = length;
    this.key = END;
  }

  /** Goes back to the token at `pos`, which followed one that ended at `end`. */
  rewind(pos: number, end: number): void {
    if (pos !== this.pos) this.advance(pos);
    this.end = end;
  }

  /** From `start` to the end of the last token. */
  span(start: number): Span {
    const { end, base } = this;
    if (--this.untilReport === 0) this.reportGrowth();
    return new NewSpan(base + (start < end ? start : end), base + end);
  }

  fail(expected: string, objection: Objection | null = null): Fail {
    const at = this.pos;
    const furthest = this.mismatch;
    // An objection says more than any expectation at the same place.
    if (objection !== null || at > furthest.at || (at === furthest.at && furthest.objection === null)) {
      const alternative = at === this.listEnd ? this.listContinuation : null;
      this.mismatch = { at, after: this.end, expected, alternative, objection, frames: null, opener: -1 };
    }
    return FAIL;
  }

  /** Whether the step that just failed simply did not begin at `start`, so that another may. */
  declinedAt(start: number): boolean {
    return this.pos === start && (this.mismatch.objection === null || this.mismatch.at < start);
  }

  /** Passes a failure up through `rule`, noting that the rule was being read if it had begun. */
  abandon(rule: string | undefined, start: number): Fail {
    if (rule !== undefined && this.pos !== start) {
      this.mismatch.frames = { rule, start, inner: this.mismatch.frames };
    }
    return FAIL;
  }

  /** Enters one level of nesting. The caller leaves it with `depthLeft++`. */
  descend(): void {
    if (--this.depthLeft < 0) throw new TooDeep();
  }

  private reportGrowth(): void {
    this.untilReport = NODES_PER_REPORT;
    this.onGrowth?.();
  }

  private scanSymbol(start: number, first: number): void {
    const { input } = this;
    let key = LONGER_SYMBOL[first];
    let end = start + 1;
    for (; end < input.length; end++) {
      const code = input.charCodeAt(end);
      const longer = code < 128 ? LONGER_SYMBOL[key * 128 + code] : 0;
      if (longer === 0) break;
      key = longer;
    }
    this.key = key;
    this.tokenEnd = end;
  }

  private scanWord(start: number, first: number): void {
    const { input } = this;
    let hash = first;
    let end = start + 1;
    for (; end < input.length; end++) {
      const code = input.charCodeAt(end);
      if (code >= 128) return this.scanUnicodeWord(start);
      if (CLASS_OF[code] < Class.Digit) break;
      hash = (hash * 33 + code) & 0xffffff;
    }
    const word = asciiWord(input, start, end, hash);
    this.key = word.key;
    this.word = word.text;
    this.tokenEnd = end;
  }

  private scanUnicodeWord(start: number): void {
    const end = wordEnd(this.input, start);
    if (end < 0) {
      this.key = OTHER;
      return;
    }
    const text = this.input.slice(start, end);
    const word = /^\w+$/.test(text) ? asciiWord(text, 0, text.length, 0) : unicodeWord(text);
    this.key = word.key;
    this.word = word.text;
    this.tokenEnd = end;
  }

  private scanRare(start: number, code: number, kind: Class): void {
    const next = this.input.charAt(start + 1);
    if (kind === Class.Other) this.scanUnicodeWord(start);
    else if (kind === Class.Dot && next >= "0" && next <= "9") this.key = NUMBER;
    else if (kind === Class.Slash && next === "*") this.key = OTHER;
    else this.scanSymbol(start, code);
  }
}
