import { refuseArgument, requireCount } from "../error";
import { cached, NONE } from "../lists";
import { type ParameterValue, requireValue } from "../model/parameter";
import type { GateFamily } from "./family";
import { Gate } from "./gate";

const families: Map<string, GateFamily> = /* @__PURE__ */ new Map();

/** Those of one name and shape share a family. */
export function opaqueGate(name: string, numQubits: number, params: readonly ParameterValue[] = NONE): Gate {
  if (typeof name !== "string" || name === "") refuseArgument("a gate's name", "some text", name);
  if (!Array.isArray(params)) refuseArgument("the parameters", "a list", params);
  requireCount("the number of qubits", numQubits, 1);
  const family = cached(families, `${numQubits} ${params.length} ${name}`, () => ({
    name,
    numQubits,
    paramNames: params.map((_, at) => `param${at}`),
  }));
  return new Gate(family, Array.from(params, requireValue));
}
