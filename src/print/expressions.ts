import type * as Ast from "../../grammar/ast";
import { DEFCAL_OPERATORS } from "../../grammar/operators";
import { QASM2_FUNCTIONS } from "../../grammar/words";
import { printProblems } from "../diagnostics/codes/print";
import { hardwareQubit, isNegative, literal } from "./literals";
import { PRIMARY, levelOf, type Prefix } from "./precedence";
import type { Printer } from "./printer";
import { filled, refuse, refuseField } from "./refusal";
import { classicalType } from "./types";

/** Tags whose tokens the head of a `defcal` does not have. */
const NOT_IN_DEFCAL_HEAD: readonly string[] = ["imaginary", "duration", "bool", "durationof", "range", "set"];

export function expression(printer: Printer, node: Ast.Expression): string {
  switch (node[0]) {
    case "id":
      return node[1] === "pi" ? "pi" : printer.name(node[1], node);
    case "int":
    case "float":
    case "bigint":
      return literal(node);
    case "binary":
      return chain(printer, node);
    case "unary":
      return unary(printer, node);
    case "call": {
      const isFunction = printer.version === 2 && QASM2_FUNCTIONS.includes(node[1]);
      return `${isFunction ? node[1] : printer.name(node[1], node)}(${nestedList(printer, node, node[2])})`;
    }
    default: {
      const { addedInfix, addedPrefix } = printer.precedence;
      if (addedInfix.has(node[0])) return chain(printer, node);
      if (addedPrefix.has(node[0])) return addedUnary(printer, node, addedPrefix.get(node[0])!);
      return printer.version === 3 ? qasm3Expression(printer, node) : printer.other(node, "expression");
    }
  }
}

function qasm3Expression(printer: Printer, node: Ast.Expression): string {
  checkDefcalHead(printer, node);
  switch (node[0]) {
    case "index":
      return chain(printer, node);
    case "hardware_qubit":
      return hardwareQubit(node);
    case "imaginary":
    case "duration":
    case "bool":
    case "bitstring":
      return literal(node);
    case "cast":
      return `${classicalType(printer, node[1])}(${nested(printer, node[2])})`;
    case "durationof":
      return `durationof(${printer.inlineBlock(node[1])})`;
    default:
      return printer.other(node, "expression");
  }
}

function checkDefcalHead(printer: Printer, node: Ast.Tagged): void {
  if (!printer.inDefcalHead) return;
  if (NOT_IN_DEFCAL_HEAD.includes(node[0])) printer.misplaced(node, "defcal_expression");
}

/** An expression inside brackets. */
export function nested(printer: Printer, node: Ast.Expression): string {
  printer.descend(node);
  const text = expression(printer, node);
  printer.ascend();
  return text;
}

function nestedList(printer: Printer, parent: Ast.Tagged, items: readonly Ast.Expression[]): string {
  printer.descend(parent);
  const text = printer.list(items, expression);
  printer.ascend();
  return text;
}

/** An expression in parentheses if it binds less tightly than `level`. */
export function bound(printer: Printer, node: Ast.Expression, level: number): string {
  const isLoose = levelOf(node, printer.precedence) < level;
  return isLoose ? `(${nested(printer, node)})` : expression(printer, node);
}

/**
 * A prefix operator may open any operand, so after another operator only a `binary` can need parentheses.
 * With a dialect's operators about, a prefix could take in more than its own operand.
 */
function afterOperator(printer: Printer, node: Ast.Expression, level: number): string {
  return node[0] === "binary" || printer.precedence.added.size > 0
    ? bound(printer, node, level)
    : expression(printer, node);
}

function unary(printer: Printer, node: Ast.Unary): string {
  const { prefix, prefixLevel, addedPrefix } = printer.precedence;
  if (!prefix.has(node[1]) || isBarred(printer, node[1])) refuseOperator(printer, node);
  const operand = node[2];
  const isDoubled =
    node[1] === "-" && ((operand[0] === "unary" && operand[1] === "-") || isNegative(operand));
  printer.descend(node);
  const text = afterOperator(printer, operand, prefixLevel);
  printer.ascend();
  return isDoubled || (addedPrefix.has(operand[0]) && text[0] !== "(")
    ? `${node[1]} ${text}`
    : node[1] + text;
}

