import { dumps, loads, sample } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";
import { showValue } from "../../src/evaluate/values/plain";
import { loadProgram } from "../../src/interpret/loads";
import { circuitOf, listing, listings, QASM3, refusals } from "./helpers";

listings(QASM3, [
  ['uint[2] n = 0; const bit[2] k = "10"; let w = n[0:1] ++ k; n = 1; if (w == "1001") x q[0];', "x 0"],
  [
    "for int i in [3:-2:0] h q[i]; for uint i in {2, 0} x q[i]; for int i in [1:0] z q;",
    "h 3; h 1; x 2; x 0",
  ],
  [
    'array[float, 2] v = {0.5, 2}; for float k in v rx(k) q[0]; for bit k in "10" rx(k) q[1];',
    "rx(0.5) 0; rx(2) 0; rx(0) 1; rx(1) 1",
  ],
  ["for int i in [0:1] { h q[i]; i = 3; x q[i]; }", "h 0; x 3; h 1; x 3"],
  ["int n = 0; while (true) { n += 1; if (n == 2) continue; if (n > 3) break; h q[n]; }", "h 1; h 3"],
  ["int n = 1; { int n = 2; h q[n]; } h q[n];", "h 2; h 1"],
  ['uint[2] n = 3; n += 2; h q[n]; n[1] = 1; h q[n]; n[0:1] ^= "01"; h q[n];', "h 1; h 3; h 2"],
  ["array[int, 2, 2] m = {{0, 1}, {2, 3}}; m[0] = m[1, 1:-1:0]; h q[m[0, 0]]; h q[m[0][1]];", "h 3; h 2"],
  ["array[int, 1] v = {0}; int i = 1; if (i < 1 && v[i] == 0) x q[0]; else if (i == 1) y q[0];", "y 0"],
  ["for int i in [0:2] switch (i) { case 0, 5 { x q[i]; } case 1 {} default { z q[i]; } }", "x 0; z 2"],
  ["angle[2] k = pi; k += 3 * pi / 2; rz(k / angle[2](pi / 2)) q[0];", "rz(1) 0"],
  ["h q[0]; if (true) end; h q[1];", "h 0"],
  [
    "def f(qubit[2] w, int n) { n += 1; rx(n) w[1]; } int n = 1; f(q[2:3], n); rx(n) q[0];",
    "rx(2) 3; rx(1) 0",
  ],
  ["def fact(int n) -> int { if (n < 2) return 1; return n * fact(n - 1); } rx(fact(5)) q[0];", "rx(120) 0"],
  ["def f() -> int { for int i in [0:9] if (i == 2) return i; return 0; } h q[f()];", "h 2"],
  [
    "def last(mutable array[int, #dim = 1] w) { w[sizeof(w) - 1] = 3; } array[int, 3] v = {0, 0, 0}; last(v[0:1]); h q[v[1]];",
    "h 3",
  ],
  ['def odd(bit[3] w) -> bit { bit k; for bit j in w k ^= j; return k; } if (odd("010")) x q[0];', "x 0"],
  ["def m(qubit w) -> bit { h w; return measure w; } c[1] = m(q[2]);", "h 2; measure 2->1"],
  [
    "def m(qubit[2] w) -> bit[2] { bit[2] k; measure w -> k; return k; } def n(qubit[2] w) -> bit[2] { return m(w); } c = n(q[2:3]);",
    "measure 2->0; measure 3->1",
  ],
  ["uint[2] n; n[0] = 1; h q[n[0]]; n[1] = 1; h q[n];", "h 1; h 3"],
  [
    'angle[2] k; k[0:1] = "10"; rx(k) q[0]; array[int[2], 1] v; for int i in [0:1] v[0][i] = 1; rx(v[0]) q[0];',
    `rx(${Math.PI}) 0; rx(-1) 0`,
  ],
  [
    'defcalgrammar "openpulse"; defcal pulse $0 {} gate g a { delay[1ns] a; } gate f a { g a; } x q[0];',
    "x 0",
  ],
  ["let w = c[1] ++ c[0]; w = measure q[0:1];", "measure 0->1; measure 1->0"],
]);

