import type { Node } from "../../grammar/ast";
import { bindingsToMap } from "../evaluate/evaluate";
import type { Code } from "../diagnostics/codes";
import { printProblems } from "../diagnostics/codes/print";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Problem } from "../diagnostics/problem";
import { limitOf } from "../parse/options";
import { spanOf } from "../tree/children";
import { walk } from "../tree/walk";
import type { ConvertOptions } from "./options";
import type { Passage } from "./passages";

/**
 * What a version 3 program holds that no version 2 program can: errors, and a warning of each kind for what
 * leaves the measurements as they are. A circuit would pass over some of these, so they are sought first.
 */
export function findLosses(passages: readonly Passage[], options: ConvertOptions): Diagnostic[] {
  const inputs = bindingsToMap(options.inputs);
  const diagnostics: Diagnostic[] = [];
  const warned = new Set<string>();
  for (const { statement, source } of passages) {
    walk(statement, {
      enter(node, { parent, skip, stop }) {
        const problem = lossAt(node, parent, statement[0] === "gate_def", inputs);
        if (!problem || warned.has(problem.message)) return;
        if (problem.severity) warned.add(problem.message);
        else if (diagnostics.length - warned.size >= Math.max(1, limitOf(options, "errors"))) return stop();
        else skip();
        diagnostics.push(source.diagnose(problem, spanOf(node)));
      },
    });
  }
  return diagnostics;
}

function lossAt(
  node: Node,
  parent: Node | undefined,
  isInGate: boolean,
  inputs: ReadonlyMap<string, unknown>,
): Problem<Code> | undefined {
  const { inexpressible, not_carried_over: notCarriedOver } = printProblems;
  switch (node[0]) {
    case "pragma":
    case "annotation":
    case "extern":
      return inexpressible(2, node[0]);
    case "defcalgrammar":
    case "cal":
    case "defcal":
      return inexpressible(2, "calibration");
    case "delay":
    case "box":
    case "nop":
      return inexpressible(2, "timing");
    case "io_decl":
      if (node[3] === "input") return inputs.has(node[1]) ? undefined : inexpressible(2, "input");
      return node[2][1] === "bit" ? undefined : inexpressible(2, "output");
    case "var_decl":
      return parent || node[2][1] === "bit" ? undefined : notCarriedOver("variable", node[1]);
    case "hardware_qubit":
      return notCarriedOver("physical_qubits");
    case "gate_call":
      if (node[5] !== null) return inexpressible(2, "gate_duration");
      return node[1] === "gphase" && node[3].length === 0 && !isInGate ? notCarriedOver("phase") : undefined;
    default:
      return undefined;
  }
}
