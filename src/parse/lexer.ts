import { mayNestComments, triviaEnd, type TriviaState } from "../../grammar/combinators/trivia";
import { type Grammar, standardGrammar } from "../../grammar/create-grammar";
import { syntaxProblems } from "../diagnostics/codes/syntax";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { SourceText } from "../diagnostics/source-text";
import { explainPiece, isBinary } from "./errors/characters";
import { diagnose, tooManyErrors } from "./errors/recovery";
import { DONE, type Pass } from "./job";
import type { LexOptions, Token, TriviaKind } from "./lex";
import { limitOf, scanSettings } from "./options";
import { type CodeKind, type Piece, Tokenizer } from "./tokenizer";
import { detectGrammar, type Fault } from "./version";

/** How far from its start a piece that is no token is looked at, to say what it is. */
const SAMPLE: number = 256;

export function triviaKind(trivia: string): TriviaKind {
  return trivia[0] !== "/" ? "whitespace" : trivia[1] === "/" ? "line_comment" : "block_comment";
}

/** A tokenizer that stops short of a window's edge, and goes on in the next. */
class WindowTokenizer extends Tokenizer {
  after(earlier: WindowTokenizer | undefined): this {
    if (!earlier) return this;
    const { previous, parentheses, afterModifier, inCalibrationHead } = earlier;
    return Object.assign(this, { previous, parentheses, afterModifier, inCalibrationHead });
  }

  /** Whether the next piece was found together with the last. */
  get isAmidPieces(): boolean {
    return this.queue.length > 0;
  }

  /** The next piece, unless it ends past `edge`, or one that is found with it does. */
  nextWithin(edge: number): Piece | undefined {
    if (this.isAmidPieces) return this.queue.pop();
    const piece = this.scan();
    if ((this.queue[0] ?? piece).end <= edge) return this.pass(piece);
    this.queue.length = 0;
    return undefined;
  }
}

/** One pass of `lex`, which hands over each token once no further text could change it. */
export class Lexer implements Pass {
  errors: Diagnostic[] = [];
  /** Whether another reading of comments could differ from this one. */
  mayNest: boolean = false;
  private grammar: Grammar | undefined = undefined;
  private tokenizer: WindowTokenizer | undefined = undefined;

  constructor(
    private readonly options: LexOptions,
    private readonly nested: boolean,
    private readonly take: (token: Token) => void,
  ) {}

  read(source: SourceText, from: number, edge: number): number {
    const { text, base } = source;
    // Blanks may stand between a number and its unit.
    const sure = edge === Infinity ? edge : Math.min(edge, text.trimEnd().length - SAMPLE - 2);
    this.mayNest ||= mayNestComments(text, from);
    if (!this.grammar) {
      const probe = this.tokenizerFor(standardGrammar(3), text, from);
      const start = probe.nextStart;
      // The first two tokens tell the version, on which depends whether `strict` takes a comment.
      if (!probe.nextWithin(sure) || !probe.nextWithin(sure))
        return this.options.strict ? from : this.passTrivia(source, from, start, sure);
      const grammar = detectGrammar(text, this.options, this.nested, from);
      if ("problem" in grammar) return this.endWith([], source, grammar);
      this.grammar = grammar;
    }

    const tokenizer = (this.tokenizer = this.tokenizerFor(this.grammar, text, from).after(this.tokenizer));
    for (let at = from; ;) {
      at = this.passTrivia(source, at, tokenizer.nextStart, tokenizer.isAmidPieces ? Infinity : sure);
      const piece = tokenizer.nextWithin(sure);
      if (!piece) return at;
      const { kind, start, end } = piece;
      if (kind === "end") return DONE;
      at = end;
      const fault = explainPiece(piece, text, tokenizer.scanner.comments !== "none");
      const { errors } = this;
      if (!fault) this.take([kind as CodeKind, piece.text, { start: base + start, end: base + end }]);
      else if (errors.length === 0 && isBinary(text.slice(start, start + SAMPLE)))
        return this.endWith([], source, { problem: syntaxProblems.binary_data(), span: fault.span });
      else if (errors.length >= Math.max(1, limitOf(this.options, "errors")))
        return this.endWith(errors, source, tooManyErrors(errors.length, fault));
      else errors.push(diagnose(source, fault));
    }
  }

  private tokenizerFor(grammar: Grammar, text: string, from: number): WindowTokenizer {
    return new WindowTokenizer(
      text,
      grammar,
      scanSettings(this.options, grammar.version, this.nested, 0),
      from,
    );
  }

  /** Goes over the whole pieces of trivia from `from` to `to`, and gives how far it came. */
  private passTrivia({ text, base }: SourceText, from: number, to: number, sure: number): number {
    if (from === to || (!this.options.trivia && to <= sure)) return to;
    const comments = this.nested ? "nested" : "flat";
    const state: TriviaState = { input: text, strict: false, comments, nestedCommentAt: -1 };
    let at = from;
    for (let end: number; at < to && (end = Math.min(to, triviaEnd(state, at))) <= sure; at = end) {
      const trivia = text.slice(at, end);
      if (this.options.trivia) this.take([triviaKind(trivia), trivia, { start: base + at, end: base + end }]);
    }
    return at;
  }

  private endWith(earlier: readonly Diagnostic[], source: SourceText, fault: Fault): number {
    this.errors = [...earlier, diagnose(source, fault)];
    return DONE;
  }
}
