import type { ArrayOf, Scalar } from "../../evaluate/values/types";
import { range } from "../lists";
import { Parameter } from "./parameter";
import { ParameterVector } from "./vector";

/** An `input` that has no value yet, or an `output`, as the program that a circuit was loaded from declared it. */
export interface Declaration {
  readonly name: string;
  readonly direction: "input" | "output";
  readonly type: Scalar | ArrayOf;
}

/** The indices of each element of a type, in row-major order. A scalar is one element, with none. */
export function elementIndices(type: Scalar | ArrayOf): number[][] {
  return (type.kind === "array" ? (type.dimensions as number[]) : []).reduce<number[][]>(
    (rows, length) => rows.flatMap((row) => range(length).map((index) => [...row, index])),
    [[]],
  );
}

/** The parameters that stand for an input: itself, or its elements `name[0]`, `name[1]` and so on. */
export function inputParameters({ name, type }: Declaration): Parameter[] {
  if (type.kind === "array" && type.dimensions.length === 1)
    return [...new ParameterVector(name, type.dimensions[0] as number, type.element)];
  const element = type.kind === "array" ? type.element : type;
  return elementIndices(type).map(
    (indices) => new Parameter(name + indices.map((index) => `[${index}]`).join(""), element),
  );
}

/** Without the inputs that are now `bound`. */
export function stillOpen(
  declarations: readonly Declaration[],
  bound: ReadonlyMap<string, unknown>,
): Declaration[] {
  return declarations.filter(
    (declared) =>
      declared.direction === "output" || !inputParameters(declared).every(({ name }) => bound.has(name)),
  );
}

/** Those of two circuits that become one. */
export function joinDeclarations(own: readonly Declaration[], added: readonly Declaration[]): Declaration[] {
  const names = new Set(own.map(({ name }) => name));
  return [...own, ...added.filter(({ name }) => !names.has(name))];
}
