import type { Version } from "../../grammar/ast";
import { ASCII_WORD, END, NUMBER, symbolText, UNICODE_WORD } from "../../grammar/combinators/keys";
import { scanNumeral } from "../../grammar/combinators/numerals";
import { Scanner, type ScanSettings } from "../../grammar/combinators/scanner";
import { closingBrace } from "../../grammar/combinators/tokens";
import { lineEnd, matchEnd } from "../../grammar/combinators/trivia";
import type { Grammar } from "../../grammar/create-grammar";
import { BITSTRING, HARDWARE_QUBIT } from "../../grammar/qasm3/literals";
import { annotationEnd, DEFCAL_KEYWORDS, MODIFIERS, pragmaEnd } from "../../grammar/words";
import { STRING, VERSION_NUMBER } from "./version";

/** The kinds of token that a program's meaning is made of. */
export type CodeKind =
  | "keyword"
  | "identifier"
  | "integer"
  | "float"
  | "imaginary"
  | "duration"
  | "bitstring"
  | "string"
  | "hardware_qubit"
  | "symbol"
  | "version"
  | "annotation"
  | "line_text"
  | "calibration";

/** A token, or a stretch of text that is none. */
export interface Piece {
  readonly kind: CodeKind | "invalid" | "unclosed_string" | "unclosed_comment" | "end";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const BITS: RegExp = new RegExp(BITSTRING, "y");
const QUBIT_NUMBER: RegExp = new RegExp(HARDWARE_QUBIT, "y");
/** By key, the symbols that are never more or less than themselves. */
const PLAIN_SYMBOLS: readonly (string | undefined)[] = Array.from({ length: UNICODE_WORD }, (_, key) =>
  /^(["'$#@{]|\+\+)$/.test(symbolText(key) ?? "") ? undefined : symbolText(key),
);

/** Splits text with the scanner that the productions use. It never fails, so recovery can use it too. */
export class Tokenizer {
  readonly scanner: Scanner;
  private readonly version: Version;
  /** Tokens found together with the last one, last first. */
  protected readonly queue: Piece[] = [];
  protected previous: string = "";
  /** For each open parenthesis, whether it is a modifier's: an `@` after one opens no annotation. */
  protected readonly parentheses: boolean[] = [];
  protected afterModifier: boolean = false;
  protected inCalibrationHead: boolean = false;

  constructor(
    private readonly text: string,
    private readonly language: Pick<Grammar, "version" | "keywords" | "recipe">,
    settings: ScanSettings,
    from: number = 0,
  ) {
    this.version = language.version;
    this.scanner = new Scanner(text, settings);
    this.scanner.advance(from);
  }

  get nextStart(): number {
    return this.queue.length > 0 ? this.queue[this.queue.length - 1].start : this.scanner.pos;
  }

  next(): Piece {
    return this.queue.length > 0 ? this.queue.pop()! : this.pass(this.scan());
  }

  protected pass(piece: Piece): Piece {
    this.scanner.advance((this.queue.length > 0 ? this.queue[0] : piece).end);
    this.remember(piece);
    return piece;
  }

  private remember({ kind, text }: Piece): void {
    const { afterModifier } = this;
    this.afterModifier = false;
    this.previous = "";
    if (kind === "keyword") {
      this.afterModifier = MODIFIERS.includes(text);
      this.previous = text;
      if (
        this.version === 3 &&
        (text === "cal" || text === "defcal") &&
        !this.language.recipe.readsCalibration
      )
        this.inCalibrationHead = true;
    } else if (kind === "symbol" && text.length === 1) {
      const symbol = text[0];
      if (symbol === "(") this.parentheses.push(afterModifier);
      else if (symbol === ")") this.afterModifier = this.parentheses.pop() ?? false;
      else if (symbol === ";" || symbol === "{") this.inCalibrationHead = false;
    }
  }

  private piece(kind: Piece["kind"], end: number, start: number = this.scanner.pos): Piece {
    return { kind, text: this.text.slice(start, end), start, end };
  }

  protected scan(): Piece {
    const { text, scanner } = this;
    const { pos, key } = scanner;
    if (key === END) return this.piece("end", pos);
    if (key >= UNICODE_WORD) return this.word();
    const plain = PLAIN_SYMBOLS[key];
    if (plain !== undefined && this.language.recipe.symbols.length === 0)
      return { kind: "symbol", text: plain, start: pos, end: scanner.tokenEnd };
    if (key === NUMBER) {
      const versionEnd = this.previous === "OPENQASM" ? matchEnd(VERSION_NUMBER, text, pos) : -1;
      if (versionEnd > 0) return this.piece("version", versionEnd);
      const { kind, end } = scanNumeral(scanner, this.version);
      return this.piece(kind, end);
    }
    const symbol = symbolText(key);
    const added = this.addedSymbol();
    if (added.length > (symbol?.length ?? 0)) return this.piece("symbol", pos + added.length);
    if (symbol === '"' || symbol === "'") return this.string();
    const special = this.version === 3 && this.qasm3Token(symbol);
    if (special) return special;
    if (symbol === "++" && this.version === 2) return this.piece("symbol", pos + 1);
    if (symbol && (symbol === added || (symbol !== "$" && symbol !== "#")))
      return this.piece("symbol", scanner.tokenEnd);
    if (text.startsWith("/*", pos)) return this.piece("unclosed_comment", text.length);
    return this.piece("invalid", pos + String.fromCodePoint(text.codePointAt(pos)!).length);
  }

  /** The longest of a dialect's symbols that stands here, if any. */
  private addedSymbol(): string {
    for (const symbol of this.language.recipe.symbols)
      if (this.text.startsWith(symbol, this.scanner.pos)) return symbol;
    return "";
  }

  private word(): Piece {
    const { word, key, pos, tokenEnd } = this.scanner;
    const foreign = this.version === 2 && key === UNICODE_WORD ? /\W/u.exec(word) : null;
    if (foreign)
      return foreign.index
        ? this.piece("identifier", pos + foreign.index)
        : this.piece("invalid", pos + foreign[0].length);
    // Every grammar's keywords have keys of their own.
    if (key === ASCII_WORD) return { kind: "identifier", text: word, start: pos, end: tokenEnd };
    const reserved = this.inCalibrationHead
      ? DEFCAL_KEYWORDS.includes(word)
      : this.language.keywords.has(word);
    if (reserved && word === "pragma" && this.version === 3) return this.directive("keyword", tokenEnd);
    return { kind: reserved ? "keyword" : "identifier", text: word, start: pos, end: tokenEnd };
  }

  private string(): Piece {
    const { text, scanner } = this;
    const end = matchEnd(STRING, text, scanner.pos);
    if (end < 0) return this.piece("unclosed_string", lineEnd(text, scanner.pos));
    const isPath = this.version === 2 || this.previous === "include" || this.previous === "defcalgrammar";
    return this.piece(!isPath && matchEnd(BITS, text, scanner.pos) === end ? "bitstring" : "string", end);
  }

  private qasm3Token(symbol: string | undefined): Piece | false {
    const { text } = this;
    const { pos } = this.scanner;
    let end: number;
    switch (symbol) {
      case "$":
        return (end = matchEnd(QUBIT_NUMBER, text, pos)) > 0 && this.piece("hardware_qubit", end);
      case "#":
        if (text.startsWith("#dim", pos)) return this.piece("keyword", pos + "#dim".length);
        return (end = pragmaEnd(text, pos)) > 0 && this.directive("keyword", end);
      case "@":
        return (
          !this.afterModifier && (end = annotationEnd(text, pos)) > 0 && this.directive("annotation", end)
        );
      case "{":
        return this.inCalibrationHead && this.calibration(pos);
      default:
        return false;
    }
  }

  private directive(kind: CodeKind, headEnd: number): Piece {
    const rest = this.text.slice(headEnd, lineEnd(this.text, headEnd)).trimEnd();
    const end = headEnd + rest.length;
    if (rest) this.queue.push(this.piece("line_text", end, end - rest.trimStart().length));
    return this.piece(kind, headEnd);
  }

  private calibration(open: number): Piece {
    const close = closingBrace(this.text, open);
    const end = close < 0 ? this.text.length : close;
    if (close >= 0) this.queue.push(this.piece("symbol", close + 1, close));
    if (end > open + 1) this.queue.push(this.piece("calibration", end, open + 1));
    return this.piece("symbol", open + 1);
  }
}

/** Whether a piece is this symbol or keyword, and not raw text that happens to read the same. */
export function is(piece: Piece | undefined, ...texts: string[]): boolean {
  return (piece?.kind === "symbol" || piece?.kind === "keyword") && texts.includes(piece.text);
}
