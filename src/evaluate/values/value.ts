import type { TimeUnit } from "../../../grammar/ast";
import type { ResolvedType } from "./types";
import type { Wires } from "./wires";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export interface Duration {
  readonly value: number;
  readonly unit: TimeUnit;
}

/**
 * A `bigint` for integers and for the bit patterns of `bool`, `bit` and `angle`; a `number` for `float`.
 * An array is flat, in row-major order.
 */
export type Data = bigint | number | Complex | Duration | readonly Data[];

/** What is known about an expression: always its type, and its data where that can be worked out. */
export interface Value<T extends ResolvedType = ResolvedType> {
  readonly type: T;
  readonly data: Data | undefined;
  /** Whether it is `const` in the specification's sense. `durationof(…)` is, and has no data. */
  readonly constant: boolean;
  /** The qubits, bits or array elements that it refers to, where they are known. */
  readonly wires: Wires | undefined;
}

export function valueOf<T extends ResolvedType>(
  type: T,
  data: Data | undefined,
  constant: boolean,
  wires?: Wires,
): Value<T> {
  return { type, data, constant, wires };
}

export function constantOf<T extends ResolvedType>(type: T, data: Data): Value<T> {
  return valueOf(type, data, true);
}

export function runtimeValue<T extends ResolvedType>(type: T, wires?: Wires): Value<T> {
  return valueOf(type, undefined, false, wires);
}
