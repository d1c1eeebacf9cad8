import { id, int, reads, refuses, scalar, statement } from "./trees";

reads(statement, [
  ["def f() {}", ["def", "f", [], null, []]],
  [
    "def f(int n, qubit[2] q, creg c[3], qreg r, mutable array[bit, 1] a,) -> bit { return measure q; }",
    [
      "def",
      "f",
      [
        ["param", "n", scalar("int")],
        ["param", "q", ["qubit_type", int(2)]],
        ["param", "c", scalar("bit", 3)],
        ["param", "r", ["qubit_type", null]],
        ["param", "a", ["array_ref_type", "mutable", scalar("bit"), [int(1)], null]],
      ],
      scalar("bit"),
      [["return", ["measure_expr", id("q")]]],
    ],
  ],
  ["extern e(int, creg[2]) -> float;", ["extern", "e", [scalar("int"), scalar("bit", 2)], scalar("float")]],
  ["return;", ["return", null]],
  ["return n;", ["return", id("n")]],
]);

refuses([
  "def f {}",
  "def f(n) {}",
  "def f() -> qubit {}",
  "def f(array[int, 1] a) {}",
  "extern e(int n);",
  "extern e(qubit);",
  "return a, b + 1;",
]);