refusals(QASM3, [
  ["for int i in [0:4] h q[i];", "index_out_of_range", "i"],
  ["int i = 0; cx q[0], q[i];", "repeated_qubit", "q[i]"],
  ["int i = 0; def f(qubit v, qubit w) {} f(q[0], q[i]);", "repeated_qubit", "q[i]"],
  ["int i = 2; cx q[0:i], q[2:3];", "broadcast_mismatch", "q[2:3]"],
  ["int i = 2; c = measure q[0:i];", "measure_mismatch"],
  ["int i = 2; def f(qubit[2] w) {} f(q[0:i]);", "type_mismatch", "q[0:i]"],
  ["int i = 0; rx(1.0 / i) q;", "division_by_zero", "1.0 / i"],
  ["duration d = -1ns; delay[d] q;", "negative_duration", "d"],
  ["uint[2] n; n[0] = 1; rx(n) q;", "unsupported", "n"],
  ["float k; rx(k) q;", "unsupported", "k"],
  ["extern f() -> int; int n = f();", "unsupported", "f()"],
  ["defcal pulse $0 {} pulse $0;", "unsupported", "pulse $0;"],
  ["cal {}", "unsupported", "cal {}"],
  ["defcal measure $0 -> float {}", "unsupported"],
  ["x[1ns] q;", "unsupported", "1ns"],
  ["gate g a { delay[1ns] a; } gate f a { g a; } f q;", "unsupported", "delay[1ns] a;"],
  ["output int n; n = 1;", "unsupported", "output int n;"],
  ['let w = "01"[0];', "invalid_alias", '"01"[0]'],
]);

describe("an instruction without operands covers physical qubits that are first used later", () =>
  listings('include "stdgates.inc";', [
    ["x $0; barrier; x $1;", "x 0; barrier 0,1; x 1"],
    ["delay[10ns]; x $0;", "delay(10ns) 0; x 0"],
    [
      "bit b = measure $0; if (b) { box { barrier; } } x $2;",
      "measure 0->0; if_else {box {barrier 0,1,2}}; x 2",
    ],
    ["qubit a; barrier; qubit b; barrier $0; x $1;", "barrier 0,2,3; barrier 2; x 3"],
    ["barrier; delay[1ns];", ""],
  ]));

test.each([
  ["while (i < c[0] + 2) { x q[i]; i += 1; }", 3],
  ["for int k in [0:c[0] + 1] x q[k];", 3],
  ["for int k in [3:-1:c[0]] x q[3 - k];", 4],
  ["while (i != int(c) + 1) { x q[i]; i += 1; }", 4],
  ["while (true) { if (i >= c[1] + 3) break; x q[i]; i += 1; }", 4],
  ["while (true) { if (i < c[1] + 1) {} else break; x q[i]; i += 1; }", 2],
  ["while (i < c[0] + 2) { x q[i]; c[0] = measure q[0]; i += 1; }", 3],
])("%s is unrolled as far as any result leads", (loop, passes) => {
  const text = listing(circuitOf(`${QASM3}c = measure q[0:1]; int i = 0; ${loop}`));
  expect(text.match(/\bx \d/g)).toEqual(Array.from({ length: passes }, (_, at) => `x ${at}`));
});

test.each([
  ["for int k in [0:c] n[k] = 1;", { "0001": 0, "0011": 1, "0111": 2, "1111": 3 }],
  ["for int k in [1:c] { c = measure q[2:3]; n[k] = 1; }", { "0000": 0, "0010": 1, "0110": 2, "1110": 3 }],
  ["for int k in [0:c] { if (k == 1) continue; n[k] = 1; }", { "0001": 1, "0101": 2, "1101": 3 }],
])("%s ends at the bound that was measured", (loop, bounds) => {
  for (const [expected, bound] of Object.entries(bounds)) {
    const prepare = `pow(${bound & 1}) @ x q[0]; pow(${bound >> 1}) @ x q[1];`;
    const text = unwrap(dumps(circuitOf(`${QASM3}bit[4] n; ${prepare} c = measure q[0:1]; ${loop}`)));
    expect(unwrap(sample(text, { shots: 1 })).outcomes[0].values.n).toBe(expected);
  }
});

describe("a bound of many measured bits", () => {
  const prelude = `${QASM3}qubit[16] r; bit[16] m = measure r; int i = 0;`;
  test("leaves a while a loop, with its counter stored", () => {
    const circuit = circuitOf(`${prelude} while (i < m + 2) { x q[0]; i += 1; }`);
    expect(circuit.countOps()).toEqual({ measure: 16, while_loop: 1 });
  });
  test("does not stop a loop that a known value ends", () => {
    expect(listing(circuitOf(`${prelude} while (i < 2 && i < m) { x q[i]; i += 1; }`))).toContain("x 1");
  });
  refusals(prelude, [
    ["while (i < m + 2) { rx(i) q[0]; i += 1; }", "unsupported"],
    ["for int k in [0:m] x q[0];", "unsupported", "m"],
  ]);
});

test("a switch compares as == does", () => {
  const source = `${QASM3}uint n = 0; n -= 1; switch (n) { case -1 { x q[0]; } default { x q[1]; } }`;
  expect(listing(circuitOf(source))).toBe("x 0");
});

