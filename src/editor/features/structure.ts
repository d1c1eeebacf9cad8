/** The outline of a file, and what can be folded in it. */
import type { Span } from "../../../grammar/ast";
import type { Entry, SymbolKind } from "../../check/scopes";
import { declarationOf } from "../../check/symbols";
import { spanOf } from "../../evaluate/fault";
import { is } from "../../parse/tokenizer";
import { isOwn, spanOnly, type View } from "../analysis/view";
import { describe } from "./describe";

/** Its span is the whole declaration. */
export interface OutlineItem extends Span {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail: string;
  readonly nameSpan: Span;
  /** What a gate or a subroutine declares. */
  readonly children: readonly OutlineItem[];
}

/** What lies between a pair of braces, or a comment of several lines. */
export interface Fold extends Span {
  readonly kind: "block" | "comment";
}

export function outlineOf({ analysis, draft }: View): OutlineItem[] {
  const outline: OutlineItem[] = [];
  const childrenOf = new Map<Entry | undefined, OutlineItem[]>();
  for (const entry of analysis.entries) {
    if (!isOwn(entry) || !draft.declares(entry)) continue;
    const nameSpan = spanOnly(declarationOf(entry));
    const isGlobal = analysis.isGlobal(entry);
    const siblings = isGlobal ? outline : childrenOf.get(entry.scope.owner);
    // A dialect's lowering may declare names that the text does not have.
    if (!siblings || nameSpan.start === nameSpan.end) continue;
    const statement = entry.scope.kind === "global" ? draft.statementAt(nameSpan.start) : undefined;
    const { start, end } = statement ? spanOf(statement) : nameSpan;
    const children: OutlineItem[] = [];
    childrenOf.set(entry, children);
    const { name, kind } = entry;
    const { detail } = describe(analysis, entry);
    siblings.push({
      name,
      kind,
      detail,
      nameSpan,
      children,
      start,
      end: Math.max(nameSpan.end, Math.min(end, draft.text.length)),
    });
  }
  return outline;
}

export function foldsOf({ draft }: View): Fold[] {
  const { text } = draft;
  const folds: Fold[] = [];
  const add = (kind: Fold["kind"], start: number, end: number): void => {
    if (draft.source.lineAt(start).start < draft.source.lineAt(end).start) folds.push({ kind, start, end });
  };
  const addComments = (gap: Span): void => {
    let run: Span | undefined;
    for (const { start, end } of draft.comments(gap)) {
      const goesOn = run && text[start + 1] === "/" && /^(\r\n?|\n)[ \t]*$/.test(text.slice(run.end, start));
      if (run && !goesOn) add("comment", run.start, run.end);
      const line = draft.source.lineAt(start);
      const followsCode = text[start + 1] === "/" && /\S/.test(line.text.slice(0, start - line.start));
      run = followsCode ? undefined : { start: goesOn ? run!.start : start, end };
    }
    if (run) add("comment", run.start, run.end);
  };

  const open: number[] = [];
  let from = 0;
  for (const token of draft.tokens({ start: 0, end: text.length })) {
    if (token.start - from > 2) addComments({ start: from, end: token.start });
    if (is(token, "{")) open.push(token.end);
    else if (is(token, "}") && open.length > 0) add("block", open.pop()!, token.start);
    from = token.end;
  }
  addComments({ start: from, end: text.length });
  return folds.sort((a, b) => a.start - b.start);
}
