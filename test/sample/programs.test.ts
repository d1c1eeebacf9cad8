import { inspect } from "node:util";
import { unwrap } from "../../src";
import { sample } from "../../src/circuits";
import { openpulse } from "../../src/dialects";
import { blamed, expectChances, STD, valuesOf } from "./helpers";

const countsOf = (program, options?) =>
  unwrap(sample(STD + program, { shots: 4000, seed: 1, ...options })).counts;
const BELL = `${STD}qubit[2] q; h q[0]; cx q[0], q[1]; bit[2] c = measure q;`;

describe("aliases", () => {
  test.each([
    [
      'const bit[2] a = "01"; bit[2] b = "10"; let c = a ++ b; b[0] = 1; bit[4] o = c;',
      { b: "11", o: "1101" },
    ],
    ["const int[4] a = 6; int i = 1; let c = a[i]; bit o = c;", { i: 1, o: 1 }],
    ['uint[4] a = 5; uint[4] b = 0; let c = a[0:1] ++ b[2:3]; c = "1110";', { a: 6, b: 12 }],
    ["uint[4] a = 4; bit[2] b; qubit[4] q; x q[1:2]; let c = a[0:1] ++ b; c = measure q;", { a: 6, b: "01" }],
    ['array[uint[4], 2] a = {0, 4}; let c = a[0][0:1] ++ a[1][0:1]; c = "0110";', { a: [2, 5] }],
    [
      'uint[4] a = 5; bit[2] b = "00"; let c = a[0:1] ++ b; let d = c[1:2]; d = "11"; let e = d ++ a[3]; e[2] = 1; c ^= "1001";',
      { a: 14, b: "11" },
    ],
    ["gate g(t) a { let top = t[-1]; if (top) x a; } g(pi) $0; bit c = measure $0;", { c: 1 }],
  ])("%s", (program, values) => expect(valuesOf(program)).toEqual(values));

  test("the bits of a number are not joined to themselves", () => {
    expect(blamed("uint[4] a = 5; let c = a[0:1] ++ a[1:2];")).toEqual([["overlapping_alias", "a[1:2]"]]);
  });
});

describe("what a backend would supply", () => {
  test("an extern in a gate is called once for each call of the gate in each shot", () => {
    const double = jest.fn((angle) => 2 * angle);
    const program = `extern double(float) -> float; gate g(t) a { rx(double(t)) a; }
      gate k a { g(pi / 4) a; inv @ g(-pi / 4) a; } qubit q; k q; bit c = measure q;`;
    expect(valuesOf(program, { externs: { double }, shots: 3 })).toEqual({ c: 1 });
    expect(double).toHaveBeenCalledTimes(6);
  });

  test("an extern changes a mutable array, within its type", () => {
    const program = "extern fill(mutable array[uint[4], 2]); array[uint[4], 3] a = {1, 2, 3}; fill(a[1:2]);";
    expect(valuesOf(program, { externs: { fill: (items) => void items.fill(9) } })).toEqual({ a: [1, 9, 9] });
    for (const fill of [(items) => void items.fill(16), (items) => void items.pop()])
      expect(blamed(program, { externs: { fill } })).toEqual([["extern_failed", "a[1:2]"]]);
  });

  test.each([
    ["defcal g $0 { } g $0;", "g $0;"],
    ["defcal m $0 -> bit { } bit c = m $0;", "m $0"],
  ])("a gate that only a calibration defines is opaque: %s", (program, call) => {
    expect(blamed(program).at(-1)).toEqual(["opaque_gate", call]);
  });

  test("an unknown time is zero in a gate too", () => {
    const program = "gate g a { rx(pi + 1dt / 1ns) a; } g $0; bit c = measure $0;";
    expect([valuesOf(program), blamed(program)]).toEqual([{ c: 1 }, [["unknown_time", "1dt / 1ns"]]]);
  });

  test("the timing of a frame changes nothing", () => {
    const program =
      "port out; frame line = newframe(out, 5e9, 0); delay[20ns] line; barrier line; int n = 1;";
    expect(valuesOf(program, { dialects: [openpulse] })).toEqual({ n: 1 });
  });
});

