/**
 * What the type of a root says about the nodes inside it. Left to infer a dialect's `X` from a union of all
 * nodes, TypeScript takes seconds for each call; these types read it from two fields.
 */
import type { Bare, Node, Span, Standard, Tag, Tagged } from "../../grammar/ast";

type Parts<N> = N extends readonly (infer Part)[] ? Part : never;

/** Every node that can hold others has an expression this near. */
type Near<N> = N | Parts<N> | Parts<Parts<N>> | Parts<Parts<Parts<N>>> | Parts<Parts<Parts<Parts<N>>>>;

type Statements<N> = N extends readonly ["durationof", infer Inner, ...unknown[]] ? Parts<Inner> : never;
type Expressions<N> = N extends readonly ["unary", string, infer Operand, ...unknown[]] ? Operand : never;
type Types<N> = N extends readonly ["cast", infer Type, ...unknown[]] ? Type : never;
type Added<N> = N extends Tagged ? (N[0] extends Tag ? never : N) : never;

/** The added nodes in the fields of added nodes, to a depth that ends the search in a recursive type. */
export type Inside<N, Depth extends unknown[] = []> = Depth["length"] extends 6
  ? never
  : N extends readonly [Tag, ...unknown[]]
    ? never
    : N extends readonly (infer Part)[]
      ? Added<Extract<Part, readonly [string, ...unknown[]]>> | Inside<Part, [...Depth, 0]>
      : never;

type ExtrasFrom<S extends Tagged, E extends Tagged, T extends Tagged> = [S | E | T] extends [never]
  ? Standard
  : { readonly statement: S; readonly expression: E; readonly type: T; readonly part: Inside<S | E | T> };

/** What the dialect of a node, or of a list of statements, adds. */
export type ExtrasOf<R> = ExtrasFrom<
  Added<Statements<Near<R>>>,
  Added<Expressions<Near<R>>>,
  Added<Types<Near<R>>>
>;

export type HasSpan = readonly [string, ...unknown[], Span];

/** Any node that a root of type `R` can hold. It has its span if the root has. */
export type NodeIn<R> = [R] extends [HasSpan | readonly HasSpan[]]
  ? Node<ExtrasOf<R>>
  : Bare<Node<ExtrasOf<R>>>;
