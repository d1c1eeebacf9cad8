import type { GateDef, Statement } from "../../grammar/ast";
import type { SourceText } from "../diagnostics/source-text";
import { indentUnit } from "../print/options";
import { spanOf } from "../tree/children";
import type { ConvertOptions } from "./options";
import { Page } from "./page";
import type { Remarks } from "./remarks";
import type { Origin, Verifier } from "./verifier";

/** What a statement becomes. A gate's definition is its head, and the texts for each statement of its body. */
export interface Translated {
  readonly texts: readonly string[];
  readonly body?: readonly (readonly string[])[];
}

/** The statements with which every converted program opens. */
export interface Opening {
  /** The header, and perhaps the library's include. Each may take the place of the source's own. */
  readonly lines: readonly { readonly text: string; readonly replaces: boolean }[];
  readonly definitions: readonly string[];
}

/** Sets translated statements among the comments and blank lines of their sources. */
export class Typesetter {
  private readonly page: Page;
  private readonly indent: string;
  private readonly lines: Opening["lines"][number][];
  private definitions: readonly string[];
  private hasReplaced: boolean = false;

  /** `remarks` are those of the program's own text. */
  constructor(
    { lines, definitions }: Opening,
    private readonly remarks: Remarks,
    options: ConvertOptions,
    private readonly out: Verifier,
  ) {
    this.indent = indentUnit(options);
    this.page = new Page(options.to, this.indent, out);
    this.lines = [...lines];
    this.definitions = definitions;
    this.addLines();
  }

  /** Whether a statement of the program's own text is one whose place an opening line has now taken. */
  replaces(statement: Statement): boolean {
    const line = this.lines.shift();
    if (!line) {
      this.addDefinitions(spanOf(statement).start);
      return false;
    }
    this.page.approach(this.remarks, spanOf(statement), 0);
    this.line(line.text, undefined);
    this.hasReplaced = true;
    this.addLines();
    return true;
  }

  set(statement: Statement, source: SourceText, remarks: Remarks, { texts, body }: Translated): void {
    const origin = { source, span: spanOf(statement) };
    if (body?.length) return this.gate(statement as GateDef, origin, remarks, texts[0], body);
    this.page.approach(remarks, origin.span, 0);
    for (const text of texts) this.line(text, origin);
  }

  /** Sets the definitions of gates that a statement is the first to call. */
  define(texts: readonly string[], statement: Statement, source: SourceText, remarks: Remarks): void {
    if (texts.length > 0) this.page.comments(remarks, spanOf(statement).start, 0);
    for (const text of texts) this.line(text, { source, span: spanOf(statement) });
  }

  /** Sets the comments that have been read, unless what comes before them is still unknown. */
  catchUp(): void {
    if (this.definitions.length > 0 && this.lines.length === 0) {
      if (this.hasReplaced && this.remarks.nextLineStart() === undefined) return;
      this.addDefinitions(Infinity);
    }
    this.endFile(this.remarks);
  }

  endFile(remarks: Remarks): void {
    this.page.comments(remarks, Infinity, 0);
  }

  finish(): void {
    this.addDefinitions(Infinity);
    this.endFile(this.remarks);
    this.page.finish();
  }

  private addLines(): void {
    while (this.lines[0]?.replaces === false) this.line(this.lines.shift()!.text, undefined);
  }

  addDefinitions(before: number): void {
    if (this.definitions.length === 0) return;
    // A comment on the line of the include stays there.
    if (this.hasReplaced)
      this.page.comments(this.remarks, Math.min(this.remarks.nextLineStart() ?? Infinity, before), 0);
    this.page.blankLine();
    for (const definition of this.definitions) this.line(definition, undefined);
    this.page.blankLine();
    this.definitions = [];
  }

  private gate(
    [, , , , statements, span]: GateDef,
    origin: Origin,
    remarks: Remarks,
    head: string,
    body: NonNullable<Translated["body"]>,
  ): void {
    this.page.approach(remarks, { start: span.start, end: span.start }, 0);
    this.line(head.replace(/ }$/, ""), origin);
    statements.forEach((statement, at) => {
      this.page.approach(remarks, spanOf(statement), 1);
      for (const text of body[at]) this.page.line(text.replaceAll("\n", `\n${this.indent}`), 1);
    });
    this.page.comments(remarks, span.end, 1);
    this.page.line("}", 0);
  }

  private line(text: string, origin: Origin | undefined): void {
    this.out.expect(origin);
    this.page.line(text, 0);
  }
}
