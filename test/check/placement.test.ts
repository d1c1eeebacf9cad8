import { accepts, QASM3, rules } from "./helpers";

// prettier-ignore
rules(QASM3, [
  ...["qubit w;", "array[int, 1] v;", "input int n;", "gate g w {}", "def f() {}", "extern f();", "defcal g $0 {}", 'defcalgrammar "openpulse";', 'include "qelib1.inc";']
    .map((statement) => ["global_only", `if (b) { ${statement} }`, statement, statement]),
  ["global_only", "box {\npragma p\n}", "pragma p", "pragma p\n"],
  ...["int n;", "k = 1;", "measure w;", "reset w;", "end;", "sin(k);", "cal {}"]
    .map((statement) => ["not_in_gate", `gate g(k) w { ${statement} }`, statement, `def g(float k, qubit w) { ${statement} }`]),
  ["not_in_gate", "gate g w { for int i in [0:1] reset w; }", "reset w;", "gate g w { for int i in [0:1] h w; }"],
  ...["reset w;", "bit k = measure w;", "if (true) measure w;", "end;", "x $0;"].map((statement) => {
    const defs = `def e(qubit w) { ${statement} } def f(qubit w) -> float { e(w); return 1; }`;
    return ["not_in_gate", `${defs} gate g w { rx(f(w)) w; }`, "f(w)", `${defs} def k(qubit w) -> float { h w; return 1; } gate g w { rx(k(w)) w; }`];
  }),
  ["outside_loop", "break;", "", "while (b) break;"],
  ["outside_loop", "def f() { continue; }", "continue;", "for int i in {1} { if (b) continue; }"],
  ["outside_loop", "switch (1) { case 1 { break; } }", "break;", "while (b) switch (1) { case 1 { break; } }"],
  ["outside_subroutine", "return;", "", "def f() { return; }"],
  ["outside_subroutine", "gate g w { return; }", "return;", "def g(qubit w) { if (true) return; }"],
  ["switch_without_case", "switch (1) { default {} }", "", "switch (1) { case 1 {} default {} }"],
  ["arm_after_default", "switch (1) { default {} case 1 {} }", "case 1 {}", "switch (1) { case 1 {} }"],
  ["duplicate_case", "switch (1) { case 1, 2 {} case 1 + 1 {} }", "1 + 1", "switch (1) { case 1, 2 {} case -1 {} }"],
  ["not_constant", "int n; switch (n) { case n {} }", "n", "const int n = 1; switch (n) { case n {} }"],
  ["type_mismatch", "switch (c) { case 1 {} }", "c", "switch (int(c)) { case 1 {} }"],
  ["type_mismatch", "if (1ns) {}", "1ns", "if (c) {} while (0.5) {}"],
  ["type_mismatch", "for int i in {1, 2.5} {}", "2.5", "for float i in {1, 2.5} {}"],
  ["type_mismatch", "for int i in [0:0.5:1] {}", "0.5", "for float i in [0:2:4] {}"],
  ["not_iterable", "for bit i in q {}", "q", "for bit i in c[0:1] {} array[int, 2] v; for int i in v {}"],
  ["open_loop_range", "for int i in [0:] {}", "0:", "for int i in [0:1] {}"],
  ["zero_step", "for int i in [0:1 - 1:2] {}", "1 - 1", "for int i in [2:-1:0] {}"],
]);

accepts(QASM3, ["gate g(k) v, w { barrier v, w; nop v; let o = v; h o; delay[1ns] w; gphase(k); }"]);