describe("outcomes", () => {
  test.each([
    ["qubit[2] q; h q[0]; cx q[0], q[1]; bit[2] c = measure q;", { "00": 0.5, "11": 0.5 }],
    ["qubit q; ry(pi / 3) q; bit a = measure q; bit b = measure q;", { "0 0": 0.75, "1 1": 0.25 }],
    [
      "qubit q; h q; bit a = measure q; h q; bit b = measure q;",
      { "0 0": 0.25, "0 1": 0.25, "1 0": 0.25, "1 1": 0.25 },
    ],
    ["qubit q; h q; measure q; h q; bit b = measure q;", { "0": 0.5, "1": 0.5 }],
    [
      "qubit[2] q; h q[0]; cx q[0], q[1]; reset q[0]; h q[1]; bit[2] c = measure q;",
      { "00": 0.5, "10": 0.5 },
    ],
    [
      "qubit[2] q; h q[0]; bit a = measure q[0]; ry(pi * int(a)) q[1]; bit b = measure q[1];",
      { "0 0": 0.5, "1 1": 0.5 },
    ],
    [
      "def f(qubit r) -> bit { h r; bit b = measure r; if (b) return 0; h r; return measure r; } qubit q; bit c = f(q);",
      { "0": 0.75, "1": 0.25 },
    ],
    ['qubit q; h q; bit a = measure q; if (a) end; bit[2] late = "10";', { "00 1": 0.5, "10 0": 0.5 }],
    ["qubit q; bit b; while (true) { h q; b = measure q; if (b) break; }", { "1": 1 }],
    [
      "gate g(t) a, b { ry(t) a; cx a, b; } qubit[3] q; x q[2]; ctrl @ pow(2) @ g(pi / 2) q[2], q[0], q[1]; bit c = measure q[1];",
      { "0": 0.5, "1": 0.5 },
    ],
  ])("%s", (program, chances) => expectChances(countsOf(program), chances));

  test("counts have the last register first, and outcomes the commonest", () => {
    const { outcomes, counts } = unwrap(
      sample(
        `${STD}qubit[3] q; x q[0]; ry(2.5) q[2]; bit[2] a = measure q[0:1]; int n = 7; bit b = measure q[2];`,
        { seed: 3 },
      ),
    );
    expect(outcomes.map(({ values }) => values)).toEqual([
      { a: "01", n: 7, b: 1 },
      { a: "01", n: 7, b: 0 },
    ]);
    expect(counts).toEqual({ "1 01": outcomes[0].count, "0 01": 1024 - outcomes[0].count });
  });

  test("paths with the same outputs are one outcome", () => {
    expect(valuesOf("qubit q; output bit c; h q; bit m = measure q; if (m) x q; c = measure q;")).toEqual({
      c: 0,
    });
  });

  test("outputs have the forms that evaluate gives", () => {
    const program = `const int k = 1; input int i; stretch w; qubit q; bool o = true; float f = 0.5; angle[2] a = pi;
      complex v = 1 + 2im; duration d = 5ns; uint[64] big = 2 ** 63; array[int[8], 2, 1] m = {{1}, {-2}}; int __proto__ = 3;`;
    expect(Object.entries(valuesOf(program, { inputs: { i: 1 } }))).toEqual([
      ["o", true],
      ["f", 0.5],
      ["a", Math.PI],
      ["v", { re: 1, im: 2 }],
      ["d", { value: 5, unit: "ns" }],
      ["big", 2n ** 63n],
      ["m", [[1], [-2]]],
      ["__proto__", 3],
    ]);
  });

  test("version 2 compares a register of any width exactly", () => {
    const source = `OPENQASM 2.0; include "qelib1.inc"; qreg q[2]; creg c[70]; creg d[1]; x q[0];
      measure q[0] -> c[69]; measure q[0] -> c[0]; if (c == ${2n ** 69n + 1n}) x q[1]; if (c == ${2n ** 69n}) x q[1]; measure q[1] -> d[0];`;
    const result = sample(source);
    expect([unwrap(result).outcomes[0].values.d, result.ok && result.warnings]).toEqual(["1", []]);
  });

  test.each([
    [
      "qubit q; x q; output int n; n = 0; for int i in [1:3] { bit b = measure q; n += int(b) * i; }",
      { n: 6 },
    ],
    [
      "qubit q; x q; output int n; bit b = measure q; switch (int(b)) { case 0 { n = 5; } default { n = 6; } }",
      { n: 6 },
    ],
    ["uint[4] n = 1; let high = n[2:3]; high[1] = 1; bit[2] c = high;", { n: 9, c: "10" }],
    ["array[float, 2] a = {1.5, -2.5}; array[int, 2] b = array[int, 2](a);", { a: [1.5, -2.5], b: [1, -2] }],
    [
      "stretch w; gate g a { delay[5ns] a; box { x a; } } qubit q; box[2 * w] { delay[durationof({ x q; })] q; g q; } x[10dt] q; x q; bit c = measure q;",
      { c: 1 },
    ],
    ["qubit[4] q; bit[4] c; for int i in [0:3] { x q[i]; c[i] = measure q[i]; }", { c: "1111" }],
    ["x $0; cx $0, $100; bit c = measure $100;", { c: 1 }],
  ])("%s", (program, values) => {
    expect(valuesOf(program, { limits: { stateQubits: 2 } })).toEqual(values);
    expect(blamed(program)).toEqual([]);
  });

  test("a seed fixes the outcomes", () => {
    const counts = (seed) => unwrap(sample(BELL, { seed })).counts;
    expect(counts(1)).toEqual({ "00": 510, "11": 514 });
    expect(
      new Set([1, 2, 3, -1, 2 ** 32 + 1, undefined].map((seed) => counts(seed)["00"])).size,
    ).toBeGreaterThan(3);
  });

  test("the first shot of neighbouring seeds is fair", () => {
    const ones = Array.from(
      { length: 400 },
      (_, seed) => unwrap(sample(BELL, { seed, shots: 1 })).counts["11"] ?? 0,
    );
    const total = ones.reduce((sum, one) => sum + one);
    expectChances({ 0: 400 - total, 1: total }, { 0: 0.5, 1: 0.5 });
  });

  test("the console shows the values", () => {
    expect(inspect(unwrap(sample("int n = 1;", { shots: 2 })))).toContain("counts: { '': 2 }");
  });
});

