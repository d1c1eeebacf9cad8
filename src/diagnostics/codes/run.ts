import { defineCodes } from "../problem";
import { escapeText, quote } from "../text";

/** Faults of a sound program that `sample` meets. */
export const runProblems = /* @__PURE__ */ defineCodes({
  missing_input: (name: string) => ({
    message: `the input ${quote(name)} has no value`,
    hint: `give it one with the inputs option, or with --input ${escapeText(name)}=VALUE`,
  }),
  unbound_extern: (name: string) => ({
    message: `no function is bound to the extern ${quote(name)}`,
    hint: "give it one with the externs option of sample",
  }),
  extern_failed: (
    name: string,
    fault: { readonly reason: string } | { readonly gave: string; readonly wanted: string },
  ) => ({
    message: `the extern ${quote(name)} ${
      "reason" in fault
        ? `failed: ${escapeText(fault.reason)}`
        : `must give ${fault.wanted}, but gave ${fault.gave}`
    }`,
  }),
  no_such_extern: (name: string, similar: string | undefined) => ({
    severity: "warning",
    message: `the program has no extern named ${quote(name)}`,
    hint: similar && `did you mean ${quote(similar)}?`,
  }),
  unset_variable: (name: string) => ({
    severity: "warning",
    message: `${quote(name)} is read before it has a value, so it is taken as zero`,
    hint: "initialise it",
  }),
  unknown_time: () => ({
    severity: "warning",
    message: "this depends on a time that only a backend can work out, so it is taken as zero",
  }),
});
