// What each field of a node can hold. The types say this to the compiler; this table says it at run time.
import type { NodeOf, Tag, Tagged } from "../../grammar/ast";
import { ASSIGN_OPERATORS } from "../../grammar/operators";
import { MODIFIERS } from "../../grammar/words";
import type { Role } from "../diagnostics/codes/roles";
import { isTagged, spanOf } from "./children";
import { fieldsOf } from "./fields";
import { categoryOf } from "./guards";

/** A role; with `?` it may be `null`, with `*` it is a list, and with `+` a list that is not empty. */
type Notation = `${Role}${"" | "?" | "*" | "+" | "+?"}`;

type NotationsFor<N> = N extends readonly [unknown, ...infer Fields, unknown]
  ? { readonly [At in keyof Fields]: Notation }
  : never;

const NOTATIONS: { readonly [T in Tag]: NotationsFor<NodeOf<T>> } = {
  program: ["statement*", "version"],
  version: ["text"],
  include: ["text"],
  pragma: ["text"],
  annotation: ["text", "text?"],
  annotated: ["annotation+", "annotatable"],

  qubit_decl: ["name", "expression?"],
  var_decl: ["name", "classical_type", "initialiser?"],
  const_decl: ["name", "value_type", "initialiser"],
  io_decl: ["name", "classical_type", "direction"],
  alias: ["name", "aliased"],
  assign: ["assign_operator", "reference", "assigned"],
  expr_stmt: ["expression"],

  gate_def: ["name", "name*", "name+", "statement*"],
  opaque: ["name", "name*", "name+"],
  gate_call: ["name", "expression*", "operand*", "modifier*", "expression?"],
  modifier: ["modifier_kind", "expression?"],
  measure: ["operand", "reference?"],
  reset: ["operand"],
  barrier: ["operand*"],
  nop: ["operand*"],
  delay: ["expression", "operand*"],
  box: ["expression?", "statement*"],

  block: ["statement*"],
  if: ["expression", "statement*", "statement*"],
  for: ["name", "value_type", "iterable", "statement*"],
  while: ["expression", "statement*"],
  switch: ["expression", "arm*"],
  case: ["expression+", "statement*"],
  default: ["statement*"],
  break: [],
  continue: [],
  end: [],

  def: ["name", "param*", "value_type?", "statement*"],
  param: ["name", "param_type"],
  extern: ["name", "extern_type*", "value_type?"],
  return: ["value?"],

  defcalgrammar: ["text"],
  cal: ["text"],
  defcal: ["name", "defcal_argument*", "defcal_operand+", "value_type?", "text"],

  id: ["name"],
  hardware_qubit: ["count"],
  int: ["integer"],
  bigint: ["digits"],
  float: ["number"],
  imaginary: ["number"],
  bool: ["boolean"],
  bitstring: ["bits"],
  duration: ["number", "unit"],

  unary: ["operator", "expression"],
  binary: ["operator", "expression", "expression"],
  call: ["name", "expression*"],
  cast: ["classical_type", "expression"],
  durationof: ["statement*"],
  index: ["expression", "subscript"],

  indices: ["index_item+"],
  range: ["expression?", "expression?", "expression?"],
  set: ["expression+"],
  array: ["array_item*"],
  concat: ["expression+"],
  measure_expr: ["operand"],
  quantum_call: ["name", "expression*", "operand+"],

  scalar_type: ["scalar_kind", "expression?"],
  complex_type: ["value_type?"],
  qubit_type: ["expression?"],
  array_type: ["value_type", "expression+"],
  array_ref_type: ["access", "value_type", "expression+?", "expression?"],
};

/** What one field holds. */
export interface Slot {
  readonly role: Role;
  readonly isList: boolean;
  readonly mayBeEmpty: boolean;
  readonly mayBeNull: boolean;
}

const slots: Map<string, Slot> = /* @__PURE__ */ new Map();

/** The slot at a position of a standard node; the first field is at 1. */
export function slotOf(node: Tagged, at: number): Slot | undefined {
  // Without operands, any gate but `gphase` would be the call of a subroutine.
  const needsOperands = at === 3 && node[0] === "gate_call" && node[1] !== "gphase";
  const notation = needsOperands ? "operand+" : fieldsOf(node[0]) && NOTATIONS[node[0] as Tag][at - 1];
  if (!notation) return undefined;
  let slot = slots.get(notation);
  if (!slot) {
    slot = {
      role: notation.replace(/\W+/, "") as Role,
      isList: /[*+]/.test(notation),
      mayBeEmpty: notation.includes("*"),
      mayBeNull: notation.includes("?"),
    };
    slots.set(notation, slot);
  }
  return slot;
}

