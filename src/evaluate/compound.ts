/** The forms that stand only in statements, which the checker and the importer both work out. */
import type { Alias, ArithmeticOperator, ArrayLiteral, Assign, Concat, Expression } from "../../grammar/ast";
import { limitProblems } from "../diagnostics/codes/limits";
import { typeProblems } from "../diagnostics/codes/types";
import type { Evaluator } from "./evaluator";
import { fail } from "./fault";
import { patternWidth } from "./values/numbers";
import {
  type ArrayOf,
  type Length,
  type Qubits,
  type ResolvedType,
  type Scalar,
  showType,
} from "./values/types";
import { runtimeValue, type Value } from "./values/value";
import { findClash } from "./values/wires";

/** Checks the shape of an array literal, and visits each item, in order, with the type that it must have. */
export function visitItems(
  node: ArrayLiteral | Expression,
  type: ResolvedType,
  visit: (item: Expression, type: ResolvedType) => void,
): void {
  if (node[0] !== "array") return visit(node, type);
  const length = type.kind === "array" ? type.dimensions[0] : undefined;
  if (type.kind !== "array" || length !== node[1].length) {
    fail(typeProblems.wrong_array_shape(showType(type), node[1].length, length), node);
  }
  const inner =
    type.dimensions.length === 1 ? type.element : { ...type, dimensions: type.dimensions.slice(1) };
  for (const item of node[1]) visitItems(item, inner, visit);
}

/** What `target op= value` assigns. */
export function combine(evaluator: Evaluator, node: Assign, target: Value, value: Value): Value {
  const combined = evaluator.written(node, node[1].slice(0, -1) as ArithmeticOperator, target, value);
  if (target.type.kind !== "angle" || combined.type.kind !== "uint") return combined;
  // The quotient of two angles is a `uint`, yet `/=` is defined for them: it keeps the bit pattern.
  const size = patternWidth(target.type);
  return (["uint", "bit", "angle"] as const).reduce<Value>(
    (quotient, kind) => evaluator.convert(quotient, { kind, size }, "cast"),
    combined,
  );
}

/** What the right side of a `let` refers to. */
export function resolveAlias(evaluator: Evaluator, [, , right]: Alias): Value {
  const nodes = right[0] === "concat" ? right[1] : [right];
  const parts = nodes.map((node) => {
    const part = evaluator.refer(node);
    const { kind } = part.type;
    let root = node;
    while (root[0] === "index") root = root[1];
    if (root[0] === "id" && (kind === "qubit" || kind === "bit" || kind === "array")) return part;
    return fail(
      typeProblems.invalid_alias(node[0] === "hardware_qubit" ? undefined : showType(part.type)),
      node,
    );
  });
  return parts.length === 1 ? parts[0] : join(evaluator, nodes, parts);
}

/** The elements that `a ++ b` gives an array, to be copied. */
export function resolveConcat(evaluator: Evaluator, [, nodes]: Concat): Value {
  const parts = nodes.map((node) => {
    const part = evaluator.refer(node);
    return part.type.kind === "array"
      ? part
      : fail(typeProblems.invalid_operands("++", showType(part.type)), node);
  });
  return join(evaluator, nodes, parts);
}

function join(evaluator: Evaluator, nodes: readonly Expression[], parts: readonly Value[]): Value {
  const first = parts[0].type as Qubits | Scalar | ArrayOf;
  let total: Length = 0;
  parts.forEach(({ type }, at) => {
    if (!canJoin(first, type))
      fail(typeProblems.invalid_operands("++", showType(first), showType(type)), nodes[at]);
    const length = type.kind === "array" ? type.dimensions[0] : ((type as Qubits).size ?? 1);
    total = total === "unknown" || length === "unknown" ? "unknown" : total + length;
  });
  if (total > Number.MAX_SAFE_INTEGER) fail(limitProblems.limit_exceeded("a size must be below 2^53"));
  const wires = parts.map((part) => part.wires);
  const joined = wires.includes(undefined) ? undefined : wires.flatMap((runs) => runs!);
  if (first.kind === "array") {
    const access = parts.some(({ type }) => (type as ArrayOf).access === "readonly") ? "readonly" : undefined;
    const type: ArrayOf = { ...first, dimensions: [total, ...first.dimensions.slice(1)], access };
    return runtimeValue(type, joined && joined.length <= evaluator.mostRuns ? joined : undefined);
  }
  const clash = findClash(wires);
  if (clash >= 0) fail(typeProblems.overlapping_alias(), nodes[clash]);
  return runtimeValue({ kind: first.kind, size: total } as ResolvedType, joined);
}

function canJoin(a: ResolvedType, b: ResolvedType): boolean {
  if (a.kind !== "array" || b.kind !== "array") return a.kind === b.kind;
  const row = ({ element, dimensions }: ArrayOf): string =>
    showType({ kind: "array", element, dimensions: [0, ...dimensions.slice(1)] });
  return row(a) === row(b);
}
