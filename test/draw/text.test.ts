import { Circuit, Clbit, Parameter, Qubit, standardGate } from "../../src/circuits";
import { numberText } from "../../src/circuit/draw/labels";
import { program, trimmed } from "./helpers";

test("measurements end on their register, with the bit's index", () => {
  const circuit = program("qubit[2] q; bit[12] c; x q[1]; c[11] = measure q[1]; c[3] = measure q[0];");
  expect(trimmed(circuit.draw())).toBe(`
           ┌─┐
 q_0: ─────┤M├───
      ┌───┐└╥┘┌─┐
 q_1: ┤ X ├─╫─┤M├
      └───┘ ║ └╥┘
c: 12/══════╩══╩═
            3  11`);
});

test("parameters, and boxes that share an edge", () => {
  const circuit = program("qubit[2] a; qubit b; rx(pi / 2) a; u2(0.25, -pi) b; ch b, a[0];");
  expect(trimmed(circuit.draw())).toBe(`
       ┌─────────┐  ┌───┐
a_0: ──┤ Rx(π/2) ├──┤ H ├
       ├─────────┤  └─┬─┘
a_1: ──┤ Rx(π/2) ├────┼──
     ┌─┴─────────┴─┐  │
  b: ┤ U2(0.25,-π) ├──■──
     └─────────────┘`);
});

test("open controls, and gates that have no box", () => {
  const circuit = program(
    "qubit[3] q; negctrl @ ctrl @ z q[0], q[2], q[1]; cp(pi / 8) q[2], q[0]; cswap q[2], q[0], q[1];",
  );
  expect(trimmed(circuit.draw())).toBe(`

q_0: ─o──■────────X─
      │  │        │
q_1: ─■──┼────────X─
      │  │P(π/8)  │
q_2: ─■──■────────■─`);
});

test("a box numbers its qubits, and has the controls between them on its edge", () => {
  const circuit = program(
    "gate mix(t) a, b { } qubit[4] q; mix(2) q[1], q[0]; ctrl @ negctrl @ mix(1) q[1], q[3], q[2], q[0];",
  );
  expect(trimmed(circuit.draw())).toBe(`
     ┌─────────┐┌─────────┐
q_0: ┤1        ├┤1        ├
     │  mix(2) ││         │
q_1: ┤0        ├■  mix(1) ├
     └─────────┘│         │
q_2: ───────────┤0        ├
                └────┬────┘
q_3: ────────────────o─────`);
});

test("a first gate goes beside the one before it", () => {
  const circuit = program("qubit[4] q; cx q[0], q[2]; h q[1]; h q[3];");
  expect(trimmed(circuit.draw())).toBe(`

q_0: ──■───────
       │  ┌───┐
q_1: ──┼──┤ H ├
     ┌─┴─┐└───┘
q_2: ┤ X ├─────
     └───┘┌───┐
q_3: ─────┤ H ├
          └───┘`);
});

test("barriers, resets and delays", () => {
  const circuit = program("qubit[3] q; reset q[1]; barrier q[0], q[2]; delay[20ns] q[0], q[1];");
  expect(trimmed(circuit.draw())).toBe(`
           ░ ┌────────────────┐
q_0: ──────░─┤0               ├
           ░ │  Delay(20[ns]) │
q_1: ─|0>────┤1               ├
           ░ └────────────────┘
q_2: ──────░───────────────────
           ░`);
});

test("symbols, powers, inverses and the global phase", () => {
  const circuit = program(
    "input float w; gate g a { } qubit q; gphase(pi / 4); rz(w / 2 + pi) q; pow(0.5) @ inv @ g q;",
  );
  expect(trimmed(circuit.draw())).toBe(`
global phase: π/4
   ┌─────────────┐┌────────┐
q: ┤ Rz(w/2 + π) ├┤ g†^0.5 ├
   └─────────────┘└────────┘`);
});

