/** How an error speaks of a production, by its name, which the two versions share. */
const BY_PRODUCTION = {
  versionHeader: ["bad_version", "the version header", "OPENQASM 3.0;"],
  includeStatement: ["bad_include", "an include", 'include "file.inc";'],
  qregDeclaration: ["bad_qreg", "a qreg declaration", "qreg q[2];"],
  qubitDeclaration: ["bad_qreg", "a qubit declaration", "qubit[2] q;"],
  cregDeclaration: ["bad_creg", "a creg declaration", "creg c[2];"],
  variableDeclaration: ["bad_declaration", "a declaration", "int[8] n = 1;"],
  constDeclaration: ["bad_declaration", "a constant", "const int n = 1;"],
  ioDeclaration: ["bad_declaration", "an input or output", "input float theta;"],
  aliasDeclaration: ["bad_declaration", "an alias", "let pair = q[0:1];"],
  assignment: ["bad_assignment", "an assignment", "n = n + 1;"],
  scalarType: ["bad_type", "a type", "int[8]"],
  complexType: ["bad_type", "a complex type", "complex[float[64]]"],
  arrayType: ["bad_type", "an array type", "array[int[8], 4]"],
  arrayReferenceType: ["bad_type", "an array parameter", "readonly array[int[8], #dim=1]"],
  expressionStatement: ["bad_expression", "an expression", "f(a + 1);"],
  gateDefinition: ["bad_gate", "a gate definition", "gate turn(theta) a { rx(theta) a; }"],
  opaqueDeclaration: ["bad_gate", "an opaque declaration", "opaque turn(theta) a;"],
  gateCall: ["bad_gate_call", "a gate call", "crz(pi/2) q[0], q[1];"],
  modifier: ["bad_gate_call", "a gate modifier", "pow(2) @ ctrl @ x a, b;"],
  measureStatement: ["bad_measurement", "a measurement", "measure q[0] -> c[0];"],
  measureExpression: ["bad_measurement", "a measurement", "measure q[0]"],
  quantumCallStatement: ["bad_measurement", "a measure-like call", "probe q[0] -> c[0];"],
  barrierStatement: ["bad_barrier", "a barrier", "barrier q[0], q[1];"],
  resetStatement: ["bad_instruction", "a reset", "reset q[0];"],
  nopStatement: ["bad_instruction", "a nop", "nop q[0];"],
  delayStatement: ["bad_instruction", "a delay", "delay[20ns] q[0];"],
  boxStatement: ["bad_instruction", "a box", "box[1us] { x q; }"],
  ifStatement: ["bad_conditional", "an if statement", "if (c == 1) x q[0];"],
  forLoop: ["bad_loop", "a for loop", "for int i in [0:3] { x q[i]; }"],
  whileLoop: ["bad_loop", "a while loop", "while (n < 3) { n += 1; }"],
  breakStatement: ["bad_loop", "a break", "break;"],
  continueStatement: ["bad_loop", "a continue", "continue;"],
  switchStatement: ["bad_switch", "a switch", "switch (n) { case 0, 1 { x q; } default { } }"],
  subroutineDefinition: ["bad_subroutine", "a subroutine", "def twice(int n) -> int { return 2 * n; }"],
  externDeclaration: ["bad_subroutine", "an extern", "extern decode(bit[4]) -> int;"],
  returnStatement: ["bad_subroutine", "a return", "return n;"],
  defcalGrammarStatement: ["bad_calibration", "a defcalgrammar", 'defcalgrammar "openpulse";'],
  calStatement: ["bad_calibration", "a cal block", "cal { … }"],
  defcalStatement: ["bad_calibration", "a defcal", "defcal rx(angle theta) $0 { … }"],
  pragma: ["bad_directive", "a pragma", "pragma vendor.setting on"],
  annotatedStatement: [
    "bad_directive",
    "an annotated statement",
    "@vendor.hint, and a statement on the next line",
  ],
} as const;

/** These name the part that is wrong, whatever holds it. */
const PART_CODES = ["bad_statement", "bad_argument", "bad_parameter", "missing_equals"] as const;

/** The code of a construct that is not written as it must be. */
export type ConstructCode =
  (typeof BY_PRODUCTION)[keyof typeof BY_PRODUCTION][0] | (typeof PART_CODES)[number];

/** Its code, what it is called, and one that is written well. */
export type Construct = readonly [code: ConstructCode, noun: string, example: string];

export const CONSTRUCTS: ReadonlyMap<string, Construct> = new Map(Object.entries(BY_PRODUCTION));

export const CONSTRUCT_CODES: readonly ConstructCode[] = [
  ...PART_CODES,
  ...Object.values(BY_PRODUCTION).map(([code]) => code),
];

/** The grammar's labels that take more than an article. */
const EXPECTATIONS: ReadonlyMap<string, string> = new Map([
  ["EOF", "the end of the text"],
  ["operand", "a qubit or register"],
  ["string", "a quoted string"],
  ["iterable", "a range, a set or an expression"],
  ["gate operation", "a gate call or a barrier"],
  ["operation", "a gate call, a measurement or a reset"],
  ["pragma text", "text on the same line"],
]);

/** A label of the grammar's, or of a user's parser, as a message says it. */
export function expectation(label: string): string {
  if (/^[^a-z]|^(an?|the|no) /.test(label) && label !== "EOF") return label;
  return EXPECTATIONS.get(label) ?? `${/^[aeiou]/.test(label) ? "an" : "a"} ${label}`;
}
