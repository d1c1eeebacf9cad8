import type { Span, Tagged } from "../../grammar/ast";
import { fieldsOf } from "./fields";

/** What the tools start from: one node, or a list of them such as a body. */
export type Root = Tagged | readonly Tagged[];

export type TagOf<N> = N extends Tagged ? N[0] : never;

function isSpan(value: unknown): value is Span {
  if (typeof value !== "object" || value === null) return false;
  const { start, end } = value as Partial<Span>;
  return typeof start === "number" && typeof end === "number";
}

/** The span of a node. One built by hand may have none. */
export function spanOf(node: readonly [string, ...unknown[], Span]): Span;
export function spanOf(node: Tagged): Span | undefined;
export function spanOf(node: Tagged): Span | undefined {
  const last = node[node.length - 1];
  return isSpan(last) ? last : undefined;
}

/** Tells a node from a list of nodes. A list of names needs its context: see `isChild`. */
export function isTagged(value: unknown): value is Tagged {
  return Array.isArray(value) && typeof value[0] === "string";
}

/** A list of names also begins with a string, and only its parent can tell that it is no node. */
function isChild(value: readonly unknown[], parentTag: string): value is Tagged {
  if (typeof value[0] !== "string" || parentTag === "gate_def" || parentTag === "opaque") return false;
  if (fieldsOf(parentTag)) return true;
  return value.some((item) => typeof item !== "string") || fieldsOf(value[0])?.length === value.length - 1;
}

/** The nodes directly inside a node, in the order of its fields. */
export function childrenOf(node: Tagged): Tagged[] {
  const children: Tagged[] = [];
  for (let at = 1; at < node.length; at++) {
    const field = node[at];
    if (!Array.isArray(field)) continue;
    if (isChild(field, node[0])) children.push(field);
    else collect(field, children);
  }
  return children;
}

function collect(list: readonly unknown[], nodes: Tagged[]): void {
  for (let at = 0; at < list.length; at++) {
    const item = list[at];
    if (isTagged(item)) nodes.push(item);
    else if (Array.isArray(item)) collect(item, nodes);
  }
}

/** What stands in for a child. In a list, `spliced` may turn it into any number of items. */
export interface Substitution {
  single(child: Tagged): unknown;
  spliced(child: Tagged): readonly unknown[];
}

/** The items of a list with its nodes substituted; the list itself if they all stay. */
function substituteList(list: readonly unknown[], substitution: Substitution): readonly unknown[] {
  const items = list.flatMap((item) => {
    if (isTagged(item)) return substitution.spliced(item);
    return [Array.isArray(item) ? substituteList(item, substitution) : item];
  });
  return sameItems(items, list) ? list : items;
}

/** A node with its children substituted, in the order of `childrenOf`; the node itself if they all stay. */
export function substituteChildren(node: Tagged, substitution: Substitution): Tagged {
  const fields = node.map((field) => {
    if (!Array.isArray(field)) return field;
    return isChild(field, node[0]) ? substitution.single(field) : substituteList(field, substitution);
  });
  return sameItems(fields, node) ? node : (fields as unknown as Tagged);
}

/** A node with `replacements` in the places of its children, one for one. */
export function withChildren(node: Tagged, replacements: readonly unknown[]): Tagged {
  if (replacements.length === 0) return node;
  let next = 0;
  return substituteChildren(node, {
    single: () => replacements[next++],
    spliced: () => [replacements[next++]],
  });
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
}
