import { defineCodes } from "../problem";
import { counted, quote } from "../text";

export const circuitProblems = /* @__PURE__ */ defineCodes({
  invalid_argument: (what: string, wanted: string, given: string) => ({
    message: `${what} must be ${wanted}, not ${given}`,
  }),
  no_such_gate: (name: string) => ({ message: `there is no standard gate named ${quote(name)}` }),
  no_such_bit: (noun: string, which: string, count: number) => ({
    message: `${which} is not among the circuit's ${counted(count, noun)}`,
  }),
  repeated_bit: (name: string, noun: string, index: number) => ({
    message: `${quote(name)} is given ${noun} ${index} twice`,
  }),
  operation_mismatch: (name: string, noun: string, wanted: number, given: number) => ({
    message: `${quote(name)} takes ${counted(wanted, noun)}, not ${given}`,
  }),
  uneven_broadcast: (name: string, one: number, other: number) => ({
    message: `${quote(name)} cannot pair ${counted(one, "bit")} with ${other}`,
    hint: "give lists of one length, or single bits",
  }),
  already_in_circuit: (name: string | null) => ({
    message: `the circuit already has ${name === null ? "this bit" : `a register named ${quote(name)}`}`,
  }),
  unbound_parameter: (name: string) => ({
    message: `the parameter ${quote(name)} has no value`,
    hint: "give it one with assignParameters, or with the inputs option of loads",
  }),
  no_such_parameter: (name: string) => ({ message: `the circuit has no parameter named ${quote(name)}` }),
  undefined_result: (calculation: string) => ({ message: `${calculation} has no finite real value` }),
  not_unitary: (name: string, conditional: boolean) => ({
    message: `${conditional ? "a conditional " : ""}${quote(name)} is not a unitary operation`,
    hint: name === "measure" ? "removeFinalMeasurements drops the measurements at the end" : undefined,
  }),
  opaque_gate: (name: string) => ({ message: `the gate ${quote(name)} is opaque, so its action is unknown` }),
  invalid_matrix: (lacks: string) => ({ message: `the matrix is not ${lacks}` }),
  stray_jump: (name: string) => ({ message: `${quote(name)} stands outside any loop` }),
  cannot_export: (what: string, version: number, hint?: string) => ({
    message: `OpenQASM ${version} cannot express ${what}`,
    hint,
  }),
});
