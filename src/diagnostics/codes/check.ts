import { defineCodes, type Wording } from "../problem";
import { counted, escapeText, quote } from "../text";

/** What a name was used as. */
export type Wanted = keyof typeof WANTED;
export type GlobalOnly = keyof typeof GLOBAL_ONLY;
export type NotInGate = keyof typeof NOT_IN_GATE;

export interface Line {
  readonly file?: string;
  readonly line: number;
}

export interface Arity {
  readonly name: string;
  readonly numParams: number;
  readonly numQubits: number;
}

/** The likely cause of an unknown name. */
export interface NameAdvice {
  readonly similar?: string | undefined;
  /** The library that declares it. */
  readonly library?: string;
  /** The edit that includes that library. */
  readonly fix?: Wording["fix"];
  /** Only the default reading of `qelib1.inc` has it. */
  readonly notStrict?: true;
  /** Only this version has it. */
  readonly otherVersion?: number;
  /** A later version has it as a keyword. */
  readonly isNewKeyword?: true;
  /** It was declared here, in a scope that has ended. */
  readonly ended?: Line;
}

const WANTED = {
  value: "a value",
  gate: "a gate",
  function: "a function",
  qubit: "a qubit",
  angle: "an angle",
  bits: "a classical register",
  target: "a classical variable",
} as const;

const GLOBAL_ONLY = {
  include: "an include",
  pragma: "a pragma",
  defcalgrammar: "'defcalgrammar'",
  qubit_decl: "a qubit declaration",
  array: "an array declaration",
  io_decl: "an input or output declaration",
  gate_def: "a gate definition",
  opaque: "an opaque declaration",
  def: "a subroutine definition",
  extern: "an extern declaration",
  defcal: "a defcal",
} as const;

const NOT_IN_GATE = {
  var_decl: "declare a classical variable",
  assign: "hold an assignment",
  expr_stmt: "hold a subroutine call or an expression",
  measure: "measure",
  reset: "reset a qubit",
  end: "end the program",
  cal: "hold a calibration block",
  hardware_qubit: "name a physical qubit",
} as const;

const REFUSALS = {
  outside_roots: [
    "it lies outside the folders that may be searched",
    "allow its folder with includePath, or -I on the command line",
  ],
  not_regular: ["it is not a regular file", undefined],
  failed: ["", undefined],
} as const;

const at = ({ file, line }: Line): string =>
  `line ${line}${file === undefined ? "" : ` of ${escapeText(file)}`}`;
const signature = ({ numParams, numQubits }: Arity): string =>
  `${counted(numParams, "parameter")} and ${counted(numQubits, "qubit")}`;

function advise({
  similar,
  library,
  notStrict,
  otherVersion,
  isNewKeyword,
  ended,
}: NameAdvice): string | undefined {
  if (isNewKeyword) return "it is a keyword of OpenQASM 3, but this program is read as OpenQASM 2";
  if (library) return `it is in the standard library: write include "${library}";`;
  if (notStrict) return "the paper's qelib1.inc lacks it: define it, or turn off strict";
  if (otherVersion) return `only OpenQASM ${otherVersion} comes with it: define it with 'gate'`;
  if (ended) return `the one declared on ${at(ended)} is no longer in scope`;
  return similar === undefined ? undefined : `did you mean ${quote(similar)}?`;
}

function advised(advice: NameAdvice): Pick<Wording, "hint" | "fix"> {
  return { hint: advise(advice), fix: advice.fix ?? advice.similar };
}

function describe(kind: string, type: string): string {
  if (kind === "gate" || kind === "subroutine" || kind === "qubit") return `a ${kind}`;
  if (kind === "parameter") return "a parameter of this gate";
  if (kind === "function") return "a built-in function";
  if (kind === "register") return `a ${type.startsWith("qubit") ? "quantum" : "classical"} register`;
  return `${kind === "alias" || kind === "array" ? "an" : "a"} ${kind} of type ${type}`;
}

function howToUse(name: string, kind: string, wanted: Wanted): string | undefined {
  if (kind === "gate" && wanted !== "qubit")
    return `a gate takes its qubits after its name, as in ${quote(`${name} q;`)}`;
  const isCallable = kind === "subroutine" || kind === "function";
  return isCallable ? `call it with all its arguments in parentheses: ${quote(`${name}(…)`)}` : undefined;
}

