// Calling a dialect's rules, for the checker and the interpreter alike.
import type { Span, Tagged, Type, Version } from "../../../grammar/ast";
import { isTooDeep } from "../../../grammar/combinators/failure";
import type { Code } from "../../diagnostics/codes";
import { dialectProblems } from "../../diagnostics/codes/dialect";
import type { Problem } from "../../diagnostics/problem";
import { unwrap } from "../../diagnostics/result";
import { fail, reasonOf, spanOf } from "../../evaluate/fault";
import type { DialectOptions, Layer } from "../../parse/dialects";
import { parseType } from "../../parse/fragments";
import { spanOf as ownSpanOf } from "../../tree/children";
import { transform } from "../../tree/transform";
import { isPlaced } from "../../tree/unplaced";
import type { Remark, Reporting } from "./interface";

/** The node that a rule is called for. */
export interface Place {
  node: Tagged;
  parent: Tagged | undefined;
}

interface Host {
  readonly version: Version;
  warn(problem: Problem<Code>, span: Span): void;
}

export function reporting(host: Host, { name }: Layer, place: Pick<Place, "node">): Reporting {
  const placeOf = ({ at = place.node }: Remark): Span =>
    "start" in at ? at : spanOf(isPlaced(at) ? at : place.node);
  return {
    version: host.version,
    refuse: (message, remark = {}) =>
      fail(dialectProblems.dialect_error(name, message, remark.hint), placeOf(remark)),
    warn: (message, remark = {}) =>
      host.warn(dialectProblems.dialect_warning(name, message, remark.hint), placeOf(remark)),
  };
}

/** An error that a rule throws becomes a diagnostic at its node. Faults, which are no errors, pass through. */
export function guarded<T>({ name }: Layer, node: Tagged, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const isOurs = typeof thrown === "object" && thrown !== null && !("stack" in thrown);
    if (isOurs || isTooDeep(thrown)) throw thrown;
    fail(dialectProblems.dialect_failed(name, node[0], reasonOf(thrown)), node);
  }
}

export function withSpan<N extends Tagged>(node: N, span: Span): N {
  return [...(ownSpanOf(node) ? node.slice(0, -1) : node), span] as unknown as N;
}

/** A tree from another text, with every node at one place of this one. */
export function movedTo<N extends Tagged>(tree: N, span: Span): N {
  return transform(tree as Tagged, (node) => withSpan(node, span)) as unknown as N;
}

/** The types that rules give as text. */
export class TypeTexts {
  private readonly parsed: Map<string, Tagged> = new Map();

  constructor(private readonly options: DialectOptions) {}

  node(type: string | Tagged, at: Tagged): Type {
    if (typeof type !== "string") return type as Type;
    const { dialects } = this.options;
    if (!this.parsed.has(type)) this.parsed.set(type, unwrap(parseType(type, { dialects, version: 3 })));
    return movedTo(this.parsed.get(type)!, spanOf(at)) as Type;
  }
}
