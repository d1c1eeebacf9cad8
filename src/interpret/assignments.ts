import type * as ast from "../../grammar/ast";
import { combine, resolveConcat, visitItems } from "../evaluate/compound";
import { blaming, fail, spanOf } from "../evaluate/fault";
import { applySelection, select } from "../evaluate/subscripts";
import { limitBits, patternWidth, wrap } from "../evaluate/values/numbers";
import {
  type ArrayOf,
  BIT,
  isBitRegister,
  lengthOf,
  type ResolvedType,
  type Scalar,
} from "../evaluate/values/types";
import { runtimeValue, type Value, valueOf } from "../evaluate/values/value";
import { listWires, runOf, type Wires } from "../evaluate/values/wires";
import type { Named } from "./aliases";
import { allBits, joinBits, selectBits } from "./bits";
import type { Cell } from "./cells";
import { convertLoaded } from "./extend";
import { onlyCalibrated } from "./gate-table";
import type { Interpreter } from "./interpreter";
import { measure, measureAside } from "./measurements";
import { callSubroutine } from "./subroutines";
import { type Loaded, opaque } from "./terms";
import { allocate } from "./variables";

/** Somewhere to assign: whole cells, some `bits` of the one cell of an integer or an angle, or a mixture. */
export interface Target {
  readonly place: Value;
  readonly bits?: { readonly type: Scalar; readonly positions: Wires };
  /** Of a mixture, each bit, the lowest first. Its `place` has only a type. */
  readonly members?: readonly Target[];
}

export function locate(interpreter: Interpreter, node: ast.Reference): Target {
  const subscripts: ast.Index[] = [];
  let root: ast.Expression = node;
  for (; root[0] === "index"; root = root[1]) subscripts.push(root);
  const aliased = (interpreter.names.find((root as ast.Id)[1]) as Named | undefined)?.target;
  if (aliased?.members)
    return subscripts.reduceRight((target, at) => narrow(interpreter, target, at), aliased);
  let place = aliased?.place ?? interpreter.refer(root);
  let bits: Value | undefined = aliased?.bits && runtimeValue(aliased.bits.type, aliased.bits.positions);
  for (const subscript of subscripts.reverse()) {
    const { type } = place;
    if (type.kind !== "bit" && type.kind !== "array")
      bits ??= runtimeValue(type, [runOf(0, patternWidth(type as Scalar))]);
    if (bits) bits = applySelection(bits, select(interpreter, bits.type, subscript));
    else place = applySelection(place, select(interpreter, type, subscript));
  }
  return bits ? { place, bits: { type: bits.type as Scalar, positions: bits.wires! } } : { place };
}

function narrow(interpreter: Interpreter, { place, members }: Target, subscript: ast.Index): Target {
  const { type, positions } = select(interpreter, place.type, subscript);
  return { place: runtimeValue(type), members: listWires(positions!).map((at) => members![at]) };
}

export function typeOfTarget({ place, bits }: Target): ResolvedType {
  return bits?.type ?? place.type;
}

/** A target for each bit of one that is bits, the lowest first. */
export function bitsOf({ budget }: Interpreter, target: Target): readonly Target[] {
  const { place, bits, members } = target;
  const count = lengthOf(typeOfTarget(target) as Scalar) as number;
  budget.spend(count);
  if (members) return members;
  if (bits)
    return listWires(bits.positions).map((at) => ({ place, bits: { type: BIT, positions: [runOf(at)] } }));
  if (!place.wires) return allBits(place).map((bit) => ({ place: bit }));
  return listWires(place.wires).map((wire) => ({ place: runtimeValue(BIT, [runOf(wire)]) }));
}

export function readTarget(interpreter: Interpreter, { place, bits, members }: Target): Loaded {
  if (members) {
    interpreter.budget.spend(members.length);
    const read = members.map((member) => readTarget(interpreter, member));
    return isBitRegister(place.type) ? joinBits(read, place.type as Scalar) : read[0];
  }
  const whole = interpreter.read(place);
  return bits ? selectBits(whole, { ...bits, constant: false }) : whole;
}

/** A copy of an array in new cells, with each element cast. */
export function castArray(interpreter: Interpreter, array: Value, to: ArrayOf, node: ast.Cast): Value {
  const { storage } = interpreter;
  convertLoaded(array, to, "cast");
  const items = storage.cellsOf(array).map((cell) => storage.read(cell, (array.type as ArrayOf).element));
  const copy = allocate(interpreter, "array", to);
  items.forEach((item, at) => {
    const place = runtimeValue(to.element, [runOf(copy.wires![0].start + at)]);
    store(interpreter, { place }, convertLoaded(item, to.element, "cast"), node);
  });
  return copy;
}

