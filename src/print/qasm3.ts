import type * as Ast from "../../grammar/ast";
import { ASSIGN_OPERATORS } from "../../grammar/operators";
import { printProblems } from "../diagnostics/codes/print";
import { designator, expression, gateArguments, range, set } from "./expressions";
import { annotationKeyword, calibration, path, restOfLine } from "./literals";
import { gateHead, operand, operands, reference } from "./operands";
import type { Printer } from "./printer";
import { filled, refuse, refuseField } from "./refusal";
import { defcal, extern, subroutine } from "./subroutines";
import { classicalType, valueType } from "./types";
import { aliasValue, copied, initialiser, value } from "./values";

export function qasm3Statement(printer: Printer, node: Ast.Statement): string {
  switch (node[0]) {
    case "gate_call":
      return gateCall(printer, node);
    case "measure": {
      const target = node[2] === null ? "" : `${reference(printer, node[2])} = `;
      return `${target}measure ${operand(printer, node[1])};`;
    }
    case "reset":
      return `reset ${operand(printer, node[1])};`;
    case "barrier":
    case "nop":
      return `${node[0]}${operands(printer, node[1])};`;
    case "delay":
      return `delay[${expression(printer, node[1])}]${operands(printer, node[2])};`;
    case "box":
      return `box${designator(printer, node[1])} ${printer.block(node[2])}`;
    case "gate_def":
      return `gate ${gateHead(printer, node)} ${printer.block(node[4])}`;
    case "opaque":
      return refuse(printProblems.inexpressible(3, "opaque"), node);

    case "qubit_decl":
      return `qubit${designator(printer, node[2])} ${printer.name(node[1], node)};`;
    case "var_decl": {
      const start = node[3] === null ? "" : ` = ${copied(printer, node[3], initialiser)}`;
      return `${classicalType(printer, node[2])} ${printer.name(node[1], node)}${start};`;
    }
    case "const_decl":
      return `const ${valueType(printer, node[2])} ${printer.name(node[1], node)} = ${initialiser(printer, node[3])};`;
    case "io_decl":
      if (node[3] !== "input" && node[3] !== "output") refuseField(node, 3);
      return `${node[3]} ${classicalType(printer, node[2])} ${printer.name(node[1], node)};`;
    case "alias":
      return `let ${printer.name(node[1], node)} = ${aliasValue(printer, node[2])};`;
    case "assign":
      if (!ASSIGN_OPERATORS.includes(node[1])) refuseField(node, 1);
      return `${reference(printer, node[2])} ${node[1]} ${node[1] === "=" ? copied(printer, node[3], value) : value(printer, node[3] as Ast.Value)};`;
    case "expr_stmt":
      return `${expression(printer, node[1])};`;

    case "block":
      return printer.block(node[1]);
    case "if":
      return ladder(printer, node);
    case "for":
      return forLoop(printer, node);
    case "while":
      return `while (${expression(printer, node[1])}) ${printer.block(node[2])}`;
    case "switch":
      return `switch (${expression(printer, node[1])}) ${printer.braces(node[2], arm)}`;
    case "break":
    case "continue":
    case "end":
      return `${node[0]};`;

    case "def":
      return subroutine(printer, node);
    case "extern":
      return extern(printer, node);
    case "return":
      return node[1] === null ? "return;" : `return ${value(printer, node[1])};`;
    case "defcal":
      return defcal(printer, node);
    case "cal":
      return `cal ${calibration(node[1], node)}`;

    case "include":
    case "defcalgrammar":
      return `${node[0]} ${path(node[1], node)};`;
    case "pragma":
      return `pragma ${restOfLine(node[1], node)}`;
    case "annotated":
      return annotated(printer, node);
    default:
      return printer.other(node, "statement");
  }
}

function gateCall(printer: Printer, node: Ast.GateCall): string {
  const isPhase = node[1] === "gphase";
  let text = "";
  for (let at = 0; at < node[4].length; at++) text += `${modifier(printer, node[4][at])} `;
  text += isPhase ? "gphase" : printer.name(node[1], node);
  // Without operands any other gate would be read as the call of a subroutine.
  const qubits = operands(printer, isPhase ? node[3] : filled(node, 3));
  return `${text}${gateArguments(printer, node[2])}${designator(printer, node[5])}${qubits};`;
}

export function modifier(printer: Printer, node: Ast.Modifier): string {
  if (node[0] !== "modifier") printer.misplaced(node, "modifier");
  const [, kind, argument] = node;
  if (!["inv", "pow", "ctrl", "negctrl"].includes(kind)) refuseField(node, 1);
  if (kind === (argument === null ? "pow" : "inv")) refuseField(node, 2);
  return `${kind}${argument === null ? "" : `(${expression(printer, argument)})`} @`;
}

/** Bodies are always braced, so no `else` can change its `if`. A ladder has no limit, hence the loop. */
function ladder(printer: Printer, first: Ast.If): string {
  let text = "";
  for (let node = first; ;) {
    const elseBody = node[3];
    text += `if (${expression(printer, node[1])}) ${printer.block(node[2])}`;
    if (elseBody.length === 0) return text;
    text += " else ";
    if (elseBody.length > 1 || elseBody[0][0] !== "if") return text + printer.block(elseBody);
    node = elseBody[0];
  }
}

function forLoop(printer: Printer, node: Ast.For): string {
  const [, name, type, over, body] = node;
  const iterable =
    over[0] === "range"
      ? `[${range(printer, over)}]`
      : over[0] === "set"
        ? set(printer, over)
        : expression(printer, over);
  return `for ${valueType(printer, type)} ${printer.name(name, node)} in ${iterable} ${printer.block(body)}`;
}

export function arm(printer: Printer, node: Ast.Case | Ast.Default): string {
  if (node[0] === "default") return `default ${printer.block(node[1])}`;
  if (node[0] !== "case") printer.misplaced(node, "arm");
  return `case ${printer.list(filled(node, 1), expression)} ${printer.block(node[2])}`;
}

function annotated(printer: Printer, node: Ast.Annotated): string {
  const statement = node[2];
  if (["annotated", "pragma", "block"].includes(statement[0])) printer.misplaced(statement, "annotatable");
  const lines = filled(node, 1).map((item) => annotation(printer, item));
  return [...lines, printer.statement(statement)].join(printer.newline);
}

export function annotation(printer: Printer, node: Ast.Annotation): string {
  if (node[0] !== "annotation") printer.misplaced(node, "annotation");
  return `@${annotationKeyword(node[1], node)}${node[2] === null ? "" : ` ${restOfLine(node[2], node)}`}`;
}
