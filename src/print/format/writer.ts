import type { Token } from "../../parse/lex";
import type { Placement } from "./layout";
import { hugsNext, hugsPrevious, isComment } from "./spacing";

/**
 * Gives the white space that goes before each token. That is what the layout wants, but for comments: those
 * keep their lines and their neighbours.
 */
export class Writer {
  private lineHasCode: boolean = false;
  private previous: Token | undefined = undefined;

  constructor(
    private readonly indentUnit: string,
    readonly lineEnd: string,
  ) {}

  /** `breaks` counts the line ends before the comment in the source. */
  beforeComment(token: Token, breaks: number, level: number): string {
    const { previous } = this;
    const space =
      !previous || breaks > 0
        ? this.newLine(breaks, level)
        : token[0] === "line_comment" || !hugsNext(previous)
          ? " "
          : "";
    this.previous = token;
    return space;
  }

  beforeCode(token: Token, breaks: number, placement: Placement): string {
    const gap = this.gapBefore(token, breaks, placement);
    const space = gap === "line" ? this.newLine(breaks, placement.level) : gap === "space" ? " " : "";
    this.previous = token;
    this.lineHasCode = true;
    return space;
  }

  atEnd(): string {
    return this.previous ? this.lineEnd : "";
  }

  private gapBefore(token: Token, breaks: number, { gap, level, commentLevel }: Placement): Placement["gap"] {
    if (!this.previous) return "line";
    if (!isComment(this.previous)) return gap;
    if (breaks > 0 || (gap === "line" && (this.lineHasCode || level !== commentLevel))) return "line";
    return hugsPrevious(token) ? "none" : "space";
  }

  private newLine(breaks: number, level: number): string {
    const ends = !this.previous ? "" : breaks > 1 ? this.lineEnd + this.lineEnd : this.lineEnd;
    this.lineHasCode = false;
    return level === 0 ? ends : ends + this.indentUnit.repeat(level);
  }
}
