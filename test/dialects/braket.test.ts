import { check, convert, unwrap } from "../../src";
import { loads, sample } from "../../src/circuits";
import { braket } from "../../src/dialects";
import { expectClose, range } from "../circuit/helpers";
import { listing } from "../interpret/helpers";
import { testsOf } from "./vendors";

const PRELUDE = "qubit[2] q;\n";
const { accepts, faults, circuit, converted, options } = testsOf(braket, PRELUDE);
const pragma = (text) => `#pragma braket ${text}\n`;

describe("gates", () => {
  const turn = (angle, length = 1) => ({ re: length * Math.cos(angle), im: length * Math.sin(angle) });
  const diagonal = (at) =>
    range(4).map((row) => range(4).map((column) => (row !== column ? 0 : row === at ? turn(0.6) : 1)));
  const [c, s, down] = [Math.cos(0.3), Math.sin(0.3), -Math.PI / 2];
  const half = Math.SQRT1_2;
  // prettier-ignore
  const ms = (c, s) => [
    [c, 0, 0, turn(down - 1.1, s)], [0, c, turn(down + 0.7, s), 0], [0, turn(down - 0.7, s), c, 0], [turn(down + 1.1, s), 0, 0, c],
  ];

  // Braket's matrices have the first qubit highest, so each call names q[1] first.
  // prettier-ignore
  test.each([
    ["cphaseshift00(0.6)", diagonal(0)], ["cphaseshift01(0.6)", diagonal(1)], ["cphaseshift10(0.6)", diagonal(2)], ["cphaseshift(0.6)", diagonal(3)],
    ["pswap(0.6)", [[1, 0, 0, 0], [0, 0, turn(0.6), 0], [0, turn(0.6), 0, 0], [0, 0, 0, 1]]],
    ["xy(0.6)", [[1, 0, 0, 0], [0, c, turn(-down, s), 0], [0, turn(-down, s), c, 0], [0, 0, 0, 1]]],
    ["ms(0.2, 0.9, 0.6)", ms(c, s)], ["ms(0.2, 0.9)", ms(half, half)],
    ["ctrl @ gpi(0.6)", [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, turn(-0.6)], [0, 0, turn(0.6), 0]]],
    ["ctrl @ gpi2(0.6)", [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, half, turn(down - 0.6, half)], [0, 0, turn(down + 0.6, half), half]]],
    ["ctrl @ U(pi, 0, pi)", [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]],
  ])("%s has its matrix, phase and all", (call, matrix) => {
    for (const read of [circuit, converted]) expectClose(read(`${call} q[1], q[0];`).toMatrix(), matrix);
  });

  test("IQM's feed-forward acts on the result that has its key", () => {
    const program = `${PRELUDE}x q[0]; measure_ff(0) q[0]; measure_ff(1) q[1]; cc_prx(pi, 0, 1) q[0]; cc_prx(pi, 0, 0) q[1]; bit[2] b = measure q;`;
    expect(unwrap(sample(program, { ...options, shots: 1 }))).toEqual({
      outcomes: [{ values: { b: "11" }, count: 1 }],
      counts: { "11": 1 },
    });
    const { symbols } = unwrap(check(program, options));
    expect(symbols.filter(({ origin }) => origin !== "builtin").map(({ name }) => name)).toEqual(["q", "b"]);
  });
  faults([
    ["cc_prx(pi, 0, 7) q[0];", "7", "no measure_ff"],
    ["inv @ measure_ff(0) q[0];", "inv @", "no modifiers"],
  ]);

  test("gphase may name qubits", () => {
    expect(circuit("gphase(0.5) q[1];").globalPhase).toBe(0.5);
  });

  test("a variable does not hide a gate, and a program's own gate wins", () => {
    expect(listing(circuit("for int i in [0:1] { i q[i]; }"))).toBe("id 0; id 1");
    expect(listing(circuit("gate ms(a, b) t { x t; } ms(1, 2) q[0];").decompose())).toBe("x 0");
  });
});

