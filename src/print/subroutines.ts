import type * as Ast from "../../grammar/ast";
import { expression } from "./expressions";
import { calibration } from "./literals";
import { operand } from "./operands";
import type { Printer } from "./printer";
import { filled } from "./refusal";
import { externType, parameterType, valueType } from "./types";

const CALIBRATED_INSTRUCTIONS: readonly string[] = ["measure", "reset", "delay"];

export function subroutine(printer: Printer, node: Ast.Def): string {
  const [, name, parameters, returnType, body] = node;
  const head = `def ${printer.name(name, node)}(${printer.list(parameters, parameter)})`;
  return `${head}${returns(printer, returnType)} ${printer.block(body)}`;
}

export function extern(printer: Printer, node: Ast.Extern): string {
  const [, name, types, returnType] = node;
  return `extern ${printer.name(name, node)}(${printer.list(types, externType)})${returns(printer, returnType)};`;
}

export function defcal(printer: Printer, node: Ast.Defcal): string {
  const [, name, items, , returnType, text] = node;
  printer.inDefcalHead = true;
  const target = CALIBRATED_INSTRUCTIONS.includes(name) ? name : printer.name(name, node);
  const list = printer.list(items, defcalArgument);
  const qubits = printer.list(filled(node, 3), defcalOperand);
  const head = `defcal ${target}${list && `(${list})`} ${qubits}${returns(printer, returnType)}`;
  printer.inDefcalHead = false;
  return `${head} ${calibration(text, node)}`;
}

export function parameter(printer: Printer, node: Ast.Param): string {
  if (node[0] !== "param") printer.misplaced(node, "param");
  return `${parameterType(printer, node[2])} ${printer.name(node[1], node)}`;
}

function defcalArgument(printer: Printer, node: Ast.Param | Ast.Expression): string {
  return node[0] === "param" ? parameter(printer, node) : expression(printer, node);
}

function defcalOperand(printer: Printer, node: Ast.Operand): string {
  return node[0] === "index" ? printer.misplaced(node, "defcal_operand") : operand(printer, node);
}

function returns(printer: Printer, type: Ast.ValueType | null): string {
  return type === null ? "" : ` -> ${valueType(printer, type)}`;
}
