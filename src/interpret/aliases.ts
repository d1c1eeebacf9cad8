import type { Alias, Expression, Id, Reference, Subscript } from "../../grammar/ast";
import { typeProblems } from "../diagnostics/codes/types";
import { resolveAlias } from "../evaluate/compound";
import { fail } from "../evaluate/fault";
import { BIT } from "../evaluate/values/types";
import { runtimeValue } from "../evaluate/values/value";
import { bitsOf, locate, store, type Target, typeOfTarget } from "./assignments";
import type { Interpreter } from "./interpreter";
import type { Loaded } from "./terms";
import { allocate } from "./variables";

/** What a name stands for. An alias of bits that have no cells of their own keeps the way to them. */
export interface Named extends Loaded {
  readonly target?: Target;
}

export function declareAlias(interpreter: Interpreter, node: Alias): void {
  const { names, budget } = interpreter;
  const [, name, right] = node;
  const parts = right[0] === "concat" ? right[1] : [right];
  if (!parts.every((part) => hasWires(interpreter, part))) {
    const target =
      parts.length === 1 ? targetOf(interpreter, right as Expression) : joinTargets(interpreter, parts);
    return names.define(name, { ...runtimeValue(typeOfTarget(target)), target } as Named);
  }
  const alias = resolveAlias(interpreter, node);
  budget.spend(alias.wires!.length);
  // Registers are joined by reference, and arrays by copying.
  if (right[0] !== "concat" || alias.type.kind !== "array") return names.define(name, alias);
  const place = allocate(interpreter, name, alias.type);
  store(interpreter, { place }, alias, node);
  names.define(name, place);
}

function partsOf({ names }: Interpreter, node: Expression): { root: Named; subscripts: Subscript[] } {
  const subscripts: Subscript[] = [];
  for (; node[0] === "index"; node = node[1]) subscripts.unshift(node[2]);
  return { root: names.lookUp((node as Id)[1]), subscripts };
}

/** A constant or a gate's parameter cannot change, so its value stands for it. */
function targetOf(interpreter: Interpreter, node: Expression): Target {
  const { root } = partsOf(interpreter, node);
  return root.wires || root.target
    ? locate(interpreter, node as Reference)
    : { place: interpreter.refer(node) };
}

/** A constant has none, and neither have the bits of a number. */
function hasWires(interpreter: Interpreter, node: Expression): boolean {
  const { root, subscripts } = partsOf(interpreter, node);
  if (!root.wires) return false;
  const { type } = root;
  if (type.kind === "qubit" || type.kind === "bit") return true;
  let axes = type.kind === "array" ? type.dimensions.length : 0;
  for (const subscript of subscripts) {
    if (axes === 0) return false;
    axes -= (subscript[0] === "indices" ? subscript[1] : [subscript]).filter(
      ([tag]) => tag !== "range",
    ).length;
  }
  return true;
}

function joinTargets(interpreter: Interpreter, parts: readonly Expression[]): Target {
  const taken = new Set<string>();
  const members = parts.flatMap((part) => {
    const own = bitsOf(interpreter, targetOf(interpreter, part));
    const keys = own.flatMap(({ place, bits }) =>
      place.wires ? `${place.wires[0].start} ${bits?.positions[0].start}` : [],
    );
    if (keys.some((key) => taken.has(key))) fail(typeProblems.overlapping_alias(), part);
    for (const key of keys) taken.add(key);
    return own;
  });
  return { place: runtimeValue({ ...BIT, size: members.length }), members };
}
