import { FAIL, type Mismatch } from "../../../grammar/combinators/failure";
import { adopt, withinDepth } from "../../../grammar/combinators/production";
import { Scanner, type ScanSettings } from "../../../grammar/combinators/scanner";
import type { Grammar } from "../../../grammar/create-grammar";
import type { SourceText } from "../../diagnostics/source-text";
import { is, type Piece, Tokenizer } from "../tokenizer";

/** An explanation looks at most this far past the mismatch, so a stream can give the same one as `parse`. */
const LOOKAHEAD: number = 1024;

/** How far a trial parse got. */
export interface Trial {
  readonly ok: boolean;
  /** The end of the statement, or the place of the mismatch. */
  readonly reached: number;
}

/** The text round a mismatch, as tokens, and the means to try other readings of it. */
export class Scene {
  /** The token that did not fit. */
  found: Piece;
  /** The first token of the statement, the last before `found`, and the one before that. */
  readonly first: Piece;
  readonly previous: Piece | undefined;
  readonly beforePrevious: Piece | undefined;
  /** The last two tokens that stood on either side of a line break, `found` aside. */
  readonly lastBreak: readonly [Piece, Piece] | undefined;
  /** The tokens from `found` to the end of its statement or the start of a block. */
  readonly ahead: readonly Piece[];
  /** Whether more text after the end of `text` could change the explanation. */
  readonly isOpen: boolean;
  /** The furthest token that a trial has looked at. */
  reach: number = -1;
  /** How a message says what was expected and what was found, where a host has a say. */
  declare hostWords?: { readonly expected: string | undefined; readonly found: string | undefined };
  private readonly horizon: number;

  constructor(
    readonly text: string,
    readonly source: SourceText,
    readonly grammar: Grammar,
    readonly settings: ScanSettings,
    readonly mismatch: Mismatch,
    /** Where the statement began. */
    readonly start: number,
    /** Where the `{` of the block that holds the statement stands, or -1 at the top level. */
    readonly blockStart: number,
  ) {
    const { at } = mismatch;
    const behind = this.tokenize(text.slice(0, at), start);
    let first: Piece | undefined;
    for (let piece = behind.next(); piece.kind !== "end"; piece = behind.next()) {
      if (this.previous && this.breaksLine(this.previous, piece)) this.lastBreak = [this.previous, piece];
      this.beforePrevious = this.previous;
      this.previous = piece;
      first ??= piece;
    }

    const isSpace = /\s/.test(text.charAt(at));
    this.found = isSpace
      ? { kind: "invalid", text: text[at], start: at, end: at + 1 }
      : this.tokenize(text, at).next();
    if (text.startsWith("/*", at))
      this.found = { kind: "unclosed_comment", text: "/*", start: at, end: at + 2 };
    this.first = first ?? this.found;

    const tokens = this.tokenize(text.slice(0, at + LOOKAHEAD), at);
    const enders = mismatch.expected === "gate operation" ? ["{", "}"] : [";", "{", "}"];
    const ahead = [tokens.next()];
    while (ahead.at(-1)!.kind !== "end" && !is(ahead.at(-1), ...enders)) ahead.push(tokens.next());
    this.ahead = ahead;
    this.horizon = ahead.at(-1)!.end;
    const sawEnd = ahead.at(-1)!.kind === "end";
    const mayClose = this.found.kind === "unclosed_comment" && settings.comments !== "none";
    this.isOpen = mayClose || (sawEnd && (text.length < at + LOOKAHEAD || this.found.end === text.length));
  }

  /** Tokens as the default reading has them, so that what `strict` refuses can still be stepped over. */
  tokenize(text: string, from: number): Tokenizer {
    const comments = this.settings.comments === "none" ? "flat" : this.settings.comments;
    return new Tokenizer(text, this.grammar, { ...this.settings, strict: false, comments }, from);
  }

  breaksLine(left: Piece, right: Piece): boolean {
    return /[\r\n]/.test(this.text.slice(left.end, right.start));
  }

  /** The text from `from` as far as an explanation may look. */
  visible(from: number): string {
    return this.text.slice(from, this.horizon);
  }

  /** Tries to read one statement from the start of `text`, which stands for the source from `offset` on. */
  attempt(text: string, offset: number, grammar: Grammar = this.grammar): Trial {
    const scanner = new Scanner(text, { ...this.settings, strict: false });
    scanner.advance(0);
    const ok = withinDepth(scanner, adopt(grammar.statement).step) !== FAIL;
    this.reach = Math.max(this.reach, offset + Math.max(scanner.pos, scanner.mismatch.at));
    return { ok, reached: offset + (ok ? scanner.end : scanner.mismatch.at) };
  }

  /** The names of the productions that were being read, innermost first, with where each began. */
  frames(): (readonly [rule: string, start: number])[] {
    const frames: (readonly [string, number])[] = [];
    for (let frame = this.mismatch.frames; frame; frame = frame.inner) frames.push([frame.rule, frame.start]);
    return frames.reverse();
  }
}
