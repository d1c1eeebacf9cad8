import type { Span, Tagged } from "../../../grammar/ast";
import type { ScanSettings } from "../../../grammar/combinators/scanner";
import { triviaEnd } from "../../../grammar/combinators/trivia";
import type { Grammar } from "../../../grammar/create-grammar";
import { Tokenizer } from "../../parse/tokenizer";
import { childrenOf, spanOf } from "../../tree/children";
import { isStatement } from "../../tree/guards";
import { isAdded } from "../../tree/roles";

/** One of a node's own tokens, one of its children, or one of its bodies. */
export interface Atom extends Span {
  /** Equal for atoms that stand for the same thing in two texts. A child's or a body's begins with a line end. */
  readonly key: string;
  readonly page: Page;
  /** Where the trivia before it begins. */
  readonly gap: number;
  readonly isBraced?: boolean;
}

/** What of a node is not its own tokens: one child, or the statements of a body. */
export interface Part {
  readonly key: string;
  readonly nodes: readonly Tagged[];
  readonly isBody: boolean;
}

export interface Comment extends Span {
  /** Where the token before it ends, and where the one after it begins. */
  readonly previous: number;
  readonly next: number;
}

export function extentOf(node: Tagged): Span {
  return spanOf(node)!;
}

/** A text whose tree is known. */
export class Page {
  constructor(
    readonly text: string,
    private readonly grammar: Grammar,
    private readonly settings: ScanSettings,
  ) {}

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The blanks before `offset`, if nothing else stands before it on its line. */
  marginAt(offset: number): string | undefined {
    let start = offset;
    while (this.text[start - 1] === " " || this.text[start - 1] === "\t") start--;
    return /^[\r\n\uFEFF]?$/.test(this.text.charAt(start - 1)) ? this.text.slice(start, offset) : undefined;
  }

  /** Whether a declaration or a parameter is spelled `creg c[2]`, with its name inside the span of its type. */
  isRegister(node: Tagged): boolean {
    const { start } = extentOf(node);
    return (
      /^(var_decl|param|\w+_type)$/.test(node[0]) && /^[cq]reg\b/.test(this.text.slice(start, start + 5))
    );
  }

  /** Whether a node takes a line of its own. A dialect's tag does not say, so its text must. */
  isLine(node: Tagged): boolean {
    if (!isAdded(node)) return isStatement(node) || node[0] === "case" || node[0] === "default";
    return ";}".includes(this.text[extentOf(node).end - 1]) || this.endsInLineText(node);
  }

  /** Whether a node's text ends with a pragma or an annotation, which would take in whatever followed on its line. */
  endsInLineText(node: Tagged): boolean {
    const { end } = extentOf(node);
    for (
      let last: Tagged | undefined = node;
      last && spanOf(last)?.end === end;
      last = childrenOf(last).at(-1)
    ) {
      if (last[0] === "annotation" || last[0].endsWith("pragma")) return true;
    }
    return false;
  }

  /** The tokens and the parts of a node, in the order of the text. */
  atomsOf(node: Tagged, parts: readonly Part[]): Atom[] {
    const { start, end } = extentOf(node);
    const atoms: Atom[] = [];
    const add = (key: string, span: Span): void => {
      atoms.push({ key, page: this, gap: atoms.at(-1)?.end ?? start, start: span.start, end: span.end });
    };
    const addTokens = (to: number): void => {
      const tokens = new Tokenizer(
        this.text.slice(0, to),
        this.grammar,
        this.settings,
        atoms.at(-1)?.end ?? start,
      );
      for (let token = tokens.next(); token.kind !== "end"; token = tokens.next())
        add(token.kind === "calibration" ? ` ${token.text}` : token.text, token);
    };
    const spans = parts
      .filter(({ nodes }) => nodes.length > 0)
      .map(({ key, nodes }) => ({ key, start: extentOf(nodes[0]).start, end: extentOf(nodes.at(-1)!).end }));
    // Away from its keyword, the body of a `defcal` would be taken for tokens.
    const calibration = node[0] === "defcal" ? `{${node[5]}}` : undefined;
    if (calibration) spans.push({ key: calibration, start: end - calibration.length, end });
    for (const span of spans.sort((a, b) => a.start - b.start)) {
      addTokens(span.start);
      add(span.key, span);
    }
    addTokens(end);
    for (const part of parts) if (part.isBody) enclose(atoms, part);
    return atoms;
  }

  /** The comments from `from`, which is no place inside a token, up to `to`. */
  comments(from: number = 0, to: number = this.text.length): Comment[] {
    const input = this.text.slice(0, to);
    const state = { ...this.settings, input, nestedCommentAt: -1 };
    const tokens = new Tokenizer(input, this.grammar, this.settings, from);
    const comments: Comment[] = [];
    for (let previous = from; ;) {
      const token = tokens.next();
      for (let start = previous, end: number; start < token.start; start = end) {
        end = Math.max(start + 1, triviaEnd(state, start));
        if (input[start] === "/") comments.push({ start, end, previous, next: token.start });
      }
      if (token.kind === "end") return comments;
      previous = token.end;
    }
  }

  /** The end of the comments that follow `offset` on its line, if nothing else does; else `offset`. */
  trailingEnd(offset: number): number {
    const state = { ...this.settings, input: this.text, nestedCommentAt: -1 };
    for (let end = offset; ;) {
      let at = end;
      while (this.text[at] === " " || this.text[at] === "\t") at++;
      if (/^[\r\n]?$/.test(this.text.charAt(at))) return end;
      end = this.text[at] === "/" ? triviaEnd(state, at) : at;
      if (end === at) return offset;
    }
  }
}

/** Joins a body and its braces into one atom. An empty body is the first pair of braces with no part in it. */
function enclose(atoms: Atom[], { key, nodes }: Part): void {
  const isFiller = (atom: Atom | undefined): boolean => atom?.key === ";" || atom?.key === key;
  const closerOf = (open: number): number => {
    let close = open + 1;
    while (isFiller(atoms[close])) close++;
    return atoms[open].key === "{" && atoms[close]?.key === "}" ? close : -1;
  };
  const inside = atoms.findIndex((atom) => atom.key === key);
  const open = atoms.findIndex(
    (_, at) => closerOf(at) >= 0 && (nodes.length === 0 || (at < inside && inside < closerOf(at))),
  );
  if (open < 0) return;
  const close = closerOf(open);
  atoms.splice(open, close - open + 1, { ...atoms[open], key, end: atoms[close].end, isBraced: true });
}