function addedUnary(printer: Printer, node: Ast.Tagged, { text, level }: Prefix): string {
  printer.descend(node);
  const operand = bound(printer, node[1] as Ast.Expression, level);
  printer.ascend();
  const staysApart = !/[\p{L}\w]$/u.test(text) && /^[\p{L}\w(]/u.test(operand);
  return staysApart ? text + operand : `${text} ${operand}`;
}

function isBarred(printer: Printer, operator: string): boolean {
  return printer.inDefcalHead && !DEFCAL_OPERATORS.includes(operator);
}

function refuseOperator(printer: Printer, node: Ast.Unary | Ast.Binary): never {
  refuse(printProblems.inexpressible(printer.version, { operator: String(node[1]) }), node);
}

/** Sums and runs of subscripts lean left without limit, so their left edge is followed in a loop. */
function chain(printer: Printer, last: Ast.Expression): string {
  const { precedence } = printer;
  const links: (Ast.Binary | Ast.Index)[] = [];
  let first: Ast.Expression = last;
  while (
    first[0] === "binary" ||
    (first[0] === "index" && printer.version === 3) ||
    precedence.addedInfix.has(first[0])
  ) {
    links.push(first as Ast.Binary | Ast.Index);
    first = first[0] === "binary" ? first[2] : (first[1] as Ast.Expression);
  }

  let text = expression(printer, first);
  let level = levelOf(first, precedence);
  for (let at = links.length - 1; at >= 0; at--) {
    const link = links[at];
    if (link[0] === "index") {
      text = `${level < PRIMARY ? `(${text})` : text}[${subscript(printer, link[2])}]`;
      level = PRIMARY;
      continue;
    }
    const isAdded = link[0] !== "binary";
    const infix = isAdded ? precedence.addedInfix.get(link[0]) : precedence.infix.get(link[1]);
    if (!infix || isBarred(printer, link[1])) refuseOperator(printer, link);
    const leansRight = infix.right === infix.level;
    if (leansRight) printer.descend(link);
    const right = afterOperator(printer, link[isAdded ? 2 : 3], infix.right);
    if (leansRight) printer.ascend();
    text = (level < infix.left ? `(${text})` : text) + infix.text + right;
    level = infix.level;
  }
  return text;
}

export function subscript(printer: Printer, node: Ast.Subscript): string {
  if (node[0] === "set") return set(printer, node);
  return node[0] === "indices" ? printer.list(filled(node, 1), indexItem) : indexItem(printer, node);
}

function indexItem(printer: Printer, node: Ast.Expression | Ast.Range): string {
  return node[0] === "range" ? range(printer, node) : nested(printer, node);
}

export function range(printer: Printer, node: Ast.Range): string {
  checkDefcalHead(printer, node);
  const [, start, step, end] = node;
  // The grammar has no `start:step:`.
  if (step !== null && end === null) refuseField(node, 3);
  const parts = step === null ? [start, end] : [start, step, end];
  return parts.map((part) => (part === null ? "" : nested(printer, part))).join(":");
}

export function set(printer: Printer, node: Ast.SetLiteral): string {
  checkDefcalHead(printer, node);
  return `{${nestedList(printer, node, filled(node, 1))}}`;
}

/** `[expression]`, or nothing. */
export function designator(printer: Printer, node: Ast.Expression | null): string {
  return node === null ? "" : `[${nested(printer, node)}]`;
}

/** `(a, b)`, or nothing for an empty list. */
export function gateArguments(printer: Printer, items: readonly Ast.Expression[]): string {
  return items.length === 0 ? "" : `(${printer.list(items, expression)})`;
}
