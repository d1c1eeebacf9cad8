import { findFaults, type Options } from "../diagnostics/arguments/faults";
import type { Table } from "../diagnostics/arguments/known";
import { argumentProblems } from "../diagnostics/codes/arguments";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { diagnoseWithoutText } from "../diagnostics/source-text";
import type { CheckOptions } from "./options";

const FIELDS = {
  customInstructions: {
    string: "name",
    number: "numParams numQubits",
    boolean: "builtin",
    function: "build",
  },
  customFunctions: { string: "name", number: "arity", function: "implementation" },
} as const satisfies Record<string, Table>;

/** Warnings of the fields that a custom instruction or function cannot have. A misspelt `build` would leave a gate opaque. */
export function unknownFields(options: CheckOptions): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const option of ["customInstructions", "customFunctions"] as const) {
    const fields = `the fields are ${Object.values(FIELDS[option]).join(" ").replaceAll(" ", ", ")}`;
    for (const entry of options[option] ?? []) {
      findFaults(entry as unknown as Options, FIELDS[option], (message, hint = fields) => {
        const problem = argumentProblems.ignored_argument(`${message} in ${option}`, hint);
        warnings.push(diagnoseWithoutText(problem));
      });
    }
  }
  return warnings;
}
