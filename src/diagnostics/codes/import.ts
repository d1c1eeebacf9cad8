import { defineCodes } from "../problem";
import { escapeText, quote } from "../text";

/** Why a value is not known while a program is loaded. */
export type Obstacle = keyof typeof OBSTACLES;
export type Unsupported = keyof typeof UNSUPPORTED;

const OBSTACLES = {
  unset: ["a variable that was never given a value", "initialise it"],
  input: ["an input that has no value", "give it one with the inputs option"],
  measured: [
    "measured bits",
    "only bits, and the condition of an if, a while or a switch, can, through integer operators",
  ],
  branch: ["whether a measurement led to an assignment", "put the instructions into the branch itself"],
  overwritten: ["a bit that is measured again in between", "measure into another bit"],
  timing: ["a time that only a backend can work out", undefined],
} as const;

export type Directive = "pragma" | "annotation" | "calibration" | "noise";

const UNSUPPORTED = {
  calibration: ["pulse-level calibration", undefined],
  extern: ["a call of an extern function", undefined],
  dialect: ["a dialect's own syntax", undefined],
  gate_duration: ["a duration on a gate", "put the gate in a box of that duration"],
  timing_in_gate: ["a delay or a box inside a gate", "write a subroutine with 'def'"],
  stores: [
    "all the values that this program gives to bits",
    "use fewer variables that depend on one another",
  ],
  output: ["an output other than measured bits", "declare it as an ordinary variable"],
  changing_variable: [
    "a variable that changes from pass to pass of a loop that only a measurement ends",
    "bound the number of passes, as in 'while (c == 0 && n < 10)'",
  ],
  conditional_exit: ["a 'return' or an 'end' that depends on a measurement", undefined],
  conditional_call: [
    "quantum instructions inside a condition that depends on a measurement",
    "call first, and test the result",
  ],
  continue_in_box: ["a 'continue' out of a box in an unrolled loop that also has a 'break'", undefined],
  modified_operation: ["a modifier on a custom instruction that is not a gate", undefined],
} as const;

/** Faults of a sound program that `loads` meets. */
export const importProblems = /* @__PURE__ */ defineCodes({
  unsupported: (what: Unsupported | { readonly dependsOn: Obstacle }) =>
    typeof what === "string"
      ? { message: `a circuit cannot hold ${UNSUPPORTED[what][0]}`, hint: UNSUPPORTED[what][1] }
      : {
          message: `a circuit needs this value, but it depends on ${OBSTACLES[what.dependsOn][0]}`,
          hint: OBSTACLES[what.dependsOn][1],
        },
  no_such_input: (name: string, similar: string | undefined) => ({
    message: `the program has no input named ${quote(name)}`,
    hint: similar && `did you mean ${quote(similar)}?`,
  }),
  instruction_failed: (name: string, reason?: string) => ({
    message: `the custom instruction ${quote(name)} ${
      reason === undefined
        ? "did not build an operation on its qubits alone"
        : `failed: ${escapeText(reason)}`
    }`,
  }),
  directive_ignored: (what: Directive, isRun: boolean) => ({
    severity: "warning",
    message: isRun
      ? `the outcomes take no account of this ${what}`
      : `a circuit has no place for this ${what}, so it is ignored`,
    hint:
      isRun && what === "pragma" ? "a vendor's pragma needs its dialect, as in --dialect braket" : undefined,
  }),
  bits_not_stored: (name: string) => ({
    severity: "warning",
    message: `the value of ${quote(name)} is used while loading, but the circuit's bits stay 0`,
    hint: "declare it const, or as a uint",
  }),
});