test("conditions on a register and on one bit", () => {
  const circuit = new Circuit(2, 2).x(0).cIf([0, 1], 2).cp(0.5, 0, 1).cIf(1, 0);
  expect(trimmed(circuit.draw())).toBe(`
      ┌───┐
q_0: ─┤ X ├────────■───────
      └─╥─┘        │P(0.5)
q_1: ───╫──────────■───────
     ┌──╨──┐  ┌────╨────┐
c: 2/╡ 0x2 ╞══╡ c_1=0x0 ╞══
     └─────┘  └─────────┘`);
});

test("a condition that needs words, and one on a measurement", () => {
  const circuit = new Circuit(1, 3).x(0).cIf([2, 0], 1).measure(0, 0).cIf(1, 1);
  expect(trimmed(circuit.draw())).toBe(`
     ┌──────────────────────── ┌───┐ ───────┐  ┌──────  ┌─┐ ───────┐
  q: ┤ If-0 {c[2], c[0]} == 1  ┤ X ├  End-0 ├──┤ If-0  ─┤M├  End-0 ├
     └───────────╥──────────── └───┘ ───────┘  └──╥───  └╥┘ ───────┘
             ┌───╨────┐                      ┌────╨────┐ ║
c: 3/════════╡ [expr] ╞══════════════════════╡ c_1=0x1 ╞═╩══════════
             └────────┘                      └─────────┘ 0`);
});

test("an operation on clbits parts their register", () => {
  const circuit = new Circuit(2, 2)
    .append(new Circuit(1, 1, { name: "probe" }).measure(0, 0), [1], [0])
    .x(0)
    .cIf([0, 1], 1);
  expect(trimmed(circuit.draw())).toBe(`
               ┌───┐
q_0: ──────────┤ X ├
     ┌────────┐└─╥─┘
q_1: ┤0       ├──╫──
     │  probe │  ║
c_0: ╡0       ╞══■══
     └────────┘  ║
c_1: ════════════o══
                0x1`);
});

test("physical qubits", () => {
  const circuit = program("cx $4, $7;");
  expect(trimmed(circuit.draw())).toBe(`

$0: ─────

$1: ─────

$2: ─────

$3: ─────

$4: ──■──
      │
$5: ──┼──
      │
$6: ──┼──
    ┌─┴─┐
$7: ┤ X ├
    └───┘`);
});

test("bits of no register", () => {
  const circuit = new Circuit([new Qubit(), new Clbit()]).measure(0, 0).x(0).cIf(0, 1);
  expect(trimmed(circuit.draw())).toBe(`
   ┌─┐┌───┐
0: ┤M├┤ X ├
   └╥┘└─╥─┘
0: ═╩═══■══`);
});

test("a controlled gate's own label, in wide characters", () => {
  const circuit = new Circuit(2).append(standardGate("cx").withLabel("測定"), [0, 1]).h(0);
  expect(trimmed(circuit.draw())).toBe(`
      測定┌───┐
q_0: ──■──┤ H ├
     ┌─┴─┐└───┘
q_1: ┤ X ├─────
     └───┘`);
});

test("if and else", () => {
  const circuit = program(
    "qubit[2] q; bit[2] c; c = measure q; if (c[0] && c[1]) cx q[0], q[1]; else z q[1];",
  );
  expect(trimmed(circuit.draw())).toBe(`
     ┌─┐   ┌───────────────────      ┌────────       ───────┐
q_0: ┤M├───┤                    ──■──┤         ─────        ├
     └╥┘┌─┐│ If-0 c[0] && c[1]  ┌─┴─┐│ Else-0  ┌───┐  End-0 │
q_1: ─╫─┤M├┤                    ┤ X ├┤         ┤ Z ├        ├
      ║ └╥┘└─────────╥───────── └───┘└──────── └───┘ ───────┘
      ║  ║       ┌───╨────┐
c: 2/═╩══╩═══════╡ [expr] ╞══════════════════════════════════
      0  1       └────────┘`);
});

