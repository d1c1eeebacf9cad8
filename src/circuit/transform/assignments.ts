import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse, refuseArgument, requireWidth } from "../error";
import { type Parameter, type ParameterValue, requireValue } from "../model/parameter";
import type { WiredBlock } from "../gates/operation";
import { parametersOf } from "./bind";

/** Values in the order of `parameters`, or by name, or by parameter. */
export type Assignments =
  | readonly ParameterValue[]
  | Readonly<Record<string, ParameterValue>>
  | ReadonlyMap<Parameter | string, ParameterValue>;

export function bindingsOf(values: Assignments, circuit: WiredBlock): Map<string, ParameterValue> {
  if (typeof values !== "object" || values === null)
    refuseArgument("the values", "a list, a record or a Map", values);
  const names = parametersOf(circuit).map(({ name }) => name);
  const given: Iterable<readonly [Parameter | string, ParameterValue]> = Array.isArray(values)
    ? requireWidth(circuit.name, "parameter", names.length, values).map((value, at) => [names[at], value])
    : values instanceof Map
      ? values
      : Object.entries(values);
  const known = new Set(names);
  const bindings = new Map<string, ParameterValue>();
  for (const [key, value] of given) {
    const name = String(key);
    if (!known.has(name)) refuse(circuitProblems.no_such_parameter(name));
    bindings.set(name, requireValue(value));
  }
  return bindings;
}
