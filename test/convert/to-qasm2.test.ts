import { convert } from "../../src";
import { libraryGates } from "../../src/check/library";
import { withFiles } from "../check/helpers";
import { body, converted, expectSameMatrix, QASM2, QASM3 } from "./helpers";

const lines = (statements, options?) => body(statements, 2, options).split("\n");

describe("statement by statement", () => {
  test("a single qubit or bit becomes a register of one", () => {
    expect(lines("qubit a; qubit[1 + 1] q; bit b; cx a, q; b = measure q[-1]; if (b) x a; barrier;")).toEqual(
      [
        "qreg a[1];",
        "qreg q[2];",
        "creg b[1];",
        "cx a[0], q;",
        "measure q[1] -> b[0];",
        "if (b == 1) x a[0];",
        "barrier a, q;",
      ],
    );
  });

  test.each([
    ["1/2", "0"],
    ["7/2 + 0.25", "3 + 0.25"],
    ["7.0/2", "7.0 / 2"],
    ["-7 % 4 * pi", "-3 * pi"],
    ["(1 << 2) * pi / 2 ** 3", "4 * pi / 8"],
    ["-π ** 2 / τ + log(euler)", "-pi ^ 2 / (2 * pi) + ln(exp(1))"],
    ["1e-7", "1.0e-7"],
  ])("the angle %s keeps its value", (angle, expected) => {
    const source = `qubit[1] q; rx(${angle}) q;`;
    expect(lines(source)[1]).toBe(`rx(${expected}) q;`);
    expectSameMatrix(QASM3 + source, converted(QASM3 + source, 2));
  });

  test("names become legal and stay distinct", () => {
    expect(
      lines(
        "qubit[1] Q; qubit[1] q; bit[1] _c; gate Turn(θ, ln) opaque { rx(θ / ln) opaque; } Turn(1, 2) Q;",
      ),
    ).toEqual([
      "qreg q_1[1];",
      "qreg q[1];",
      "creg id__c[1];",
      "gate turn(theta, ln_1) opaque_1 {",
      "  rx(theta / ln_1) opaque_1;",
      "}",
      "turn(1, 2) q_1;",
    ]);
  });

  test.each(libraryGates("stdgates.inc", true))("$name keeps its matrix", (gate) => {
    const values = [0.3, 1.1, -0.8, 2].slice(0, gate.numParams);
    const qubits = Array.from({ length: gate.numQubits }, (_, at) => `q[${at}]`);
    const source = `${QASM3}qubit[${gate.numQubits}] q; ${gate.name}(${values}) ${qubits};`;
    expectSameMatrix(source, converted(source, 2));
  });

  test("a declaration that measures becomes two statements", () => {
    expect(lines("qubit[2] q; bit[2] c = measure q; // all").slice(1)).toEqual([
      "creg c[2];",
      "measure q -> c; // all",
    ]);
  });

  test("each operation of a branch gets the test", () => {
    expect(lines('qubit[1] q; bit[2] c; if (c == "10") { x q; reset q; }').slice(2)).toEqual([
      "if (c == 2) x q;",
      "if (c == 2) reset q;",
    ]);
  });

  test("block comments become lines, which swallow no statement", () => {
    expect(lines("/*\n * a\n * b\n */\nqubit[1] q; /* c */ /* d */ h q; /* e\n x q; */ y q;")).toEqual([
      "// a",
      "// b",
      "qreg q[1]; // c",
      "// d",
      "h q; // e",
      "// x q;",
      "y q;",
    ]);
  });

  test("the size of a register costs nothing", () => {
    expect(lines("qubit[4000000000] q; h q;")).toEqual(["qreg q[4000000000];", "h q;"]);
  });

  test("version 2 as tools write it becomes strict", () => {
    const source = "include 'qelib1.inc'; qreg Q[2]; /* a */ rx(1/2 + 1e1) Q;; swap Q[0], Q[1];";
    expect(converted(source, 2)).toContain("rx(1 / 2 + 10.0) q;");
    expectSameMatrix(source, converted(source, 2));
  });
});

