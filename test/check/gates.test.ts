import fc from "fast-check";
import { accepts, codesOf, QASM2, QASM3, rules } from "./helpers";

// prettier-ignore
rules(QASM3, [
  ["wrong_parameter_count", "rx a;", "", "rx(1) a;"],
  ["wrong_parameter_count", "gphase(1, 2);", "", "gphase(1);"],
  ["wrong_qubit_count", "cx r;", "", "cx r[0], r[1];"],
  ["wrong_qubit_count", "ctrl(2) @ negctrl @ x q[0], q[1], a;", "", "ctrl(2) @ inv @ pow(0.5) @ x q[0], q[1], a;"],
  ["wrong_qubit_count", "gphase(1) a;", "", "ctrl @ gphase(1) a;"],
  ["wrong_qubit_count", "defcal g $0 {} g $0, $1;", "g $0, $1;", "defcal g $0 {} defcal g $0, $1 {} g $0, $1;"],
  ["invalid_size", "ctrl(0) @ x a;", "0", "ctrl(2 - 1) @ x a, q;"],
  ["not_constant", "int n = 1; ctrl(n) @ x a, q;", "n", "int n = 1; pow(n) @ x a;"],
  ["type_mismatch", "pow(1im) @ x a;", "1im", "pow(-1.5) @ x a;"],
  ["type_mismatch", "rx(1ns) a;", "1ns", "defcal g(duration d) $0 {} g(1ns) $0;"],
  ["repeated_qubit", "cx q[2], q[-1];", "q[-1]", "cx q[1], q[-1];"],
  ["repeated_qubit", "cx $1, $1;", "$1", "cx $0, a;"],
  ["repeated_qubit", "cx q, q[1];", "q[1]", "cx q[0:2:2], q[1];"],
  ["repeated_qubit", "cx q, q[2:-1:0];", "q[2:-1:0]", "cx r, r[1:-1:0];"],
  ["repeated_qubit", "let w = r ++ q[1:2]; cx w[2], q[1];", "q[1]", "let w = r ++ q[1:2]; cx w[2], q[0];"],
  ["repeated_qubit", "int i; cx q[i], q[i];", "q[i]", "int i; int j; cx q[i], q[j];"],
  ["repeated_qubit", "int i; cx q[i], q;", "q", "int i; cx r[i], q; cx r[i:-1:0], r;"],
  ["repeated_qubit", "def f(qubit[3] v, qubit[2] w) {} int i; f(q, q[i:i + 1]);", "q[i:i + 1]", "def f(qubit[3] v, qubit w) {} int i; f(q, r[i]);"],
  ["repeated_qubit", "gate g w { cx w, w; }", "w", "barrier a, a; nop q, q[0];"],
  ["broadcast_mismatch", "cx q, r;", "r", "cx q[{0, 2}], r;"],
  ["broadcast_mismatch", "cx q[0:0], r;", "r", "cx q[0], r;"],
  ["measure_mismatch", "c = measure r;", "", "c[0:1] = measure r;"],
  ["measure_mismatch", "measure q -> b;", "", "measure q[0:0] -> b;"],
  ["measure_mismatch", "float f = measure a;", "measure a", "bool f = measure a; angle[4] k; measure a -> k[0];"],
  ["recursive_gate", "gate g w { g w; }", "g", "gate f w {} gate g w { f w; }"],
  ["indexed_gate_qubit", "gate g w { h w[0]; }", "w[0]", "def g(qubit[1] w) { h w[0]; }"],
  ["physical_qubit_in_gate", "gate g w { h $0; }", "$0", "h $0;"],
  ["no_result", "b = h a;", "h a", "defcal probe $0 -> bit {} b = probe $0;"],
  ["type_mismatch", "delay[5] a;", "5", "delay[5dt] a; delay[0] a;"],
  ["type_mismatch", "box[1.5] {}", "1.5", "stretch w; box[2 * w + 1ns] { x[w] a; }"],
  ["negative_duration", "delay[1ns - 1us] a;", "1ns - 1us", "delay[1ns - 1dt] a;"],
  ["unknown_gate", "duration d = durationof({ g a; });", "g", "const duration d = durationof({ x a; }) / 2;"],
]);

// prettier-ignore
rules(QASM2, [
  ["wrong_parameter_count", "U(0, 0) q;", "", "U(0, 0, 0) q;"],
  ["repeated_qubit", "CX q, q;", "q", "CX q, r[0];"],
  ["index_out_of_range", "h q[3];", "3", "h q[2];"],
  ["measure_mismatch", "qreg w[1]; measure w -> c[0];", "measure w -> c[0];", "qreg w[0]; creg d[0]; measure w -> d;"],
  ["indexed_gate_qubit", "gate g w { h w[0]; }", "w[0]", "opaque o(k) w; gate g w { o(1) w; }"],
]);

rules(QASM3, [["measure_mismatch", "measure q[0:0] -> b;", "", "measure q[0] -> b;"]], { strict: true });

accepts(QASM3, [
  "int i; cx q[0:i], r; c = measure q[i:2];",
  "defcal measure $0 -> complex {} complex iq = measure $0;",
]);

describe("customInstructions", () => {
  const customInstructions = [
    { name: "free", numParams: 1, numQubits: 2, builtin: true },
    { name: "own", numParams: 0, numQubits: 1 },
  ];
  // prettier-ignore
  rules(QASM2, [
    ["wrong_qubit_count", "free(1) q;", "", "free(1) q[0], q[1];"],
    ["unknown_gate", "own q;", "own", "opaque own w; own q;"],
    ["custom_instruction_mismatch", "gate own v, w {}", "own", "gate free(k) v, w {}"],
    ["duplicate_name", "qreg free[1];", "free", "qreg own[1];"],
  ], { customInstructions });
});

test("slices clash exactly when their members do", () => {
  const slice = fc
    .tuple(fc.nat(29), fc.nat(29), fc.integer({ min: 1, max: 7 }))
    .map(([from, to, size]) => ({ from, to, step: to < from ? -size : size }));
  const members = ({ from, to, step }) =>
    Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);
  const text = ({ from, to, step }) => `w[${from}:${step}:${to}]`;
  const head = "qubit[13] u; qubit[17] v; let w = u[12:-1:0] ++ v; gate g a, b {}";
  fc.assert(
    fc.property(slice, slice, (a, b) => {
      const [x, y] = [members(a), members(b)];
      const overlap = x.some((qubit) => y.includes(qubit));
      expect(codesOf(`${head} let j = ${text(a)} ++ ${text(b)};`)).toEqual(
        overlap ? ["overlapping_alias"] : [],
      );
      const last = Math.min(x.length, y.length) - 1;
      const meet = x.some((qubit, at) => y[at] === qubit);
      expect(codesOf(`${head} g ${text(a)}[:${last}], ${text(b)}[:${last}];`)).toEqual(
        meet ? ["repeated_qubit"] : [],
      );
    }),
    { seed: 5, numRuns: 500 },
  );
});