/** Faults of includes, names, placement, gates and control flow. */
export const checkProblems = /* @__PURE__ */ defineCodes({
  include_not_found: (path: string, hasResolver: boolean) => ({
    message: `the included file ${quote(path)} was not found`,
    hint: hasResolver
      ? "to search another folder, name it in includePath, or with -I on the command line"
      : "text alone is never checked against the disk: pass resolveInclude, or use checkFile",
  }),
  unreadable_include: (path: string, reason: keyof typeof REFUSALS, detail: string = "") => ({
    message: `${quote(path)} cannot be included: ${REFUSALS[reason][0]}${escapeText(detail)}`,
    hint: REFUSALS[reason][1],
  }),
  include_cycle: (chain: readonly string[]) => ({
    message: `the includes form a cycle: ${chain.map(escapeText).join(" -> ")}`,
  }),
  included_twice: (library: string) => ({
    message: `${quote(library)} is already included`,
    hint: "an include declares its gates, and a name is declared once: remove this line",
    fix: "",
  }),

  undeclared_name: (name: string, advice: NameAdvice) => ({
    message: `${quote(name)} is not declared`,
    ...advised(advice),
  }),
  unknown_gate: (name: string, advice: NameAdvice) => ({
    message: `there is no gate named ${quote(name)}`,
    ...advised(advice),
  }),
  unknown_function: (name: string, advice: NameAdvice) => ({
    message: `there is no function named ${quote(name)}`,
    ...advised(advice),
  }),
  used_before_declaration: (name: string, declaration: Line) => ({
    message: `${quote(name)} is used before it is declared`,
    hint: `its declaration, on ${at(declaration)}, must come first`,
  }),
  duplicate_name: (
    name: string,
    first: Line | "builtin" | "library",
    byLibrary: boolean,
    kindsDiffer: boolean,
  ) => ({
    message: `${byLibrary ? `this library declares ${quote(name)}, which` : quote(name)} is already ${
      first === "builtin"
        ? "built in"
        : first === "library"
          ? "a gate of the included library"
          : `declared, on ${at(first)}`
    }`,
    hint: `${kindsDiffer ? "gates, registers and variables share their names" : "a name is declared once in a scope"}: rename one of the two`,
  }),
  not_visible: (name: string, owner: string, mustBePassed: boolean) => ({
    message: `a ${owner} cannot see the global ${quote(name)}`,
    hint: mustBePassed ? "pass it as an argument" : "pass it as an argument, or declare it const",
  }),
  wrong_kind: (name: string, kind: string, type: string, wanted: Wanted, hidesGate: boolean = false) => ({
    message: `${quote(name)} is ${describe(kind, type)}, not ${WANTED[wanted]}`,
    hint: hidesGate ? "it hides the gate of that name: rename it" : howToUse(name, kind, wanted),
  }),
  not_assignable: (name: string, kind: string) => ({
    message: `${quote(name)} is ${kind === "constant" ? "a constant" : "readonly"}, and cannot be changed`,
    hint: kind === "array" ? "declare the parameter mutable" : undefined,
  }),

  global_only: (what: GlobalOnly) => ({
    message: `${GLOBAL_ONLY[what]} can stand only at the top level`,
    hint: "move it out of all braces, loops and conditions",
  }),
  not_in_gate: (what: NotInGate, callee?: string) => ({
    message: `a gate cannot ${NOT_IN_GATE[what]}${callee === undefined ? "" : `, as ${quote(callee)} does`}`,
    hint: "a gate is unitary, and made of other gates: write a subroutine with 'def'",
  }),
  outside_loop: (keyword: string) => ({ message: `'${keyword}' is not inside a loop` }),
  outside_subroutine: () => ({
    message: "'return' is not inside a subroutine",
    hint: "to stop the program, write 'end;'",
  }),

  wrong_parameter_count: (name: string, wanted: number, found: number) => ({
    message: `${quote(name)} takes ${counted(wanted, "parameter")}, but is given ${found}`,
  }),
  wrong_qubit_count: (name: string, wanted: number, controls: number, found: number) => ({
    message: `${quote(name)}${controls ? ` with ${counted(controls, "control")}` : ""} acts on ${counted(wanted + controls, "qubit")}, but is given ${found}`,
    hint:
      found < wanted + controls && found > 0
        ? "a register counts as one: the gate is repeated over its qubits"
        : wanted === 0 && found > controls
          ? "it names no qubits but its controls"
          : undefined,
  }),
  repeated_qubit: (operand: string) => ({
    message: `${quote(operand)} repeats a qubit that this call already has`,
    hint: "the qubits of one call must all differ",
  }),
  broadcast_mismatch: (first: number, found: number) => ({
    message: `this register has ${counted(found, "qubit")}, but an earlier one has ${first}`,
    hint: "a gate is repeated over registers of one size only",
  }),
  measure_mismatch: (qubits: string, target: string) => ({
    message: `${qubits} cannot be measured into ${target}`,
    hint: "measure a qubit into a bit, or a register into a bit register of the same size",
  }),
  recursive_gate: (name: string) => ({ message: `the gate ${quote(name)} cannot call itself` }),
  indexed_gate_qubit: (name: string) => ({
    message: `${quote(name)} is one qubit of this gate, and cannot be indexed`,
    hint: "give the gate a name for each qubit",
  }),
  physical_qubit_in_gate: (number: number) => ({
    message: `a gate cannot act on the physical qubit $${number}`,
    hint: "pass it as an argument",
  }),
  custom_instruction_mismatch: (declared: Arity, custom: Arity) => ({
    message: `${quote(declared.name)} is declared with ${signature(declared)}, but customInstructions gives it ${signature(custom)}`,
  }),
  negative_duration: () => ({ message: "an instruction cannot last a negative time" }),

  wrong_return: (name: string, type: string | undefined) => ({
    message: type
      ? `${quote(name)} must return a value of type ${type}`
      : `${quote(name)} is declared to return nothing`,
    hint: type ? undefined : "name its result after the parameters, as in '-> bit'",
  }),
  never_returns: (name: string, type: string) => ({
    message: `${quote(name)} is declared to return ${type}, but has no 'return'`,
  }),
  no_result: (name: string) => ({ message: `${quote(name)} gives no value` }),
  overlapping_arrays: () => ({ message: "this array overlaps another mutable argument" }),
  not_iterable: (type: string) => ({
    message: `a loop cannot run over ${type}`,
    hint: "it takes a range, a set, a bit register or an array of one dimension",
  }),
  open_loop_range: () => ({ message: "the range of a loop needs both its start and its end" }),
  switch_without_case: () => ({ message: "a switch needs at least one case" }),
  arm_after_default: (arm: string) => ({
    message: arm === "default" ? "a switch has only one default" : "a case cannot follow the default",
  }),
  duplicate_case: (value: string) => ({ message: `this switch already has a case for ${quote(value)}` }),

  integer_division: (text: string) => ({
    severity: "warning",
    message: `${quote(text)} divides integers, and so drops the fraction`,
    hint: "make one side a float, as in 1.0 / 2",
  }),
  xor_as_power: (text: string) => ({
    severity: "warning",
    message: `${quote(text)} is an exclusive or, not a power`,
    hint: "OpenQASM 3 writes a power with **",
  }),
  value_changed: (value: string, type: string, result: string) => ({
    severity: "warning",
    message: `${quote(value)} becomes ${quote(result)} as ${type}`,
    hint: "if that is meant, write a cast",
  }),
  never_true: (width: number) => ({
    severity: "warning",
    message: `this condition never holds: the number does not fit in ${counted(width, "bit")}`,
  }),
  empty_loop: () => ({
    severity: "warning",
    message: "this range is empty, so the loop never runs",
    hint: "a range is start:step:end, and counts down only with a negative step",
  }),
  loop_past_end: (subscript: string, index: string, length: number) => ({
    severity: "warning",
    message: `${quote(subscript)} reaches ${quote(index)} in this loop, which is out of range for a size of ${length}`,
    hint: "a range includes its end, as in [0:n - 1]",
  }),
  empty_register: (name: string) => ({
    severity: "warning",
    message: `the register ${quote(name)} is empty`,
  }),
  may_not_return: (name: string, type: string) => ({
    severity: "warning",
    message: `${quote(name)} can reach its end without returning ${type}`,
  }),
});
