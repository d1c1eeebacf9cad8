import { circuitProblems } from "../../diagnostics/codes/circuit";
import { quote } from "../../diagnostics/text";
import type { Constant } from "../../evaluate/values/plain";
import { refuse, refuseArgument, requireWidth } from "../error";
import type { WiredBlock } from "../gates/operation";
import { isIterable } from "../lists";
import { type Declaration, inputParameters } from "../model/declarations";
import { type Parameter, type ParameterValue, valueFor } from "../model/parameter";
import { elementName, ParameterVector } from "../model/vector";
import { parametersOf } from "./bind";

/** A program's input takes what the option `inputs` does. */
type Assigned = ParameterValue | Constant;

/** Values in the order of `parameters`, or by name, or by parameter. A vector, or its name, takes a list. */
export type Assignments =
  | readonly Assigned[]
  | Float64Array
  | ParameterVector
  | Readonly<Record<string, Assigned | Iterable<Assigned>>>
  | ReadonlyMap<Parameter | ParameterVector | string, Assigned | Iterable<Assigned>>;

/** Without `strict`, a value for a parameter that the circuit lacks is passed over. */
export function bindingsOf(
  values: Assignments,
  circuit: WiredBlock,
  declarations: readonly Declaration[],
  strict: boolean = true,
): Map<string, ParameterValue> {
  if (typeof values !== "object" || values === null)
    refuseArgument("the values", "a list, a record or a Map", values);
  const parameters = parametersOf(circuit);
  const names = parameters.map(({ name }) => name);
  const inputs = new Map(
    declarations.flatMap((declared) =>
      declared.direction === "input" ? [[declared.name, inputParameters(declared)]] : [],
    ),
  );
  const known = new Map(
    [...[...inputs.values()].flat(), ...parameters].map((parameter) => [parameter.name, parameter]),
  );
  const bindings = new Map<string, ParameterValue>();
  const bind = (name: string, value: unknown, mustExist: boolean): void => {
    if (known.has(name)) bindings.set(name, valueFor(known.get(name)!, value));
    else if (mustExist) refuse(circuitProblems.no_such_parameter(name));
  };
  for (const [key, value] of entriesOf(values, circuit.name, names)) {
    const name = String(key);
    if (key instanceof ParameterVector) {
      if (!isIterable(value)) refuseArgument(`the value of the vector ${quote(name)}`, "a list", value);
      requireWidth(name, "value", key.length, [...value]).forEach((item, at) =>
        bind(key[at].name, item, strict),
      );
    } else if (inputs.has(name) && !known.has(name)) {
      if (!isIterable(value)) refuseArgument(`the value of the array ${quote(name)}`, "a list", value);
      const elements = inputs.get(name)!;
      requireWidth(name, "value", elements.length, [...value].flat(Infinity)).forEach((item, at) =>
        bind(elements[at].name, item, true),
      );
    } else if (isIterable(value) && !known.has(name)) {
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

/** A list has a value for each of `names`, in their order. */
function entriesOf(
  values: Assignments,
  owner: string,
  names: readonly string[],
): Iterable<[unknown, unknown]> {
  if (values instanceof Map) return values;
  if (!isIterable(values)) return Object.entries(values);
  return requireWidth(owner, "parameter", names.length, [...values]).map((value, at) => [names[at], value]);
}