export function assign(interpreter: Interpreter, node: ast.Assign): void {
  const target = locate(interpreter, node[2]);
  if (node[1] === "=") return give(interpreter, node[3], target);
  const current = readTarget(interpreter, target);
  const combined = combine(interpreter, node, current, evaluateValue(interpreter, node[3]));
  store(interpreter, target, convertLoaded(combined, typeOfTarget(target), "assignment"), node);
}

/** Puts the value of a node into a target. A measurement goes straight into bits, through calls too. */
export function give(interpreter: Interpreter, node: ast.Initialiser, target: Target): void {
  const type = typeOfTarget(target);
  const isBits = type.kind === "bit" && !target.bits && !target.members;
  if (node[0] === "array") {
    let next = target.place.wires![0].start;
    return visitItems(node, type, (item, itemType) => {
      const count = itemType.kind === "array" ? (lengthOf(itemType) as number) : 1;
      give(interpreter, item, { place: runtimeValue(itemType, [runOf((next += count) - count, count)]) });
    });
  }
  if (node[0] === "measure_expr" && isBits) return measure(interpreter, node[1], target.place, node);
  const isCall = node[0] === "call" && interpreter.calls.has(node[1]);
  const value =
    isCall && isBits
      ? blaming(node, () => callSubroutine(interpreter, node, target.place))
      : evaluateValue(interpreter, node);
  if (value === target.place) return;
  blaming(node, () =>
    store(
      interpreter,
      target,
      type.kind === "array" ? value : convertLoaded(value, type, "assignment"),
      node,
    ),
  );
}

function evaluateValue(interpreter: Interpreter, node: ast.Value | ast.Concat): Loaded {
  if (node[0] === "concat") return resolveConcat(interpreter, node);
  if (node[0] === "quantum_call") fail(onlyCalibrated(node[1], interpreter.output.machine), node);
  return node[0] === "measure_expr" ? measureAside(interpreter, node[1], node) : interpreter.evaluate(node);
}

/** `value` has the target's type, or is an array. */
export function store(
  interpreter: Interpreter,
  { place, bits, members }: Target,
  value: Loaded,
  node: ast.Tagged,
): void {
  if (members) return allBits(value).forEach((bit, at) => store(interpreter, members[at], bit, node));
  const { storage } = interpreter;
  const { type } = place;
  const origin = { source: interpreter.source, span: spanOf(node) };
  const cells = interpreter.storage.cellsOf(place);
  const put = (cell: Cell, item: Loaded): void =>
    storage.write(cell, item.data ?? item.term ?? opaque("timing"), origin);
  if (type.kind === "array") {
    convertLoaded(value, type, "assignment");
    // All are read before any is written, because the two slices may overlap.
    const items = interpreter.storage.cellsOf(value).map((cell) => storage.read(cell, type.element));
    cells.forEach((cell, at) => put(cell, items[at]));
  } else if (isBitRegister(type)) storage.writeRegister(cells, value, origin);
  else put(cells[0], bits ? patch(interpreter, place, bits.positions, value) : value);
}

/** An integer or an angle with some of its bits replaced. It has a value once all of them have. */
function patch(interpreter: Interpreter, place: Value, positions: Wires, part: Loaded): Loaded {
  const { budget, storage, output } = interpreter;
  const cells = storage.cellsOf(place);
  const isZero = (output.live || storage.isKept(cells)) && storage.isBlank(cells[0]);
  const whole = isZero ? valueOf(place.type, 0n, false) : interpreter.read(place);
  const width = patternWidth(whole.type as Scalar);
  limitBits(width);
  if (whole.data === undefined || part.data === undefined) {
    budget.spend(1 + (width >> 3));
    const [bits, replacements] = [allBits(whole), allBits(part)];
    listWires(positions).forEach((position, at) => (bits[position] = replacements[at]));
    return joinBits(bits, whole.type as Scalar);
  }
  let pattern = whole.data as bigint;
  listWires(positions).forEach((position, at) => {
    budget.spend(1 + (width >> 9));
    const bit = 1n << BigInt(position);
    pattern = ((part.data as bigint) >> BigInt(at)) & 1n ? pattern | bit : pattern & ~bit;
  });
  return valueOf(whole.type, wrap(pattern, whole.type as Scalar), false);
}
