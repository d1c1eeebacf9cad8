import type * as Ast from "../../grammar/ast";
import { type Construct, printProblems } from "../diagnostics/codes/print";
import { fieldsOf } from "../tree/fields";
import { gateArguments } from "./expressions";
import { path } from "./literals";
import { gateHead, operand, operands, plainInteger, reference } from "./operands";
import type { Printer } from "./printer";
import { refuse } from "./refusal";

export function qasm2Statement(printer: Printer, node: Ast.Statement): string {
  switch (node[0]) {
    case "gate_call":
      return gateCall(printer, node);
    case "measure":
      if (node[2] === null) lacking("discarded_measurement", node);
      return `measure ${operand(printer, node[1])} -> ${reference(printer, node[2])};`;
    case "reset":
      return `reset ${operand(printer, node[1])};`;
    case "barrier":
      return `barrier${operands(printer, node[1])};`;
    case "if":
      return conditional(printer, node);
    case "include":
      return `include ${path(node[1], node)};`;
    case "qubit_decl":
      if (node[2] === null) lacking("single_qubit", node);
      return `qreg ${printer.name(node[1], node)}[${plainInteger(node[2])}];`;
    case "var_decl":
      return register(printer, node);
    case "gate_def":
      return `gate ${gateHead(printer, node)} ${printer.braces(node[4], gateOperation)}`;
    case "opaque":
      return `opaque ${gateHead(printer, node)};`;
    default:
      return printer.other(node, "statement");
  }
}

function lacking(construct: Construct, node: Ast.Tagged): never {
  refuse(printProblems.inexpressible(2, construct), node);
}

function gateCall(printer: Printer, node: Ast.GateCall): string {
  const name = node[1];
  if (node[4].length > 0) lacking("modifier", node[4][0]);
  if (node[5] !== null) lacking("gate_duration", node);
  if (node[3].length === 0) lacking("no_operands", node);
  const gate = name === "U" || name === "CX" ? name : printer.name(name, node);
  return `${gate}${gateArguments(printer, node[2])}${operands(printer, node[3])};`;
}

function register(printer: Printer, node: Ast.VarDecl): string {
  const [, name, type, initialiser] = node;
  if (type[0] !== "scalar_type" || type[1] !== "bit" || type[2] === null) lacking("variable", node);
  if (initialiser !== null) lacking("initialiser", node);
  return `creg ${printer.name(name, node)}[${plainInteger(type[2])}];`;
}

function conditional(printer: Printer, node: Ast.If): string {
  const [, condition, thenBody, elseBody] = node;
  if (condition[0] !== "binary" || condition[1] !== "==") lacking("condition", condition);
  const [, , bits, value] = condition;
  if (bits[0] !== "id" && bits[0] !== "index") lacking("condition", condition);
  if (elseBody.length > 0) lacking("else", node);
  if (thenBody.length !== 1 || !fits(thenBody[0], ["gate_call", "measure", "reset"])) {
    lacking("conditional_body", node);
  }
  return `if (${reference(printer, bits)} == ${plainInteger(value)}) ${printer.statement(thenBody[0])}`;
}

function gateOperation(printer: Printer, node: Ast.Statement): string {
  return fits(node, ["gate_call", "barrier"]) ? printer.statement(node) : lacking("gate_body", node);
}

/** Where a dialect's own statements may stand is the dialect's affair. */
function fits(node: Ast.Statement, tags: readonly Ast.Tag[]): boolean {
  return tags.includes(node[0]) || !fieldsOf(node[0]);
}
