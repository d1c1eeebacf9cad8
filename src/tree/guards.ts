import type { Expression, Literal, Node, Statement, Tag, Tagged, Type } from "../../grammar/ast";
import { type TagOf, isTagged, spanOf } from "./children";
import { fieldsOf } from "./fields";

/** A record, not a list, so that a tag left out does not compile. */
type TagSet<N extends Tagged> = Readonly<Record<N[0], true>>;

/** The members of `N` with one of the tags `T`; for a value of unknown type, the nodes with those tags. */
type WithTag<N, T> = Extract<unknown extends N ? Node : N, readonly [T, ...unknown[]]> & N;

// prettier-ignore
const LITERALS: TagSet<Literal> = {
  int: true, bigint: true, float: true, imaginary: true, bool: true, bitstring: true, duration: true,
};

// prettier-ignore
const OTHER_EXPRESSIONS: TagSet<Exclude<Expression, Literal>> = {
  id: true, hardware_qubit: true, unary: true, binary: true, call: true, cast: true, durationof: true, index: true,
};

// prettier-ignore
const TYPES: TagSet<Type> = {
  scalar_type: true, complex_type: true, qubit_type: true, array_type: true, array_ref_type: true,
};

// prettier-ignore
const STATEMENTS: TagSet<Statement> = {
  version: true, include: true, pragma: true, annotated: true,
  qubit_decl: true, var_decl: true, const_decl: true, io_decl: true, alias: true, assign: true, expr_stmt: true,
  gate_def: true, opaque: true, gate_call: true, measure: true, reset: true, barrier: true, nop: true,
  delay: true, box: true, block: true, if: true, for: true, while: true, switch: true,
  break: true, continue: true, end: true, def: true, extern: true, return: true,
  defcalgrammar: true, cal: true, defcal: true,
};

/** Whether a value has a standard tag and as many fields as that tag takes. The fields are not examined. */
export function isNode<N>(value: N): value is WithTag<N, Tag> {
  return isTagged(value) && fieldsOf(value[0])?.length === value.length - (spanOf(value) ? 2 : 1);
}

/** Whether a value is a node with one of the given tags, a dialect's included. */
export function hasTag<N, const T extends Tag | TagOf<N>>(
  value: N,
  ...tags: readonly T[]
): value is WithTag<N, T> {
  return isTagged(value) && (tags as readonly string[]).includes(value[0]);
}

/** The category of a standard node by its tag alone, whatever its fields are. */
export function categoryOf(value: unknown): "statement" | "expression" | "type" | undefined {
  if (!isTagged(value)) return undefined;
  const has = (tags: object): boolean => Object.hasOwn(tags, value[0]);
  if (has(OTHER_EXPRESSIONS) || has(LITERALS)) return "expression";
  return has(STATEMENTS) ? "statement" : has(TYPES) ? "type" : undefined;
}

function isIn(tags: object, value: unknown): boolean {
  return isNode(value) && Object.hasOwn(tags, value[0]);
}

/** Whether a value is a standard statement. */
export function isStatement<N>(value: N): value is WithTag<N, Statement[0]> {
  return isIn(STATEMENTS, value);
}

/** Whether a value is a standard expression. Forms such as `range`, which stand only in some places, are not. */
export function isExpression<N>(value: N): value is WithTag<N, Expression[0]> {
  return isIn(LITERALS, value) || isIn(OTHER_EXPRESSIONS, value);
}

/** Whether a value is a number, a Boolean, a bit string or a duration. */
export function isLiteral<N>(value: N): value is WithTag<N, Literal[0]> {
  return isIn(LITERALS, value);
}

/** Whether a value is a type. */
export function isType<N>(value: N): value is WithTag<N, Type[0]> {
  return isIn(TYPES, value);
}
