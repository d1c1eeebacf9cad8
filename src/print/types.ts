import type * as Ast from "../../grammar/ast";
import { designator, nested } from "./expressions";
import type { Printer } from "./printer";
import { filled, refuseField } from "./refusal";

const TAKES_SIZE: Readonly<Record<Ast.ScalarKind, boolean>> = {
  bit: true,
  int: true,
  uint: true,
  float: true,
  angle: true,
  bool: false,
  duration: false,
  stretch: false,
};

export function valueType(printer: Printer, node: Ast.ValueType): string {
  if (node[0] === "scalar_type") return scalarType(printer, node);
  if (node[0] !== "complex_type") return printer.added(node) ?? printer.misplaced(node, "type");
  if (node[1] === null) return "complex";
  printer.descend(node);
  const component = valueType(printer, node[1]);
  printer.ascend();
  return `complex[${component}]`;
}

function scalarType(printer: Printer, node: Ast.ScalarType): string {
  const [, kind, size] = node;
  if (!Object.hasOwn(TAKES_SIZE, kind) || (printer.inDefcalHead && kind === "stretch")) refuseField(node, 1);
  if (size !== null && !TAKES_SIZE[kind]) refuseField(node, 2);
  return kind + designator(printer, size);
}

export function classicalType(printer: Printer, node: Ast.ClassicalType): string {
  if (node[0] !== "array_type") return valueType(printer, node);
  return `array[${valueType(printer, node[1])}, ${printer.list(filled(node, 2), nested)}]`;
}

/** The type of an `extern`'s parameter. */
export function externType(printer: Printer, node: Ast.ValueType | Ast.ArrayRefType): string {
  if (node[0] !== "array_ref_type" || printer.inDefcalHead) return valueType(printer, node as Ast.ValueType);
  const [, access, element, dimensions, rank] = node;
  if (access !== "readonly" && access !== "mutable") refuseField(node, 1);
  if (rank !== null && dimensions !== null) refuseField(node, 4);
  const shape = rank === null ? printer.list(filled(node, 3), nested) : `#dim = ${nested(printer, rank)}`;
  return `${access} array[${valueType(printer, element)}, ${shape}]`;
}

export function parameterType(printer: Printer, node: Ast.Param[2]): string {
  return node[0] === "qubit_type" ? `qubit${designator(printer, node[1])}` : externType(printer, node);
}