describe("shared work", () => {
  const gatesFor = (program, shots) => {
    let applied = 0;
    unwrap(sample(STD + program, { shots, seed: 1, onProgress: ({ gates }) => (applied = gates) }));
    return applied;
  };

  test("final measurements take one simulation", () => {
    expect(
      gatesFor("qubit[10] q; bit[10] c; for int i in [0:9] { h q[i]; c[i] = measure q[i]; }", 100_000),
    ).toBe(10);
  });

  test("the gates before shots part are applied once", () => {
    const program =
      "qubit[2] q; h q; h q; h q[0]; bit a = measure q[0]; if (a) x q[1]; z q[1]; bit b = measure q[1];";
    expect(gatesFor(program, 100_000)).toBe(5 + 2 + 1);
  });
});

describe("externs", () => {
  test("each shot calls them, once for each call", () => {
    let calls = 0;
    const program =
      "extern next(bit) -> int; qubit q; output int n; h q; bit b = measure q; n = next(b); h q; b = measure q; if (b) next(b); else next(b);";
    const { outcomes } = unwrap(sample(STD + program, { shots: 50, externs: { next: () => calls++ } }));
    expect([calls, outcomes.length]).toEqual([100, 50]);
  });

  test("shots that are set apart do not disturb each other", () => {
    const program = "extern f(); qubit[2] q; h q[0]; f(); cx q[0], q[1]; h q[0]; bit c = measure q[1];";
    expectChances(countsOf(program, { shots: 400, externs: { f() {} } }), { "0": 0.5, "1": 0.5 });
  });

  test("they take and give the forms of evaluate", () => {
    const f = jest.fn(() => "10");
    const program =
      'extern f(bit[2], float, bool, readonly array[int, 2]) -> bit[2]; array[int, 2] a = {3, 4}; output bit[2] c; c = f("01", 1, true, a);';
    expect(valuesOf(program, { externs: { f } })).toEqual({ c: "10" });
    expect(f).toHaveBeenCalledWith("01", 1, true, [3, 4]);
  });

  test.each([
    ["uint[2]", 4],
    ["uint", -1],
    ["int", 0.5],
    ["bit", 2],
    ["bit[2]", "101"],
    ["float", NaN],
    ["bool", "yes"],
    ["int", undefined],
    ["int", Promise.resolve(1)],
    ["duration", 1],
  ])("%s refuses %p", (type, given) => {
    expect(blamed(`extern f() -> ${type}; f();`, { externs: { f: () => given } })).toEqual([
      ["extern_failed", "f()"],
    ]);
  });
});

