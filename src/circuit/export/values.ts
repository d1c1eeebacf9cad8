import type { Version } from "../../../grammar/ast";
import { QASM2_FUNCTIONS } from "../../../grammar/words";
import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse } from "../error";
import { spend } from "../limits";
import { isSymbolic, type ParameterValue } from "../model/parameter";
import { type BareExpression, numberTree, parameterTree } from "../model/parameter-tree";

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
  const spelled = name === "log" ? "ln" : name;
  return QASM2_FUNCTIONS.includes(spelled)
    ? spelled
    : refuse(circuitProblems.cannot_export(`the function ${name}`, 2));
}
