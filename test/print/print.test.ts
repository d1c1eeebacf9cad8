import { parse, parseExpression, parseStatement, print, unwrap, walk } from "../../src";
import { id } from "../grammar/trees";

const lines = (...texts) => texts.map((text) => `${text}\n`).join("");

describe("parentheses", () => {
  test.each([
    ["((a + b)) * c", "(a + b) * c"],
    ["(a * b) + c", "a * b + c"],
    ["(a - b) - (c - d)", "a - b - (c - d)"],
    ["a + (b + c)", "a + (b + c)"],
    ["(a ** b) ** (c ** d)", "(a ** b) ** c ** d"],
    ["(-a) ** (-b)", "(-a) ** -b"],
    ["-(a ** b)", "-a ** b"],
    ["-(a * b)", "-(a * b)"],
    ["(a ** (-b)) * c", "a ** -b * c"],
    ["(a == b) & (c | d)", "a == b & (c | d)"],
    ["(-a)[0] + (b[0])[1]", "(-a)[0] + b[0][1]"],
  ])("%s", (source, printed) => {
    expect(print(unwrap(parseExpression(source)))).toBe(printed);
  });

  test("version 2 spells a power with a caret", () => {
    expect(print(unwrap(parseExpression("-(a ** b) * ln(pi)")), { version: 2 })).toBe("-a ^ b * ln(pi)");
  });
});

describe("numbers", () => {
  test.each([
    [["float", 2], "2.0"],
    [["float", 1e21], "1.0e+21"],
    [["float", 5e-324], "5.0e-324"],
    [["float", 0.1 + 0.2], "0.30000000000000004"],
    [["float", -0], "-0.0"],
    [["int", 1e21], "1000000000000000000000"],
    [["bigint", "0018446744073709551617"], "18446744073709551617"],
    [["imaginary", 2], "2im"],
    [["duration", 1.5, "us"], "1.5us"],
    [["binary", "**", ["int", -2], ["float", -1]], "(-2) ** -1.0"],
  ])("%j", (node, printed) => {
    expect(print(node)).toBe(printed);
  });
});

describe("versions", () => {
  const qasm2 = lines(
    "OPENQASM 2.0;",
    "qreg q[1];",
    "creg c[1];",
    "measure q -> c;",
    "if (c == 1) U(0, 0, pi) q[0];",
  );
  const qasm3 = lines(
    "OPENQASM 3.0;",
    "qubit[1] q;",
    "bit[1] c;",
    "c = measure q;",
    "if (c == 1) {",
    "  U(0, 0, pi) q[0];",
    "}",
  );

  test("a program is written in its own", () => {
    for (const source of [qasm2, qasm3]) expect(print(unwrap(parse(source)))).toBe(source);
  });

  test("or in the other, with a header to match", () => {
    expect(print(unwrap(parse(qasm2)), { version: 3 })).toBe(qasm3);
    expect(print(unwrap(parse(qasm3)), { version: 2 })).toBe(qasm2);
  });

  test("any other node in version 3", () => {
    expect(print(["qubit_decl", "q", ["int", 2]])).toBe("qubit[2] q;");
  });
});

test("an else stays with its own if", () => {
  const inner = ["if", id("b"), [["break"]], []];
  expect(print(["if", id("a"), [inner], [["end"]]], { indent: "tab" })).toBe(
    "if (a) {\n\tif (b) {\n\t\tbreak;\n\t}\n} else {\n\tend;\n}",
  );
});

test("every node inside another prints on its own", () => {
  const source = lines(
    "@a.b c",
    "def f(qubit[2] q, mutable array[int, #dim = 1] r) -> complex[float] { return measure q[{1}]; }",
    "switch (n) { case 1, 2 { pow(2) @ x q[0:1, 2]; } default { } }",
    "array[bit, 1] v = {1}; let w = q ++ r; c = probe(1) q;",
  );
  const printed = {};
  walk(unwrap(parse(source)), { enter: (node) => (printed[node[0]] = print(node)) });
  expect(printed).toMatchObject({
    annotation: "@a.b c",
    param: "mutable array[int, #dim = 1] r",
    qubit_type: "qubit[2]",
    complex_type: "complex[float]",
    measure_expr: "measure q[{1}]",
    set: "{1}",
    case: "case 1, 2 {\n  pow(2) @ x q[0:1, 2];\n}",
    default: "default { }",
    modifier: "pow(2) @",
    indices: "0:1, 2",
    range: "0:1",
    array_type: "array[bit, 1]",
    array: "{1}",
    concat: "q ++ r",
    quantum_call: "probe(1) q",
  });
});

test("durationof keeps to one line if it can", () => {
  for (const source of ["d = durationof({x $0;});", "d = durationof({\n  pragma a;\n});"]) {
    expect(print(unwrap(parseStatement(source)))).toBe(source);
  }
});

test("a dialect prints its own tags, at any depth", () => {
  const printers = {
    repeat: ([, count, body], { print, block }) => `repeat ${print(count)} ${block(body)}`,
    degrees: ([, angle], { primary }) => `deg ${primary(angle)}`,
  };
  const turn = ["gate_call", "rx", [["degrees", ["binary", "+", id("a"), id("b")]]], [id("q")], [], null];
  expect(print(["box", null, [["repeat", ["int", 2], [turn]]]], { printers })).toBe(
    "box {\n  repeat 2 {\n    rx(deg (a + b)) q;\n  }\n}",
  );
});

test("a wrong option is the caller's fault", () => {
  expect(() => print(id("a"), { indent: -1 })).toThrow(RangeError);
  expect(() => print(id("a"), { version: 4 })).toThrow(RangeError);
});
