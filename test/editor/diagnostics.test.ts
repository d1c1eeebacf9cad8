import { check } from "../../src";
import { applied, HEAD, HEAD2, MAIN, opened, problemsIn } from "./helpers";

const LIB = "/project/lib.inc";

function faded(given, options?) {
  const { service, file, text } = opened(given, options);
  const hints = service.diagnostics(file).filter(({ severity }) => severity === "hint");
  return hints.map(({ start, end }) => text.slice(start, end));
}

test("a program that parses gets the diagnostics of check", () => {
  const text = `${HEAD}qubit[2] q;\nrx(1/2) q;\ncnot q[0], q[1];\nh q[2];`;
  const { diagnostics } = check(text, { file: MAIN }).error;
  expect(diagnostics).toHaveLength(3);
  expect(opened(text).service.diagnostics(MAIN)).toEqual(diagnostics);
});

describe("names and types are checked past a syntax error, and nothing follows from it", () => {
  test.each([
    ["qubit[2] q\nh q[2];", ["missing_semicolon", "index_out_of_range 2"]],
    ["qubit q;\ncr", ["bad_argument"]],
    ["int n = ;\nn = n + 1;\nm = n;", ["bad_expression ;", "undeclared_name m"]],
    ["qubit[2 q;\nh q[5];\nnope q;", ["unclosed_bracket [", "unknown_gate nope"]],
    ["qubit a, b;\ncx a, b;\nh c;", ["bad_qreg ,", "undeclared_name c"]],
    ["bit c[2];\nqubit q;\nc[0] = measure q;", ["bad_declaration ["]],
    ["const int n = 2 +;\nqubit[n] q;\ngate g a { rx(n) a; }\ng q;", ["bad_expression ;"]],
    ["itn n = 3;\nn += 1;", ["bad_gate_call ="]],
    ["gate g(t a { rx(t) a; nope a; }\nqubit q;\ng(1) q;", ["unclosed_bracket (", "unknown_gate nope"]],
    [
      "gate g a { h a a a; x b; }\nqubit q;\ng q, q;",
      ["missing_semicolon", "wrong_kind a", "undeclared_name b", "wrong_qubit_count g q, q;"],
    ],
    ["gate g a {\n  h a;\nqubit q;\ng q;\ng(1) q;", ["missing_brace {", "wrong_parameter_count g(1) q;"]],
    [
      "def f(int a, qubit b -> bit {\n  h b;\n  return a;\n}\nqubit q;\nbit c = f(1, q);",
      ["unclosed_bracket ("],
    ],
    ["def f() -> int { return 1 +; }\nint n = f();", ["bad_expression ;"]],
    ["qubit[2] q;\nfor i in [0:1] { h q[i]; break; y r; }", ["missing_loop_type i", "undeclared_name r"]],
    ["qubit q;\nif (true { int k = 1; k = z2; } else { h q; }", ["unclosed_bracket (", "undeclared_name z2"]],
    ["qubit q;\nwhile (true) {\n  if (true) {\n    h q;\n}\nqubit r;\nh r;", ["missing_brace {"]],
  ])("%j", (text, problems) => expect(problemsIn(HEAD + text)).toEqual(problems));

  test.each([
    ["qreg q[2;\nh q;\nnope q;", ["unclosed_bracket [", "unknown_gate nope"]],
    ["gate g a { h a;\nqreg q[1];\ng q;\ng q, q;", ["missing_brace {", "wrong_qubit_count g q, q;"]],
  ])("%j, in version 2", (text, problems) => expect(problemsIn(HEAD2 + text)).toEqual(problems));

  test("an include that is faulty or missing may have declared anything", () => {
    expect(problemsIn("include “stdgates.inc”;\nqubit q;\nh q;\nint n = 1ns;")).toEqual([
      "curly_quote “",
      "type_mismatch 1ns",
    ]);
    expect(problemsIn('include "gone.inc";\nqubit q;\ng q;\nint n = 1ns;')).toEqual([
      'include_not_found include "gone.inc";',
      "type_mismatch 1ns",
    ]);
  });
});

test("past the limit of errors, the list ends and the names are still known", () => {
  const text = `${HEAD}${"int n = 1ns;\n".repeat(5)}qubit ‸late;`;
  const { service, file, at } = opened(text, { limits: { errors: 2 } });
  expect(service.diagnostics(file).filter(({ severity }) => severity === "error")).toHaveLength(3);
  expect(service.hover(file, at).detail).toBe("qubit late");
});

test("a text past the limit of size gets that error alone", () => {
  expect(problemsIn("qubit q; h q;", { limits: { sourceSize: 5 } })).toEqual(["limit_exceeded"]);
});

