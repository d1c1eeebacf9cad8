// Lists of statements. Each keeps its place and the trivia round it; the rest are put in or taken out between them.
import type { Span, Tagged } from "../../../grammar/ast";
import { matchEnd } from "../../../grammar/combinators/trivia";
import type { Lineage } from "./lineage";
import { lineBreak, type Margin, type Piece, REMOVED, source } from "./output";
import { type Atom, extentOf, type Page } from "./page";

/** A node to write. `twin` is its printed form, and `old` the node of the source whose text it may take over. */
export interface Job {
  readonly kind: "job";
  readonly node: Tagged;
  readonly twin: Tagged;
  readonly old?: Tagged | undefined;
}

export type Plan = (Piece | Job)[];

/** One list as it was, as it is to be, and as that is printed. */
export interface Revision {
  readonly olds: readonly Tagged[];
  readonly nodes: readonly Tagged[];
  readonly twins: readonly Tagged[];
}

const REST_OF_LINE: RegExp = /[ \t]*(?![^\r\n])/y;

export class Bodies {
  constructor(
    private readonly page: Page,
    private readonly lineage: Lineage,
    private readonly unit: string,
  ) {}

  program(revision: Revision): Plan {
    const { text } = this.page;
    if (revision.olds.length > 0) return this.edit(revision, { start: 0, end: text.length });
    const margin: Margin = { kind: "margin", text: "" };
    const opening = /(^\uFEFF?|[\r\n])$/.test(text) || revision.nodes.length === 0 ? [] : [lineBreak(margin)];
    return [
      source(0, text.length),
      ...opening,
      ...jobsOf(revision).flatMap((job) => [job, lineBreak(margin)]),
    ];
  }

  /** A body with the trivia before it. `margin` is that of the statement which has it. */
  body(revision: Revision, atom: Atom, margin: Margin, needsBraces: boolean): Plan {
    const { gap, start, end, isBraced } = atom;
    const { olds, nodes } = revision;
    const onLines = (): Plan => jobsOf(revision).flatMap((job) => [lineBreak(margin, this.unit), job]);
    if (isBraced && olds.length === 0 && nodes.length > 0) {
      const inside = source(gap, start + this.page.text.slice(start, end - 1).trimEnd().length);
      return [inside, ...onLines(), lineBreak(margin), source(end - 1, end)];
    }
    if (isBraced || !needsBraces) return this.edit(revision, { start: gap, end });

    const anchor: Piece = { kind: "before", span: atom, isKept: false };
    if (nodes.length === 0) return [source(gap, start), anchor, "{ }"];
    if (this.page.marginAt(start) !== undefined)
      return [" {", ...this.edit(revision, { start: gap, end }), lineBreak(margin), "}"];
    const inside = this.edit(revision, atom, true);
    return [
      gap < start ? source(gap, start) : " ",
      "{",
      lineBreak(margin, this.unit),
      ...inside,
      lineBreak(margin),
      "}",
    ];
  }

  /** The text of `extent`, in which the old statements lie. */
  private edit({ olds, nodes, twins }: Revision, extent: Span, onLines: boolean = false): Plan {
    const { page, lineage } = this;
    const seats = lineage.seat(olds, nodes);
    const plan: Plan = [];
    let at = extent.start;
    let next = 0;
    const copyTo = (end: number): void => {
      if (end > at) plan.push(source(at, end));
      at = Math.max(at, end);
    };
    const jobAt = (old?: Tagged): Job => ({ kind: "job", node: nodes[next], twin: twins[next++], old });
    const holders = new Map(seats.map(({ index }, place) => [index, place]));
    // If none has a place of its own, they all go where the first old one was.
    if (nodes.length > 0 && seats.every(({ index }) => index < 0)) holders.set(0, 0);
    const moved = new Set(seats.filter(({ index }) => index < 0).map(({ node }) => lineage.originOf(node)));

    olds.forEach((old, index) => {
      const span = extentOf(old);
      const holder = holders.get(index);
      const trailingEnd = Math.min(extent.end, page.trailingEnd(span.end));
      copyTo(span.start);
      plan.push({ kind: "before", span, isKept: false });
      at = span.end;
      if (holder === undefined) {
        plan.push(REMOVED);
        // The comment at the end of its line goes where it goes.
        if (moved.has(old)) at = trailingEnd;
        return;
      }
      const margin: Margin = { kind: "margin" };
      const endsLine = span.end === extent.end || matchEnd(REST_OF_LINE, page.text, trailingEnd) >= 0;
      const separator =
        onLines || (endsLine && page.marginAt(span.start) !== undefined) ? lineBreak(margin) : " ";
      plan.push(margin);
      while (next < holder) plan.push(jobAt(), separator);
      plan.push(jobAt(seats[holder].group < 0 ? old : undefined));
      // What is put in comes after the statement before it, unless it is part of what replaces the next.
      while (
        next < nodes.length &&
        seats[next].index < 0 &&
        !(seats[next].group > index && holders.has(seats[next].group))
      ) {
        copyTo(trailingEnd);
        plan.push(trailingEnd > span.end ? lineBreak(margin) : separator, jobAt());
      }
    });
    copyTo(extent.end);
    return plan;
  }
}

function jobsOf({ nodes, twins }: Revision): Job[] {
  return nodes.map((node, at) => ({ kind: "job", node, twin: twins[at] }));
}
