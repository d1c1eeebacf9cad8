import type { Extras } from "../../../grammar/ast";
import { triviaEnd } from "../../../grammar/combinators/trivia";
import type { Grammar } from "../../../grammar/create-grammar";
import { LOOK_EVERY, needRoom } from "../../diagnostics/memory";
import type { SourceText } from "../../diagnostics/source-text";
import { triviaKind } from "../../parse/lexer";
import { type ParseOptions, scanSettings } from "../../parse/options";
import { type CodeKind, Tokenizer } from "../../parse/tokenizer";
import { type Word, wordOf } from "./spacing";

/** `breaks` counts the line ends between a token and the one before. */
export interface TokenVisitor {
  comment(token: Word, breaks: number): void;
  code(token: Word, breaks: number): void;
}

const LF: number = 0x0a;
const CR: number = 0x0d;
const SLASH: number = 0x2f;

/** Follows a reader through the tokens of the text that it has parsed. */
export class Tokens {
  /** The first line end that stands between tokens. */
  lineEnd: string | undefined = undefined;
  /** Whether a dialect has let in what is no token. Nothing is visited after that. */
  isLost: boolean = false;
  /** Where the last token or comment ended. */
  private at: number = 0;
  private comments: number = 0;
  private source: SourceText | undefined = undefined;
  private tokenizer: Tokenizer | undefined = undefined;

  constructor(
    private grammar: Grammar,
    private readonly options: ParseOptions<Extras>,
    private readonly nested: boolean,
  ) {}

  use(grammar: Grammar): void {
    this.grammar = grammar;
    this.tokenizer = undefined;
  }

  /** Passes over the text up to `end`, where a statement or a comment ends. */
  skipTo(end: number): void {
    this.at = end;
    this.tokenizer = undefined;
  }

  /** Visits what is new before `end`. */
  visit(source: SourceText, end: number, visitor: TokenVisitor): void {
    const { text, base } = source;
    if (source !== this.source || !this.tokenizer) {
      const settings = scanSettings(this.options, this.grammar.version, this.nested, 0);
      this.tokenizer = new Tokenizer(text, this.grammar, settings, this.at - base);
      this.source = source;
    }
    const { tokenizer } = this;
    while (!this.isLost) {
      const start = base + tokenizer.nextStart;
      const breaks = start > this.at ? this.passTrivia(source, Math.min(start, end), visitor) : 0;
      if (start >= end) return;
      const piece = tokenizer.next();
      this.at = base + piece.end;
      if (piece.kind === "invalid" || piece.kind === "unclosed_string" || piece.kind === "unclosed_comment")
        this.isLost = true;
      else visitor.code(wordOf(piece.kind as CodeKind, piece.text, start, this.at), breaks);
    }
  }

  /** Visits the comments before `end`, and counts the line ends after the last. */
  private passTrivia({ text, base }: SourceText, end: number, visitor: TokenVisitor): number {
    let breaks = 0;
    for (let at = this.at - base; at < end - base;) {
      const code = text.charCodeAt(at);
      if (code === SLASH) {
        const { comments } = this.tokenizer!.scanner;
        const after = triviaEnd({ input: text, strict: false, comments, nestedCommentAt: -1 }, at);
        const comment = text.slice(at, after);
        this.at = base + after;
        // Comments wait for the token after them, however many they are.
        if (++this.comments % LOOK_EVERY === 0) needRoom();
        visitor.comment(wordOf(triviaKind(comment), comment, base + at, this.at), breaks);
        at = after;
        breaks = 0;
      } else if (code === LF || code === CR) {
        const width = code === CR && text.charCodeAt(at + 1) === LF ? 2 : 1;
        this.lineEnd ??= text.slice(at, at + width);
        breaks++;
        at += width;
      } else at++;
    }
    return breaks;
  }
}
