import type { Span, Tagged } from "../../../grammar/ast";
import { dialectProblems } from "../../diagnostics/codes/dialect";
import { limitProblems } from "../../diagnostics/codes/limits";
import { fail, spanOf } from "../../evaluate/fault";
import type { Layer } from "../../parse/dialects";
import { childrenOf, isTagged, substituteChildren } from "../../tree/children";
import { fold } from "../../tree/fold";
import { isAdded, slotOf, unsoundField } from "../../tree/roles";
import { isPlaced } from "../../tree/unplaced";
import { walk } from "../../tree/walk";
import { guarded, type Place, withSpan } from "./calling";
import type { LowerContext, Lowered } from "./interface";

type Rule = (node: Tagged, context: LowerContext) => Lowered;

/** Past twice the default depth of nesting, a rule is taken to be feeding on its own results. */
const MOST_NESTED: number = 512;

/** Applies the rules under `lower` to the nodes of one top-level statement after another. */
export class Lowering {
  private root!: Tagged;
  /** The nodes of the statement as it was written. They are listed once a rule has made others. */
  private written: Set<Tagged> | undefined;
  /** Nodes whose parts are lowered, and that no rule is to see again. */
  private readonly settled: Set<Tagged> = new Set();
  /** Nodes that rules have written. They have the standard meaning. */
  private readonly made: Set<Tagged> = new Set();
  private tried: Tagged[] | undefined;
  private readonly place: Place = { node: ["id"], parent: undefined };
  private readonly contexts: Map<Layer, LowerContext> = new Map();
  private depth: number = 0;

  /** `operators` are the tags of added nodes whose fields are known to be expressions. */
  constructor(
    private readonly rules: ReadonlyMap<string, readonly (readonly [Rule, Layer])[]>,
    private readonly operators: ReadonlySet<string>,
    private readonly contextFor: (layer: Layer, place: Readonly<Place>) => LowerContext,
  ) {}

  begin(statement: Tagged): void {
    [this.root, this.written, this.depth] = [statement, undefined, 0];
    if (this.settled.size > 0) this.settled.clear();
    if (this.made.size > 0) this.made.clear();
  }

  /**
   * Lowers a statement's parts, and then offers the statement itself. The statements inside it wait until the
   * checker has entered their scope. `next` takes each statement that a rule gives.
   */
  statement(node: Tagged, next: (made: Tagged) => void): Tagged | undefined {
    if (!this.mayChange(node, 8) || this.settled.has(node)) return node;
    const whole = this.lowerWithin(node, undefined, false)[0];
    const replacement = this.offer(whole, node, undefined);
    if (!replacement) return whole;
    this.nested(node, () => replacement.forEach(next));
    return undefined;
  }

  /** An expression, an operand or a type, lowered. */
  part(node: Tagged, parent: Tagged): Tagged {
    return this.rules.size === 0 || this.settled.has(node)
      ? node
      : only(this.lowerWithin(node, parent, true), node);
  }

  /** Lowers for a question only. Nothing is reported then, so the nodes must be offered again in earnest. */
  trying<T>(work: () => T): T {
    const outer = this.tried;
    this.tried = [];
    try {
      return work();
    } finally {
      for (const node of this.tried) this.settled.delete(node);
      this.tried = outer;
    }
  }

  /** For nodes that a rule has written: it gives each the place of the node that they stand for. */
  adopt(given: Tagged | readonly Tagged[], span: Span): Tagged[] {
    if (this.settled.has(given as Tagged)) return [given as Tagged];
    const roots = isTagged(given) ? [given] : given;
    if (!Array.isArray(roots) || !roots.every(isTagged))
      throw new TypeError("it gave no node or list of nodes");
    if (!this.written) {
      const written = (this.written = new Set());
      walk(this.root, (node) => void written.add(node));
    }
    const isKnown = (node: Tagged): boolean =>
      this.settled.has(node) || this.written!.has(node) || this.made.has(node);
    const place = (node: Tagged, children: Tagged[]): Tagged => {
      if (isKnown(node)) return node;
      const field = unsoundField(node);
      if (field !== undefined)
        throw new TypeError(`field ${field} of the '${node[0]}' that it gave is not sound`);
      const whole = replacing(
        node,
        childrenOf(node),
        children.map((child) => [child]),
      );
      const placed = isPlaced(whole) ? whole : withSpan(whole, span);
      this.made.add(placed);
      return placed;
    };
    return roots.map((root) =>
      fold<Tagged, Tagged>(root, (node) => (isKnown(node) ? [] : childrenOf(node)), place),
    );
  }