describe("includes", () => {
  const main = `${HEAD}include "lib.inc";\nqubit q;\ng q;`;

  test("an open text wins over the disk, and a change to it rechecks its users", () => {
    const { service } = opened(main, { disk: { [LIB]: "gate g a { h a; }" } });
    const codes = () => service.diagnostics(MAIN).map(({ code }) => code);
    expect(codes()).toEqual([]);
    service.update(LIB, "gate g a, b { cx a, b; }");
    expect(codes()).toEqual(["wrong_qubit_count"]);
    service.close(LIB);
    expect(codes()).toEqual([]);
  });

  test("a file that is only open, and in another folder, is found", () => {
    const { service } = opened(`include "../lib/a.inc";`);
    expect(service.diagnostics(MAIN)).toMatchObject([{ code: "include_not_found" }]);
    service.update("/lib/a.inc", "");
    expect(service.diagnostics(MAIN)).toEqual([]);
  });

  test("a change elsewhere checks nothing again", () => {
    const { service } = opened({ [MAIN]: "nope q;", "/project/other.qasm": "" });
    const before = service.diagnostics(MAIN);
    service.update("/project/other.qasm", "qubit q;");
    expect(service.diagnostics(MAIN)).toBe(before);
  });

  test("a fault shows in its file and at the include, however deep it lies", () => {
    const disk = {
      [LIB]: 'include "deep.inc";',
      "/project/deep.inc": "\ngate g a { h a }\ngate k a { nope a; }",
    };
    const { service, text } = opened(main, { disk });
    const [finding, ...others] = service.diagnostics(MAIN);
    expect([text.slice(finding.start, finding.end), others]).toEqual(['include "lib.inc";', []]);
    expect(finding.message).toMatch(/^in deep\.inc, line 2: expected ';' .* \(and 1 more\)$/);
    expect(finding.causes).toMatchObject([
      { file: "/project/deep.inc", start: 15 },
      { file: "/project/deep.inc" },
    ]);
    expect(service.diagnostics("/project/deep.inc").map(({ code }) => code)).toEqual([
      "missing_semicolon",
      "unknown_gate",
    ]);
  });

  test("a cycle is one error", () => {
    expect(problemsIn({ [MAIN]: 'include "lib.inc";', [LIB]: 'include "lib.inc";' })).toEqual([
      'include_cycle include "lib.inc";',
    ]);
  });

  test.each([
    "gate bell a, b { h a; cx a, b; theirs(width) a; }",
    "opaque o a;\ngate g(t) a, b { cu1(t ^ 2) a, b; }",
    "gate h a { U(pi / 2, 0, pi) a; }\ngate cx a, b { CX a, b; }",
    'include "stdgates.inc";\ndef f(qubit q) { h q; }',
  ])("an .inc file that is opened alone may lean on a program: %j", (text) => {
    for (const strict of [false, true])
      expect(opened({ [LIB]: text }, { strict }).service.diagnostics(LIB)).toEqual([]);
  });

  test("it still has its own faults, and those that an open program shows", () => {
    const lib = "gate g a { cx a; theirs a; }";
    expect(problemsIn({ [LIB]: lib })).toEqual(["wrong_qubit_count cx a;"]);
    expect(problemsIn({ [LIB]: lib, [MAIN]: main })).toEqual([
      "wrong_qubit_count cx a;",
      "unknown_gate theirs",
    ]);
  });
});

describe("unused names", () => {
  test("are faded, but for outputs and the variables of loops", () => {
    const text = "qubit q; qubit r; output bit o; gate g(t) a, b { h a; } for int i in [0:1] h q;";
    expect(faded(HEAD + text)).toEqual(["r", "g", "t", "b"]);
    expect(faded(`${HEAD2}opaque o(t) a; qreg q[1]; o(1) q;`)).toEqual([]);
  });

  test("are not the results of a program that declares no output", () => {
    const text = "qubit q; bit c = measure q; bit blank; const int n = 1; { int local = 1; }";
    expect(faded(text)).toEqual(["blank", "n", "local"]);
    expect(faded(`${text} output bit o;`)).toEqual(["c", "blank", "n", "local"]);
  });

  test("are not those that a faulty statement uses", () => {
    expect(faded(`${HEAD}qubit a; qubit b; qubit c; qubit d;\nnope a;\nnope b;\nrx(( c;`)).toEqual(["d"]);
    expect(faded("int θ; int θφ; nope(θφ) $0;")).toEqual(["θ"]);
  });

  test("are not what an included file offers", () => {
    const files = { [LIB]: "gate g a, b { h a; }", [MAIN]: `${HEAD}include "lib.inc";` };
    expect(faded(files)).toEqual(["b"]);
  });
});

test.each([
  ["qubit q;\n‸h q\nx q;", "Insert ';'", "qubit q;\nh q;\nx q;"],
  ["qubit q; ha‸damard q;", "Replace 'hadamard' with 'h'", "qubit q; h q;"],
  ["bit[2] c = ‸“01”;", `Write '"01"'`, 'bit[2] c = "01";'],
  ["qubit q;‸;", "Remove ';'", "qubit q;"],
  ["qubit q; int n = ; rx(1‸/2) q;", "Insert '.0'", "qubit q; int n = ; rx(1.0/2) q;"],
])("%j offers a fix", (given, title, mended) => {
  const { service, file, text, at } = opened(HEAD + given);
  const fixes = service.fixes(file, { start: at, end: at });
  expect(fixes.map((fix) => [fix.title, applied(text, fix.edits)])).toEqual([[title, HEAD + mended]]);
});
