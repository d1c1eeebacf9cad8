import type { Body, Extras, Span, Statement, Tagged, Version } from "../../../grammar/ast";
import { triviaEnd } from "../../../grammar/combinators/trivia";
import { earlyGrammar, type Grammar } from "../../../grammar/create-grammar";
import { isEarlyVersion } from "../../../grammar/shared";
import { WORD } from "../../../grammar/words";
import type { Entry } from "../../check/scopes";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { indexAt } from "../../diagnostics/search";
import { SourceText } from "../../diagnostics/source-text";
import { spanOf } from "../../evaluate/fault";
import { run } from "../../parse/fragments";
import { type ParseOptions, scanSettings, type Source } from "../../parse/options";
import { readProgram } from "../../parse/parse";
import { readSource } from "../../parse/source";
import { type Piece, Tokenizer } from "../../parse/tokenizer";
import { grammarFor } from "../../parse/version";
import { Lore } from "./lore";
import { bareStandIn, Salvage } from "./salvage";

const WORD_OR_REST: RegExp = /* @__PURE__ */ new RegExp(`${WORD}|[^\\s\\p{L}\\p{Nl}_]+`, "gu");

/** A text as someone is writing it: parsed, with a stand-in for each statement that does not parse. */
export class Draft {
  readonly file: string;
  readonly source: SourceText;
  readonly grammar: Grammar;
  /** With the version and the reading of comments that the text turned out to have. */
  readonly options: ParseOptions<Extras> & { readonly version: Version };
  readonly lore: Lore;
  readonly statements: Body;
  readonly diagnostics: Diagnostic[];
  /** The top-level statements that have a syntax error in them, in order. */
  readonly faulty: Span[] = [];
  /** Whether the parser came to the end. */
  readonly isWhole: boolean;

  /** `isPart` says that the text is included by a program, or meant to be. */
  constructor(input: Source, options: ParseOptions<Extras> & { readonly file: string }, isPart: boolean) {
    const decoded = readSource(input, options);
    this.file = options.file;
    this.source = decoded.ok ? decoded.value : new SourceText("", options);

    const gaps: Span[] = [];
    const standIn = (span: Span): Tagged => (gaps.push(span), bareStandIn(span));
    let statements: Body | undefined;
    let { version } = grammarFor(options);
    if (!decoded.ok) this.diagnostics = decoded.error.diagnostics;
    else {
      const isStrictPart = isPart && options.strict === true;
      const { value, errors, warnings } = readProgram(
        this.source,
        isStrictPart ? { ...options, strict: false } : options,
        standIn,
      );
      [statements, version] = [value?.[1], value?.[2] ?? version];
      // The specification wants a header in a program, and allows none in an included file.
      const asPart = isStrictPart
        ? run(grammarFor(options, version).statements, this.text, options)
        : undefined;
      this.diagnostics =
        asPart?.ok === false ? asPart.error.diagnostics : [...errors, ...decoded.warnings, ...warnings];
    }

    const nestedComments = options.nestedComments ?? this.has("nested_comment");
    const header = statements?.[0];
    const isEarly = header?.[0] === "version" && isEarlyVersion(header[1]);
    const grammar = options.grammar ?? (isEarly ? earlyGrammar() : undefined);
    this.options = { ...options, version, nestedComments, grammar };
    this.lore = new Lore(this.options);
    this.grammar = grammarFor(this.options);
    this.isWhole = statements !== undefined && !this.has("limit_exceeded");
    this.statements = statements ?? [];
    if (gaps.length > 0) this.statements = this.salvage(gaps);
  }

  get text(): string {
    return this.source.text;
  }

  /** Whether a name is declared in this text; a library's is declared where it is included. */
  declares({ source }: Entry): boolean {
    return source.file === this.file;
  }

  /** The last top-level statement that begins at or before `offset`. */
  statementAt(offset: number): Statement | undefined {
    const statement = this.statements[this.indexAt(offset)];
    return statement && spanOf(statement).start <= offset ? statement : undefined;
  }

  /** The tokens from `start`, where a statement begins, of the text as if it stopped at `end`. */
  *tokens({ start, end }: Span): Generator<Piece> {
    const { version, nestedComments = false } = this.options;
    const settings = scanSettings({}, version, nestedComments, 0);
    const tokenizer = new Tokenizer(this.text.slice(0, end), this.grammar, settings, start);
    for (let piece = tokenizer.next(); piece.kind !== "end"; piece = tokenizer.next()) {
      if (piece.kind !== "line_text" || !this.lore.readsPragma(piece.text)) yield piece;
      else {
        // Its words are still no code: only the dialect knows which of them are the program's names.
        for (const { 0: text, index } of piece.text.matchAll(WORD_OR_REST))
          yield {
            kind: "line_text",
            text,
            start: piece.start + index,
            end: piece.start + index + text.length,
          };
      }
    }
  }

  /** The comments in a stretch that lies between tokens. */
  *comments({ start, end }: Span): Generator<Span> {
    const comments = this.options.nestedComments ? "nested" : "flat";
    const state = { input: this.text, strict: false, comments, nestedCommentAt: -1 } as const;
    for (let at = start, next: number; at < end && (next = triviaEnd(state, at)) > at; at = next)
      if (this.text[at] === "/") yield { start: at, end: next };
  }

  /** The least stretch of whole top-level statements that holds `span`. */
  widen({ start, end }: Span): Span {
    const [first, next] = [this.statementAt(start), this.statements[this.indexAt(end) + 1]];
    return { start: first ? spanOf(first).start : 0, end: next ? spanOf(next).start : this.text.length };
  }

  private indexAt(offset: number): number {
    return indexAt(this.statements, offset, (statement) => spanOf(statement).start);
  }

  private has(code: Diagnostic["code"]): boolean {
    return this.diagnostics.some((diagnostic) => diagnostic.code === code);
  }

  /** Only the statements round a gap are walked, so that a slip in a long program costs no more than in a short one. */
  private salvage(gaps: readonly Span[]): Body {
    const salvage = new Salvage(this);
    const places = [...new Set(gaps.map(({ start }) => this.indexAt(start)))].sort((a, b) => a - b);
    const parts: Body[] = [];
    let from = 0;
    for (const at of places.filter((at) => at < this.statements.length)) {
      const given = this.statements.slice(at, at + 1);
      const isCutOff = !this.isWhole && at === this.statements.length - 1;
      const filled = isCutOff ? given : salvage.fill(given);
      if (isCutOff || filled !== given) this.faulty.push(spanOf(given[0]));
      parts.push(this.statements.slice(from, at), filled);
      from = at + 1;
    }
    return ([] as Statement[]).concat(...parts, this.statements.slice(from));
  }
}