  private lowerWithin(root: Tagged, parent: Tagged | undefined, offersRoot: boolean): readonly Tagged[] {
    const lower = (
      node: Tagged,
      outcomes: (readonly Tagged[])[],
      ancestors: readonly Tagged[],
    ): readonly Tagged[] => {
      if (this.settled.has(node)) return [node];
      const whole = outcomes.length === 0 ? node : replacing(node, this.partsOf(node), outcomes);
      if (ancestors.length === 0 && !offersRoot) return [whole];
      const holder = ancestors.at(-1) ?? parent;
      const replacement = this.offer(whole, node, holder);
      if (!replacement) return [whole];
      return this.nested(node, () => replacement.flatMap((made) => this.lowerWithin(made, holder, true)));
    };
    return fold(root, (node) => this.partsOf(node), lower);
  }

  /** The children that share a node's scope. What an added node holds is known only from what it becomes. */
  private partsOf(node: Tagged): readonly Tagged[] {
    if (this.settled.has(node) || (isAdded(node) && !this.operators.has(node[0]))) return [];
    if (!HOLDS_STATEMENTS.test(node[0])) return childrenOf(node);
    return node.flatMap((field, at) => {
      if (!Array.isArray(field)) return [];
      // The checker walks an `else if` ladder as one statement.
      const isRung = node[0] === "if" && at === 3 && field.length === 1 && field[0][0] === "if";
      const { role, isList } = slotOf(node, at)!;
      return (role === "statement" && !isRung) || role === "name" ? [] : isList ? field : [field];
    });
  }

  /** `node` is `original` with its parts lowered. */
  private offer(node: Tagged, original: Tagged, parent: Tagged | undefined): readonly Tagged[] | undefined {
    const isStandardAlready = this.made.has(original) && !isAdded(node);
    for (const [rule, layer] of (!isStandardAlready && this.rules.get(node[0])) || []) {
      // While its rule runs, a copy stands for the node. That is what the rule can ask about, or keep in its result.
      const shown = [...node] as unknown as Tagged;
      this.settled.add(shown);
      const replacement = guarded(layer, node, () => {
        const given = this.call(rule, layer, shown, parent);
        return given === undefined || given === shown ? undefined : this.adopt(given, spanOf(node));
      });
      if (replacement) return replacement;
    }
    this.settled.add(node);
    if (node === original) this.tried?.push(node);
    return undefined;
  }

  private call(rule: Rule, layer: Layer, node: Tagged, parent: Tagged | undefined): Lowered {
    const { place, contexts } = this;
    if (!contexts.has(layer)) contexts.set(layer, this.contextFor(layer, place));
    const [outerNode, outerParent] = [place.node, place.parent];
    place.node = node;
    place.parent = parent;
    try {
      return rule(node, contexts.get(layer)!);
    } finally {
      place.node = outerNode;
      place.parent = outerParent;
    }
  }

  /** Most of a long program has nothing for any rule. Past a few levels this stops looking, and says that it may. */
  private mayChange(field: unknown, levels: number): boolean {
    if (!Array.isArray(field)) return false;
    if (levels === 0 || this.rules.has(field[0])) return true;
    for (let at = 0; at < field.length; at++) if (this.mayChange(field[at], levels - 1)) return true;
    return false;
  }

  private nested<T>(node: Tagged, work: () => T): T {
    if (this.depth >= MOST_NESTED)
      fail(limitProblems.limit_exceeded(`the lowering of this '${node[0]}' does not come to an end`), node);
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}

const HOLDS_STATEMENTS: RegExp = /^(gate_def|box|block|if|for|while|case|default|def|durationof)$/;

function only(nodes: readonly Tagged[], replaced: Tagged): Tagged {
  if (nodes.length === 1) return nodes[0];
  const reason = `it is not in a list, so ${nodes.length} nodes cannot replace it`;
  return fail(dialectProblems.dialect_failed(undefined, replaced[0], reason), replaced);
}

/** A node with some of its children replaced, in their order; the node itself if they all stay. */
export function replacing(
  node: Tagged,
  parts: readonly Tagged[],
  outcomes: readonly (readonly Tagged[])[],
): Tagged {
  if (outcomes.every((outcome, at) => outcome.length === 1 && outcome[0] === parts[at])) return node;
  let next = 0;
  const spliced = (child: Tagged): readonly Tagged[] => (child === parts[next] ? outcomes[next++] : [child]);
  return substituteChildren(node, { spliced, single: (child) => only(spliced(child), child) });
}
