import { gate, reads, refuses, statements } from "./trees";

const x = gate("x", "q");

reads(statements, [
  ["OPENQASM /* which */ 3.1;", [["version", "3.1"]]],
  ["OPENQASM 3;", [["version", "3"]]],
  ["include /* what */ 'a//b.inc';", [["include", "a//b.inc"]]],
  ["pragma  a; // b /* c \t\r\nx q;", [["pragma", "a; // b /* c"], x]],
  ["#pragma a", [["pragma", "a"]]],
  [
    "@a.if\n@b  c; d \nx q;",
    [
      [
        "annotated",
        [
          ["annotation", "a.if", null],
          ["annotation", "b", "c; d"],
        ],
        x,
      ],
    ],
  ],
  ["pragmatic q;", [gate("pragmatic", "q")]],
]);

refuses([
  "x q; OPENQASM 3;",
  "OPENQASM 3.0.0;",
  'include "";',
  "pragma\nx q;",
  "@a\n{ }",
  "@a\npragma b",
  "@ a\nx q;",
  "@a",
]);
