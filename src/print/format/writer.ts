import type { Placement } from "./layout";
import { has, Role, type Word } from "./spacing";

/**
 * Gives the white space that goes before each token. That is what the layout wants, but for comments: those
 * keep their lines and their neighbours.
 */
export class Writer {
  private lineHasCode: boolean = false;
  private previous: Word | undefined = undefined;

  constructor(
    private readonly indentUnit: string,
    readonly lineEnd: string,
  ) {}

  /** `breaks` counts the line ends before the comment in the source. */
  beforeComment(token: Word, breaks: number, level: number): string {
    const { previous } = this;
    const space =
      !previous || breaks > 0
        ? this.newLine(breaks, level)
        : token.kind === "line_comment" || !has(previous, Role.HugsNext)
          ? " "
          : "";
    this.previous = token;
    return space;
  }

  beforeCode(token: Word, breaks: number, placement: Placement): string {
    const gap = this.gapBefore(token, breaks, placement);
    const space = gap === "line" ? this.newLine(breaks, placement.level) : gap === "space" ? " " : "";
    this.previous = token;
    this.lineHasCode = true;
    return space;
  }

  atEnd(): string {
    return this.previous ? this.lineEnd : "";
  }

  private gapBefore(token: Word, breaks: number, { gap, level, commentLevel }: Placement): Placement["gap"] {
    if (!this.previous) return "line";
    if (!has(this.previous, Role.Comment)) return gap;
    if (breaks > 0 || (gap === "line" && (this.lineHasCode || level !== commentLevel))) return "line";
    return has(token, Role.HugsPrevious) ? "none" : "space";
  }

  private newLine(breaks: number, level: number): string {
    const ends = !this.previous ? "" : breaks > 1 ? this.lineEnd + this.lineEnd : this.lineEnd;
    this.lineHasCode = false;
    return level === 0 ? ends : ends + this.indentUnit.repeat(level);
  }
}