describe("through a circuit", () => {
  test("constants, loops and subroutines are worked out", () => {
    const source = `const int n = 3; qubit[n] q; def turn(qubit a, int k) { rx(pi / 2 ** k) a; }
      for int i in [1:n - 1] { turn(q[i], i); }`;
    expect(lines(source)).toEqual(["qreg q[3];", "rx(pi / 2) q[1];", "rx(pi / 4) q[2];"]);
  });

  test.each([
    "ctrl(2) @ inv @ s q[0], q[1], q[2];",
    "pow(0.5) @ h q[0]; negctrl @ U(1, 2, 3) q[0], q[1];",
    "gate g a { gphase(0.7); x a; } ctrl @ g q[0], q[1];",
    "gate g(k) a { rx(arccos(k)) a; } g(0.3) q;",
    "let r = q[{2, 0}]; h r[0]; cx r[0], r[1]; x q[0:1];",
    "angle[4] k = 1; rx(k) q;",
  ])("%s keeps its matrix", (statements) => {
    const source = `${QASM3}qubit[3] q; ${statements}`;
    expectSameMatrix(source, converted(source, 2));
  });

  test("an else and a test of one bit are spelled out by value", () => {
    expect(lines("qubit q; bit[2] c; c[0] = measure q; if (c[0]) x q; else y q;").slice(3)).toEqual([
      "if (c == 1) x q[0];",
      "if (c == 3) x q[0];",
      "if (c == 0) y q[0];",
      "if (c == 2) y q[0];",
    ]);
  });

  test("inputs can be given", () => {
    expect(lines("input float k; qubit q; rx(k) q;", { inputs: { k: 0.5 } })).toContain("rx(0.5) q[0];");
  });

  test("the opening comments stay, and the indentation is as asked", () => {
    const text = converted(`/* licence */\n${QASM3}qubit[2] q; ctrl @ t q[0], q[1];`, 2, { indent: "tab" });
    expect(text.startsWith(`// licence\n${QASM2}`)).toBe(true);
    expect(text).toMatch(/^\t\w/m);
  });
});

describe("what version 2 lacks", () => {
  const source = (statement) =>
    `${QASM3}qubit[2] q; bit[2] c; bit d; c = measure q; d = measure q[0];\n  ${statement}\nh q;`;

  test.each([
    ["pragma shots 10", "inexpressible"],
    ["@slow\nx q;", "inexpressible"],
    ["delay[10ns] q;", "inexpressible"],
    ["box { x q; }", "inexpressible"],
    ["x[10ns] q;", "inexpressible"],
    ["cal { }", "inexpressible"],
    ["extern f(); f();", "inexpressible"],
    ["input float k; rx(k) q;", "inexpressible"],
    ["gate g a { delay[1ns] a; } def f(qubit a) { g a; } f(q[0]);", "inexpressible"],
    ["defcal h $0 {}", "inexpressible"],
    ["output int n;", "inexpressible"],
    ['bit[2] e = "01";', "inexpressible"],
    ["while (d) { d = measure q[0]; }", "cannot_export"],
    ["if (c[0] && d) x q;", "cannot_export"],
    ["if (c == 1) { c[0] = measure q[0]; x q; }", "cannot_export"],
  ])("%j is an error on its line", (statement, code) => {
    expect(convert(source(statement), { to: 2 }).error).toMatchObject({ code, line: 4 });
  });

  test.each([
    ["gate g a { delay[1ns] a; } gate f a { g a; }", 2],
    ['defcalgrammar "openpulse"; defcal pulse $0 {}', 2],
    ["extern f() -> int; def g() -> int { return f(); } input float k;", 3],
  ])("%j is never used, and is left out", (statement, count) => {
    const { value, warnings } = convert(source(statement), { to: 2 });
    expect(value).toBe(convert(source(""), { to: 2 }).value.replace("\n\nh q", "\nh q"));
    expect(warnings).toMatchObject(Array(count).fill({ code: "not_carried_over", line: 4 }));
  });

  test.each([
    ["gphase(1);", "no global phase"],
    ["x $1;", "no physical qubits"],
    ["int n = 1;", "'n' is no result"],
    ["inv @ s q; // a", "comments are left out"],
  ])("%j is a warning on its line", (statement, words) => {
    expect(convert(source(statement), { to: 2 }).warnings).toContainEqual(
      expect.objectContaining({ code: "not_carried_over", line: 4, message: expect.stringContaining(words) }),
    );
  });

  test("an error in an included file names that file", () => {
    const files = withFiles({ "a.inc": "\nqubit q;\nnop q;" });
    expect(convert('include "a.inc";', { to: 2, ...files }).error).toMatchObject({ file: "a.inc", line: 3 });
  });

  test("an endless loop meets a limit", () => {
    expect(convert("while (true) { }", { to: 2, limits: { steps: 1000 } }).error.code).toBe("limit_exceeded");
  });
});

test("names are spelled alike when the program is unrolled, and a legal one stays", () => {
  expect(body("qubit Θ; bit C; bit c; for int i in [0:0] C = measure Θ;", 2)).toBe(
    "qreg theta[1];\ncreg c_1[1];\ncreg c[1];\nmeasure theta[0] -> c_1[0];",
  );
});
