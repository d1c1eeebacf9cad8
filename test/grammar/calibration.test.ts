import { id, int, reads, refuses, scalar, statement } from "./trees";

reads(statement, [
  ['defcalgrammar "openpulse";', ["defcalgrammar", "openpulse"]],
  ["cal {}", ["cal", ""]],
  ["cal { a { ¿ } // b /* }", ["cal", " a { ¿ } // b /* "]],
  [
    "defcal measure $0, q -> bit { m }",
    ["defcal", "measure", [], [["hardware_qubit", 0], id("q")], scalar("bit"), " m "],
  ],
  [
    "defcal rz(angle t, pi / 2) q {}",
    [
      "defcal",
      "rz",
      [
        ["param", "t", scalar("angle")],
        ["binary", "/", id("pi"), int(2)],
      ],
      [id("q")],
      null,
      "",
    ],
  ],
]);

describe("the head of a defcal has the reference grammar's few tokens", () => {
  reads(statement, [["defcal gphase(end) inv {}", ["defcal", "gphase", [id("end")], [id("inv")], null, ""]]]);
  refuses([
    "defcal x(2 ** 3) q {}",
    "defcal x(1ns) q {}",
    "defcal x(a[0:1]) q {}",
    "defcal x(stretch s) q {}",
    "defcal x q[0] {}",
    "defcal x {}",
  ]);
});

refuses(["cal { { }", "cal;"]);
