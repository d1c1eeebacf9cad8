import { quote } from "../text";

/** What a place in a tree can hold. */
export const ROLES = {
  program: "a program",
  statement: "a statement",
  annotatable: "a statement that takes annotations",
  annotation: "an annotation",
  modifier: "a modifier",
  arm: "a 'case' or a 'default'",
  param: "a 'param'",

  expression: "an expression",
  defcal_expression: "an expression that the head of a 'defcal' allows",
  defcal_argument: "a 'param' or an expression",
  value: "an expression or a measurement",
  assigned: "an expression, a measurement or a 'concat'",
  initialiser: "an expression, a measurement, an 'array' or a 'concat'",
  array_item: "an expression or an 'array'",
  aliased: "an expression or a 'concat'",
  iterable: "a range, a set or an expression",
  subscript: "an expression, a range, a set or 'indices'",
  index_item: "an expression or a range",
  integer_literal: "an integer literal",
  range: "a range",
  reference: "a name, with or without subscripts",
  operand: "a name, a subscripted name or a hardware qubit",
  defcal_operand: "a name or a hardware qubit",

  type: "a type that is allowed there",
  value_type: "a scalar or complex type",
  classical_type: "a scalar, complex or array type",
  declared_type: "a scalar, complex, array or qubit type",
  extern_type: "a scalar, complex or array reference type",
  param_type: "a scalar, complex, qubit or array reference type",

  name: "a name",
  text: "a string",
  operator: "an operator",
  digits: "a string of decimal digits",
  bits: "a string of the digits 0 and 1",
  number: "a finite number",
  integer: "a whole number",
  count: "a whole number from 0 up",
  boolean: "true or false",
  version: "the number 2 or 3",
  assign_operator: "an operator that assigns",
  direction: "'input' or 'output'",
  access: "'readonly' or 'mutable'",
  unit: "a unit of time",
  modifier_kind: "'inv', 'pow', 'ctrl' or 'negctrl'",
  scalar_kind: "the name of a scalar type",
};

export type Role = keyof typeof ROLES;

/** Any value that was found in a tree, as a message says it. */
export function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) {
    if (value.length === 0) return "an empty list";
    return typeof value[0] === "string" ? `a ${quote(value[0])} node` : "a list";
  }
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
