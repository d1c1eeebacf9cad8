import type { Span } from "../../grammar/ast";
import type { Code } from "./codes";
import type { Diagnostic } from "./diagnostic";
import { type Problem, shifted } from "./problem";
import { indexAt } from "./search";

/** A line and a column, both from 1. Columns count UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where a text came from. */
export interface Provenance {
  /** The name that diagnostics give the text. */
  readonly file?: string | undefined;
  /** Where the text begins inside a host document. It shifts lines and columns, not offsets. */
  readonly origin?: Position | undefined;
}

/** Lets the renderer show a diagnostic's line, whichever included file it lies in. */
const sources: WeakMap<Diagnostic, SourceText> = new WeakMap();

export function sourceOf(diagnostic: Diagnostic): SourceText | undefined {
  return sources.get(diagnostic);
}

/** A text that can say on which line an offset lies. Lines end in LF, CRLF or a bare CR. */
export class SourceText {
  readonly file: string | undefined;
  readonly origin: Position;
  /** Found on first use: a sound program never needs them. */
  private lineStarts: Uint32Array | undefined;

  /** `base` is the offset of `text` in a stream of which it is the part in hand. */
  constructor(
    readonly text: string,
    { file, origin }: Provenance = {},
    readonly base: number = 0,
  ) {
    this.file = file;
    this.origin = origin ?? { line: 1, column: 1 };
  }

  position(offset: number): Position {
    const index = this.lineIndex(offset);
    const column = Math.max(0, offset - this.base - this.lineStarts![index]);
    return { line: this.origin.line + index, column: column + (index === 0 ? this.origin.column : 1) };
  }

  /** The line that holds `offset`, without its line end, and the offset at which it starts. */
  lineAt(offset: number): { readonly text: string; readonly start: number } {
    const index = this.lineIndex(offset);
    const [start, next] = this.lineStarts!.slice(index, index + 2);
    let end = next ?? this.text.length;
    while (end > start && "\r\n".includes(this.text[end - 1])) end--;
    return { text: this.text.slice(start, end), start: start + this.base };
  }

  /** The text between two offsets. */
  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  /** Gives a problem its place. */
  diagnose({ code, message, hint, severity, fix }: Problem<Code>, { start, end }: Span): Diagnostic {
    const diagnostic: Diagnostic = {
      severity: severity ?? "error",
      code,
      message,
      ...(hint !== undefined && { hint }),
      ...(this.file !== undefined && { file: this.file }),
      ...this.position(start),
      start,
      end,
    };
    if (fix !== undefined)
      diagnostic.fix = typeof fix === "string" ? [{ start, end, text: fix }] : shifted(fix, start);
    sources.set(diagnostic, this);
    return diagnostic;
  }

  private lineIndex(offset: number): number {
    return indexAt((this.lineStarts ??= findLineStarts(this)), offset - this.base);
  }
}

/** For a problem that lies in no text, such as one of an option or of a file as a whole. */
export function diagnoseWithoutText(problem: Problem<Code>, provenance?: Provenance): Diagnostic {
  return new SourceText("", provenance).diagnose(problem, { start: 0, end: 0 });
}

/** They are kept off the heap, which a text of little but line ends would fill. */
function findLineStarts({ text, base }: SourceText): Uint32Array {
  // The pages that stay unwritten take no memory.
  const starts = new Uint32Array(text.length + 1);
  // A byte-order mark takes no column.
  starts[0] = Number(base === 0 && text.startsWith("\uFEFF"));
  let count = 1;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts[count++] = lineEnd.lastIndex;
  return starts.slice(0, count);
}
