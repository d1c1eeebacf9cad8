import type { ArrayRefType, ArrayType, Expression, Type, ValueType } from "../../grammar/ast";
import { limitProblems } from "../diagnostics/codes/limits";
import { typeProblems } from "../diagnostics/codes/types";
import { fail, giveUp } from "./fault";
import {
  type ArrayOf,
  isInteger,
  type Length,
  QUBIT,
  type ResolvedType,
  type Scalar,
  showType,
} from "./values/types";
import type { Evaluator } from "./evaluator";

const MOST_DIMENSIONS: number = 7;

/** Works out the sizes in a type as it is written. */
export function resolveType(evaluator: Evaluator, node: Type): ResolvedType {
  switch (node[0]) {
    case "qubit_type":
      return node[1] ? { kind: "qubit", size: resolveSize(evaluator, node[1], "size", 0) } : QUBIT;
    case "array_type":
    case "array_ref_type":
      return resolveArray(evaluator, node);
    default:
      return resolveScalar(evaluator, node);
  }
}

export function resolveScalar(evaluator: Evaluator, node: ValueType): Scalar {
  if (node[0] === "complex_type") {
    const component = node[1] ? resolveScalar(evaluator, node[1]) : evaluator.float;
    if (component.kind !== "float")
      fail(typeProblems.invalid_element_type(showType(component), "complex"), node[1]!);
    return { ...component, kind: "complex" };
  }
  if (node[0] !== "scalar_type") return evaluator.addedType(node);
  const [, kind, size] = node;
  if (size) return { kind, size: resolveSize(evaluator, size, "size", kind === "bit" ? 0 : 1) };
  if (kind === "float") return evaluator.float;
  return kind === "int" || kind === "uint" ? { ...evaluator.int, kind } : { kind, size: null };
}

function resolveArray(evaluator: Evaluator, node: ArrayType | ArrayRefType): ArrayOf {
  const [access, written, lengths, rankNode] =
    node[0] === "array_type" ? [undefined, node[1], node[2], null] : [node[1], node[2], node[3], node[4]];
  const element = resolveScalar(evaluator, written);
  if (element.kind === "bit" || element.kind === "stretch") {
    fail(typeProblems.invalid_element_type(showType(element), "array"), written);
  }
  const rank = lengths?.length ?? resolveSize(evaluator, rankNode!, "rank", 1);
  if (rank > MOST_DIMENSIONS) fail(typeProblems.too_many_dimensions(rank, MOST_DIMENSIONS), node);
  const dimensions = lengths?.map((length) => resolveSize(evaluator, length, "size", 0));
  return {
    kind: "array",
    element,
    dimensions: dimensions ?? new Array<Length>(rank).fill("unknown"),
    access,
  };
}

/** A constant integer of at least `least`. */
export function resolveSize(
  evaluator: Evaluator,
  node: Expression,
  what: "size" | "rank" | "controls",
  least: 0 | 1,
): number {
  const { type, data, constant } = evaluator.integer(node);
  if (!isInteger(type)) fail(typeProblems.type_mismatch("an integer", showType(type), true), node);
  if (!constant) fail(typeProblems.not_constant(what), node);
  if (data === undefined) giveUp();
  if ((data as bigint) < least) fail(typeProblems.invalid_size(what, String(data), least), node);
  if ((data as bigint) > Number.MAX_SAFE_INTEGER)
    fail(limitProblems.limit_exceeded("a size must be below 2^53"), node);
  return Number(data);
}
