import { gate, id, int, reads, refuses, scalar, statement } from "./trees";

const [a, b] = [id("a"), id("b")];
const [x, y] = [gate("x", "q"), gate("y", "q")];

reads(statement, [
  ["if (a) x q;", ["if", a, [x], []]],
  ["if (a) { x q; } else y q;", ["if", a, [x], [y]]],
  ["if (a) {{}}", ["if", a, [["block", []]], []]],
  ["if (a) if (b) x q; else y q;", ["if", a, [["if", b, [x], [y]]], []]],
  ["if (a) x q; else if (b) y q; else {}", ["if", a, [x], [["if", b, [y], []]]]],
  ["for int i in [0:2] x q;", ["for", "i", scalar("int"), ["range", int(0), null, int(2)], [x]]],
  ["for uint[4] i in {1, 2} {}", ["for", "i", scalar("uint", 4), ["set", [int(1), int(2)]], []]],
  ["for bit i in a x q;", ["for", "i", scalar("bit"), a, [x]]],
  [
    "for bit i in a - b - a;",
    ["for", "i", scalar("bit"), ["binary", "-", a, b], [["expr_stmt", ["unary", "-", a]]]],
  ],
  ["for bit i in a (b);", ["for", "i", scalar("bit"), a, [["expr_stmt", b]]]],
  ["while (a) { break; continue; end; }", ["while", a, [["break"], ["continue"], ["end"]]]],
  ["switch (a) {}", ["switch", a, []]],
  [
    "switch (a) { default {} case 1, 2 { x q; } }",
    [
      "switch",
      a,
      [
        ["default", []],
        ["case", [int(1), int(2)], [x]],
      ],
    ],
  ],
  ["{ x q; { } }", ["block", [x, ["block", []]]]],
]);

refuses([
  "if a x q;",
  "if (a);",
  "else x q;",
  "for i in a {}",
  "for int i in [1] {}",
  "for int i in f(a, b);",
  "while (a)",
  "switch (a) { case 1 x q; }",
  "break 1;",
  ";",
]);
