import type { Span, Version } from "../../grammar/ast";
import type { Unit } from "../check/included-files";
import type { Token } from "../parse/lex";
import type { ParseOptions } from "../parse/options";
import { countLineEnds, isComment } from "../print/format/spacing";
import { Writer } from "../print/format/writer";
import { forEachToken } from "../print/tokens";

const NOWHERE: Span = { start: 0, end: 0 };

/** The comments and blank lines of one text, handed out in order. */
export class Remarks {
  private readonly comments: [comment: Token, breaks: number][] = [];
  private readonly afterBlankLine: Set<number> = new Set();
  private next: number = 0;

  /** The text has been parsed under these options. */
  constructor({ source, statements }: Unit, options: ParseOptions) {
    let breaks = 1;
    forEachToken(source.text, statements, options, (token) => {
      if (isComment(token)) this.comments.push([token, breaks]);
      else if (breaks > 1 && token[0] !== "whitespace") this.afterBlankLine.add(token[2].start);
      breaks = token[0] === "whitespace" ? breaks + countLineEnds(token[1]) : 0;
    });
  }

  /** The comments not yet taken that begin before `offset`, each with the number of line ends before it. */
  take(offset: number): [comment: Token, breaks: number][] {
    const first = this.next;
    while (this.next < this.comments.length && this.comments[this.next][0][2].start < offset) this.next++;
    return this.comments.slice(first, this.next);
  }

  followsBlankLine(offset: number): boolean {
    return this.afterBlankLine.has(offset);
  }
}

/** The text of a converted program, in the making. */
export class Page {
  private readonly writer: Writer;
  /** Whether a comment can go on the line in hand. */
  private isOpen: boolean = false;
  private wantsBlankLine: boolean = false;

  constructor(
    private readonly version: Version,
    indentUnit: string,
  ) {
    this.writer = new Writer(indentUnit);
  }

  /** Copies the comments up to a statement, then those inside it, and keeps a blank line before it. */
  approach(remarks: Remarks, { start, end }: Span, level: number): void {
    this.comments(remarks, start, level);
    this.isOpen = false;
    this.wantsBlankLine ||= remarks.followsBlankLine(start);
    this.comments(remarks, end, level);
  }

  comments(remarks: Remarks, upTo: number, level: number): void {
    for (const [[kind, text], breaks] of remarks.take(upTo)) {
      this.linesOf(text).forEach((line, at) => {
        const isTrailing = this.isOpen && breaks === 0 && at === 0;
        this.writer.comment(
          [kind, line, NOWHERE],
          isTrailing ? 0 : this.breaks(breaks > 1 && at === 0),
          level,
        );
        this.isOpen &&= !line.startsWith("//");
      });
    }
  }

  line(text: string, level: number): void {
    this.writer.code(["line_text", text, NOWHERE], this.breaks(false), {
      gap: "line",
      level,
      commentLevel: level,
    });
    this.isOpen = true;
  }

  blankLine(): void {
    this.wantsBlankLine = true;
  }

  finish(): string {
    return this.writer.finish("\n");
  }

  private breaks(isAfterBlankLine: boolean): number {
    const count = isAfterBlankLine || this.wantsBlankLine ? 2 : 1;
    this.wantsBlankLine = false;
    return count;
  }

  /** Strict version 2 has no block comments, and strict version 3 none that nest. Those become lines. */
  private linesOf(comment: string): string[] {
    const lines = comment.split(/\r\n?|\n/);
    const isLegal = comment.startsWith("//") || (this.version === 3 && !comment.includes("/*", 2));
    if (isLegal) return [lines.join("\n")];
    const inner = lines.join("\n").slice(2, -2).replace(/^\*/, "").trim();
    return inner.split("\n").map((line) => `// ${line.replace(/^\s*(\*( |$))?/, "")}`.trimEnd());
  }
}
