import { at, gate, id, int, reads, refuses, statement } from "./trees";

const q = id("q");

describe("definitions", () => {
  reads(statement, [
    ["gate g a {}", ["gate_def", "g", [], ["a"], []]],
    ["gate g(s, t,) a, b, { cx a, b; }", ["gate_def", "g", ["s", "t"], ["a", "b"], [gate("cx", "a", "b")]]],
  ]);
  refuses(["gate g {}", "gate g a;", "gate g a[0] {}", "gate g(1) a {}"]);
});

describe("calls", () => {
  reads(statement, [
    ["h q[0];", ["gate_call", "h", [], [at("q", 0)], [], null]],
    ["g() a, b, c, d, e,;", gate("g", "a", "b", "c", "d", "e")],
    ["rx(1)[2dt] $0;", ["gate_call", "rx", [int(1)], [["hardware_qubit", 0]], [], ["duration", 2, "dt"]]],
    ["gphase(1);", ["gate_call", "gphase", [int(1)], [], [], null]],
    ["rx(1);", ["expr_stmt", ["call", "rx", [int(1)]]]],
    ["ctrl@x q;", ["gate_call", "x", [], [q], [["modifier", "ctrl", null]], null]],
    [
      "inv @ pow(2) @ negctrl(3) @ x q;",
      [
        "gate_call",
        "x",
        [],
        [q],
        [
          ["modifier", "inv", null],
          ["modifier", "pow", int(2)],
          ["modifier", "negctrl", int(3)],
        ],
        null,
      ],
    ],
  ]);
  refuses(["inv @ x;", "pow @ x q;", "inv(1) @ x q;", "x (q) r, (s);", "x $0[1];", "x[1:2] q;"]);
});

describe("other instructions", () => {
  reads(statement, [
    ["measure q;", ["measure", q, null]],
    ["measure q -> c[0];", ["measure", q, at("c", 0)]],
    ["probe q -> c;", ["assign", "=", id("c"), ["quantum_call", "probe", [], [q]]]],
    ["reset q;", ["reset", q]],
    ["barrier;", ["barrier", []]],
    ["barrier q, r;", ["barrier", [q, id("r")]]],
    ["nop q;", ["nop", [q]]],
    ["delay[d];", ["delay", id("d"), []]],
    ["delay[d] q;", ["delay", id("d"), [q]]],
    ["box { x q; }", ["box", null, [gate("x", "q")]]],
    ["box[d] {}", ["box", id("d"), []]],
  ]);
  refuses([
    "measure q, r;",
    "measure q -> $0;",
    "inv @ probe q -> c;",
    "reset q, r;",
    "delay q;",
    "box x q;",
  ]);
});
