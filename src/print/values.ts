import type * as Ast from "../../grammar/ast";
import { expression, gateArguments } from "./expressions";
import { operand, operands } from "./operands";
import type { Printer } from "./printer";
import { filled } from "./refusal";

/** What can be assigned or returned. */
export function value(printer: Printer, node: Ast.Value): string {
  if (node[0] === "measure_expr") return `measure ${operand(printer, node[1])}`;
  if (node[0] !== "quantum_call") return expression(printer, node);
  return printer.name(node[1], node) + gateArguments(printer, node[2]) + operands(printer, filled(node, 3));
}

export function initialiser(printer: Printer, node: Ast.Initialiser): string {
  return node[0] === "array" ? arrayItem(printer, node) : value(printer, node as Ast.Value);
}

/** What `=` gives a variable, which may be arrays that are joined. */
export function copied(
  printer: Printer,
  node: Ast.Initialiser,
  otherwise: (printer: Printer, node: Ast.Value) => string,
): string {
  return node[0] === "concat" ? aliasValue(printer, node) : otherwise(printer, node as Ast.Value);
}

function arrayItem(printer: Printer, node: Ast.Expression | Ast.ArrayLiteral): string {
  if (node[0] !== "array") return expression(printer, node);
  printer.descend(node);
  const items = printer.list(node[1], arrayItem);
  printer.ascend();
  return `{${items}}`;
}

export function aliasValue(printer: Printer, node: Ast.Expression | Ast.Concat): string {
  const parts = node[0] === "concat" ? filled(node, 1) : [node];
  return parts.map((part) => expression(printer, part)).join(" ++ ");
}