test("a loop with a branch that only breaks", () => {
  const circuit = new Circuit(1, 1).whileLoop([0, 1], (body) =>
    body.measure(0, 0).ifTest([0, 0], (then) => then.breakLoop()),
  );
  expect(trimmed(circuit.draw())).toBe(`
     ┌───────── ┌─┐┌────── ┌───────┐ ───────┐ ───────┐
  q: ┤ While-0  ┤M├┤ If-1  ┤ Break ├  End-1 ├  End-0 ├
     └────╥──── └╥┘└──╥─── └───────┘ ───────┘ ───────┘
       ┌──╨──┐   ║ ┌──╨──┐
c: 1/══╡ 0x1 ╞═══╩═╡ 0x0 ╞════════════════════════════
       └─────┘   0 └─────┘`);
});

test("a for loop", () => {
  const circuit = new Circuit(1).forLoop([0, 2, 4, 6, 8, 10], new Parameter("i"), (body) =>
    body.rx(new Parameter("i"), 0).continueLoop(),
  );
  expect(trimmed(circuit.draw())).toBe(`
   ┌───────────────────────────── ┌───────┐┌──────────┐ ───────┐
q: ┤ For-0 i in (0, 2, 4, …, 10)  ┤ Rx(i) ├┤ Continue ├  End-0 ├
   └───────────────────────────── └───────┘└──────────┘ ───────┘`);
});

test("a switch", () => {
  const circuit = new Circuit(1, 2).switch(
    [0, 1],
    [
      [[0, 3], (arm) => arm.x(0)],
      ["default", (arm) => arm.y(0)],
    ],
  );
  expect(trimmed(circuit.draw())).toBe(`
     ┌──────────── ┌─────────────── ┌───┐┌──────────────── ┌───┐ ───────┐
  q: ┤ Switch-0 c  ┤ Case-0 (0, 3)  ┤ X ├┤ Case-0 default  ┤ Y ├  End-0 ├
     └─────╥────── └─────────────── └───┘└──────────────── └───┘ ───────┘
       ┌───╨────┐
c: 2/══╡ [expr] ╞════════════════════════════════════════════════════════
       └────────┘`);
});

test("a box with a duration", () => {
  const circuit = program("qubit q; box[2us] { sx q; }");
  expect(trimmed(circuit.draw())).toBe(`
   ┌───────────── ┌────┐ ───────┐
q: ┤ Box-0 2[us]  ┤ √X ├  End-0 ├
   └───────────── └────┘ ───────┘`);
});

test("instructions without any qubit", () => {
  const circuit = new Circuit(0).append(standardGate("gphase", [1]));
  expect(trimmed(circuit.draw())).toBe(`
┌───────────┐
┤ Gphase(1) ├
└───────────┘`);
});

test("a condition is shown as a value on its register", () => {
  const circuit = new Circuit(1, 4).measure(0, 0).z(0).cIf([0, 1, 2, 3], 10);
  expect(circuit.draw().split("\n")).toEqual([
    "     ┌─┐ ┌───┐ ",
    "  q: ┤M├─┤ Z ├─",
    "     └╥┘ └─╥─┘ ",
    "      ║ ┌──╨──┐",
    "c: 4/═╩═╡ 0xa ╞",
    "      0 └─────┘",
  ]);
});

test("a measurement stays after a condition that reads its bit", () => {
  const lines = new Circuit(2, 1).h(0).h(0).x(0).cIf(0, 1).measure(1, 0).draw().split("\n");
  const wire = lines.find((line) => line.startsWith("c: "));
  expect(wire.indexOf("╩")).toBeGreaterThan(wire.indexOf("0x1"));
});

test("a long drawing folds, with the names on each part", () => {
  const circuit = new Circuit(1).h(0).x(0).y(0).z(0);
  expect(trimmed(circuit.draw({ width: 16 }))).toBe(`
   ┌───┐┌───┐»
q: ┤ H ├┤ X ├»
   └───┘└───┘»
«   ┌───┐┌───┐
«q: ┤ Y ├┤ Z ├
«   └───┘└───┘`);
  expect(circuit.draw({ width: 1 }).split("\n")).toHaveLength(12);
  expect(circuit.repeat(30).decompose().draw({ width: Infinity }).split("\n")).toHaveLength(3);
});

