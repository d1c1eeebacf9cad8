// Joins the pieces of a rewritten text: it indents new lines, tidies after removals, and puts back lost comments.
import type { Span } from "../../../grammar/ast";
import type { Comment, Page } from "./page";

/** The indentation of the line on which it is written. It is filled in then. */
export interface Margin {
  readonly kind: "margin";
  text?: string;
}

export type Piece =
  | string
  | Margin
  /** A stretch of the source. */
  | { readonly kind: "source"; readonly start: number; readonly end: number }
  | { readonly kind: "break"; readonly margin: Margin; readonly indent: string }
  /** Nothing more may stand on this line, but for what stood there before: the source from `unless` on. */
  | { readonly kind: "line_end"; readonly unless: number | undefined }
  /** A statement stood here. If its line is left blank, that goes too. */
  | { readonly kind: "removed" }
  /** Where the comments of an old statement go if their own place is gone. `isKept`: it is written here. */
  | { readonly kind: "before" | "after"; readonly span: Span; readonly isKept: boolean };

export const REMOVED: Piece = { kind: "removed" };

export const source = (start: number, end: number): Piece => ({ kind: "source", start, end });
export const lineBreak = (margin: Margin, indent: string = ""): Piece => ({ kind: "break", margin, indent });

type Anchor = Extract<Piece, { kind: "before" | "after" }>;

function lostComments(pieces: readonly Piece[], page: Page): Comment[] {
  const kept = pieces.filter((piece) => typeof piece !== "string" && piece.kind === "source");
  kept.sort((a, b) => a.start - b.start);
  let next = 0;
  let reach = 0;
  return page.comments().filter(({ start, end }) => {
    for (; kept[next]?.start <= start; next++) reach = Math.max(reach, kept[next].end);
    return reach < end;
  });
}

/** A comment follows the statement that it ends the line of, or stands above; else the one that it was inside. */
function rehouse(pieces: readonly Piece[], page: Page): Map<Piece, string[]> {
  const homes = new Map<Piece, string[]>();
  const lost = page.text.includes("/") ? lostComments(pieces, page) : [];
  if (lost.length === 0) return homes;
  const anchors = pieces.filter((piece): piece is Anchor => typeof piece !== "string" && "span" in piece);
  const kept = anchors.filter(({ isKept }) => isKept);
  const byEnd = new Map(
    kept.filter(({ kind }) => kind === "after").map((anchor) => [anchor.span.end, anchor]),
  );
  const byStart = new Map(
    kept.filter(({ kind }) => kind === "before").map((anchor) => [anchor.span.start, anchor]),
  );
  const starts = anchors.filter(({ kind }) => kind === "before");
  starts.sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end || +a.isKept - +b.isKept);
  const open: Anchor[] = [];
  let next = 0;
  for (const comment of lost) {
    for (; starts[next]?.span.start <= comment.start; next++) open.push(starts[next]);
    while (open.at(-1)!.span.end < comment.end) open.pop();
    const ended = byEnd.get(comment.previous);
    const isTrailing = ended && !/[\r\n]/.test(page.text.slice(comment.previous, comment.start));
    const home = isTrailing ? ended : (byStart.get(comment.next) ?? open.at(-1)!);
    const housed = homes.get(home) ?? [];
    housed.push(page.slice(comment));
    homes.set(home, housed);
  }
  return homes;
}

