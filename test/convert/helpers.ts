import { check, convert, unwrap } from "../../src";
import { loads } from "../../src/circuits";
import { expectClose } from "../circuit/helpers";

export const QASM2 = 'OPENQASM 2.0;\ninclude "qelib1.inc";\n';
export const QASM3 = 'OPENQASM 3.0;\ninclude "stdgates.inc";\n';

/** The converted text, which must pass the strict check as the version asked for. */
export function converted(source, to, options = {}) {
  const text = unwrap(convert(source, { to, ...options }));
  expect(unwrap(check(text, { strict: true })).program[2]).toBe(to);
  return text;
}

/** Converts statements under one version's opening lines, and gives what follows the other's. */
export function body(statements, to, options = {}) {
  const [from, opening] = to === 3 ? [QASM2, QASM3] : [QASM3, QASM2];
  const text = converted(from + statements, to, options);
  expect(text.slice(0, opening.length)).toBe(opening);
  return text.slice(opening.length).trimEnd();
}

export function expectSameMatrix(source, text) {
  const [before, after] = [source, text].map((program) => unwrap(loads(program)).toMatrix());
  expectClose(after, before, { upToPhase: true, tolerance: 1e-8 });
}
