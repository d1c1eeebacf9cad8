import type * as Ast from "../../grammar/ast";
import { printProblems } from "../diagnostics/codes/print";
import { expression } from "./expressions";
import { hardwareQubit, isNegative, literal } from "./literals";
import type { Printer } from "./printer";
import { filled, refuse } from "./refusal";

export function operand(printer: Printer, node: Ast.Operand): string {
  if (node[0] !== "hardware_qubit") return reference(printer, node, "operand");
  return printer.version === 3 ? hardwareQubit(node) : printer.other(node, "expression");
}

export function reference(
  printer: Printer,
  node: Ast.Reference,
  role: "operand" | "reference" = "reference",
): string {
  if (node[0] === "id") return printer.name(node[1], node);
  if (node[0] !== "index") printer.misplaced(node, role);
  let target = node[1];
  const index = node[2];
  if (target[0] === "id" && index[0] === "int" && index[1] >= 0) return printer.element(target, index);
  if (target[0] === "id" && printer.version === 2)
    return `${printer.name(target[1], target)}[${plainInteger(index)}]`;
  while (target[0] === "index") target = target[1];
  if (target[0] !== "id") printer.misplaced(target, role);
  return expression(printer, node);
}

/** All that version 2 allows as a size, an index or the value in a condition. */
export function plainInteger(node: Ast.Subscript): string {
  if ((node[0] === "int" && !isNegative(node)) || node[0] === "bigint") return literal(node);
  refuse(printProblems.inexpressible(2, "computed_integer"), node);
}

/** A space and the operands, or nothing. */
export function operands(printer: Printer, items: readonly Ast.Operand[]): string {
  return items.length === 0 ? "" : ` ${printer.list(items, operand)}`;
}

/** `name(parameters) qubits`, as a gate is declared in both versions. */
export function gateHead(printer: Printer, node: Ast.GateDef | Ast.Opaque): string {
  const names = (items: readonly string[]): string =>
    printer.list(items, (_, name) => printer.name(name, node));
  const parameters = names(node[2]);
  return `${printer.name(node[1], node)}${parameters && `(${parameters})`} ${names(filled(node, 3))}`;
}