/** Two characters that would run into one token, or open a comment. */
const GLUED: RegExp = /^([\p{L}\p{Nl}\w.]{2}|\/[/*]|--|[\uD800-\uDFFF].|.[\uD800-\uDFFF])$/u;

class Output {
  private readonly lines: string[] = [];
  private line: string[] = [];
  /** The blanks that the line begins with, and whether anything follows them. */
  private indent: string = "";
  private hasText: boolean = false;
  private mustBreak: boolean = false;
  private mayFollow: number | undefined;
  private isAfterRemoval: boolean = false;
  /** Where the last piece ended, if it was the source's. */
  private sourceEnd: number = -1;

  constructor(
    private readonly page: Page,
    private lineEnd: string,
  ) {}

  add(piece: Piece, comments: readonly string[] = []): void {
    if (typeof piece === "string") return this.write(piece);
    switch (piece.kind) {
      case "source":
        if (piece.start >= piece.end) return;
        if (piece.start === this.mayFollow) this.mustBreak = false;
        this.write(this.page.slice(piece), piece.start === this.sourceEnd);
        this.lineEnd = /\r\n?|\n/.exec(this.page.slice(piece))?.[0] ?? this.lineEnd;
        this.sourceEnd = piece.end;
        return;
      case "margin":
        piece.text = this.indent;
        return;
      case "break":
        return this.write(this.lineEnd + piece.margin.text + piece.indent);
      case "line_end":
        this.mayFollow = piece.unless;
        this.mustBreak = true;
        return;
      case "removed":
        this.isAfterRemoval = true;
        return;
      default:
        for (const comment of comments) {
          const standsAlone = piece.kind === "before" && !this.hasText;
          const needsSpace = piece.kind === "after" || (this.hasText && !this.isAfterBlank());
          this.write(needsSpace ? ` ${comment}` : comment);
          if (standsAlone || comment.startsWith("//")) this.mustBreak = true;
          else if (piece.kind === "before") this.write(" ");
        }
    }
  }

  finish(): string {
    if (this.isAfterRemoval) this.trimLine();
    return this.lines.join("") + this.line.join("");
  }

  private isAfterBlank(): boolean {
    return /\s/.test(this.line.at(-1)?.at(-1) ?? " ");
  }

  private trimLine(): void {
    while (this.line.length > 0 && /^[ \t]*$/.test(this.line.at(-1)!)) this.line.pop();
    if (this.hasText) this.line.push(this.line.pop()!.trimEnd());
  }

  /** After a removal or before a line end that is due: tidies the line, and gives what of `text` is to follow. */
  private settleLine(text: string): string {
    const rest = text.replace(/^[ \t]+/, "");
    if (rest === "") return "";
    const { isAfterRemoval, mustBreak } = this;
    this.isAfterRemoval = this.mustBreak = false;
    if (!/^[\r\n]/.test(rest)) {
      if (!mustBreak) return rest;
      this.trimLine();
      return this.lineEnd + this.indent + rest;
    }
    if (isAfterRemoval) this.trimLine();
    const kept = isAfterRemoval ? rest : text;
    if (this.hasText) return kept;
    this.indent = "";
    return kept.replace(/^(\r\n?|\n)/, "");
  }

  private write(given: string, continuesSource: boolean = false): void {
    this.mayFollow = undefined;
    let text = this.isAfterRemoval || this.mustBreak ? this.settleLine(given) : given;
    if (text === "") return;
    if (!continuesSource && GLUED.test((this.line.at(-1)?.at(-1) ?? "") + text[0])) text = ` ${text}`;
    this.sourceEnd = -1;
    // A byte-order mark stands before the first line, and is no text on it.
    const hasMark = this.line.length + this.lines.length === 0 && text[0] === "\uFEFF";
    const lastLine = Math.max(text.lastIndexOf("\n") + 1, text.lastIndexOf("\r") + 1, hasMark ? 1 : 0);
    if (lastLine > 0) {
      this.lines.push(this.line.join("") + text.slice(0, lastLine));
      this.line = [];
      this.indent = "";
      this.hasText = false;
      text = text.slice(lastLine);
    }
    if (text === "") return;
    this.line.push(text);
    if (this.hasText) return;
    const blanks = /^[ \t]*/.exec(text)![0];
    this.indent += blanks;
    this.hasText = blanks.length < text.length;
  }
}

/** The first anchor must span the whole source. New lines end as the source's lines near them do. */
export function join(pieces: readonly Piece[], page: Page): string {
  const homes = rehouse(pieces, page);
  const output = new Output(page, /\r\n?|\n/.exec(page.text)?.[0] ?? "\n");
  for (const piece of pieces) output.add(piece, homes.get(piece));
  return output.finish();
}
