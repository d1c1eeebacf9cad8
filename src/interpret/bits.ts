/** Taking a value without data apart into its bits, and putting one together. */
import { TypedExpression } from "../circuit/model/parameter";
import { applySelection, type Selection } from "../evaluate/subscripts";
import { patternWidth } from "../evaluate/values/numbers";
import { BIT, BOOL, INT, isBitRegister, isBoolean, isSameType, type Scalar } from "../evaluate/values/types";
import { constantOf, runtimeValue, valueOf } from "../evaluate/values/value";
import { listWires, runOf } from "../evaluate/values/wires";
import { convertLoaded, extend, operateOn } from "./extend";
import {
  clbitsBehind,
  type Loaded,
  measured,
  measuredRegister,
  obstacleOf,
  opaque,
  symbolic,
  withTerm,
} from "./terms";

/** The bits at some positions of a register, an integer or an angle. */
export function bitsAt(whole: Loaded, positions: readonly number[]): Loaded[] {
  if (isBoolean(whole.type)) return positions.map(() => convertLoaded(whole, BIT, "assignment"));
  const { data, term } = whole;
  const clbits = clbitsBehind(whole);
  return positions.map((position) => {
    if (term?.bits) return term.bits[position];
    if (clbits) return withTerm(BIT, measured(["clbit", clbits[position]]));
    if (data !== undefined || term?.kind !== "measured") return picked(whole, BIT, [position]);
    const shifted = operateOn(">>", whole, constantOf(INT, BigInt(position)));
    const isSet = convertLoaded(operateOn("&", shifted, constantOf(INT, 1n)), BOOL, "cast");
    return convertLoaded(isSet, BIT, "assignment");
  });
}

export function allBits(whole: Loaded): Loaded[] {
  return bitsAt(whole, listWires([runOf(0, patternWidth(whole.type as Scalar))]));
}

/** What a subscript takes from a value that has no cells for its bits. */
export function selectBits(whole: Loaded, { type, positions }: Selection): Loaded {
  const chosen = listWires(positions!);
  if (!whole.term?.bits && whole.term?.kind !== "measured") return picked(whole, type as Scalar, chosen);
  const bits = bitsAt(whole, chosen);
  return isBitRegister(type) ? joinBits(bits, type as Scalar) : bits[0];
}

function picked(whole: Loaded, type: Scalar, positions: readonly number[]): Loaded {
  const selection = { type, positions: positions.map((position) => runOf(position)), constant: false };
  return whole.data === undefined
    ? extend(runtimeValue(type), ["index", selection], [whole])
    : applySelection({ ...whole, wires: undefined }, selection);
}

/** The value of `type` that has these bits, the lowest first. Even one that is not known keeps them. */
export function joinBits<T extends Scalar>(bits: readonly Loaded[], type: T): Loaded<T> {
  const register = { kind: "bit", size: bits.length } as const;
  const unknown = bits.filter(({ data }) => data === undefined);
  const hidden = unknown.find(({ term }) => term?.kind === "opaque");
  if (hidden) return withTerm(type, { ...opaque(obstacleOf(hidden)), bits });
  const joined = convertLoaded(sliceOf(bits, register) ?? shiftedTogether(bits, register), type, "cast");
  return joined.term ? withTerm(type, { ...joined.term, bits }) : joined;
}

/** The bits as a part of one symbolic value, or as clbits, if they are no more than that. */
function sliceOf(bits: readonly Loaded[], register: Scalar): Loaded | undefined {
  const clbits = bits.map((bit) => clbitsBehind(bit)?.[0]);
  if (!clbits.includes(undefined) && new Set(clbits).size === bits.length)
    return withTerm(register, measuredRegister(clbits as number[]));
  const sources = bits.map(({ term }) => {
    const value = term?.kind === "symbolic" ? term.value : undefined;
    return value instanceof TypedExpression && value.step[0] === "index"
      ? { whole: value.operands[0] as TypedExpression, position: value.step[1].positions![0].start }
      : undefined;
  });
  if (!sources.every((source) => source && source.whole === sources[0]!.whole)) return undefined;
  const whole = withTerm(sources[0]!.whole.type, symbolic(sources[0]!.whole));
  const positions = sources.map((source) => source!.position);
  const isAll = isSameType(whole.type, register) && positions.every((position, at) => position === at);
  return isAll ? whole : picked(whole, register, positions);
}

function shiftedTogether(bits: readonly Loaded[], register: Scalar): Loaded {
  const digits = bits
    .map(({ data }) => data ?? 0n)
    .reverse()
    .join("");
  const known = valueOf(register, BigInt(`0b0${digits}`), false);
  const parts = bits.flatMap((bit, at): Loaded[] => {
    if (bit.data !== undefined) return [];
    const lowest = convertLoaded(bit, register, "cast");
    return [at === 0 ? lowest : operateOn("<<", lowest, constantOf(INT, BigInt(at)))];
  });
  if (known.data !== 0n || parts.length === 0) parts.push(known);
  return parts.reduce((joined, part) => operateOn("|", joined, part));
}
