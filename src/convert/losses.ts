import type { Node, Statement } from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { printProblems } from "../diagnostics/codes/print";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import { bindingsToMap } from "../evaluate/evaluate";
import { limitOf } from "../parse/options";
import { childrenOf, spanOf } from "../tree/children";
import type { ConvertOptions } from "./options";

/**
 * What a version 3 program holds that no version 2 program can: errors, and a warning of each kind for what
 * leaves the measurements as they are. A circuit would pass over some of these, so they are sought first.
 */
export class Losses {
  readonly diagnostics: Diagnostic[] = [];
  private readonly warned: Set<string> = new Set();
  private readonly inputs: ReadonlyMap<string, unknown>;
  private readonly mostErrors: number;

  constructor(options: ConvertOptions) {
    this.inputs = bindingsToMap(options.inputs);
    this.mostErrors = Math.max(1, limitOf(options, "errors"));
  }

  take(statement: Statement, source: SourceText): void {
    const { diagnostics, warned } = this;
    for (let node: Node | undefined = statement, pending: Node[] = []; node; node = pending.pop()) {
      const problem = lossAt(node, node === statement, statement[0] === "gate_def", this.inputs);
      if (problem && !warned.has(problem.message)) {
        if (problem.severity) warned.add(problem.message);
        else if (diagnostics.length - warned.size >= this.mostErrors) return;
        diagnostics.push(source.diagnose(problem, spanOf(node)));
        if (!problem.severity) continue;
      }
      const children = childrenOf(node) as Node[];
      for (let at = children.length - 1; at >= 0; at--) if (!isLeaf(children[at])) pending.push(children[at]);
    }
  }
}

/** Names and numbers are most of a program, and lose nothing. */
function isLeaf(node: Node): boolean {
  if (node[0] === "index") return node[1][0] === "id" && node[2][0] === "int";
  return node[0] === "id" || node[0] === "int" || node[0] === "float";
}

function lossAt(
  node: Node,
  isAtTop: boolean,
  isInGate: boolean,
  inputs: ReadonlyMap<string, unknown>,
): Problem<Code> | undefined {
  const { inexpressible, not_carried_over: notCarriedOver } = printProblems;
  const tag: string = node[0];
  if (tag.startsWith("parsed_")) return inexpressible(2, tag === "parsed_pragma" ? "pragma" : "calibration");
  if (tag === "claimed") return inexpressible(2, "dialect_meaning");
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
      return !isAtTop || node[2][1] === "bit" ? undefined : notCarriedOver("variable", node[1]);
    case "hardware_qubit":
      return notCarriedOver("physical_qubits");
    case "gate_call":
      if (node[5] !== null) return inexpressible(2, "gate_duration");
      return node[1] === "gphase" && node[3].length === 0 && !isInGate ? notCarriedOver("phase") : undefined;
    default:
      return undefined;
  }
}
