import type * as ast from "../../grammar/ast";
import { combine, visitItems } from "../evaluate/compound";
import { applySelection, select } from "../evaluate/subscripts";
import { blaming, fail, spanOf } from "../evaluate/fault";
import { limitBits, patternWidth, wrap } from "../evaluate/values/numbers";
import { isBitRegister, lengthOf, type ResolvedType, type Scalar } from "../evaluate/values/types";
import { runtimeValue, type Value, valueOf } from "../evaluate/values/value";
import { listWires, runOf, type Wires } from "../evaluate/values/wires";
import { importProblems } from "../diagnostics/codes/import";
import type { Cell } from "./cells";
import type { Importer } from "./interpreter";
import { measure, measureAside } from "./measurements";
import { callSubroutine } from "./subroutines";
import { convertLoaded, type Loaded, obstacleOf, opaque, withTerm } from "./terms";

/** Somewhere to assign: whole cells, or some `bits` of the one cell of an integer or an angle. */
export interface Target {
  readonly place: Value;
  readonly bits?: { readonly type: Scalar; readonly positions: Wires };
}

export function locate(importer: Importer, node: ast.Reference): Target {
  const subscripts: ast.Index[] = [];
  let root: ast.Expression = node;
  for (; root[0] === "index"; root = root[1]) subscripts.push(root);
  let place = importer.refer(root);
  let bits: Value | undefined;
  for (const subscript of subscripts.reverse()) {
    const { type } = place;
    if (type.kind !== "bit" && type.kind !== "array")
      bits ??= runtimeValue(type, [runOf(0, patternWidth(type as Scalar))]);
    if (bits) bits = applySelection(bits, select(importer, bits.type, subscript));
    else place = applySelection(place, select(importer, type, subscript));
  }
  return bits ? { place, bits: { type: bits.type as Scalar, positions: bits.wires! } } : { place };
}

function typeOf({ place, bits }: Target): ResolvedType {
  return bits?.type ?? place.type;
}

export function assign(importer: Importer, node: ast.Assign): void {
  const target = locate(importer, node[2]);
  if (node[1] === "=") return give(importer, node[3], target);
  const whole = importer.read(target.place);
  const part = target.bits && applySelection(whole, { ...target.bits, constant: false });
  const current = !part
    ? whole
    : part.data === undefined
      ? withTerm(part.type, opaque(obstacleOf(whole)))
      : part;
  const combined = combine(importer, node, current, evaluateValue(importer, node[3]));
  store(importer, target, convertLoaded(combined, typeOf(target), "assignment"), node);
}

/** Puts the value of a node into a target. A measurement goes straight into bits, through calls too. */
export function give(importer: Importer, node: ast.Initialiser, target: Target): void {
  const type = typeOf(target);
  const isBits = type.kind === "bit" && !target.bits;
  if (node[0] === "array") {
    let next = target.place.wires![0].start;
    return visitItems(node, type, (item, itemType) => {
      const count = itemType.kind === "array" ? (lengthOf(itemType) as number) : 1;
      give(importer, item, { place: runtimeValue(itemType, [runOf((next += count) - count, count)]) });
    });
  }
  if (node[0] === "measure_expr" && isBits) return measure(importer, node[1], target.place, node);
  const isCall = node[0] === "call" && importer.subroutines.has(node[1]);
  const value =
    isCall && isBits
      ? blaming(node, () => callSubroutine(importer, node, target.place))
      : evaluateValue(importer, node);
  if (value === target.place) return;
  blaming(node, () =>
    store(importer, target, type.kind === "array" ? value : convertLoaded(value, type, "assignment"), node),
  );
}

function evaluateValue(importer: Importer, node: ast.Value): Loaded {
  if (node[0] === "quantum_call") fail(importProblems.unsupported("calibration"), node);
  return node[0] === "measure_expr" ? measureAside(importer, node[1], node) : importer.evaluate(node);
}

/** `value` has the target's type, or is an array. */
export function store(importer: Importer, { place, bits }: Target, value: Loaded, node: ast.Tagged): void {
  const { storage } = importer;
  const { type } = place;
  const origin = { source: importer.source, span: spanOf(node) };
  const cells = importer.cellsOf(place);
  const put = (cell: Cell, item: Loaded): void =>
    storage.write(cell, item.data ?? item.term ?? opaque("timing"), origin);
  if (type.kind === "array") {
    convertLoaded(value, type, "assignment");
    // All are read before any is written, because the two slices may overlap.
    const items = importer.cellsOf(value).map((cell) => storage.read(cell, type.element));
    cells.forEach((cell, at) => put(cell, items[at]));
  } else if (isBitRegister(type)) storage.writeRegister(cells, value, origin);
  else put(cells[0], bits ? patch(importer, importer.read(place), bits.positions, value) : value);
}

/** An integer or an angle with some of its bits replaced. */
function patch(importer: Importer, whole: Loaded, positions: Wires, part: Loaded): Loaded {
  if (whole.data === undefined || part.data === undefined)
    return withTerm(whole.type, opaque(obstacleOf(whole, part)));
  const width = patternWidth(whole.type as Scalar);
  limitBits(width);
  let pattern = whole.data as bigint;
  listWires(positions).forEach((position, at) => {
    importer.spend(1 + (width >> 9));
    const bit = 1n << BigInt(position);
    pattern = ((part.data as bigint) >> BigInt(at)) & 1n ? pattern | bit : pattern & ~bit;
  });
  return valueOf(whole.type, wrap(pattern, whole.type as Scalar), false);
}
