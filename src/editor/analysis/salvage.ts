/** Makes what can be made of the statements that do not parse. */
import type { Body, Span, Statement, Tagged } from "../../../grammar/ast";
import { isStandIn, STAND_IN } from "../../check/tolerance";
import { SourceText } from "../../diagnostics/source-text";
import { spanOf } from "../../evaluate/fault";
import { readProgram } from "../../parse/parse";
import { is, type Piece } from "../../parse/tokenizer";
import { transform } from "../../tree/transform";
import type { Draft } from "./draft";
import { type Head, headOf, opensValue } from "./heads";

export interface Remains {
  /** Absent if the statement was not read at all. */
  readonly head?: Head;
  readonly blocks: readonly { readonly body: Body; readonly span: Span }[];
}

export type StandIn = readonly [tag: typeof STAND_IN, remains: Remains, span: Span];

/** Each level of faults within faults reads its text again. */
const DEEPEST: number = 8;
const NOTHING: Remains = { blocks: [] };
/** No block holds a statement that begins with one of these. */
const TOP_LEVEL_WORDS: readonly string[] = ["gate", "def", "defcal", "qubit", "qreg", "include", "opaque"];

export function bareStandIn(span: Span): StandIn {
  return [STAND_IN, NOTHING, span];
}

export class Salvage {
  private depth: number = 0;

  constructor(private readonly draft: Draft) {}

  /** The statements, with each bare stand-in replaced. It is the same list if there is none. */
  fill(statements: Body): Body {
    if (this.depth >= DEEPEST) return statements;
    this.depth++;
    const replace = (node: Tagged): Body | undefined =>
      isStandIn(node) ? this.rescue(spanOf(node)) : undefined;
    const filled = transform(statements, replace) as Body;
    this.depth--;
    return filled;
  }

  private rescue(span: Span): Body {
    const all = [...this.draft.tokens(span)];
    if (all.length === 0) return [];
    const { count, open } = this.extentOf(all);
    const tokens = all.slice(0, count);
    const own = { start: span.start, end: all[count]?.start ?? span.end };
    const rest = own.end < span.end ? this.fill(this.read({ start: own.end, end: span.end })) : [];

    // Most statements that are being typed lack only their end.
    const last = tokens.at(-1)!;
    const mended =
      open > 0
        ? this.read(own, `\n${"}".repeat(open)}`)
        : this.read({ start: own.start, end: last.end }, is(last, ";", "}") ? "" : ";");
    const isLoneName = tokens.length === 1 && last.kind === "identifier";
    const isMended = mended.length === 1 && !isStandIn(mended[0]) && !isLoneName;
    return [...(isMended ? this.fill(mended) : [this.standInFor(tokens, own)]), ...rest];
  }

  private read({ start, end }: Span, ending: string = ""): Body {
    const { text, options } = this.draft;
    const source = new SourceText(text.slice(start, end) + ending, {}, start);
    return readProgram(source, { ...options, strict: false }, bareStandIn).value?.[1] ?? [];
  }

  /** How many tokens are the statement's own. A block that is never closed ends where the layout suggests. */
  private extentOf(tokens: readonly Piece[]): { count: number; open: number } {
    const { source } = this.draft;
    const indentAt = ({ start }: Piece): number => source.lineAt(start).text.search(/\S/);
    const indent = indentAt(tokens[0]);
    let cut: { count: number; open: number } | undefined;
    let [open, isIndented] = [0, false];
    for (const [count, token] of tokens.entries()) {
      if (open > 0 && !cut && !is(token, "}")) {
        const beginsLine = /[\r\n]/.test(source.text.slice(tokens[count - 1].end, token.start));
        if (!beginsLine || indentAt(token) > indent) isIndented = true;
        else if (isIndented || is(token, ...TOP_LEVEL_WORDS)) cut = { count, open };
      }
      if (is(token, "{")) open++;
      else if (is(token, "}") && open > 0 && --open === 0) cut = undefined;
    }
    return cut ?? { count: tokens.length, open };
  }

  private standInFor(tokens: readonly Piece[], span: Span): Statement {
    const outside: Piece[] = [];
    const insides: Span[] = [];
    let depth = 0;
    for (const [at, token] of tokens.entries()) {
      if (depth === 0) {
        if (!is(token, "{") || opensValue(tokens[at - 1])) outside.push(token);
        else depth = 1;
        if (depth === 1) insides.push({ start: token.end, end: span.end });
      } else if (is(token, "{")) depth++;
      else if (is(token, "}") && --depth === 0)
        insides.push({ start: insides.pop()!.start, end: token.start });
    }
    const head = headOf(outside);
    const blocks = (head.role === "unknown" ? [] : insides).map((inside) => ({
      body: this.fill(this.read(inside)),
      span: { start: inside.start - 1, end: inside.end + 1 },
    }));
    return [STAND_IN, { head, blocks }, span] satisfies StandIn as unknown as Statement;
  }
}
