/** Reads the statement that is being typed, as far as the cursor. It need not parse. */
import { MODIFIERS } from "../../../grammar/words";
import { is, type Piece } from "../../parse/tokenizer";
import type { Draft } from "../analysis/draft";
import { opensValue } from "../analysis/heads";

/** A bracket that is still open. */
export interface Opening {
  readonly bracket: string;
  /** The token before it. */
  readonly after: Piece | undefined;
  readonly commas: number;
}

export interface Site {
  /** The statement's tokens before the cursor, without the head of an `if` or a loop, and without modifiers. */
  readonly tokens: readonly Piece[];
  /** The word or the string in which the cursor stands, as far as the cursor. It is not among `tokens`. */
  readonly typing: Piece | undefined;
  /** Each modifier's tokens, without its `@`. */
  readonly modifiers: readonly (readonly Piece[])[];
  /** The innermost last. */
  readonly openings: readonly Opening[];
  /** How many commas stand in no bracket. */
  readonly commas: number;
  /** Whether the statement is the body of another, or stands in a block. */
  readonly isNested: boolean;
  /** The first word of the statement whose block is the innermost. */
  readonly blockWord: string | undefined;
  /** The token that ended the statement before, or opened the block. */
  readonly boundary: Piece | undefined;
}

const isWord = ({ kind }: Piece): boolean => kind === "identifier" || kind === "keyword";

/** Gives nothing inside a comment, or in text of another language. */
export function siteAt(draft: Draft, offset: number): Site | undefined {
  // The parser may have taken the word in hand for a new statement, so the one before is read too.
  const own = draft.widen({ start: offset, end: offset });
  const { start } = draft.widen({ start: own.start - 1, end: offset });
  const all = [...draft.tokens({ start, end: offset })];
  const last = all.at(-1);
  const comment = [...draft.comments({ start: last?.end ?? start, end: offset })].at(-1);
  if (comment && (offset < comment.end || (offset === comment.end && draft.text[comment.start + 1] === "/")))
    return undefined;
  const isOnLine = last && !/[\r\n]/.test(draft.text.slice(last.end, offset));
  if (last?.kind === "unclosed_comment" || last?.kind === "calibration") return undefined;
  if (isOnLine && (last.kind === "line_text" || last.kind === "annotation" || is(last, "pragma", "#pragma")))
    return undefined;

  const isTyping = last?.end === offset && (isWord(last) || last.kind === "unclosed_string");
  const typing = isTyping ? all.pop() : undefined;
  const walk = new StatementWalk(draft.text);
  for (const token of all) {
    if (token.start === own.start) walk.reachTopLevel();
    walk.take(token);
  }
  if ((typing?.start ?? offset) === own.start) walk.reachTopLevel();
  walk.breakBefore(typing?.start ?? offset);
  return { ...walk.state, typing };
}

class StatementWalk {
  private tokens: Piece[] = [];
  private modifiers: Piece[][] = [];
  private openings: { bracket: string; after: Piece | undefined; commas: number }[] = [];
  private commas: number = 0;
  private blocks: (string | undefined)[] = [];
  private isBody: boolean = false;
  private boundary: Piece | undefined;

  constructor(private readonly text: string) {}

  get state(): Omit<Site, "typing"> {
    const { tokens, modifiers, openings, commas, boundary } = this;
    const [isNested, blockWord] = [this.blocks.length > 0 || this.isBody, this.blocks.at(-1)];
    return { tokens, modifiers, openings, commas, boundary, isNested, blockWord };
  }

  take(token: Piece): void {
    this.breakBefore(token.start);
    const [previous, inner] = [this.tokens.at(-1), this.openings.at(-1)];
    const opensBlock = is(token, "{") && !opensValue(previous) && inner?.bracket !== "{";
    const closesBlock = is(token, "}") && inner?.bracket !== "{";
    if (opensBlock) this.blocks.push(this.tokens[0]?.text);
    if (closesBlock) this.blocks.pop();
    const endsLine = token.kind === "line_text" || token.kind === "annotation";
    if (opensBlock || closesBlock || endsLine || is(token, ";", "else"))
      return this.restart(token, is(token, "else"));
    if (is(token, "@") && !inner && is(this.tokens[0], ...MODIFIERS))
      return void this.modifiers.push(this.tokens.splice(0));

    this.tokens.push(token);
    if (is(token, "(", "[", "{")) this.openings.push({ bracket: token.text, after: previous, commas: 0 });
    else if (is(token, ",")) void (inner ? inner.commas++ : this.commas++);
    else if (is(token, ")", "]", "}")) this.openings.pop();
    if (this.openings.length === 0 && this.endsHead(token)) this.restart(token, true);
  }

  /** A statement that looks whole at the end of its line lacks only its `;`. */
  breakBefore(offset: number): void {
    const last = this.tokens.at(-1);
    if (!last || this.tokens.length < 2 || this.openings.length > 0) return;
    const mayEnd = last.kind !== "keyword" && (last.kind !== "symbol" || is(last, "]"));
    if (mayEnd && /[\r\n]/.test(this.text.slice(last.end, offset))) this.restart(last, false);
  }

  /** A block or a bracket that was never closed is over. */
  reachTopLevel(): void {
    const last = this.tokens.at(-1);
    this.blocks = [];
    if (last && !is(last, ",")) this.restart(last, false);
  }

  private endsHead(token: Piece): boolean {
    const [first] = this.tokens;
    if (is(first, "if", "while")) return is(token, ")");
    if (!is(first, "for")) return false;
    return is(token, "]", "}", ")")
      ? this.tokens.some((token) => is(token, "in"))
      : token.kind === "identifier" && is(this.tokens.at(-2), "in");
  }

  private restart(boundary: Piece, isBody: boolean): void {
    [this.tokens, this.modifiers, this.openings, this.commas] = [[], [], [], 0];
    [this.boundary, this.isBody] = [boundary, isBody];
  }
}
