import type { Span, Version } from "../../grammar/ast";
import { needRoomToWrite } from "../diagnostics/memory";
import type { Sink } from "../parse/sink";
import { type Word, wordOf } from "../print/format/spacing";
import { Writer } from "../print/format/writer";
import type { Remarks } from "./remarks";

/** To the writer, a whole line of code is one token. */
const LINE: Word = /* @__PURE__ */ wordOf("line_text", "", 0, 0);

/** The text of a converted program, in the making. */
export class Page {
  private readonly writer: Writer;
  /** Whether a comment can go on the line in hand. */
  private isOpen: boolean = false;
  private wantsBlankLine: boolean = false;

  constructor(
    private readonly version: Version,
    indentUnit: string,
    private readonly sink: Sink,
  ) {
    this.writer = new Writer(indentUnit, "\n");
  }

  /** Copies the comments up to a statement, then those inside it, and keeps a blank line before it. */
  approach(remarks: Remarks, { start, end }: Span, level: number): void {
    this.comments(remarks, start, level);
    this.isOpen = false;
    this.wantsBlankLine ||= remarks.followsBlankLine(start);
    this.comments(remarks, end, level);
  }

  comments(remarks: Remarks, upTo: number, level: number): void {
    for (const [{ kind, text }, breaks] of remarks.take(upTo)) {
      this.linesOf(text).forEach((line, at) => {
        const isTrailing = this.isOpen && breaks === 0 && at === 0;
        const token = wordOf(kind, line, 0, 0);
        const before = isTrailing ? 0 : this.breaks(breaks > 1 && at === 0);
        this.sink.write(this.writer.beforeComment(token, before, level) + line);
        this.isOpen &&= !line.startsWith("//");
      });
    }
  }

  line(text: string, level: number): void {
    const placement = { gap: "line", level, commentLevel: level } as const;
    this.sink.write(this.writer.beforeCode(LINE, this.breaks(false), placement) + text);
    this.isOpen = true;
  }

  blankLine(): void {
    this.wantsBlankLine = true;
  }

  finish(): void {
    this.sink.write(this.writer.atEnd());
  }

  private breaks(isAfterBlankLine: boolean): number {
    const count = isAfterBlankLine || this.wantsBlankLine ? 2 : 1;
    this.wantsBlankLine = false;
    return count;
  }

  /** Strict version 2 has no block comments, and strict version 3 none that nest. Those become lines. */
  private linesOf(comment: string): string[] {
    needRoomToWrite(comment.length);
    const lines = comment.split(/\r\n?|\n/);
    const isLegal = comment.startsWith("//") || (this.version === 3 && !comment.includes("/*", 2));
    if (isLegal) return [lines.join("\n")];
    const inner = lines.join("\n").slice(2, -2).replace(/^\*/, "").trim();
    return inner.split("\n").map((line) => `// ${line.replace(/^\s*(\*( |$))?/, "")}`.trimEnd());
  }
}
