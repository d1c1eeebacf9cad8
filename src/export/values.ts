import type { Version } from "../../grammar/ast";
import { qasm2FunctionName } from "../evaluate/functions";
import { circuitProblems } from "../diagnostics/codes/circuit";
import { refuse } from "../circuit/error";
import { spend } from "../circuit/limits";
import { isSymbolic, type ParameterValue } from "../circuit/model/parameter";
import { type BareExpression, numberTree, parameterTree } from "../circuit/model/parameter-tree";

/** What each parameter is called where a value is written. */
export type Scope = ReadonlyMap<string, BareExpression>;

export function valueTree(value: ParameterValue, scope: Scope, version: Version): BareExpression {
  if (!isSymbolic(value)) return numberTree(value);
  spend(Math.floor(value.size / 4));
  return parameterTree(
    value,
    ({ name }) => scope.get(name) ?? refuse(circuitProblems.unbound_parameter(name)),
    version === 2 ? qasm2Function : String,
  );
}

function qasm2Function(name: string): string {
  return qasm2FunctionName(name) ?? refuse(circuitProblems.cannot_export(`the function ${name}`, 2));
}
