import type { Version } from "../../grammar/ast";
import { refuse } from "../circuit/error";
import { spend } from "../circuit/limits";
import {
  foldParameter,
  isSymbolic,
  type Parameter,
  type ParameterExpression,
  type ParameterValue,
  TypedExpression,
} from "../circuit/model/parameter";
import {
  type BareExpression,
  type Notation,
  numberTree,
  parameterTree,
} from "../circuit/model/parameter-tree";
import { cast } from "../circuit/model/typed";
import { conversionTree } from "../circuit/model/typed-tree";
import { circuitProblems } from "../diagnostics/codes/circuit";
import { quote } from "../diagnostics/text";
import { qasm2FunctionName } from "../evaluate/functions";
import { isDouble } from "../evaluate/values/numbers";
import { DOUBLE, isBitRegister } from "../evaluate/values/types";

/** What each parameter is called where a value is written, by its `scopeKey`. */
export type Scope = ReadonlyMap<string, BareExpression>;

export function scopeKey({ name, type }: Parameter): string {
  return isDouble(type) ? name : `${type.kind}[${type.size}] ${name}`;
}

/** `time` writes a stretch or a `durationof`, where the place allows one. */
export function valueTree(
  value: ParameterValue,
  scope: Scope,
  version: Version,
  time: Notation["time"] = (leaf) =>
    refuse(circuitProblems.cannot_export(`${quote(String(leaf))} outside a length of time`, version)),
): BareExpression {
  if (!isSymbolic(value)) return numberTree(value);
  spend(Math.floor(value.size / 4));
  if (version === 2) foldParameter<unknown>(value, Number, refuseTyped);
  return parameterTree(isBitRegister(value.type) ? cast(value, DOUBLE) : value, {
    leaf: (parameter) => scope.get(scopeKey(parameter)) ?? refuseStranger(parameter, scope),
    functionName: version === 2 ? qasm2Function : String,
    time,
    conversion: conversionTree,
  });
}

/** A value for a place that takes a number, but no angle. */
export function asNumber(value: ParameterValue): ParameterValue {
  return isSymbolic(value) && value.type.kind === "angle" ? cast(value, DOUBLE) : value;
}

function refuseStranger({ name }: Parameter, scope: Scope): never {
  const hasNamesake = [...scope.keys()].some((key) => key === name || key.endsWith(`] ${name}`));
  if (!hasNamesake) refuse(circuitProblems.unbound_parameter(name));
  refuse(circuitProblems.cannot_export(`two parameters of different types named ${quote(name)}`, 3));
}

function refuseTyped(node: ParameterExpression): void {
  if (node instanceof TypedExpression)
    refuse(circuitProblems.cannot_export("a cast or a typed operation", 2));
}

function qasm2Function(name: string): string {
  return qasm2FunctionName(name) ?? refuse(circuitProblems.cannot_export(`the function ${name}`, 2));
}
