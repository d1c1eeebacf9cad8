import type { Parser } from "parsimmon";
import type { Body, Extras, Span, Standard, Statement } from "../../grammar/ast";
import { triviaEnd } from "../../grammar/combinators/trivia";
import type { Grammar } from "../../grammar/create-grammar";
import { limitProblems } from "../diagnostics/codes/limits";
import { type Diagnostic, QasmError } from "../diagnostics/diagnostic";
import { SourceText } from "../diagnostics/source-text";
import { type Chunks, textOf } from "./chunks";
import { diagnose } from "./errors/recovery";
import { limitOf, type ParseOptions, scanSettings } from "./options";
import { read } from "./reading";
import { detectGrammar } from "./version";

/** Statements that more text could still add to: by an `else`, or by the rest of a line. */
const OPEN_ENDED: ReadonlySet<string> = new Set(["if", "for", "while", "annotated", "pragma"]);
/** Unfinished text longer than this is read again only once it has doubled, which keeps the time linear. */
const SHORT: number = 1024;

interface Batch {
  readonly statements: Body;
  readonly error?: Diagnostic | undefined;
}

/** The text of a stream that has not yet become statements, and where in the stream it stands. */
class Window {
  private text: string = "";
  private place: SourceText;
  /** Known once the first statement is out. */
  private grammar: Grammar | undefined;
  private lengthAtLastRead: number = 0;
  private readonly nested: boolean;

  constructor(private readonly options: ParseOptions<Extras>) {
    this.place = new SourceText("", options);
    this.nested = options.nestedComments === true && !options.strict;
  }

  /** Takes more text, and gives the statements that it completes. */
  add(piece: string): Batch {
    this.text += piece;
    const { length } = this.text;
    const limit = limitOf(this.options, "sourceSize");
    const mayComplete = this.lengthAtLastRead < SHORT && /[;{}\r\n]/.test(piece);
    if (!mayComplete && length <= Math.min(limit, Math.max(SHORT, 2 * this.lengthAtLastRead)))
      return { statements: [] };
    const batch = this.take(false);
    this.lengthAtLastRead = this.text.length;
    return batch.error || this.text.length <= limit
      ? batch
      : { ...batch, error: this.tooLong(this.source(), this.place.base) };
  }

  /** Gives the statements that are sure, and the first error if it is sure. */
  take(isLast: boolean): Batch {
    const { options, nested, text } = this;
    const source = this.source();
    const grammar = this.grammar ?? detectGrammar(text, options, nested);
    if ("problem" in grammar) {
      return {
        statements: [],
        error: isLast || grammar.span.end < text.length ? diagnose(source, grammar) : undefined,
      };
    }
    const parser: Parser<Body> = this.grammar
      ? grammar.statements
      : grammar.program.map((program) => program[1]);
    const {
      value = [],
      errors,
      end,
      recovery,
    } = read({ parser, grammar, source, options, nested, onlyFirstError: true });

    const oversized = value.findIndex(
      (statement) => spanOf(statement).end - spanOf(statement).start > limitOf(options, "sourceSize"),
    );
    if (oversized >= 0)
      return {
        statements: value.slice(0, oversized),
        error: this.tooLong(source, spanOf(value[oversized]).start),
      };
    if (isLast || (errors.length && !recovery.firstIsOpen)) return { statements: value, error: errors[0] };

    const last = value.at(-1);
    const holdsLast =
      last && (options.grammar !== undefined || (grammar.version === 3 && OPEN_ENDED.has(last[0])));
    const consumed = holdsLast
      ? spanOf(last).start - source.base
      : errors.length
        ? recovery.firstStatement
        : end;
    if (consumed > this.afterTrivia(0, grammar, true)) this.grammar = grammar;
    const cut = this.afterTrivia(consumed, grammar, false);
    this.place = new SourceText(
      "",
      { file: options.file, origin: source.position(source.base + cut) },
      source.base + cut,
    );
    this.text = text.slice(cut);
    return { statements: holdsLast ? value.slice(0, -1) : value };
  }

  private source(): SourceText {
    const { place } = this;
    return new SourceText(this.text, { file: place.file, origin: place.position(place.base) }, place.base);
  }

  /** Past the trivia at `from`. Unless `all`, it keeps what the next chunk could continue: a comment, or a CR. */
  private afterTrivia(from: number, { version }: Grammar, all: boolean): number {
    const { text } = this;
    const state = {
      ...scanSettings(this.options, version, this.nested, 0),
      input: text,
      nestedCommentAt: -1,
    };
    let at = from;
    for (let end: number; at < text.length && (end = triviaEnd(state, at)) > at; at = end) {
      if (!all && end === text.length && text.startsWith("//", at)) return at;
    }
    return !all && at === text.length && text.endsWith("\r") ? at - 1 : at;
  }

  private tooLong(source: SourceText, start: number): Diagnostic {
    const what = `this statement is longer than the limit of ${limitOf(this.options, "sourceSize")} characters`;
    return source.diagnose(limitProblems.limit_exceeded(what, "sourceSize", "split it"), {
      start,
      end: start + 1,
    });
  }
}

function spanOf(statement: Statement): Span {
  return statement.at(-1) as Span;
}

/** `parseStream`, a chunk's statements at a time, for callers to whom an `await` for each costs too much. */
export async function* parseBatches<X extends Extras = Standard>(
  chunks: Chunks,
  options: ParseOptions<X> = {},
): AsyncGenerator<Body<X>> {
  const window = new Window(options);
  function* release({ statements, error }: Batch): Generator<Body> {
    if (statements.length) yield statements;
    if (error) throw new QasmError([error]);
  }
  for await (const piece of textOf(chunks)) yield* release(window.add(piece));
  yield* release(window.take(true));
}

/**
 * Parses a program of any size, a top-level statement at a time, holding only the one that is being read.
 * The statements and their spans are those of `parse`. It throws a `QasmError` at the first error, and
 * closes the source then, or when the loop is left early.
 */
export async function* parseStream<X extends Extras = Standard>(
  chunks: Chunks,
  options: ParseOptions<X> = {},
): AsyncGenerator<Statement<X>, void, undefined> {
  for await (const batch of parseBatches(chunks, options)) for (const statement of batch) yield statement;
}