describe("pragmas", () => {
  accepts([
    `${pragma("verbatim")}box { prx(1, 2) $0; }`,
    pragma("unitary([[0.70710678, -0.70710678im], [0.0 + -0.70710678im, 0.70710678]]) q[1] // a comment"),
    pragma("noise pauli_channel(0.1, 0.2, 0.7) q[0]") + pragma("noise two_qubit_dephasing(0.1) q"),
    pragma("noise kraus([[0.9486833im, 0], [0, 0.9486833im]], [[0, 0.31622777], [0.31622777, 0]]) $3"),
    ["state_vector", "probability", "probability all", "density_matrix q[0:1]", `amplitude "01", '10'`]
      .map((r) => pragma(`result ${r}`))
      .join(""),
    ["variance x all", "sample h(q)", "expectation z($0) @ hermitian([[1, -1im], [1im, 0]]) q[1] @ i(q[0])"]
      .map((r) => pragma(`result ${r}`))
      .join(""),
    `input float t;\n${pragma("result adjoint_gradient expectation(-2 * y(q[0]) @ i(q[1]) + 0.5 * x(q[0])) t")}`,
    "#pragma other ( [",
  ]);

  faults([
    [pragma("unitary([[1, 1], [0, 1]]) q[0]"), "[[1, 1], [0, 1]]", "not unitary"],
    [pragma("unitary([[0, 1], [1, 0]]) q"), "[[0, 1], [1, 0]]", "4 rows of 4"],
    [pragma("unitary([[0, 1], [1, 1ns]]) q[0]"), "1ns", "constant numbers"],
    [pragma("unitary([[0, 1], [1, 0]]) q[2]"), "2", "index_out_of_range"],
    [pragma("noise bit_flip(1.5) q[0]"), "1.5", "from 0 to 1"],
    [pragma("noise bit_flip(0.1) q"), "noise bit_flip(0.1) q", "one qubit"],
    [pragma("noise bit_flip(0.1, 0.2) q[0]"), "noise bit_flip(0.1, 0.2) q[0]", "one probability"],
    [pragma("noise pauli_channel(0.5, 0.5, 0.5) $0"), "noise pauli_channel(0.5, 0.5, 0.5) $0", "more than 1"],
    [pragma("noise kraus([[1, 0], [0, 0]]) $0"), "noise kraus([[1, 0], [0, 0]]) $0", "Kraus operators"],
    [pragma("noise bit_flop(0.1) $0"), "bit_flop", "noise"],
    [pragma("result probability w"), "w", "undeclared_name"],
    [pragma("result sample x(q[0]) @ y(q[0])"), "q[0]", "repeated_qubit"],
    [pragma("result sample hermitian([[0, 1], [0, 0]]) $0"), "[[0, 1], [0, 0]]", "not Hermitian"],
  ]);

  test.each(["q[0], q[1]", "q", "q[0:1]"])(
    "the first of the targets %s is a matrix's highest bit",
    (targets) => {
      const program = pragma(`unitary([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]) ${targets}`);
      for (const read of [circuit, converted])
        expectClose(read(program).toMatrix(), circuit("cnot q[0], q[1];").toMatrix(), { tolerance: 1e-8 });
    },
  );

  test.each(["noise bit_flip(0.1) q[0]", "result state_vector"])(
    "a circuit warns that it lacks %s",
    (text) => {
      expect(loads(PRELUDE + pragma(text), options).warnings).toMatchObject([{ line: 2 }]);
      expect(unwrap(convert(PRELUDE + pragma(text), { ...options, to: 3 }))).toContain(pragma(text));
    },
  );

  test("a probability may be an input", () => {
    const program = `${PRELUDE}input float p;\n${pragma("noise bit_flip(p) q[0]")}bit[2] b = measure q;`;
    const run = (p) => sample(program, { ...options, shots: 5, inputs: { p } });
    expect(unwrap(run(1)).counts).toEqual({ "01": 5 });
    expect(run(2).error.message).toContain("from 0 to 1");
  });

  // The chance of each outcome, with q[0] on the right.
  test.each([
    ["", "bit_flip(0.2) q[0]", "", { "00": 0.8, "01": 0.2 }],
    ["h q[0];", "phase_flip(0.2) q[0]", "h q[0];", { "00": 0.8, "01": 0.2 }],
    ["", "depolarizing(0.3) q[1]", "", { "00": 0.8, "10": 0.2 }],
    ["h q[0];", "pauli_channel(0.1, 0.2, 0.4) q[0]", "h q[0];", { "00": 0.4, "01": 0.6 }],
    ["", "two_qubit_depolarizing(0.75) q", "", { "00": 0.4, "01": 0.2, "10": 0.2, "11": 0.2 }],
    ["h q;", "two_qubit_dephasing(0.6) q", "h q;", { "00": 0.4, "01": 0.2, "10": 0.2, "11": 0.2 }],
    ["x q[0];", "amplitude_damping(0.3) q[0]", "", { "00": 0.3, "01": 0.7 }],
    ["h q[0];", "phase_damping(0.75) q[0]", "h q[0];", { "00": 0.75, "01": 0.25 }],
    ["", "generalized_amplitude_damping(0.5, 0.2) q[0]", "", { "00": 0.6, "01": 0.4 }],
    ["", "kraus([[0, 1, 0, 0], [1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]) q[0], q[1]", "", { "10": 1 }],
  ])("%s noise %s", (before, noise, after, chances) => {
    const program = `${PRELUDE}${before}\n${pragma(`noise ${noise}`)}${after} bit[2] b = measure q;`;
    const { counts } = unwrap(sample(program, { ...options, shots: 4000, seed: 1 }));
    expect(Object.keys(counts).sort()).toEqual(Object.keys(chances).sort());
    for (const [bits, chance] of Object.entries(chances)) expect(counts[bits] / 4000).toBeCloseTo(chance, 1);
  });
});

