import type { Token } from "../../parse/lex";
import type { Placement } from "./layout";
import { hugsNext, hugsPrevious, isComment } from "./spacing";

/** Puts tokens where the layout wants them, but for comments: those keep their lines and their neighbours. */
export class Writer {
  private readonly lines: string[] = [];
  private line: string[] = [];
  private lineHasCode: boolean = false;
  private previous: Token | undefined;

  constructor(private readonly indentUnit: string) {}

  /** `breaks` counts the line ends before the comment in the source. */
  comment(token: Token, breaks: number, level: number): void {
    if (!this.previous || breaks > 0) this.beginLine(breaks, level);
    else if (token[0] === "line_comment" || !hugsNext(this.previous)) this.line.push(" ");
    this.add(token);
  }

  code(token: Token, breaks: number, placement: Placement): void {
    const gap = this.gapBefore(token, breaks, placement);
    if (gap === "line") this.beginLine(breaks, placement.level);
    else if (gap === "space") this.line.push(" ");
    this.add(token);
    this.lineHasCode = true;
  }

  finish(lineEnd: string): string {
    if (this.previous) this.beginLine(0, 0);
    return [...this.lines, ""].join(lineEnd);
  }

  private gapBefore(token: Token, breaks: number, { gap, level, commentLevel }: Placement): Placement["gap"] {
    if (!this.previous) return "line";
    if (!isComment(this.previous)) return gap;
    if (breaks > 0 || (gap === "line" && (this.lineHasCode || level !== commentLevel))) return "line";
    return hugsPrevious(token) ? "none" : "space";
  }

  private beginLine(breaks: number, level: number): void {
    if (this.previous) {
      this.lines.push(this.line.join(""));
      if (breaks > 1) this.lines.push("");
    }
    this.line = [this.indentUnit.repeat(level)];
    this.lineHasCode = false;
  }

  private add(token: Token): void {
    this.line.push(token[1]);
    this.previous = token;
  }
}
