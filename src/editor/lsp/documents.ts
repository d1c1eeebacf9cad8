import {
  ErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type TextDocumentContentChangeEvent,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../../../grammar/ast";

/** How the names that the service gives to files stand to the protocol's URIs. */
export interface Naming {
  fileOf(uri: string): string;
  uriOf(file: string): string;
}

export function malformed(what: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, `the parameters need ${what}`);
}

function isPosition(position: Position | undefined): boolean {
  return [position?.line, position?.character].every((part) => Number.isInteger(part) && part! >= 0);
}

/** A text with the means to turn its offsets into lines and characters, and back. */
export class Page {
  constructor(
    readonly file: string,
    private readonly document: TextDocument,
    /** An editor drops a byte-order mark when it opens a file. */
    private readonly skipped: number = 0,
  ) {}

  get uri(): string {
    return this.document.uri;
  }

  /** A file that is not open has none. */
  get version(): number | null {
    return this.document.version < 0 ? null : this.document.version;
  }

  get text(): string {
    return this.document.getText();
  }

  change(changes: TextDocumentContentChangeEvent[], version: number): void {
    for (const change of changes) {
      const { range } = change as { range?: Range };
      if (typeof change.text !== "string") throw malformed("the text of each change");
      if (range !== undefined) this.spanOf(range);
    }
    TextDocument.update(this.document, changes, version);
  }

  offsetOf(position: Position): number {
    if (!isPosition(position)) throw malformed("a position with a line and a character");
    return this.document.offsetAt(position);
  }

  spanOf(range: Range): Span {
    return { start: this.offsetOf(range?.start), end: this.offsetOf(range?.end) };
  }

  positionOf(offset: number): Position {
    return this.document.positionAt(offset - this.skipped);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionOf(start), end: this.positionOf(end) };
  }
}

/** The documents that the client has open. */
export class Documents {
  private readonly byUri: Map<string, Page> = new Map();
  private readonly byFile: Map<string, Page> = new Map();

  constructor(private readonly naming: Naming) {}

  open(uri: string, version: number, text: string): Page {
    this.close(uri);
    const named = this.naming.fileOf(uri);
    // Two URIs can name one file, and each has a text of its own.
    const page = new Page(this.byFile.has(named) ? uri : named, TextDocument.create(uri, "", version, text));
    this.byUri.set(uri, page);
    this.byFile.set(page.file, page);
    return page;
  }

  close(uri: string): Page | undefined {
    const page = this.byUri.get(uri);
    this.byUri.delete(uri);
    if (page) this.byFile.delete(page.file);
    return page;
  }

  get(uri: string): Page | undefined {
    return this.byUri.get(uri);
  }

  /** Gives the pages of any files, for the time of one answer. `source` is the text of one that is not open. */
  pages(): (file: string, source: string) => Page {
    const closed = new Map<string, Page>();
    return (file, source) => {
      const known = this.byFile.get(file) ?? closed.get(file);
      if (known) return known;
      const skipped = Number(source.startsWith("\uFEFF"));
      const page = new Page(
        file,
        TextDocument.create(this.naming.uriOf(file), "", -1, source.slice(skipped)),
        skipped,
      );
      closed.set(file, page);
      return page;
    };
  }
}
