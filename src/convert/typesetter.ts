import type { GateDef, Version } from "../../grammar/ast";
import type { SourceText } from "../diagnostics/source-text";
import { indentUnit } from "../print/options";
import { spanOf } from "../tree/children";
import type { ConvertOptions } from "./options";
import { Page, Remarks } from "./page";
import type { Passage } from "./passages";

/** What a passage becomes. A gate's definition is its head, and the texts for each statement of its body. */
export interface Translated {
  readonly texts: readonly string[];
  readonly body?: readonly (readonly string[])[];
}

/** The statements with which every converted program opens. */
export interface Opening {
  readonly header: string;
  readonly include: string | undefined;
  readonly definitions: readonly string[];
}

/** Sets translated statements among the comments and blank lines of their sources. */
export class Typesetter {
  readonly page: Page;
  readonly origins: (Passage | undefined)[] = [];

  constructor(
    private readonly translated: ReadonlyMap<Passage, Translated>,
    private readonly options: ConvertOptions,
    private readonly from: Version,
  ) {
    this.page = new Page(options.to, indentUnit(options));
  }

  program(source: SourceText, passages: readonly Passage[], { header, include, definitions }: Opening): void {
    const remarks = this.remarksOf(source, passages);
    let next = 0;
    /** Takes the place of the source's own such statement, if that comes next. */
    const open = (text: string, tag: "version" | "include"): void => {
      const passage = passages.at(next);
      if (passage?.statement[0] === tag && !passage.included) {
        this.page.approach(remarks, spanOf(passages[next++].statement), 0);
      }
      this.statement(text, undefined);
    };
    open(header, "version");
    if (include) open(include, "include");
    if (definitions.length > 0) {
      // A comment on the line of the include stays there.
      const line = next > 0 ? source.lineAt(spanOf(passages[next - 1].statement).end) : undefined;
      const limit = next < passages.length ? spanOf(passages[next].statement).start : Infinity;
      if (line) this.page.comments(remarks, Math.min(line.start + line.text.length, limit), 0);
      this.page.blankLine();
      for (const definition of definitions) this.statement(definition, undefined);
      this.page.blankLine();
    }
    this.file(passages.slice(next), remarks);
  }

  private remarksOf(source: SourceText, passages: readonly Passage[]): Remarks {
    const statements = passages.map(({ statement }) => statement);
    return new Remarks({ source, statements }, { ...this.options, version: this.from });
  }

  private file(passages: readonly Passage[], remarks: Remarks): void {
    for (const passage of passages) {
      const { statement, included } = passage;
      if (statement[0] === "gate_def") this.gate(passage, statement, remarks);
      else {
        this.page.approach(remarks, spanOf(statement), 0);
        if (included) this.file(included.passages, this.remarksOf(included.source, included.passages));
        else for (const text of this.translated.get(passage)!.texts) this.statement(text, passage);
      }
    }
    this.page.comments(remarks, Infinity, 0);
  }

  private gate(passage: Passage, [, , , , statements, span]: GateDef, remarks: Remarks): void {
    const { texts, body } = this.translated.get(passage)!;
    if (statements.length === 0) {
      this.page.approach(remarks, span, 0);
      return this.statement(texts[0], passage);
    }
    this.page.approach(remarks, { start: span.start, end: span.start }, 0);
    this.statement(texts[0].replace(/ }$/, ""), passage);
    statements.forEach((statement, at) => {
      this.page.approach(remarks, spanOf(statement), 1);
      for (const text of body![at]) this.page.line(text, 1);
    });
    this.page.comments(remarks, span.end, 1);
    this.page.line("}", 0);
  }

  private statement(text: string, origin: Passage | undefined): void {
    this.page.line(text, 0);
    this.origins.push(origin);
  }
}
