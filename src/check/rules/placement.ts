import type { Statement } from "../../../grammar/ast";
import { checkProblems, type GlobalOnly, type NotInGate } from "../../diagnostics/codes/check";
import { fail, spanOf } from "../../evaluate/fault";
import type { Checker } from "../checker";

/** What a calibration's body may hold, as the top level does. */
const IN_CALIBRATION: readonly string[] = ["extern", "var_decl", "pragma"];

function globalOnly(node: Statement): GlobalOnly | undefined {
  switch (node[0]) {
    case "include":
    case "pragma":
    case "defcalgrammar":
    case "qubit_decl":
    case "io_decl":
    case "gate_def":
    case "opaque":
    case "def":
    case "extern":
    case "defcal":
      return node[0];
    case "var_decl":
      return node[2][0] === "array_type" ? "array" : undefined;
    default:
      return undefined;
  }
}

function notInGate([tag]: Statement): NotInGate | undefined {
  switch (tag) {
    case "var_decl":
    case "assign":
    case "expr_stmt":
    case "measure":
    case "reset":
    case "end":
    case "cal":
      return tag;
    default:
      return undefined;
  }
}

/** A misplaced declaration is still checked and still declares its name, so that no errors follow from it. */
export function checkPlacement(
  checker: Pick<Checker, "scopes" | "warn" | "dialects">,
  node: Statement,
): void {
  const { kind, owner } = checker.scopes.current;
  if (kind === "global") return;
  if (checker.dialects?.calibrations.isInside && IN_CALIBRATION.includes(node[0])) return;
  const global = globalOnly(node);
  const forbidden = owner?.kind === "gate" ? notInGate(node) : undefined;
  const problem = global
    ? checkProblems.global_only(global)
    : forbidden && checkProblems.not_in_gate(forbidden);
  if (!problem) return;
  if (node[0] === "include" || (forbidden && node[0] !== "var_decl")) fail(problem);
  checker.warn(problem, spanOf(node));
}
