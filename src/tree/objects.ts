import type { Bare, Node, NodeOf, Span, Tag, Tagged } from "../../grammar/ast";
import { childrenOf, spanOf, withChildren } from "./children";
import { type FIELDS, fieldsOf } from "./fields";
import { fold } from "./fold";

/** A dialect's node as an object. Its fields have no names. */
export interface DialectObject<T extends string = string> {
  readonly type: T;
  readonly fields: readonly unknown[];
  readonly span?: Span;
}

type FieldValues<T extends Tag> = NodeOf<T> extends readonly [T, ...infer Values, Span] ? Values : never;

type FieldView<Value> = Value extends readonly [infer T extends Tag, ...unknown[]]
  ? NodeObject<T>
  : Value extends readonly (infer Item)[]
    ? readonly FieldView<Item>[]
    : Value;

type Named<Names, Values> = {
  readonly [At in keyof Names & keyof Values & `${number}` as Names[At] & string]: FieldView<Values[At]>;
};

/** A node with named fields: `NodeObject<"if">`, or any node without a tag. */
export type NodeObject<T extends Tag = Tag> = T extends Tag
  ? { readonly type: T; readonly span?: Span } & Named<(typeof FIELDS)[T], FieldValues<T>>
  : never;

type AnyObject = { readonly type: string; readonly span?: Span } & Readonly<Record<string, unknown>>;

/**
 * A tree as objects with named fields. Spans are kept where the tree has them.
 *
 * @example toObject(["reset", ["id", "q"]]) // { type: "reset", operand: { type: "id", name: "q" } }
 */
export function toObject<const N extends Tagged>(
  node: N,
): N[0] extends Tag ? NodeObject<N[0]> : DialectObject<N[0]> | NodeObject;
export function toObject(root: Tagged): unknown {
  return fold<Tagged, object>(root, childrenOf, (original, children) => {
    const span = spanOf(original);
    const node = withChildren(original, children);
    const object: Record<string, unknown> = { type: node[0] };
    const names = fieldsOf(node[0]);
    if (names) names.forEach((name, at) => (object[name] = node[at + 1]));
    else object.fields = node.slice(1, span && -1);
    if (span) object.span = span;
    return object;
  });
}

/** The way back from `toObject`. Throws a `TypeError` that names the field if an object lacks one. */
export function fromObject<T extends Tag>(object: NodeObject & { readonly type: T }): Bare<NodeOf<T>>;
export function fromObject(object: NodeObject): Bare<Node>;
export function fromObject(object: NodeObject | DialectObject): Tagged;
export function fromObject(root: object): unknown {
  const nested = (object: AnyObject): AnyObject[] => valuesOf(object).flat(Infinity).filter(isNodeObject);
  return fold<AnyObject, unknown>(root as AnyObject, nested, (object, children) => {
    let next = 0;
    const restore = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(restore);
      return isNodeObject(value) ? children[next++] : value;
    };
    return [object.type, ...valuesOf(object).map(restore), ...(object.span ? [object.span] : [])];
  });
}

function isNodeObject(value: unknown): value is AnyObject {
  return typeof value === "object" && value !== null && typeof (value as AnyObject).type === "string";
}

function valuesOf(object: AnyObject): unknown[] {
  const names = fieldsOf(object.type);
  if (!names) {
    if (Array.isArray(object.fields)) return object.fields;
    throw new TypeError(`'${object.type}' is no standard node, so its object needs a list of 'fields'`);
  }
  return names.map((name) => {
    if (object[name] === undefined) throw new TypeError(`this '${object.type}' has no field '${name}'`);
    return object[name];
  });
}
