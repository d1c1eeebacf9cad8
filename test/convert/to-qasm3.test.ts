import { convert } from "../../src";
import { libraryGates } from "../../src/check/library";
import { withFiles } from "../check/helpers";
import { body, converted, expectSameMatrix, QASM2, QASM3 } from "./helpers";

const lastLine = (text) => text.split("\n").at(-1);

test("declarations, measurements and conditions get their new syntax", () => {
  expect(body("qreg q[2]; creg c[2]; measure q -> c; if (c[1] == 1) reset q[0]; barrier;", 3)).toBe(
    "qubit[2] q;\nbit[2] c;\nc = measure q;\nif (c[1] == 1) {\n  reset q[0];\n}\nbarrier;",
  );
});

test.each([
  ["1/2", "1.0 / 2.0"],
  ["-1/-2", "-1.0 / -2.0"],
  ["(1+2)/4", "(1.0 + 2.0) / 4"],
  ["2^-1", "2.0 ** -1.0"],
  ["-2^2^0.5", "-2 ** 2 ** 0.5"],
  ["3*pi/4", "3 * pi / 4"],
  ["sin(1/3)", "sin(1.0 / 3.0)"],
  ["ln(2)+asin(1)+acos(1)+atan(1)", "log(2) + arcsin(1) + arccos(1) + arctan(1)"],
  ["36893488147419103232/73786976294838206464", "36893488147419103000.0 / 73786976294838210000.0"],
])("the angle %s keeps its value", (angle, expected) => {
  const source = `qreg q[1]; rx(${angle}) q;`;
  expect(lastLine(body(source, 3))).toBe(`rx(${expected}) q;`);
  expectSameMatrix(QASM2 + source, converted(QASM2 + source, 3));
});

test("names that version 3 has taken are changed, and take none of the program's", () => {
  const source =
    "qreg in[1]; qreg in_1[1]; creg log[1]; gate phase(tau, k) end { rx(tau / k) end; } phase(1, 2) in;";
  expect(body(source, 3).split("\n")).toEqual([
    "qubit[1] in_2;",
    "qubit[1] in_1;",
    "bit[1] log_1;",
    "gate phase_1(tau_1, k) end_1 {",
    "  rx(tau_1 / k) end_1;",
    "}",
    "phase_1(1, 2) in_2;",
  ]);
});

test("a program's own gate stays apart from the library's of that name", () => {
  const source = `${QASM2}qreg q[2]; swap q[0], q[1]; rzz(1) q[0], q[1];
    gate swap a, b { h a; } gate rzz(k) a, b { ry(k) b; } swap q[0], q[1]; rzz(1) q[0], q[1];`;
  expectSameMatrix(source, converted(source, 3));
});

test.each(libraryGates("qelib1.inc", false))("$name keeps its matrix, there and back", (gate) => {
  const values = [0.3, 1.1, -0.8, 2].slice(-gate.numParams || 4);
  const qubits = Array.from({ length: gate.numQubits }, (_, at) => `q[${at}]`);
  const source = `${QASM2}qreg q[${gate.numQubits}]; ${gate.name}(${values}) ${qubits};`;
  const there = converted(source, 3);
  expectSameMatrix(source, there);
  expectSameMatrix(source, converted(there, 2));
});

test("a gate that the library lacks is defined once, before all else", () => {
  const text = body("gate g a, b { cu1(1) a, b; }\nqreg q[2];\ncu1(2) q[0], q[1];", 3);
  expect(text.match(/^gate \w+/gm)).toEqual(["gate cu1", "gate g"]);
});

test("the library is included only if the source has one, or CX needs it", () => {
  expect(converted("OPENQASM 2.0; qreg q[1]; U(0,0,0) q;", 3)).toBe(
    "OPENQASM 3.0;\nqubit[1] q;\nU(0, 0, 0) q;\n",
  );
  expect(converted("OPENQASM 2.0; gate g a, b { CX a, b; }", 3)).toBe(
    `${QASM3}gate g a, b {\n  CX a, b;\n}\n`,
  );
});