/** A dialect's tag does not say what it is, so its node may stand wherever a node can. */
export function isAdded(value: unknown): boolean {
  return isTagged(value) && !fieldsOf(value[0]);
}

const tagIn = (value: unknown, ...tags: Tag[]): boolean =>
  isTagged(value) && (tags.includes(value[0] as Tag) || !fieldsOf(value[0]));

const expressionOr = (value: unknown, ...tags: Tag[]): boolean =>
  categoryOf(value) === "expression" || tagIn(value, ...tags);

const among = (value: unknown, words: string): boolean => words.split(" ").includes(value as string);

function isReference(value: unknown): boolean {
  while (isTagged(value) && value[0] === "index") value = value[1];
  return tagIn(value, "id");
}

const TESTS: Readonly<Record<Role, (value: unknown) => boolean>> = {
  program: (value) => isTagged(value) && value[0] === "program",
  statement: (value) => categoryOf(value) === "statement" || isAdded(value),
  annotatable: (value) =>
    isAdded(value) || (categoryOf(value) === "statement" && !tagIn(value, "annotated", "pragma", "block")),
  annotation: (value) => tagIn(value, "annotation"),
  modifier: (value) => tagIn(value, "modifier"),
  arm: (value) => tagIn(value, "case", "default"),
  param: (value) => tagIn(value, "param"),

  expression: (value) => expressionOr(value),
  defcal_expression: (value) => expressionOr(value),
  defcal_argument: (value) => expressionOr(value, "param"),
  value: (value) => expressionOr(value, "measure_expr", "quantum_call"),
  initialiser: (value) => expressionOr(value, "measure_expr", "quantum_call", "array", "concat"),
  assigned: (value) => expressionOr(value, "measure_expr", "quantum_call", "concat"),
  array_item: (value) => expressionOr(value, "array"),
  aliased: (value) => expressionOr(value, "concat"),
  iterable: (value) => expressionOr(value, "range", "set"),
  subscript: (value) => expressionOr(value, "range", "set", "indices"),
  index_item: (value) => expressionOr(value, "range"),
  integer_literal: (value) => tagIn(value, "int", "bigint"),
  range: (value) => tagIn(value, "range"),
  reference: isReference,
  operand: (value) => isReference(value) || tagIn(value, "hardware_qubit"),
  defcal_operand: (value) => tagIn(value, "id", "hardware_qubit"),

  type: (value) => categoryOf(value) === "type" || isAdded(value),
  value_type: (value) => tagIn(value, "scalar_type", "complex_type"),
  classical_type: (value) => tagIn(value, "scalar_type", "complex_type", "array_type"),
  declared_type: (value) => tagIn(value, "scalar_type", "complex_type", "array_type", "qubit_type"),
  extern_type: (value) => tagIn(value, "scalar_type", "complex_type", "array_ref_type"),
  param_type: (value) => tagIn(value, "scalar_type", "complex_type", "array_ref_type", "qubit_type"),

  name: (value) => typeof value === "string",
  text: (value) => typeof value === "string",
  operator: (value) => typeof value === "string",
  digits: (value) => typeof value === "string" && /^\d+$/.test(value),
  bits: (value) => typeof value === "string" && /^[01]+$/.test(value),
  number: Number.isFinite,
  integer: Number.isInteger,
  count: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
  boolean: (value) => typeof value === "boolean",
  version: (value) => value === 2 || value === 3,
  assign_operator: (value) => (ASSIGN_OPERATORS as readonly unknown[]).includes(value),
  direction: (value) => among(value, "input output"),
  access: (value) => among(value, "readonly mutable"),
  unit: (value) => among(value, "dt ns us ms s"),
  modifier_kind: (value) => MODIFIERS.includes(value as string),
  scalar_kind: (value) => among(value, "bit int uint float angle bool duration stretch"),
};

/** Whether a value can play a role. The fields of a node are not examined. */
export function fits(value: unknown, role: Role): boolean {
  return TESTS[role](value);
}

function fills(value: unknown, { role, isList, mayBeEmpty, mayBeNull }: Slot): boolean {
  if (value === null) return mayBeNull;
  if (!isList) return fits(value, role);
  return Array.isArray(value) && (mayBeEmpty || value.length > 0) && [...value].every(TESTS[role]);
}

/** The position of the first field of a standard node that holds what it cannot, or that is one too many. */
export function unsoundField(node: Tagged): number | undefined {
  const count = fieldsOf(node[0])?.length;
  if (count === undefined) return undefined;
  for (let at = 1; at <= count; at++) if (!fills(node[at], slotOf(node, at)!)) return at;
  return node.length > count + (spanOf(node) ? 2 : 1) ? count + 1 : undefined;
}
