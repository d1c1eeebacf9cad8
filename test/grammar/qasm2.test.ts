import { at, errorOf, expression, gate, id, int, reads, refuses, scalar, statements } from "./trees";

const two = { version: 2 };
const [a, b] = [id("a"), id("b")];
const strictError = (body) => errorOf(`OPENQASM 2.0;\n${body}`, { strict: true });

describe("statements", () => {
  const paper = [
    ["qreg q[2];", ["qubit_decl", "q", int(2)]],
    ["creg c[0];", ["var_decl", "c", scalar("bit", 0), null]],
    ["opaque g(t) a, b;", ["opaque", "g", ["t"], ["a", "b"]]],
    ["gate g() a { x a; barrier a; }", ["gate_def", "g", [], ["a"], [gate("x", "a"), ["barrier", [a]]]]],
    ["U(0, pi, 1.) q[1];", ["gate_call", "U", [int(0), id("pi"), ["float", 1]], [at("q", 1)], [], null]],
    ["CX a, b;", gate("CX", "a", "b")],
    ["measure a -> b;", ["measure", a, b]],
    ["if (a == 1) reset b;", ["if", ["binary", "==", a, int(1)], [["reset", b]], []]],
    ["input qubit, for;", gate("input", "qubit", "for")],
  ];
  reads((source) => statements(source, two)[0], paper);
  test.each(paper)("strict takes %s", (source) => expect(strictError(source)).toBeUndefined());
  refuses(
    [
      "qreg q;",
      "qreg q[n];",
      "x q[1 + 1];",
      "x q[0][0];",
      "measure q;",
      "if (c != 1) x q;",
      "if (c == 1) barrier q;",
      "if (c == 1);",
      "gate g a { reset a; }",
      "creg pi[1];",
      "qreg ψ[1];",
      "x $0;",
      "rx(0x1) q;",
      "rx(1_0) q;",
      "rx(2 ** 2) q;",
      "rx(sin(1, 2)) q;",
    ],
    two,
  );
});

describe("expressions", () => {
  reads(
    (source) => expression(source, two),
    [
      ["-a^b^2", ["unary", "-", ["binary", "**", a, ["binary", "**", b, int(2)]]]],
      ["a^-b*2", ["binary", "*", ["binary", "**", a, ["unary", "-", b]], int(2)]],
      ["a++b", ["binary", "+", a, b]],
      ["++a", a],
      ["ln(a)", ["call", "ln", [a]]],
    ],
  );
});

describe("what real tools write", () => {
  test.each([
    "x a, b,;",
    "rx(1,) a;",
    "rx(sin(1,)) a;",
    "gate g(t,) a {}",
    "gate g a, {}",
    ";",
    "gate g a { ; }",
    "rx(1e5) a;",
    "qreg q[01];",
    "rx(+1) a;",
    "include 'a.inc';",
    "barrier;",
    "/* a */",
    "qreg Q[1];",
    "x _a;",
    "if (c[0] == 1) x a;",
    "rx(asin(1)) a;",
    "x\fa;",
  ])("%s is taken, but not under strict", (source) => {
    expect(errorOf(source, two)).toBeUndefined();
    expect(strictError(source)).toBe("strict_violation");
  });

  test.each(["qreg q[1];", "", "OPENQASM 2;"])("strict wants the paper's header in %j", (source) => {
    expect(errorOf(source, two)).toBeUndefined();
    expect(errorOf(source, { ...two, strict: true })).toBe("strict_violation");
  });

  test.each(["CX a;", "CX() a, b;", "U(1, 2, 3) a, b;", "gate g a { barrier a[0]; }"])(
    "%s is the checker's to judge, but not under strict",
    (source) => {
      expect(errorOf(source, two)).toBeUndefined();
      expect(strictError(source)).toBeDefined();
    },
  );

  test("an empty statement leaves no node", () =>
    expect(statements(";x a;;", two)).toEqual([gate("x", "a")]));
});
