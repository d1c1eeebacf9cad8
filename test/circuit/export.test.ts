import { unwrap } from "../../src/diagnostics/result";
import {
  Circuit,
  ClassicalRegister,
  Clbit,
  dumps,
  loads,
  opaqueGate,
  Parameter,
  QuantumRegister,
  Qubit,
  standardGate,
} from "../../src/circuits";
import { libraryDefinition } from "../../src/export/library";
import { print } from "../../src/print";

/** The program after its header and include, on one line. */
const text = (circuit, version) =>
  unwrap(dumps(circuit, { version })).split("\n").slice(2).join(" ").replace(/\s+/g, " ").trim();
const refusal = (circuit, version) => dumps(circuit, { version }).error?.code;
const theta = new Parameter("theta");

test("a Bell pair in both versions", () => {
  const bell = new Circuit(2, 1).h(0).cx(0, 1).barrier().measure(1, 0).reset(1);
  const shared = "h q[0];\ncx q[0], q[1];\nbarrier q[0], q[1];\n";
  expect(unwrap(dumps(bell, { version: 2 }))).toBe(
    `OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[2];\ncreg c[1];\n${shared}measure q[1] -> c[0];\nreset q[1];\n`,
  );
  expect(unwrap(dumps(bell))).toBe(
    `OPENQASM 3.0;\ninclude "stdgates.inc";\nqubit[2] q;\nbit[1] c;\n${shared}c[0] = measure q[1];\nreset q[1];\n`,
  );
});

test.each([
  [Math.PI / 2, "pi / 2"],
  [(-3 * Math.PI) / 4, "-3 * pi / 4"],
  [1.5707963, "1.5707963"],
  [Math.PI / 2 + Number.EPSILON, "1.5707963267948968"],
  [0.1 + 0.2, "0.30000000000000004"],
  [-2, "-2"],
  [5e-324, "5.0e-324"],
])("%d is written %s", (value, written) => {
  expect(text(new Circuit(1).rz(value, 0), 2)).toBe(`qreg q[1]; rz(${written}) q[0];`);
});

test("a gate is defined once, before its use, and only where the library lacks it", () => {
  const circuit = new Circuit(2).rzz(1, 0, 1).rzz(2, 1, 0).sx(0);
  const rzz = "gate rzz(theta) q0, q1 { cx q0, q1; rz(theta) q1; cx q0, q1; }";
  const calls = "rzz(1) q[0], q[1]; rzz(2) q[1], q[0]; sx q[0];";
  expect(text(circuit, 3)).toBe(`${rzz} qubit[2] q; ${calls}`);
  expect(text(circuit, 2)).toBe(`${rzz} gate sx q0 { h q0; s q0; h q0; } qreg q[2]; ${calls}`);
});

test("version 3 writes derived gates with modifiers, and keeps the phase", () => {
  const gate = standardGate("h").power(0.5).inverse().control(3, "011");
  expect(text(new Circuit(4, { globalPhase: 1 }).append(gate, [0, 1, 2, 3]).u3(1, 2, 3, 0), 3)).toBe(
    "qubit[4] q; gphase(3.5); ctrl(2) @ negctrl @ inv @ pow(0.5) @ h q[0], q[1], q[2], q[3]; u3(1, 2, 3) q[0];",
  );
});

