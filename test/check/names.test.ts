import { accepts, codesOf, diagnosticsOf, QASM2, QASM3, rules } from "./helpers";

// prettier-ignore
rules(QASM3, [
  ["undeclared_name", "h w;", "w", "h q;"],
  ["undeclared_name", "{ int n; } n = 1;", "n", "int n; { n = 1; }"],
  ["undeclared_name", "for int i in [0:1] {} h q[i];", "i", "for int i in [0:1] h q[i];"],
  ["undeclared_name", "if (b) { int n; } else { n = 1; }", "n", "if (b) { int n; } else { int n; }"],
  ["unknown_gate", "inv @ /* foo */ foo a;", "foo", "inv @ s a;"],
  ["unknown_function", "float f = sine(1.0);", "sine", "float f = sin(1.0);"],
  ["used_before_declaration", "g a; gate g w {}", "g", "gate g w {} g a;"],
  ["used_before_declaration", "int n = n;", "n", "int n = 1; { int n = n; }"],
  ["used_before_declaration", "def f() { g(); } def g() {}", "g", "def f() { f(); }"],
  ["duplicate_name", "int[8] q;", "q", "{ int[8] q; }"],
  ["duplicate_name", "float h;", "h", "def f() { float h; }"],
  ["duplicate_name", "const int pi = 3;", "pi", "{ const int pi = 3; }"],
  ["duplicate_name", "gate U w {}", "U", "gate u w {}"],
  ["duplicate_name", "gate g(w) w {}", "w", "gate g(v) w {}"],
  ["duplicate_name", "def f(int n) { int n; }", "n", "def f(int n) { { int n; } }"],
  ["duplicate_name", "for int i in [0:1] { int i; }", "i", "for int i in [0:1] { for int i in [0:1] {} }"],
  ["duplicate_name", "defcal b $0 {}", "b", "defcal h $0 {} defcal h $1 {} defcal g $0 {} gate g w {}"],
  ["not_visible", "int n; def f() { n = 1; }", "n", "const int n = 1; def f() -> int { return n; }"],
  ["not_visible", "gate g w { cx w, a; }", "a", "gate g w, a { cx w, a; }"],
  ["not_visible", "def f() { h q[0]; }", "q", "def f() { h $0; }"],
  ["not_visible", "input float k; gate g w { rx(k) w; }", "k", "input float k; rx(k) a;"],
  ["wrong_kind", "h c;", "c", "h q;"],
  ["wrong_kind", "q a;", "q", "x a;"],
  ["wrong_kind", "rx(q) a;", "q", "rx(b) a;"],
  ["wrong_kind", "int n = h;", "h", "int n = b;"],
  ["wrong_kind", "h(a);", "h", "h a;"],
  ["wrong_kind", "def f(qubit w) {} f a;", "f", "def f(qubit w) {} f(a);"],
  ["wrong_kind", "for int x in [0:1] x a;", "x", "for int y in [0:1] x a;"],
  ["wrong_kind", "measure a -> q[0];", "q[0]", "measure a -> c[0];"],
  ["wrong_kind", "float f = sin;", "sin", "float sin; float f = sin(sin);"],
]);

// prettier-ignore
rules(QASM2, [
  ["duplicate_name", "qreg z[1];", "z", "qreg swap[1];"],
  ["duplicate_name", "gate h w {}", "h", "swap q[0], q[1]; gate swap w {} swap q[0];"],
  ["unknown_function", "rx(log(2)) q;", "log", "rx(ln(2) + asin(1)) q;"],
  ["undeclared_name", "rx(tau) q;", "tau", "rx(pi) q;"],
  ["not_visible", "gate g w { h q; }", "q", "gate g(y) x { x x; ry(y) x; }"],
  ["wrong_kind", "if (q == 1) x q;", "q", "if (c == 1) x q; if (c[2] == 1) x q;"],
  ["wrong_kind", "rx(c) q;", "c", "rx(1) q;"],
]);

accepts("", [
  'OPENQASM 2.0; gate rzz a {} include "qelib1.inc"; qreg q[1]; rzz q;',
  "int __proto__ = 1; gate constructor toString { U(0, 0, 0) toString; } qubit valueOf; constructor valueOf;",
]);

test("names of JavaScript's own are not declared by themselves", () => {
  expect(codesOf("qubit q; constructor q; __proto__ = 1; toString(1);")).toEqual([
    "unknown_gate",
    "undeclared_name",
    "unknown_function",
  ]);
});

test.each([
  [`${QASM3}cnot q[0], q[1];`, "did you mean 'cx'?"],
  [`${QASM3}H a;`, "did you mean 'h'?"],
  ["qbit q;", "did you mean 'qubit'?"],
  ["qubit q; mesure q;", "did you mean 'measure'?"],
  ["bool b = True;", "did you mean 'true'?"],
  ["float theta; float f = thtea;", "did you mean 'theta'?"],
  ["float f = ln(2.0);", "did you mean 'log'?"],
  ["qubit q; h q;", 'include "stdgates.inc";'],
  ["OPENQASM 2.0; qreg q[1]; h q;", 'include "qelib1.inc";'],
  [`${QASM3}rzz(1) q[0], q[1];`, "only OpenQASM 2"],
  ["OPENQASM 2.0; qubit q;", "a keyword of OpenQASM 3"],
  [`${QASM3}for int x in [0:1] x a;`, "hides the gate"],
  [`${QASM3}h a[0];`, "declare qubit[1]"],
  [`${QASM3}h q[0:3];`, "a range includes its end"],
  [`${QASM3}gphase(1) a;`, "no qubits but its controls"],
  ["popcount(5);", "cast it"],
  ["{ int n; }\nn = 1;", "line 1 is no longer in scope"],
])("advises on %s", (source, hint) => expect(diagnosticsOf(source)[0].hint).toContain(hint));

test("strict has only the paper's library and functions", () => {
  expect(diagnosticsOf(`${QASM2}sx q;`, { strict: true })).toMatchObject([
    { code: "unknown_gate", hint: expect.stringContaining("strict") },
  ]);
  expect(codesOf(`${QASM2}cu3(1, 2, 3) q[0], q[1];`, { strict: true })).toEqual([]);
});

test("a misused name is said to be what it is", () => {
  expect(diagnosticsOf(`${QASM3}h c;`)[0].message).toBe("'c' is a classical register, not a qubit");
  expect(diagnosticsOf("gate g(k) w { U(0, 0, 0) k; }")[0].message).toContain("a parameter of this gate");
});

test("a name that is declared twice is reported once", () => {
  expect(codesOf(`${QASM3}int x = 1; x += 1; rx(x) a; x a; qubit b; h b;`)).toEqual([
    "duplicate_name",
    "duplicate_name",
  ]);
});

test("independent faults are all reported, and none follows from another", () => {
  expect(
    codesOf(
      "qubit[-1] q; reset q[0]; const int n = m; qubit[n] r; reset r; foo $0; foo $1; int k = 1ns; k += 1;",
    ),
  ).toEqual(["invalid_size", "undeclared_name", "unknown_gate", "type_mismatch"]);
});