describe("diagnostics", () => {
  const fails = () => {
    throw new Error("no");
  };
  test.each([
    ["int a; int b = 1 + a;", {}, "unset_variable", "a"],
    ["array[int, 2] a; int i = 1; a[0] = 1; int b = a[i] + a[0];", {}, "unset_variable", "a[i]"],
    ["bit c; qubit q; if (c) x q;", {}, "unset_variable", "c"],
    ["output float f;", {}, "unset_variable", "f"],
    ["qubit q; bool b = durationof({ x q; }) > 1ns;", {}, "unknown_time", "durationof({ x q; }) > 1ns"],
    ["input float a;", {}, "missing_input", "input float a;"],
    ["extern f(); f();", {}, "unbound_extern", "f()"],
    ["extern constructor(); constructor();", {}, "unbound_extern", "constructor()"],
    ["extern f(); f();", { externs: { f: fails } }, "extern_failed", "f()"],
    ["extern f();", { externs: { g: fails } }, "no_such_extern", ""],
    [
      "gate g a { h a; } qubit q; g q; o q;",
      { customInstructions: [{ name: "o", numParams: 0, numQubits: 1, builtin: true }] },
      "opaque_gate",
      "o q;",
    ],
    ["qubit[2] q; h q; bit[2] c = measure q; x q[uint[2](c)];", {}, "index_out_of_range", "uint[2](c)"],
    ["qubit[40] q; h q; bit[40] c = measure q;", {}, "limit_exceeded", "h q;"],
    ["qubit q; while (true) {}", { limits: { steps: 100 } }, "limit_exceeded", "while (true) {}"],
    ["", { shots: 0 }, "invalid_argument", ""],
    ["", { seed: 0.5 }, "invalid_argument", ""],
    ["", { externs: { f: 1 } }, "invalid_argument", ""],
  ])("%s %j: %s", (program, options, code, text) => expect(blamed(program, options)).toEqual([[code, text]]));

  test("what has no value is zero", () => {
    expect(valuesOf("int a; int b = a + 1; float f; bit[2] c;")).toEqual({ a: 0, b: 1, f: 0, c: "00" });
  });

  test("the step limit is for one shot", () => {
    const program = "qubit q; int n = 0; for int i in [1:8] { h q; bit b = measure q; n += int(b); }";
    expect(blamed(program, { shots: 1000, limits: { steps: 2000 } })).toEqual([]);
  });

  test("a program that does not check calls no extern", () => {
    const f = jest.fn();
    expect(blamed("extern f(); f(); nope $0;", { externs: { f } })).toEqual([["unknown_gate", "nope"]]);
    expect(f).not.toHaveBeenCalled();
  });
});
