import { defineCodes, type Wording } from "../problem";
import { quote } from "../text";
import { type Role, ROLES, show } from "./roles";

/** What one version has no syntax for, where a tag alone does not say it. */
const CONSTRUCTS = {
  single_qubit: "a qubit outside a register",
  variable: "a variable that is not a register of bits",
  initialiser: "a variable with an initial value",
  computed_integer: "a size, an index or a compared value that is not an integer literal",
  modifier: "a gate modifier",
  gate_duration: "a gate with a duration",
  no_operands: "a gate without qubits",
  discarded_measurement: "a measurement without a target",
  condition: "a condition other than 'bits == integer'",
  else: "'else'",
  conditional_body: "an 'if' that governs anything but one gate, measurement or reset",
  gate_body: "a gate body with anything but gates and barriers",
  opaque: "an opaque gate",
  built_gate: "a gate that is built from numbers, with arguments that are not constant",
  dialect_meaning: "what a dialect means by this statement",
  renamed_in_text: "this text, since a name in it has to change to keep clear of the standard library",
  pragma: "a pragma",
  annotation: "an annotation",
  extern: "an external function",
  calibration: "a calibration",
  timing: "timing: 'delay', 'box' or 'nop'",
  input: "an input that has no value",
  assigned_bits: "bits that are given a value other than by measuring",
  output: "an output that is not bits",
};

const CONSTRUCT_HINTS: Partial<Record<Construct, string>> = {
  opaque: "give the gate a body, or a 'defcal' once the program is in version 3",
  input: "make it a constant, or give its value in the option 'inputs'",
};

/** What a conversion to version 2 leaves behind, though every measurement stays the same. */
const LEFT_BEHIND = {
  unused: (name: string): string =>
    `${quote(name)} is left out: it is never used, and the other version cannot hold it`,
  phase: () => "OpenQASM 2 has no global phase, so this one is left out",
  physical_qubits: () => "OpenQASM 2 has no physical qubits, so they become a register with the same numbers",
  variable: (name: string) =>
    `OpenQASM 2 has no variables, so ${quote(name)} is no result of the converted program`,
  comments: () => "this program had to be unrolled, so its comments are left out from here on",
};

export type Construct = keyof typeof CONSTRUCTS;

/** What each kind of text must be like to be read back as written. */
const TEXT_RULES = {
  path: "a path is not empty, and holds no tab, no line end and at most one kind of quote",
  line: "this text is the rest of a line: not empty, with no line end, and no white space at either end",
  keyword: "an annotation's keyword is names joined by dots, without the '@'",
  calibration: "braces in a calibration body must balance",
  version: "a version is written as '2.0', '3' or '3.1'",
  bits: "a bit string is one or more of the digits 0 and 1",
  digits: "a 'bigint' holds decimal digits",
};

export type TextKind = keyof typeof TEXT_RULES;

export type { Role };

/** What is wrong with a node. `role` is what the value, or the item of a list, should have been. */
export type NodeFault =
  | {
      readonly field: string;
      readonly value: unknown;
      readonly role?: Role | undefined;
      readonly isItem?: boolean;
    }
  | "surplus"
  | "cycle";

/** Why a hole of a template cannot take its value. */
export type HoleFault =
  | { readonly found: unknown; readonly role: Role }
  | { readonly listFor: Role }
  | { readonly name: string; readonly isKeyword: boolean }
  | { readonly tag: string; readonly field: string | undefined }
  | { readonly header: string; readonly version: number }
  | "inside";

function holeWording(fault: HoleFault): Wording {
  if (fault === "inside") {
    return {
      message: "is inside a word, a string, a comment or a line of text",
      hint: "a hole stands for a whole name or node; build that, and put it in",
    };
  }
  if ("name" in fault) {
    return {
      message: `takes one name, and ${quote(fault.name)} is ${fault.isKeyword ? "a keyword" : "none"}`,
      hint: fault.isKeyword
        ? "choose another name"
        : "a string is never syntax: parse it, and put the node in",
    };
  }
  if ("header" in fault) {
    return {
      message: `got the header of version ${quote(fault.header)}, but the template is of version ${fault.version}`,
      hint: "choose the version with template({ version })",
    };
  }
  if ("tag" in fault) {
    const where = fault.field ? `see its ${quote(fault.field)}` : "it has too many fields";
    return { message: `got a malformed ${quote(fault.tag)} node: ${where}` };
  }
  const [role, found] = "listFor" in fault ? [fault.listFor, "a list"] : [fault.role, show(fault.found)];
  return { message: `takes ${ROLES[role]}, but got ${found}` };
}

export const printProblems = /* @__PURE__ */ defineCodes({
  inexpressible: (version: number, what: Construct | { tag: string } | { operator: string }) => ({
    message: `OpenQASM ${version} cannot express ${
      typeof what === "string"
        ? CONSTRUCTS[what]
        : "tag" in what
          ? `a ${quote(what.tag)} node here`
          : `the operator ${quote(what.operator)} here`
    }`,
    hint: typeof what === "string" ? CONSTRUCT_HINTS[what] : undefined,
  }),
  invalid_in_target: (version: number, reason: string) => ({
    message: `this statement would not be valid OpenQASM ${version}: ${reason}`,
  }),
  not_carried_over: (what: keyof typeof LEFT_BEHIND, name: string = "") => ({
    severity: "warning",
    message: LEFT_BEHIND[what](name),
  }),
  unprintable_name: (name: unknown, version: number, isKeyword: boolean) => ({
    message: `${show(name)} is ${isKeyword ? "a keyword" : "not a name"} in OpenQASM ${version}`,
    hint: isKeyword ? "choose another name" : "a name is letters, digits and '_', and begins with no digit",
  }),
  unprintable_text: (text: unknown, kind: TextKind) => ({
    message: `${show(text)} would not be read back as written`,
    hint: TEXT_RULES[kind],
  }),
  unprintable_number: (value: unknown, tag: string) => ({
    message: `no ${quote(tag)} literal has the value ${show(value)}`,
  }),
  misplaced_node: (found: unknown, role: Role) => ({
    message: `expected ${ROLES[role]}, found ${show(found)}`,
  }),
  misplaced_header: () => ({ message: "a 'version' node can only be the first statement of a program" }),
  malformed_node: (tag: string, fault: NodeFault) => {
    const node = `this ${quote(tag)} node`;
    if (typeof fault === "string")
      return { message: `${node} ${fault === "cycle" ? "is inside itself" : "has too many fields"}` };
    const { field, value, role, isItem } = fault;
    return {
      message: `${node} cannot have ${show(value)} ${isItem ? "among" : "as"} its ${quote(field)}`,
      hint:
        value === undefined
          ? "an absent field is null, and an absent list is []"
          : role && `write ${ROLES[role]}`,
    };
  },
  bad_hole: (hole: number, fault: HoleFault) => {
    const { message, hint } = holeWording(fault);
    return { message: `hole ${hole} ${message}`, hint };
  },
  unknown_tag: (tag: string, lacks: "printer" | "dialect" = "printer") =>
    lacks === "dialect"
      ? {
          message: `${quote(tag)} is no tag of OpenQASM`,
          hint: "if it is a dialect's, give the option 'dialects'",
        }
      : {
          message: `there is no printer for ${quote(tag)} nodes`,
          hint: "give one in the option 'printers'",
        },
});
