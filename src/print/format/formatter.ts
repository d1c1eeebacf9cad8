import type { Extras, Statement } from "../../../grammar/ast";
import { type Grammar, standardGrammar } from "../../../grammar/create-grammar";
import type { SourceText } from "../../diagnostics/source-text";
import type { ParseOptions } from "../../parse/options";
import type { Sink } from "../../parse/sink";
import type { Consumer } from "../../parse/statement-reader";
import { spanOf } from "../../tree/children";
import { Surveyor } from "./landmarks";
import { Layout } from "./layout";
import type { Word } from "./spacing";
import { Tokens, type TokenVisitor } from "./tokens";
import { Writer } from "./writer";

const LINE_END: RegExp = /\r\n?|\n/;

/** Lays out the statements that a reader hands over. Text that is already as it should be is copied in one piece. */
export class Formatter implements Consumer, TokenVisitor {
  isChanged: boolean = false;
  readonly tokens: Tokens;
  private readonly layout: Layout = new Layout();
  private surveyor!: Surveyor;
  private writer!: Writer;
  private source!: SourceText;
  /** Comments wait for the next token, whose place gives their indentation. */
  private comments: [token: Word, breaks: number][] = [];
  /** The source from `copyFrom` to `lastEnd` is yet to be written, as it stands. */
  private copyFrom: number = 0;
  private lastEnd: number = 0;
  private firstLineEnd: string | undefined = undefined;

  /** Without a `lineEnd`, it takes the first that it sees. */
  constructor(
    options: ParseOptions<Extras>,
    nested: boolean,
    private readonly unit: string,
    private readonly lineEnd: string | undefined,
    private readonly sink: Sink,
  ) {
    // Any grammar will do for the comments that come before the version is known.
    this.tokens = new Tokens(standardGrammar(3), options, nested);
    sink.clear();
  }

  /** Whether the text was written with the line ends that the whole of it asks for; if not, those. */
  get betterLineEnd(): string | undefined {
    const wanted = this.tokens.lineEnd ?? this.firstLineEnd ?? "\n";
    return wanted === this.writer.lineEnd ? undefined : wanted;
  }

  open(grammar: Grammar): void {
    this.tokens.use(grammar);
    this.surveyor = new Surveyor(grammar);
  }

  take(statement: Statement, source: SourceText): void {
    if (source !== this.source) this.enter(source);
    this.layout.enter(this.surveyor.landmarksOf(statement, source));
    this.tokens.visit(source, spanOf(statement).end, this);
  }

  leave(source: SourceText, end: number, isLast: boolean): void {
    if (source !== this.source) this.enter(source);
    this.tokens.visit(source, end, this);
    this.putComments(0);
    if (this.tokens.lineEnd === undefined)
      this.firstLineEnd ??= LINE_END.exec(source.slice(source.base, end))?.[0];
    if (isLast) this.put(this.writer.atEnd(), end, end);
    this.sink.write(source.slice(this.copyFrom, this.lastEnd));
    this.copyFrom = this.lastEnd;
  }

  comment(token: Word, breaks: number): void {
    this.comments.push([token, breaks]);
  }

  code(token: Word, breaks: number): void {
    const hasComments = this.comments.length > 0;
    const onNewLine = breaks > 0 || (hasComments && this.comments.some(([, before]) => before > 0));
    const placement = this.layout.place(token, onNewLine);
    if (hasComments) this.putComments(placement.commentLevel);
    this.put(this.writer.beforeCode(token, breaks, placement), token.start, token.end);
  }

  private enter(source: SourceText): void {
    this.source = source;
    this.writer ??= new Writer(this.unit, this.lineEnd ?? LINE_END.exec(source.text)?.[0] ?? "\n");
    // A byte-order mark stays.
    if (this.lastEnd === 0 && source.base === 0 && source.text.startsWith("\uFEFF")) this.lastEnd = 1;
  }

  private putComments(level: number): void {
    for (const [token, breaks] of this.comments)
      this.put(this.writer.beforeComment(token, breaks, level), token.start, token.end);
    this.comments = [];
  }

  /** Writes `space`, and then the source from `start` to `end`. */
  private put(space: string, start: number, end: number): void {
    const { source, lastEnd, sink } = this;
    let isSame = start - lastEnd === space.length;
    for (let at = 0; isSame && at < space.length; at++)
      isSame = source.text.charCodeAt(lastEnd - source.base + at) === space.charCodeAt(at);
    if (!isSame) {
      sink.write(source.slice(this.copyFrom, lastEnd) + space);
      this.copyFrom = start;
      this.isChanged = true;
    }
    this.lastEnd = end;
  }
}
