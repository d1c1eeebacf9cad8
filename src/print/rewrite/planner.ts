// Decides, node by node, which text stays and which is new.
import type { Span, Tagged } from "../../../grammar/ast";
import { UNITS } from "../../../grammar/words";
import { childrenOf, spanOf } from "../../tree/children";
import { isExpression } from "../../tree/guards";
import { isAdded } from "../../tree/roles";
import { Bodies, type Job, type Plan, type Revision } from "./bodies";
import { isSameShape, type Lineage } from "./lineage";
import { isPart, isSame, merge, place, type Placed } from "./merge";
import { lineBreak, type Margin, type Piece, source } from "./output";
import { type Atom, extentOf, type Page } from "./page";
import { fieldsIn, matchParts, type Pages } from "./parts";

/** Tags in which every parenthesis only groups. */
const OPERATIONS: RegExp = /^(unary|binary|index)$/;
/** The end of an expression, and what would be read as more of it: an operator or arguments; on its line, a unit too. */
const CONTINUES: RegExp = /^[^}][-(]/;
const CONTINUES_ON_LINE: RegExp = /* @__PURE__ */ new RegExp(`^([^}][-(]|\\d(${UNITS}))`);

export class Planner {
  private readonly bodies: Bodies;

  /** Of the nodes in `anew`, no text of the source is kept. */
  constructor(
    private readonly pages: Pages,
    private readonly lineage: Lineage,
    unit: string,
    private readonly anew: ReadonlySet<Tagged>,
  ) {
    this.bodies = new Bodies(pages.source, lineage, unit);
  }

  /** It keeps its own stack, because a long sum or `else if` ladder is deeper than the call stack. */
  pieces(revision: Revision): Piece[] {
    const pieces: Piece[] = [
      { kind: "before", span: { start: 0, end: this.pages.source.text.length }, isKept: false },
    ];
    for (const pending = this.bodies.program(revision).reverse(); pending.length > 0;) {
      const item = pending.pop()!;
      if (typeof item === "string" || item.kind !== "job") pieces.push(item);
      else for (const next of this.plan(item).reverse()) pending.push(next);
    }
    return pieces;
  }

  private plan({ node, twin, old }: Job): Plan {
    const { source: page, after } = this.pages;
    const margin: Margin = { kind: "margin" };
    const origin = this.lineage.originOf(node);
    const isUsable = (model: Tagged | undefined): model is Tagged =>
      model?.[0] === node[0] && (model === old || !node[0].endsWith("_type") || !page.isRegister(model));
    const model = [origin, old && !this.lineage.survives(old) ? old : undefined].find(isUsable);
    let plan: Plan;
    if (this.anew.has(twin) || !isSameShape(node, twin)) plan = this.fresh(twin, twin, margin);
    else if (model === node) plan = [source(extentOf(node).start, extentOf(node).end)];
    else plan = (model && this.patched(node, twin, model, margin)) ?? this.fresh(node, twin, margin);
    const endsLine = model === node ? page.endsInLineText(node) : /^annotation$|pragma$/.test(node[0]);
    const ending: Plan = endsLine ? [{ kind: "line_end", unless: origin && extentOf(origin).end }] : [];
    if (!origin || !(node === origin ? page.isLine(node) : after.isLine(twin)))
      return [margin, ...plan, ...ending];
    const span = extentOf(origin);
    return [
      { kind: "before", span, isKept: true },
      margin,
      ...plan,
      ...ending,
      { kind: "after", span, isKept: true },
    ];
  }

  /** White space and braces of the printed `twin`, with lines indented from `margin` as they were from the twin's. */
  private layout(span: Span, twin: Tagged, margin: Margin): Plan {
    const { after } = this.pages;
    return after
      .slice(span)
      .split(/(\n[ \t]*)/)
      .map((text) => {
        if (text[0] !== "\n") return text;
        const { start } = extentOf(twin);
        const line = after.text.slice(after.text.lastIndexOf("\n", start) + 1, start + 1);
        return lineBreak(margin, text.slice(1 + line.search(/\S/)));
      });
  }

  /** A node as the printer writes it, round whatever children of the source it has. */
  private fresh(node: Tagged, twin: Tagged, margin: Margin): Plan {
    const { after } = this.pages;
    const [nodes, twins] = [node, twin].map((tree) => fieldsIn(tree, this.isRegister(twin, after)).flat());
    const jobs = new Map<string, Job>(
      nodes.map((child, at) => [`\n${at}`, { kind: "job", node: child, twin: twins[at] }]),
    );
    const parts = [...jobs].map(([key, job]) => ({ key, nodes: [job.twin], isBody: false }));
    return after
      .atomsOf(twin, parts)
      .flatMap((atom) => [
        ...this.layout(place(atom).gap, twin, margin),
        jobs.get(atom.key) ?? after.slice(atom),
      ]);
  }

  private isRegister(node: Tagged, page: Page): boolean {
    return (node[0] === "var_decl" || node[0] === "param") && page.isRegister(node);
  }

  /** The source's text of `old`, edited to be that of `node`; or nothing, if its spelling is in the way. */
  private patched(node: Tagged, twin: Tagged, old: Tagged, margin: Margin): Plan | undefined {
    const { source: page, before, after, twins } = this.pages;
    const oldTwin = twins.get(old);
    const isRegister = this.isRegister(old, page) || this.isRegister(twin, after);
    if (!oldTwin || (isRegister && (node[2] as Tagged)[0] !== (old[2] as Tagged)[0])) return undefined;
    const { parts, jobs, revisions } = matchParts(
      { old, oldTwin, node, twin },
      isRegister,
      this.pages,
      this.lineage,
    );

    const ours = page.atomsOf(old, parts.source);
    const grouped = new Set<string>();
    const isOperation = OPERATIONS.test(node[0]);
    const base = ungrouped(before.atomsOf(oldTwin, parts.before), isOperation, new Set());
    const theirs = ungrouped(after.atomsOf(twin, parts.after), isOperation, grouped);
    // Parentheses, or the arrow of `probe q -> c`, may suit only the kind of child that was there.
    const changesKind = ({ node, old }: Job): boolean =>
      !!old && node[0] !== old[0] && !(isExpression(node) && isExpression(old));
    if (!isOperation && !isSame(ours, base) && [...jobs.values()].some(changesKind)) return undefined;
    const merged = merge(ours, base, theirs);

    return merged?.flatMap((placed, at): Plan => {
      const { atom, gap } = placed;
      const revision = revisions.get(atom.key);
      if (revision && atom.page === page) {
        const needsBraces = !atom.isBraced && this.needsBraces(twin, revision, merged, at);
        return this.bodies.body(
          revision,
          { ...atom, gap: gap.page === page ? gap.start : atom.gap },
          margin,
          needsBraces,
        );
      }
      const trivia = gap.page === page ? [source(gap.start, gap.end)] : this.layout(gap, twin, margin);
      if (revision) return [...trivia, ...this.freshBody(revision, atom, twin, margin)];
      const job = jobs.get(atom.key);
      if (!job) return [...trivia, atom.page === page ? source(atom.start, atom.end) : after.slice(atom)];
      const isBare = merged[at - 1]?.atom.key !== "(" || merged[at + 1]?.atom.key !== ")";
      return grouped.has(atom.key) && isBare ? [...trivia, "(", job, ")"] : [...trivia, job];
    });
  }

  private freshBody({ nodes, twins }: Revision, atom: Atom, owner: Tagged, margin: Margin): Plan {
    const edges = [
      atom.start,
      ...twins.flatMap((twin) => [extentOf(twin).start, extentOf(twin).end]),
      atom.end,
    ];
    const between = (at: number): Plan =>
      this.layout({ start: edges[2 * at], end: edges[2 * at + 1] }, owner, margin);
    return [
      ...nodes.flatMap((node, at): Plan => [...between(at), { kind: "job", node, twin: twins[at] }]),
      ...between(nodes.length),
    ];
  }

  /** Whether a body that had no braces can no longer do without. It is the atom at `at` of the statement `owner`. */
  private needsBraces(
    owner: Tagged,
    { nodes, twins }: Revision,
    atoms: readonly Placed[],
    at: number,
  ): boolean {
    if (nodes.length !== 1 || nodes[0][0] === "block") return true;
    if (atoms[at + 1]?.atom.key === "else") return this.isOpen(nodes[0]);
    if (!(at > 0 && isPart(atoms[at - 1].atom)) || owner[0] === "if") return false;
    // It follows an expression, as in `for int i in 2 s q;`.
    const { text } = this.pages.after;
    const { start } = extentOf(twins[0]);
    const lastCharacter = text.slice(0, text.lastIndexOf("{", start)).trimEnd().slice(-1);
    const { gap } = atoms[at];
    const isOnSameLine = !/[\r\n]/.test(gap.page.slice(gap));
    return (isOnSameLine ? CONTINUES_ON_LINE : CONTINUES).test(lastCharacter + text.slice(start, start + 2));
  }

  /** Whether a statement may end in an `if` that would take an `else` after it for its own. */
  private isOpen(statement: Tagged): boolean {
    for (let node: Tagged | undefined = statement; node;) {
      if (node[0] === "if" && (node[3] as Tagged[]).length === 0) return true;
      const origin = this.lineage.originOf(node);
      const last = origin && childrenOf(origin).at(-1);
      const hasTail: boolean = /^(if|for|while|annotated)$/.test(node[0]) || isAdded(node);
      const isBraced: boolean =
        !!origin && node[0] !== "if" && (!last || spanOf(last)?.end !== extentOf(origin).end);
      node = hasTail && !isBraced ? childrenOf(node).at(-1) : undefined;
    }
    return false;
  }
}

/** An operation's atoms without its parentheses. The keys that had them are added to `grouped`. */
function ungrouped(atoms: Atom[], isOperation: boolean, grouped: Set<string>): Atom[] {
  if (!isOperation) return atoms;
  atoms.forEach((atom, at) => {
    if (atoms[at - 1]?.key === "(") grouped.add(atom.key);
  });
  return atoms.filter(({ key }) => key !== "(" && key !== ")");
}
