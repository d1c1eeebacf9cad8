import type { NodeOf, Tag } from "../../grammar/ast";

/** A name for each field of a node, so that a row of the wrong length does not compile. */
type NamesFor<N> = N extends readonly [unknown, ...infer Fields, unknown]
  ? { readonly [At in keyof Fields]: string }
  : never;

/** The names of each node's fields, in order. `type` is taken by the tag, so a type is a `dataType`. */
export const FIELDS = {
  program: ["statements", "dialect"],
  version: ["text"],
  include: ["text"],
  pragma: ["text"],
  annotation: ["keyword", "text"],
  annotated: ["annotations", "statement"],

  qubit_decl: ["name", "size"],
  var_decl: ["name", "dataType", "initialiser"],
  const_decl: ["name", "dataType", "initialiser"],
  io_decl: ["name", "dataType", "direction"],
  alias: ["name", "value"],
  assign: ["operator", "target", "value"],
  expr_stmt: ["expression"],

  gate_def: ["name", "parameters", "qubits", "body"],
  opaque: ["name", "parameters", "qubits"],
  gate_call: ["name", "arguments", "operands", "modifiers", "duration"],
  modifier: ["kind", "argument"],
  measure: ["operand", "target"],
  reset: ["operand"],
  barrier: ["operands"],
  nop: ["operands"],
  delay: ["duration", "operands"],
  box: ["duration", "body"],

  block: ["body"],
  if: ["condition", "thenBody", "elseBody"],
  for: ["name", "dataType", "iterable", "body"],
  while: ["condition", "body"],
  switch: ["target", "arms"],
  case: ["values", "body"],
  default: ["body"],
  break: [],
  continue: [],
  end: [],

  def: ["name", "parameters", "returnType", "body"],
  param: ["name", "dataType"],
  extern: ["name", "parameterTypes", "returnType"],
  return: ["value"],

  defcalgrammar: ["text"],
  cal: ["text"],
  defcal: ["name", "arguments", "operands", "returnType", "text"],

  id: ["name"],
  hardware_qubit: ["number"],
  int: ["value"],
  bigint: ["digits"],
  float: ["value"],
  imaginary: ["value"],
  bool: ["value"],
  bitstring: ["digits"],
  duration: ["value", "unit"],

  unary: ["operator", "operand"],
  binary: ["operator", "left", "right"],
  call: ["name", "arguments"],
  cast: ["dataType", "operand"],
  durationof: ["body"],
  index: ["target", "index"],

  indices: ["items"],
  range: ["start", "step", "end"],
  set: ["items"],
  array: ["items"],
  concat: ["parts"],
  measure_expr: ["operand"],
  quantum_call: ["name", "arguments", "operands"],

  scalar_type: ["kind", "size"],
  complex_type: ["component"],
  qubit_type: ["size"],
  array_type: ["element", "dimensions"],
  array_ref_type: ["access", "element", "dimensions", "rank"],
} as const satisfies { readonly [T in Tag]: NamesFor<NodeOf<T>> };

const FIELDS_BY_TAG: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(FIELDS),
);

/** The names of a tag's fields, or nothing for a dialect's tag. */
export function fieldsOf(tag: string): readonly string[] | undefined {
  return FIELDS_BY_TAG.get(tag);
}

/** Refuses a key of a visitor or rewriter that is a tag in another spelling. Any other may be a dialect's tag. */
export function refuseMisspeltTags(byTag: object): void {
  const letters = (name: string): string => name.toLowerCase().replace(/[_-]/g, "");
  for (const key of Object.keys(byTag)) {
    const meant = !fieldsOf(key) && Object.keys(FIELDS).find((tag) => letters(tag) === letters(key));
    if (meant) throw new TypeError(`no node has the tag '${key}'; did you mean '${meant}'?`);
  }
}
