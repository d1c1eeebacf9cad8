import type { Grammar } from "../../grammar/create-grammar";
import type { SourceText } from "../diagnostics/source-text";
import type { ParseOptions } from "../parse/options";
import type { Word } from "../print/format/spacing";
import { Tokens, type TokenVisitor } from "../print/format/tokens";

/** A comment, and the number of line ends before it. */
export type Remark = readonly [comment: Word, breaks: number];

const COMMENT: RegExp = /\/[/*]/g;
const NO_REMARKS: readonly Remark[] = [];

/** The comments and blank lines of one text, handed out in order. */
export class Remarks implements TokenVisitor {
  private readonly tokens: Tokens;
  private waiting: Remark[] = [];
  private next: number = 0;
  private source!: SourceText;
  /** How far the text has been read, and where in the window the next comment may open. */
  private end: number = 0;
  private nextOpener: number = -1;

  /** The text has been parsed in this way. */
  constructor(grammar: Grammar, options: ParseOptions, nested: boolean) {
    this.tokens = new Tokens(grammar, options, nested);
  }

  /** Gathers the comments up to `end`. Most statements have none, and are not split into tokens. */
  readTo(source: SourceText, end: number): void {
    if (source !== this.source || this.nextOpener < this.end) {
      COMMENT.lastIndex = this.end - source.base;
      this.nextOpener = source.base + (COMMENT.exec(source.text)?.index ?? source.text.length);
      this.source = source;
    }
    if (this.nextOpener < end) this.tokens.visit(source, end, this);
    else this.tokens.skipTo(end);
    this.end = end;
  }

  comment(token: Word): void {
    this.waiting.push([token, this.breaksBefore(token.start)]);
  }

  code(): void {}

  /** The comments not yet taken that begin before `offset`. */
  take(offset: number): readonly Remark[] {
    const { waiting, next: first } = this;
    while (this.next < waiting.length && waiting[this.next][0].start < offset) this.next++;
    if (this.next === first) return NO_REMARKS;
    const taken = waiting.slice(first, this.next);
    if (this.next === waiting.length) {
      this.waiting = [];
      this.next = 0;
    }
    return taken;
  }

  /** Where the first comment begins that is not on the line in hand, if one has been read. */
  nextLineStart(): number | undefined {
    const rest = this.waiting.slice(this.next);
    return rest.find(([, breaks], at) => breaks > 0 || (at > 0 && /[\r\n]/.test(rest[at - 1][0].text)))?.[0]
      .start;
  }

  followsBlankLine(offset: number): boolean {
    return this.breaksBefore(offset) > 1;
  }

  /** The line ends in the white space before `offset`. The start of the text counts as one. */
  private breaksBefore(offset: number): number {
    const { text, base } = this.source;
    let breaks = 0;
    for (let at = offset - base - 1; at >= 0; at--) {
      const character = text[at];
      if (character === "\n" || (character === "\r" && text[at + 1] !== "\n")) breaks++;
      else if (character === ";" || (character !== " " && !/\s/.test(character))) return breaks;
    }
    return breaks + (base === 0 ? 1 : 0);
  }
}