test("names become legal and distinct", () => {
  const named = (name) => new Circuit(1, { name }).x(0).toGate();
  const circuit = new Circuit(new QuantumRegister(1, "h"), new ClassicalRegister(1, "Größe; reset"));
  for (const name of ["h", "if", "2 go"]) circuit.append(named(name), [0]);
  const declared = (version) =>
    [...text(circuit, version).matchAll(/(?:gate|reg|bit\[1\]) ([^ ;[]+)/g)].map(([, name]) => name);
  expect(declared(2)).toEqual(["h_2", "if_1", "gate_2_go", "h_1", "gr__e__reset"]);
  expect(declared(3)).toEqual(["h_2", "if_1", "gate_2_go", "h_1", "Größe__reset"]);
});

test("bits of no register, physical qubits and empty registers", () => {
  const circuit = new Circuit(
    [Qubit.physical(0), Qubit.physical(1), new Clbit()],
    new ClassicalRegister(0, "none"),
  ).measure(1, 0);
  expect(text(circuit, 3)).toBe("bit[1] clbits; clbits[0] = measure $1;");
  expect(text(circuit, 2)).toBe(
    "qreg qubits[2]; creg clbits[1]; creg none[0]; measure qubits[1] -> clbits[0];",
  );
});

test("parameters become inputs", () => {
  const circuit = new Circuit(1).rx(theta.div(2).add(new Parameter("w[0]")), 0).delay(theta, 0, "us");
  expect(text(circuit, 3)).toBe(
    "qubit[1] q; input float[64] theta; input float[64] w_0; rx(theta / 2 + w_0) q[0]; delay[theta * 1us] q[0];",
  );
  expect(refusal(circuit, 2)).toBe("unbound_parameter");
});

test("a body that version 2 cannot write for symbols is written for each value", () => {
  const inner = new Circuit(1, { name: "inner" }).rx(theta.apply("floor"), 0);
  const outer = new Circuit(1).append(new Circuit(1, { name: "outer" }).append(inner, [0]), [0]);
  expect(text(outer.assignParameters([2.5]), 2)).toBe(
    "gate inner q0 { rx(2) q0; } gate outer q0 { inner q0; } qreg q[1]; outer q[0];",
  );
});

test("opaque gates are version 2's alone", () => {
  const circuit = new Circuit(1)
    .append(opaqueGate("magic", 1, [1]), [0])
    .append(opaqueGate("magic", 1, [2]), [0]);
  expect(text(circuit, 2)).toBe("opaque magic(param0) q0; qreg q[1]; magic(1) q[0]; magic(2) q[0];");
  expect([refusal(circuit, 3), refusal(circuit.inverse(), 2)]).toEqual(["cannot_export", "cannot_export"]);
});

describe("control flow", () => {
  const start = () => new Circuit(1, 2);
  const body = (circuit, version) => text(circuit, version).replace(/^.*(creg c\[2\]|bit\[2\] c); /, "");
  const [x, y] = [(inner) => inner.x(0), (inner) => inner.y(0)];

  test.each([
    [start().x(0).cIf([0, 1], 2), "if (c == 2) { x q[0]; }", "if (c == 2) x q[0];"],
    [start().x(0).cIf(1, 0), "if (!c[1]) { x q[0]; }", "if (c == 0) x q[0]; if (c == 1) x q[0];"],
    [
      start().ifElse([0, 1], x, (inner) => inner.ifTest([1, 1], y)),
      "if (c[0]) { x q[0]; } else if (c[1]) { y q[0]; }",
      "if (c == 1) x q[0]; if (c == 3) x q[0]; if (c == 2) y q[0];",
    ],
    [
      start().switch(
        [0, 1],
        [
          [[0, 1, 3], x],
          ["default", y],
        ],
      ),
      "switch (uint[2](c)) { case 0, 1, 3 { x q[0]; } default { y q[0]; } }",
      "if (c == 0) x q[0]; if (c == 1) x q[0]; if (c == 3) x q[0]; if (c == 2) y q[0];",
    ],
    [
      start().forLoop([1, 3], theta, (inner) => inner.rx(theta.div(2), 0)),
      "for int[64] theta in [1:2:3] { rx(float[64](theta) / 2) q[0]; }",
      "rx(0.5) q[0]; rx(1.5) q[0];",
    ],
    [
      start().x(0).cIf([1, 0], 1),
      "let bits = c[1:1] ++ c[0:0]; if (bits == 1) { x q[0]; }",
      "if (c == 2) x q[0];",
    ],
  ])("%#", (circuit, three, two) => {
    expect([body(circuit, 3), body(circuit, 2)]).toEqual([three, two]);
  });

  test.each([
    start().whileLoop([0, 1], x),
    start().forLoop([1], null, (inner) => inner.breakLoop()),
    start().box(x),
    start().delay(1),
    start().ifTest([[0, 1], 0], (inner) => inner.measure(0, 0).x(0)),
    start().ifElse([[0, 1], 0], (inner) => inner.measure(0, 0), x),
    start().addRegister(new ClassicalRegister(1, "d")).x(0).cIf([0, 2], 0),
    new Circuit(1, 9).x(0).cIf(0, 1),
  ])("version 2 refuses what would mean something else: %#", (circuit) => {
    expect([refusal(circuit, 2), refusal(circuit, 3)]).toEqual(["cannot_export", undefined]);
  });

  test("a jump needs a loop", () => {
    expect(refusal(start().continueLoop(), 3)).toBe("stray_jump");
  });
});

test("a wrong argument is an error too", () => {
  expect([refusal("h q;", 3), refusal(new Circuit(), 4)]).toEqual(["invalid_argument", "invalid_argument"]);
});

test("a library gate's definition stands alone", () => {
  const written = print(libraryDefinition("csx", 2, "mine"), { version: 2 });
  expect(written).toMatch(/^gate mine q0, q1 \{(\s+(h|cx|U\(.*\)) q[01](, q1)?;)+\s\}$/);
});

test.each([
  ["box { nop $1; U(0, 0, 0) $0; }", "box { nop $1; U(0, 0, 0) $0; }"],
  ["reset $1; qubit q;", "nop $1; qubit[1] q; reset $1;"],
  [
    "input array[float, 1] a; input float a_0; gphase(a[0] - a_0);",
    "input array[float, 1] a; input float a_0; gphase(a[0] - a_0);",
  ],
])("the qubits and inputs of %s stay what they are", (source, expected) => {
  expect(text(unwrap(loads(source)), 3)).toBe(expected);
});

test("physical qubits out of order become a register", () => {
  expect(text(unwrap(loads("reset $1;")).reverseBits(), 3)).toBe("qubit[2] qubits; reset qubits[0];");
});

test("a switch with only a default is its body", () => {
  const circuit = new Circuit(1, 1).switch(0, [["default", (body) => body.x(0)]]);
  expect(text(circuit, 3)).toBe("qubit[1] q; bit[1] c; { x q[0]; }");
});
