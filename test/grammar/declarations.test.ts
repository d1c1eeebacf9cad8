import { at, id, int, reads, refuses, scalar, statement } from "./trees";

describe("declarations", () => {
  reads(statement, [
    ["qubit q;", ["qubit_decl", "q", null]],
    ["qubit[2] q;", ["qubit_decl", "q", int(2)]],
    ["qreg q[2];", ["qubit_decl", "q", int(2)]],
    ["creg c;", ["var_decl", "c", scalar("bit"), null]],
    ["creg c[2];", ["var_decl", "c", scalar("bit", 2), null]],
    ["int[8] n = 1;", ["var_decl", "n", scalar("int", 8), int(1)]],
    ["bit c = measure q;", ["var_decl", "c", scalar("bit"), ["measure_expr", id("q")]]],
    ["bit c = probe(1) q;", ["var_decl", "c", scalar("bit"), ["quantum_call", "probe", [int(1)], [id("q")]]]],
    [
      "array[int, 2] a = {{1,}, {}};",
      [
        "var_decl",
        "a",
        ["array_type", scalar("int"), [int(2)]],
        [
          "array",
          [
            ["array", [int(1)]],
            ["array", []],
          ],
        ],
      ],
    ],
    ["const uint n = 2;", ["const_decl", "n", scalar("uint"), int(2)]],
    ["input angle t;", ["io_decl", "t", scalar("angle"), "input"]],
    ["output bit b;", ["io_decl", "b", scalar("bit"), "output"]],
    ["let a = q;", ["alias", "a", id("q")]],
    ["let a = q[0] ++ r ++ s;", ["alias", "a", ["concat", [at("q", 0), id("r"), id("s")]]]],
  ]);
  refuses([
    "qubit q[2];",
    "qubit q = r;",
    "const int n;",
    "const array[int, 1] a = {1};",
    "input int n = 1;",
    "int a, b;",
    "let a = q ++;",
  ]);
});

describe("assignments", () => {
  reads(statement, [
    ...["=", "+=", "-=", "*=", "/=", "%=", "**=", "&=", "|=", "^=", "<<=", ">>="].map((operator) => [
      `a[0] ${operator} 1;`,
      ["assign", operator, at("a", 0), int(1)],
    ]),
    ["c = measure q;", ["measure", id("q"), id("c")]],
    ["c ^= measure q;", ["assign", "^=", id("c"), ["measure_expr", id("q")]]],
    ["c = f(1);", ["assign", "=", id("c"), ["call", "f", [int(1)]]]],
    ["c = a ++ b[0];", ["assign", "=", id("c"), ["concat", [id("a"), at("b", 0)]]]],
    ["int c = a ++ b;", ["var_decl", "c", scalar("int"), ["concat", [id("a"), id("b")]]]],
    ["int(a);", ["expr_stmt", ["cast", scalar("int"), id("a")]]],
  ]);
  refuses(["a ~= 1;", "(a) = 1;", "f(a) = 1;", "a = b = c;", "a = {1};", "$0 = 1;"]);
  refuses(["c += a ++ b;", "c = measure q ++ b;", "const int c = a ++ b;", "f(a ++ b);", "return a ++ b;"]);
});
