import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse, refuseArgument, requireWidth } from "../error";
import { type Parameter, type ParameterValue, requireValue } from "../model/parameter";
import type { WiredBlock } from "../gates/operation";
import { parametersOf } from "./bind";
import { quote } from "../../diagnostics/text";
import { elementName, ParameterVector } from "../model/vector";

/** Values in the order of `parameters`, or by name, or by parameter. A vector, or its name, takes a list. */
export type Assignments =
  | readonly ParameterValue[]
  | Float64Array
  | ParameterVector
  | Readonly<Record<string, ParameterValue | Iterable<ParameterValue>>>
  | ReadonlyMap<Parameter | ParameterVector | string, ParameterValue | Iterable<ParameterValue>>;

/** Without `strict`, a value for a parameter that the circuit lacks is passed over. */
export function bindingsOf(
  values: Assignments,
  circuit: WiredBlock,
  strict: boolean = true,
): Map<string, ParameterValue> {
  if (typeof values !== "object" || values === null)
    refuseArgument("the values", "a list, a record or a Map", values);
  const names = parametersOf(circuit).map(({ name }) => name);
  const given: Iterable<readonly [unknown, unknown]> =
    values instanceof Map
      ? values
      : isList(values)
        ? requireWidth(circuit.name, "parameter", names.length, [...values]).map((value, at) => [
            names[at],
            value,
          ])
        : Object.entries(values);
  const known = new Set(names);
  const bindings = new Map<string, ParameterValue>();
  const bind = (name: string, value: unknown, mustExist: boolean): void => {
    if (known.has(name)) bindings.set(name, requireValue(value as ParameterValue));
    else if (mustExist) refuse(circuitProblems.no_such_parameter(name));
  };
  for (const [key, value] of given) {
    const name = String(key);
    if (key instanceof ParameterVector) {
      if (!isList(value)) refuseArgument(`the value of the vector ${quote(name)}`, "a list", value);
      requireWidth(name, "value", key.length, [...value]).forEach((item, at) =>
        bind(key[at].name, item, strict),
      );
    } else if (isList(value) && !known.has(name)) {
      // A name does not say how long its vector is, so the circuit need not use every element.
      const items = [...value].flat(Infinity);
      const used = names.filter((other) => other.startsWith(`${name}[`));
      if (used.length === 0 && strict) refuse(circuitProblems.no_such_parameter(name));
      items.forEach((item, at) => bind(elementName(name, at), item, false));
      const missed = used.find((other) => !bindings.has(other));
      if (missed) refuseArgument(`the values of ${quote(name)}`, `enough to reach ${quote(missed)}`, items);
    } else bind(name, value, strict);
  }
  return bindings;
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
