import { parse } from "../../src";

const V2 = "OPENQASM 2.0; ";
const errors = (source) =>
  parse(source).error.diagnostics.map(({ code, line, column }) => `${line}:${column} ${code}`);

describe("a common mistake gets one error, in its own place", () => {
  test.each([
    ["h q[0]\n\ncx q[0], q[1];", "1:7 missing_semicolon"],
    ["a = b // c\nd = 2;", "1:6 missing_semicolon"],
    ["barrier\nh q;", "1:8 missing_semicolon"],
    ["h q[0] x q[1];", "1:7 missing_semicolon"],
    ["def f() { a = 1 }", "1:16 missing_semicolon"],
    ["h q\n\n", "1:4 missing_semicolon"],
    ["if (a) x q else y q;", "1:11 missing_semicolon"],
    ["OPENQASM 3\nqubit q;", "1:11 missing_semicolon"],
    [`${V2}cx q[0]\n q[1];`, "2:2 bad_gate_call"],
    ["h q;\n/* a\nh q;", "2:1 unclosed_comment"],
    ['include "a.inc;\nqubit q;', "1:9 unclosed_string"],
    ["rx(pi /\n2 q;\nh q;", "1:3 unclosed_bracket"],
    ["h q[0;", "1:4 unclosed_bracket"],
    ["array[int, 2] a = {1, 2;", "1:19 missing_brace"],
    ["gate g a {\n  h a;\n", "1:10 missing_brace"],
    ["def f() {\n  if (a) {\n    x q;\n}\nh q;", "2:10 missing_brace"],
    [`${V2}gate g a {\n  h a;\nqreg q[1];\nreset q;`, "1:24 missing_brace"],
    ["gate g a\n  h a;\n}", "2:3 missing_brace"],
    ["cal { a", "1:5 missing_brace"],
    ["include “a.inc”;", "1:9 curly_quote"],
    ['include "a.inc”;', "1:15 curly_quote"],
    ["rx(−1) q;", "1:4 typographic_minus"],
    ["for i in [0:2] { x q; }", "1:5 missing_loop_type"],
    ["for (int i = 0; i < 3; i += 1) { x q; }", "1:5 bad_type"],
    ["int input = 4;", "1:5 keyword_as_name"],
    ["input = 4;", "1:1 keyword_as_name"],
    ["rx(angle) q;", "1:4 keyword_as_name"],
    ["gate g(in) a {}", "1:8 keyword_as_name"],
    [`${V2}creg measure[1];`, "1:20 keyword_as_name"],
    ["while x;", "1:7 bad_loop"],
    [`${V2}if (c == 1) barrier q;`, "1:27 bad_conditional"],
    [`${V2}qubit[2] q;`, "1:15 other_version"],
    [`${V2}c = measure q;`, "1:17 other_version"],
    [`${V2}if (c == 1) { x q; } else { y q; }`, "1:27 other_version"],
    [`${V2}for int i in [0:1] { int n = 1; }`, "1:15 other_version"],
    [`${V2}for (int i = 0; i < 3; i++) { h q; }`, "1:15 other_version"],
    [`${V2}gate g a {\n  gate f b { h b; }\n}`, "2:3 bad_gate"],
    ["opaque g a;", "1:1 other_version"],
    ["```qasm\nOPENQASM 2.0;\nopaque g a;\n```\n", "1:1 markdown_fence"],
    ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR;;;", "1:1 binary_data"],
    ["h q;\0 x q;", "1:5 unexpected_character"],
    ["# a comment\nh q;", "1:1 unexpected_character"],
    ["rx(2pi) q;", "1:4 bad_number"],
    ["x $12345678901234567;", "1:3 number_too_large"],
    ["pragma\nh q;", "1:7 bad_directive"],
  ])("%j", (source, error) => expect(errors(source)).toEqual([error]));
});

describe("a message names what was being read, what was expected and what was found", () => {
  test.each([
    [
      "cx a b;",
      "in a gate call, expected ',' or ';' but found 'b'",
      "put a comma between the items of a list",
    ],
    [
      "c += a ++ b;",
      "in an assignment, expected ';' but found '++'",
      expect.stringContaining("only right after '='"),
    ],
    [
      "f = pow(2, 3);",
      "'pow' is a keyword of OpenQASM 3 and cannot be a name",
      expect.stringContaining("a ** b"),
    ],
    ["if (a = 1) x q;", "in an if statement, expected ')' but found '='", "write '==' to compare"],
    [
      "int a[8];",
      "in a declaration, expected ';' but found '['",
      "the size goes after the type, as in: bit[8] c;",
    ],
    [
      "def f(a) {}",
      "in a subroutine, expected a type and a name or ')' but found 'a'",
      "write it like this: def twice(int n) -> int { return 2 * n; }",
    ],
    [
      "a = 1 +\n;",
      "in an assignment begun on line 1, expected an expression but found ';'",
      "write it like this: n = n + 1;",
    ],
    [
      "else x q;",
      "expected a statement but found the keyword 'else'",
      "'else' must come right after the body of an 'if'",
    ],
  ])("%j", (source, message, hint) =>
    expect(parse(source).error.diagnostics).toMatchObject([{ message, hint }]),
  );
});
