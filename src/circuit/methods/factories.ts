/** The functions that make gates, as users call them. */
import type { Params } from "../gates/family";
import { configured, type ControlOptions, type Gate, type LabelOptions } from "../gates/gate";
import * as opaque from "../gates/opaque";
import * as standard from "../gates/standard";
import * as matrices from "../gates/unitary";
import type { MatrixRows } from "../math/matrix";
import type { ParameterValue } from "../model/parameter";
import { guard, type Keywords, keywords } from "../usage";

export interface StandardGateOptions extends ControlOptions {
  readonly numQubits?: number;
}

type StandardParams = readonly (ParameterValue | string)[];

/**
 * A gate of the standard set, by Qiskit's name. `mcx`, `mcp`, `mcrx`, `mcry`, `mcrz` and `ms` also take the
 * number of qubits that they act on, and the one parameter of `pauli` is its string, such as `"XIZ"`.
 */
export const standardGate = /* @__PURE__ */ guard(function standardGate(
  name: string,
  ...given: Keywords<[params?: StandardParams, numQubits?: number], StandardGateOptions>
): Gate {
  const options = keywords<StandardGateOptions & { params?: StandardParams }>(given, "params", "numQubits");
  return configured(standard.standardGate(name, options.params, options.numQubits), options);
}, "standardGate(name, params?, numQubits?, { numQubits, label, ctrlState })");

/** A gate with no matrix and no definition, like version 2's `opaque`. Those of one name and shape are one gate. */
export const opaqueGate = /* @__PURE__ */ guard(function opaqueGate(
  name: string,
  numQubits: number,
  ...given: Keywords<[params?: Params], LabelOptions>
): Gate {
  const { params, label } = keywords<LabelOptions & { params?: Params }>(given, "params");
  return configured(opaque.opaqueGate(name, numQubits, params), { label });
}, "opaqueGate(name, numQubits, params?, { label })");

/** The gate of a little-endian unitary matrix. Throws if the matrix is not unitary. */
export const unitaryGate = /* @__PURE__ */ guard(function unitaryGate(
  rows: MatrixRows,
  ...given: Keywords<[label?: string], LabelOptions>
): matrices.MatrixGate {
  return matrices.unitaryGate(rows, keywords<LabelOptions>(given, "label").label);
}, "unitaryGate(matrix, label?, { label })");

/** The evolution e^(−iHt) under the operator H. Throws if H is not Hermitian. `time` may be symbolic. */
export const hamiltonianGate = /* @__PURE__ */ guard(function hamiltonianGate(
  operator: MatrixRows,
  time: ParameterValue,
  ...given: Keywords<[label?: string], LabelOptions>
): matrices.MatrixGate {
  return matrices.hamiltonianGate(operator, time, keywords<LabelOptions>(given, "label").label);
}, "hamiltonianGate(operator, time, label?, { label })");