test("a masked measurement fits a narrower register", () => {
  const text = unwrap(dumps(circuitOf(`${QASM3}x q; bit[4] m = measure q; c = int[4](m) & 0xE;`)));
  expect(unwrap(sample(text, { shots: 1 })).outcomes[0].values.c).toBe("10");
});

test("an alias in many pieces is indexed and sliced at the right qubits, and its slices count as steps", () => {
  const order = Array.from({ length: 400 }, (_, at) => (at * 37) % 400);
  const head = `include "stdgates.inc"; qubit[400] q; let a = q[{${order}}];`;
  const source = `${head} for int i in [0:399] h a[i]; x a[-1]; z a[301:-100:0];`;
  const qubits = unwrap(loads(source, { limits: { steps: 10_000 } })).instructions.map(
    ({ qubits }) => qubits[0],
  );
  expect(qubits).toEqual([...order, ...[399, 301, 201, 101, 1].map((at) => order[at])]);
  expect(loads(head + "h a[0:399:399];".repeat(30), { limits: { steps: 10_000 } })).toMatchObject({
    error: { code: "limit_exceeded" },
  });
});

describe("inputs", () => {
  const source = `${QASM3}input float k; input array[angle, 2] v; input int n;
    def turn(float by, qubit w) { rx(by) w; } float twice = 2 * k;
    turn(twice + sin(v[1]), q[0]); pow(n) @ rz(1) q[0]; delay[k * 2ns] q[0]; gphase(-k);`;

  test("stay parameters", () => {
    const circuit = circuitOf(source);
    expect(listing(circuit)).toBe("rx(2 * k + sin(v[1])) 0; rz(n) 0; delay(k * 2ns) 0");
    expect(String(circuit.globalPhase)).toBe("-k");
  });

  test("are bound by the option", () => {
    expect(listing(circuitOf(source, { inputs: { k: 1, v: [1, 0], n: 3 } }))).toBe(
      "rx(2) 0; rz(3) 0; delay(2ns) 0",
    );
    const choice = `${QASM3}input bit[2] mask; input bool on; if (on) x q[int(mask)];`;
    expect(listing(circuitOf(choice, { inputs: { mask: "10", on: true } }))).toBe("x 2");
  });

  refusals(`${QASM3}input int n;`, [
    ["h q[n];", "unsupported", "n"],
    ["if (n > 0) h q;", "unsupported", "n > 0"],
  ]);
  refusals(
    "",
    [
      ["input int m;", "no_such_input"],
      ["input duration n;", "type_mismatch"],
    ],
    { inputs: { n: 1 } },
  );
});

describe("limits", () => {
  refusals("", [
    ["qubit[4000000000] q;", "limit_exceeded"],
    ["bit[4000000000] c;", "limit_exceeded"],
    ["reset $4000000000;", "limit_exceeded"],
    ["array[int, 100000, 100000] m;", "limit_exceeded"],
    ["def f() { f(); } f();", "limit_exceeded", "f()"],
    [`def f() -> int { return ${"-(".repeat(100)}f()${")".repeat(100)}; } f();`, "limit_exceeded"],
    ["int n = 2; while (true) n *= n;", "limit_exceeded"],
    ["bit b; int n = b; while (true) n += n;", "limit_exceeded"],
  ]);
  refusals(
    QASM3,
    [
      ["while (true) {}", "limit_exceeded"],
      ["for int i in [0:10 ** 15] {}", "limit_exceeded"],
      ["def f(int n) { if (n > 0) { f(n - 1); f(n - 1); } } f(80);", "limit_exceeded"],
      ["h q; h q;", "limit_exceeded", "h q;"],
    ],
    { limits: { steps: 1000, instructions: 7 } },
  );
});

test("tools can read final values, and where an instruction came from", () => {
  const source = `${QASM3}int n = 1; array[float, 2] v = {1, 2}; n += 1; def f(qubit w) { reset w; } f(q[0]); c[0] = measure q[0]; n * 21;`;
  const { circuit, valueOf, lastValue, originOf } = unwrap(loadProgram(source));
  expect([valueOf("n"), valueOf("v"), lastValue].map(showValue)).toEqual(["2", "{1.0, 2.0}", "42"]);
  expect([valueOf("c"), valueOf("q"), valueOf("none")]).toEqual([undefined, undefined, undefined]);
  const texts = circuit.instructions.map(originOf).map(({ span }) => source.slice(span.start, span.end));
  expect(texts).toEqual(["reset w;", "c[0] = measure q[0];"]);
});
