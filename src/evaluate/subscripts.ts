import type { Expression, Index, Range, SetLiteral } from "../../grammar/ast";
import { typeProblems } from "../diagnostics/codes/types";
import { fail, spanOf } from "./fault";
import { limitBits, MOST_BITS, patternWidth } from "./values/numbers";
import {
  type ArrayOf,
  isInteger,
  type Length,
  type ResolvedType,
  type Scalar,
  showType,
} from "./values/types";
import { type Data, type Value, valueOf } from "./values/value";
import { listWires, pickWires, type Run, runOf, type Wires } from "./values/wires";
import type { Evaluator } from "./evaluator";

/** What a subscript takes from its target. */
export interface Selection {
  readonly type: ResolvedType;
  /** Positions among the target's qubits, bits or flat elements, where they are known. */
  readonly positions: Wires | undefined;
  readonly constant: boolean;
}

/** What a subscript takes along one axis. A single index has no `count`, and drops the axis. */
interface Pick {
  readonly count: Length | null;
  readonly positions: Wires | undefined;
  readonly constant: boolean;
}

/** The part of `target` that a selection names. */
export function applySelection(target: Value, { type, positions, constant }: Selection): Value {
  const data = target.data !== undefined && positions ? selectData(target.data, positions, type) : undefined;
  const wires = target.wires && positions && pickWires(target.wires, positions);
  return valueOf(type, data, target.constant && constant, wires);
}

function selectData(data: Data, positions: Wires, type: ResolvedType): Data {
  if (typeof data !== "bigint") {
    const items = listWires(positions).map((position) => (data as Data[])[position]);
    return type.kind === "array" ? items : items[0];
  }
  limitBits(positions.reduce((sum, { count }) => sum + count, 0));
  const all = listWires(positions);
  if (all.length === 1) return (data >> BigInt(all[0])) & 1n;
  const digits = BigInt.asUintN(MOST_BITS, data).toString(2);
  const digitAt = (at: number): string =>
    at < MOST_BITS ? (digits[digits.length - 1 - at] ?? "0") : String((data >> BigInt(at)) & 1n);
  return BigInt(`0b0${all.reverse().map(digitAt).join("")}`);
}

export function select(evaluator: Evaluator, type: ResolvedType, node: Index): Selection {
  const subscript = node[2];
  if (type.kind === "array") return selectElements(evaluator, type, node);
  const isWord = isInteger(type) || type.kind === "angle";
  const isMember = type.kind === "bit" || type.kind === "qubit";
  if (type.kind === "void" || type.size === null || !(isWord || isMember)) {
    fail(
      typeProblems.not_indexable(showType(type), isWord ? "width" : isMember ? "single" : undefined),
      node,
    );
  }
  if (subscript[0] === "indices")
    fail(typeProblems.too_many_indices(showType(type), 1, subscript[1].length), subscript);
  const length = isWord ? patternWidth(type as Scalar) : type.size;
  const { count, positions, constant } = pick(evaluator, subscript, length, isWord);
  if (count === 0) fail(typeProblems.empty_slice(), subscript);
  return { type: { kind: type.kind === "qubit" ? "qubit" : "bit", size: count }, positions, constant };
}

function selectElements(evaluator: Evaluator, type: ArrayOf, [, , subscript]: Index): Selection {
  if (subscript[0] === "set") fail(typeProblems.array_index_set(), subscript);
  const items = subscript[0] === "indices" ? subscript[1] : [subscript];
  if (items.length > type.dimensions.length) {
    fail(typeProblems.too_many_indices(showType(type), type.dimensions.length, items.length), subscript);
  }
  if (type.dimensions.includes(0)) fail(typeProblems.not_indexable(showType(type), "empty"), subscript);
  const picks = type.dimensions.map((length, axis): Pick => {
    if (axis < items.length) return pick(evaluator, items[axis], length, false);
    return {
      count: length,
      positions: length === "unknown" ? undefined : [runOf(0, length)],
      constant: true,
    };
  });
  const dimensions = picks.flatMap(({ count }) => count ?? []);
  return {
    type: dimensions.length === 0 ? type.element : { ...type, dimensions },
    positions: flatten(picks, type.dimensions, evaluator.mostRuns),
    constant: picks.every(({ constant }) => constant),
  };
}

/** The row-major positions of a pick along each axis. */
function flatten(picks: readonly Pick[], dimensions: readonly Length[], mostRuns: number): Wires | undefined {
  if (picks.some(({ positions }) => !positions) || dimensions.includes("unknown")) return undefined;
  let runs: Run[] = [picks[0].positions![0]];
  for (let axis = 1; axis < picks.length; axis++) {
    if (runs.reduce((sum, { count }) => sum + count, 0) > mostRuns) return undefined;
    const [{ start, step, count }] = picks[axis].positions!;
    runs = listWires(runs).map((row) => runOf(row * (dimensions[axis] as number) + start, count, step));
  }
  return runs;
}

function pick(
  evaluator: Evaluator,
  node: Expression | Range | SetLiteral,
  length: Length,
  isWord: boolean,
): Pick {
  if (node[0] === "range") return pickRange(evaluator, node, length, isWord);
  if (node[0] !== "set") return pickOne(evaluator, node, length);
  const picks = node[1].map((item) => pickOne(evaluator, item, length));
  return {
    count: picks.length,
    positions: picks.every(({ positions }) => positions)
      ? picks.map(({ positions }) => positions![0])
      : undefined,
    constant: picks.every(({ constant }) => constant),
  };
}

function pickOne(evaluator: Evaluator, node: Expression, length: Length): Pick {
  const { data, constant } = evaluator.integer(node);
  const isKnown = data !== undefined && length !== "unknown";
  return {
    count: null,
    positions: isKnown ? [runOf(positionOf(data as bigint, length, node))] : undefined,
    constant,
  };
}

/** A negative index counts from the end. */
function positionOf(index: bigint, length: number, node: Expression | Range): number {
  if (index >= length || index < -length) fail(typeProblems.index_out_of_range(String(index), length), node);
  return Number(index) + (index < 0n ? length : 0);
}

function pickRange(evaluator: Evaluator, node: Range, length: Length, isWord: boolean): Pick {
  const [start, step, end] = evaluator.range(node);
  const parts = [start, step, end].filter((part) => part !== undefined);
  const constant = parts.every((part) => part.constant);
  if (length === "unknown") return { count: "unknown", positions: undefined, constant };
  const from = start?.data === undefined ? undefined : positionOf(start.data as bigint, length, node[1]!);
  if (parts.some(({ data }) => data === undefined))
    return { count: "unknown", positions: undefined, constant };

  let stride = step ? Math.max(-length - 1, Math.min(length + 1, Number(step.data))) : 1;
  const first = from ?? (stride > 0 ? 0 : length - 1);
  let bound = end ? Number(end.data) + ((end.data as bigint) < 0n ? length : 0) : stride > 0 ? length - 1 : 0;
  // The specification's own examples: `myInt[-1:-16]` runs backwards, and `[0:2:12]` takes every second of 12.
  if (isWord && !step && bound < first) stride = -1;
  if (stride > 1 && bound === length && (bound - first) % stride === 0 && !evaluator.strict) {
    evaluator.warn(typeProblems.range_past_end(length), spanOf(node));
    bound--;
  }
  const count = Math.max(0, Math.floor((bound - first) / stride) + 1);
  const last = first + (count - 1) * stride;
  if (count > 0 && !(last >= 0 && last < length)) {
    fail(typeProblems.index_out_of_range(String(end!.data), length, true), node[3]!);
  }
  return { count, positions: [runOf(first, count, stride)], constant };
}