describe("numbers", () => {
  test.each([
    ['bit[4] b = "0001";', "int(b[3]) + 2 * int(b[0])", 1],
    ['bit[4] b = "0011";', "uint[4](b << 1)", 6],
    ['bit[4] b = "0011"; b >>= 1;', "uint[4](b)", 1],
    ['bit[4] b = "0011";', "uint[4](rotr(b, 1))", 9],
    ['bit[4] b = "0110";', "uint[3](b[0:2])", 3],
    ['bit[4] b = "0000"; b[0] = 1; uint[4] n = b;', "n", 8],
    ['bit[4] b = "1000"; int[4] n; n = b;', "n", -8],
    ["bit[4] b = 1;", "int(b[3])", 1],
    ["uint[4] n = 8;", "int(bit[4](n)[0])", 1],
    ["uint[4] n = 0; n[0] = 1;", "n", 8],
    ["uint[4] n = 12;", "uint[2](n[1:2])", 2],
    ['bit[2] b = "01";', 'int(b == 1) + 2 * int(b < "10") + 4 * int(b == "01")', 7],
    ["", "7 / 2", 3],
    ["", "-7 / 2", -4],
    ["int n = 7; int d = -2;", "n / d", -4],
    ["int n = -8;", "n / 2", -4],
    ["int n = -7; uint[4] d = 2;", "n / d", -4],
    ["int n = -7; n /= 2;", "n", -4],
    ["int n = -7;", "n % 3", 2],
    ["int n = 7;", "n % -3", -2],
    ["", "-7.0 / 2", -3.5],
    ["", "mod(-7, 2)", 1],
    ["", "mod(7, -2)", -1],
    ["", "mod(-7.5, 2)", 0.5],
    ['bit[4] b = "1011";', "int(b)", -5],
    ['bit[4] b = "1011"; int[8] n = b;', "n", -5],
    ['bit[4] b = "1011";', "uint[8](b)", 11],
    ["def f(uint[4] n) -> uint[4] { return n; }", 'f("0011")', 3],
    ["def f(bit[4] b) -> uint[4] { return b; }", 'f("0011")', 3],
    ["def f(bit[4] b) -> int { return int(b[3]); }", "f(1)", 1],
    ['bit[2] b = "01"; array[uint[2], 2] a = {b, b};', "a[1]", 1],
    ['bit[2] b = "01"; array[int, 4] a = {5, 6, 7, 8};', "a[b]", 6],
    ['bit[2] b = "01"; array[int, 1, 3] a = {{5, 6, 7}};', "a[0, b]", 6],
    ['bit[2] b = "01"; int n = 0; for int k in [0:b] n += 1;', "n", 2],
    ['int n = 0; for uint[2] k in {"01"} n += k; for bit[2] k in {"01"} n += 10 * int(k[1]);', "n", 11],
    [
      "def f(const array[int, #dim = 1] a, const array[int, 2] b) -> int { return a[0] + b[1]; } array[int, 2] z = {4, 5};",
      "f(z, z)",
      9,
    ],
  ])("after %s %s is %d", (before, expression, value) => {
    for (const read of [circuit, converted])
      expect(read(`${before} rx(${expression}) q[0];`).instructions.at(-1).operation.params).toEqual([value]);
  });

  test("measurements keep their wires, and the first bit is a string's leftmost", () => {
    expect(listing(circuit("bit[2] b; b[0] = measure q[0]; b = measure q;"))).toBe(
      "measure 0->0; measure 0->0; measure 1->1",
    );
    const program = `${PRELUDE}x q[0]; bit[2] b = measure q; bool same = b == "10"; uint[2] n = b;`;
    expect(unwrap(sample(program, { ...options, shots: 1 })).outcomes[0].values).toMatchObject({
      same: true,
      n: 2,
    });
  });

  test.each(["/", "%"])("a long chain of %s is refused before it grows", (operator) => {
    expect(loads(`int n = 1; int m = n${` ${operator} 3`.repeat(5000)};`, options).error.message).toContain(
      "plain operand",
    );
  });
  faults([["def f() -> int { return 1; } int n = f() / 2;", "f()", "rounds this division down"]]);
});

describe("pulses", () => {
  test("a device's frame stays the device's when it is converted", () => {
    expect(unwrap(convert("cal { set_phase(f, 1); }", { ...options, to: 3 }))).toContain("extern frame f;");
  });

  accepts([
    "cal { extern frame f; play(f, drag_gaussian(3ms, 1ms, 0.2, 1, false)); bit b = capture_v0(f); capture_v0(f); }",
  ]);

  faults([
    [
      "cal { set_phase(q0_drive, 1); } defcal x $0 { barrier q0_drive; }",
      "q0_drive",
      "a frame of the device",
    ],
    ["cal { frame f = newframe(channel_1, 1e9, 0); }", "channel_1", "a port of the device"],
  ]);
});
