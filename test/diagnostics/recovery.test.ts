import { lex, parse, print, unwrap } from "../../src";
import { QASM2, QASM3 } from "../parse/samples";

function recovered(...lines) {
  const { error, partial } = parse(lines.join("\n"));
  return {
    lines: error.diagnostics.map(({ line }) => line),
    sound: partial.map((statement) => print(statement).trim()),
  };
}

describe("text before the header is one error, and does not hide the version", () => {
  const program = "OPENQASM 2.0;\nqreg q[1];\nopaque g a;\n";
  test.each([
    ["#!/usr/bin/env qasm\n# a title\n", ["unexpected_character"]],
    ["\x1b[32m// green\x1b[0m\n", ["unexpected_character"]],
    ["My circuit\n", ["bad_gate_call"]],
    ["Here is the program\n```qasm\n", ["missing_semicolon", "markdown_fence"]],
  ])("%j", (preamble, codes) => {
    const { error, partial } = parse(preamble + program);
    expect(error.diagnostics.map(({ code }) => code)).toEqual(codes);
    expect(partial.map(([tag]) => tag)).toEqual(["version", "qubit_decl", "opaque"]);
  });

  test("a header in a comment is none", () => {
    expect(parse(`?; /*\n${program}*/ qubit q;`).partial.map(([tag]) => tag)).toEqual(["qubit_decl"]);
  });
});

test("one run reports every independent error, and keeps the sound statements", () => {
  expect(recovered("qubit q;", "h q[;", "x q", "int 3;", "y q;", "rx(1 q;", "z q;")).toEqual({
    lines: [2, 3, 4, 6],
    sound: ["qubit q;", "y q;", "z q;"],
  });
});

test("errors inside blocks are found, and spoil only their own top-level statement", () => {
  expect(recovered("def f() {", "  a = ;", "  if (b) {", "    h q[ }", "  c = ;", "}", "x q;")).toEqual({
    lines: [2, 4, 5],
    sound: ["x q;"],
  });
});

test.each([
  [
    ["if (a b) {", "a = ;", "} else {", "b = ;", "}"],
    [1, 2, 4],
  ],
  [
    ["switch (a b) {", "case 1 { a = ; }", "default { b = ; }", "}"],
    [1, 2, 3],
  ],
  [
    ["for int i in {1,,2} {", "a = ;", "}"],
    [1, 2],
  ],
  [
    ["gate g(1) a {", "h a[;", "}"],
    [1, 2],
  ],
  [["if (a = 1)", "h q;", "else", "y q;"], [1]],
  [["d = durationof({", "a = ;", "y q; });"], [2]],
  [["defcal x(1 1) $0 {", "raw; text", "}"], [1]],
  [["array[int, 2] a = {{1 2},", "{3, 4}};"], [1]],
  [["}"], [1]],
])("a faulty head neither hides its body's errors nor causes more: %j", (lines, expected) => {
  expect(recovered(...lines, "x q;")).toEqual({ lines: expected, sound: ["x q;"] });
});

test.each([QASM3, QASM2])("dropping any one semicolon gives one error, on its own line", (source) => {
  const blamed = [];
  const expected = [];
  for (const [kind, text, { start }] of unwrap(lex(source))) {
    if (kind !== "symbol" || text !== ";" || source[start + 1] === ";" || source[start - 1] === ";") continue;
    const result = parse(source.slice(0, start) + source.slice(start + 1));
    blamed.push(result.error.diagnostics.map(({ code, line }) => `${line} ${code}`).join());
    expected.push(`${source.slice(0, start).split("\n").length} missing_semicolon`);
  }
  expect(blamed).toEqual(expected);
});