test("comments and blank lines stay with their statements", () => {
  const source = `// title\r\n\r\nOPENQASM 2.0; // header
include "qelib1.inc";


/* a register */
qreg q[2]; // two
gate g a // head
{
  // first
  h a; // inner

  x a;
  // last
} // after
cx q[0], /* inside */ q[1];
// end`;
  expect(converted(source, 3)).toBe(`// title

OPENQASM 3.0; // header
include "stdgates.inc";

/* a register */
qubit[2] q; // two
gate g a { // head
  // first
  h a; // inner

  x a;
  // last
} // after
/* inside */
cx q[0], q[1];
// end
`);
});

test("a comment on the include stays above the added definitions", () => {
  const text = converted('include "qelib1.inc"; // library\n// qubits\nqreg q[1]; sxdg q;', 3);
  expect(text).toMatch(/inc"; \/\/ library\n\ngate sxdg[^]*}\n\n\/\/ qubits\nqubit/);
});

test("a nested comment becomes lines", () => {
  expect(body("/* a /* b */ c */ qreg q[1];", 3)).toBe("// a /* b */ c\nqubit[1] q;");
});

test("included files are converted in place", () => {
  const files = withFiles({
    "a.inc": '// of a\ninclude "b.inc";\ngate half a { rx(1/2) a; }',
    "b.inc": "qreg bit[1];",
  });
  expect(body('include "a.inc";\nhalf bit;', 3, files)).toBe(
    "// of a\nqubit[1] bit_1;\ngate half a {\n  rx(1.0 / 2.0) a;\n}\nhalf bit_1;",
  );
});

test("custom instructions and functions keep their names", () => {
  const options = {
    customInstructions: [{ name: "rzz", numParams: 1, numQubits: 1, builtin: true }],
    customFunctions: [{ name: "constructor", arity: 1, implementation: (x) => x }],
  };
  const result = convert("OPENQASM 2.0; qreg q[1]; rzz(constructor(1.5)) q;", { to: 3, ...options });
  expect(result.value).toBe("OPENQASM 3.0;\nqubit[1] q;\nrzz(constructor(1.5)) q;\n");
});

test.each([
  ["opaque g a; gate f a { g a; } if (c == 0) f q;", "inexpressible"],
  ["cnot q;", "unknown_gate"],
])("%s is an error at its place", (statement, code) => {
  const result = convert(`${QASM2}qreg q[1]; creg c[1]; sxdg q;\n  ${statement}\nh q;`, {
    to: 3,
    file: "a.qasm",
  });
  expect(result.error).toMatchObject({ code, file: "a.qasm", line: 4, column: 3 });
});

test("an opaque gate that is never called is left out, with what rests on it", () => {
  const { value, warnings } = convert("OPENQASM 2.0;\nopaque g a;\ngate f a { g a; }\nqreg q[1];", { to: 3 });
  expect(value).toBe("OPENQASM 3.0;\nqubit[1] q;\n");
  expect(warnings).toMatchObject([2, 3].map((line) => ({ code: "not_carried_over", line })));
});

test("a statement that only the target's rules refuse is an error", () => {
  const customFunctions = [
    { name: "log", arity: 2, implementation: (x, base) => Math.log(x) / Math.log(base) },
  ];
  const result = convert(`${QASM2}qreg q[1]; sxdg q;\n  rx(ln(2)) q;\nh q;`, { to: 3, customFunctions });
  expect(result.error).toMatchObject({ code: "invalid_in_target", line: 4, column: 3 });
});

test("a sum of 10,000 terms is converted both ways", () => {
  const sum = `0.5${" + 1".repeat(10_000)}`;
  expect(lastLine(body(`qreg q[1]; rx(${sum}) q;`, 3))).toBe(`rx(${sum}) q;`);
  expect(lastLine(body(`qubit[1] q; rx(${sum}) q;`, 2))).toBe(`rx(${sum}) q;`);
});

test("a program already in the version stays as it is", () => {
  expect(converted(`${QASM3}qubit  q;`, 3)).toBe(`${QASM3}qubit  q;`);
});

test("a wrong target is the caller's fault", () => {
  expect(() => convert("", { to: 4 })).toThrow(RangeError);
});