test.each([
  [0, "0"],
  [-1e-12, "0"],
  [-Math.PI, "-π"],
  [40 * Math.PI, "40π"],
  [Math.PI / 1024, "π/1024"],
  [(-15 * Math.PI) / 16, "-15π/16"],
  [(17 * Math.PI) / 16, "3.3379"],
  [Math.PI ** 2, "π**2"],
  [3 / (2 * Math.PI), "3/2π"],
  [0.1 + 0.2, "0.3"],
  [0.0001, "0.0001"],
  [0.00001234567, "1.2346e-05"],
  [99999.9, "1e+05"],
  [1e300, "1e+300"],
])("%p is written %s", (value, text) => expect(numberText(value)).toBe(text));

test("a label cannot steer the terminal, or be endless", () => {
  const drawn = (label) => new Circuit(1).append(standardGate("x").withLabel(label), [0]).draw();
  expect(drawn("\x1b[2J\n")).toContain("┤ \\u{1b}[2J\\u{a} ├");
  expect(drawn("a".repeat(1e6))).toContain(`┤ ${"a".repeat(100)}… ├`);
});

test("an if of one gate is drawn as a condition on that gate", () => {
  const branch = program("qubit[2] q; bit[2] c; c[1] = measure q[0]; if (!c[1]) x q[1];");
  expect(branch.instructions[1].operation.type).toBe("if_else");
  expect(branch.draw()).toBe(new Circuit(2, 2).measure(0, 1).x(1).cIf(1, 0).draw());
  expect(branch.draw({ format: "svg" })).toContain(">c[1] = 0<");
});

test("a store is a box on its clbits", () => {
  const circuit = program("qubit q; bit[2] c; bit d; c[1] = measure q;");
  circuit.store(2, ["binary", "^", ["clbit", 0], ["clbit", 1]]).store([0, 1], 0);
  expect(trimmed(circuit.draw())).toBe(`
     ┌─┐
  q: ┤M├───────────────────────────────
     └╥┘┌────────────────────┐┌───────┐
c: 2/═╩═╡                    ╞╡ c = 0 ╞
      1 │ d[0] = c[0] ^ c[1] │└───────┘
d: 1/═══╡                    ╞═════════
        └────────────────────┘`);
});

test("the labels of barriers and blocks, and a jump with a condition", () => {
  const circuit = new Circuit(2, 1).barrier(1, 0, { label: "ready" }).whileLoop([0, 0], (body) =>
    body
      .ifTest([0, 1], (then) => then.x(0), { label: "fix" })
      .breakLoop()
      .cIf(0, 1),
  );
  const drawing = circuit.draw({ fold: -1 });
  expect(drawing).toMatch(/^ +ready.*\nq_0: ──░──/);
  expect(drawing).toContain('If-1 "fix"');
  expect(drawing).toMatch(/┤ Break ├[^]*(╡ 0x1 ╞.*){2}/);
  for (const format of ["svg", "latex"])
    expect(circuit.draw({ format })).toMatch(/ready[^]*fix|fix[^]*ready/);
});

test.each([
  [new Circuit(1).prepareState([0.6, { re: 0, im: -0.8 }]), "State Preparation(0.6,-0.8j)"],
  [
    new Circuit(1).initialize([1, { re: 1, im: 1 }], { normalize: true }),
    "Initialize(0.57735,0.57735+0.57735j)",
  ],
  [new Circuit(2).initialize("+1", { label: "in" }), "in(+,1)"],
  [new Circuit(2).prepareState(2).inverse(), "State Preparation(2)†"],
])("state preparation %# shows its state", (circuit, text) => expect(circuit.draw()).toContain(` ${text} `));

test("a store stays on its side of a jump", () => {
  const circuit = new Circuit(1, 2).whileLoop([0, 1], (body) => body.h(0).breakLoop().cIf(0, 0).store(1, 1));
  const lines = circuit.draw({ fold: -1, cregbundle: false }).split("\n");
  const place = (text) => Math.max(...lines.map((line) => line.indexOf(text)));
  expect(place("c[1] = 1")).toBeGreaterThan(place("Break"));
});
