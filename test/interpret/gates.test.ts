import { join } from "node:path";
import { loads, standardGate } from "../../src/circuits";
import { LIBRARY_GATES } from "../../src/check/library";
import { load } from "../../src/node";
import { folderWith } from "../cli/harness";
import { circuitOf, listing, listings, QASM2, QASM3, refusals } from "./helpers";

listings(QASM2, [
  ["cx q, r; cx r[1], q;", "cx 0,2; cx 1,3; cx 3,0; cx 3,1"],
  ["U(1/2, 2^3, -1) q[0]; CX q[0], r[0];", "U(0.5, 8, -1) 0; CX 0,2"],
  ["measure r -> c; reset q;", "measure 2->0; measure 3->1; reset 0; reset 1"],
  ["barrier r, q[0], r[1]; barrier;", "barrier 2,3,0; barrier 0,1,2,3"],
  [
    "if (c == 2) x q; if (c[1] == 1) measure q[0] -> c[0];",
    "if 0,1=2 x 0; if 0,1=2 x 1; if 1=1 measure 0->0",
  ],
  ["qreg none[0]; h none; barrier none; cx q[0], none;", ""],
  ["opaque magic(k) a, b; magic(1) q[1], q[0];", "magic(1) 1,0"],
]);

listings(QASM3, [
  ["let w = q[3:-2:1] ++ q[{0}]; h w; x w[-1];", "h 3; h 1; h 0; x 0"],
  [
    "ctrl @ x q[0], q[1]; negctrl(2) @ z q[0], q[1], q[2]; inv @ s q[0]; pow(2) @ inv @ rx(1) q[0];",
    "cx 0,1; ccz_o0 0,1,2; sdg 0; rx(-2) 0",
  ],
  [
    "delay[1us + 5ns] q[0:1]; box[20dt] { x q[1]; } measure q[0];",
    "delay(1005ns) 0,1; box(20dt) {x 1}; measure 0->2",
  ],
]);

test("registers keep their names and order", () => {
  const circuit = circuitOf("qubit[2] z; bit b; qubit a; bit[3] c; const bit k = 1;");
  expect([...circuit.qregs, ...circuit.cregs].map(({ name, size }) => name + size)).toEqual([
    "z2",
    "a1",
    "b1",
    "c3",
  ]);
});

test("physical qubits keep their numbers", () => {
  const circuit = circuitOf('include "stdgates.inc"; cx $3, $1;');
  expect([listing(circuit), circuit.qubits.join(" ")]).toEqual(["cx 3,1", "$0 $1 $2 $3"]);
});

test("a nop draws its qubits into a box", () => {
  const circuit = circuitOf(`${QASM3}nop q[3]; box { x q[0]; nop q[2]; }`);
  expect([listing(circuit), circuit.instructions[0].qubits]).toEqual(["box {x 0}", [0, 2]]);
});

test("gphase is the circuit's phase, and under ctrl a relative one", () => {
  expect(circuitOf("gphase(1); inv @ pow(3) @ gphase(0.25);").globalPhase).toBe(0.25);
  const [[first], [, second]] = circuitOf("qubit a; ctrl @ gphase(pi / 2) a;").toMatrix();
  expect([first.re, second.im]).toEqual([1, 1]);
});

test.each([...LIBRARY_GATES.values()])(
  "$name has the signature that the checker gives it",
  ({ name, numParams, numQubits, sources }) => {
    const isNew = sources.includes("stdgates") || sources.includes("qasm3");
    const head = isNew ? 'include "stdgates.inc";' : 'OPENQASM 2.0; include "qelib1.inc";';
    const qubits = Array.from({ length: numQubits }, (_, at) => `q[${at}]`);
    const circuit = circuitOf(`${head} qreg q[5]; ${name}(${Array(numParams).fill(1)}) ${qubits};`);
    const made = circuit.instructions.map(({ operation }) => [
      operation.name,
      operation.numQubits,
      operation.family.paramNames.length,
    ]);
    expect(made).toEqual(name === "gphase" ? [] : [[name, numQubits, numParams]]);
  },
);

describe("definitions", () => {
  const bodyOf = (source, options?) => listing(circuitOf(source, options).decompose());

  test("take the values of each call", () => {
    expect(
      bodyOf(
        `${QASM2}gate g(k, j) a, b { rz(k / 2 + cos(j)) b; barrier a, b; cx b, a; } g(1, 0) q[0], r[1];`,
      ),
    ).toBe("rz(1.5) 3; barrier 0,3; cx 3,0");
    expect(
      bodyOf(`${QASM3}const int n = 2; gate g(k) a { for int i in [1:n] rx(k * i) a; } g(3) q[1];`),
    ).toBe("rx(3) 1; rx(6) 1");
  });

  test("of the program's own win over the library's extras", () => {
    expect(bodyOf(`${QASM2}gate swap a { x a; } swap q[1];`)).toBe("x 1");
    expect(bodyOf('OPENQASM 2.0; gate sx a { U(1, 2, 3) a; } include "qelib1.inc"; qreg q[1]; sx q;')).toBe(
      "U(1, 2, 3) 0",
    );
  });

  test("may need the numbers themselves", () => {
    const customFunctions = [{ name: "most", arity: 2, implementation: Math.max }];
    expect(
      bodyOf(`${QASM2}gate g(k) a { rx(most(k, 1)) a; } g(3) q[0]; g(0) q[0];`, { customFunctions }),
    ).toBe("rx(3) 0; rx(1) 0");
    expect(bodyOf(`${QASM3}gate g(k) a { if (k > 1) x a; else z a; } g(2) q[0]; g(0) q[0];`)).toBe(
      "x 0; z 0",
    );
  });

  test("expand lazily", () => {
    const gates = Array.from(
      { length: 80 },
      (_, n) => `gate g${n + 1}(k) a { g${n}(k + 1) a; g${n}(k / 2) a; }`,
    );
    const circuit = circuitOf(`${QASM2}gate g0(k) a { rx(k) a; } ${gates.join("")} g80(1) q[0];`, {
      limits: { instructions: 1000 },
    });
    expect(circuit.size()).toBe(1);
    expect(() => circuit.decompose(null, Infinity)).toThrow(
      expect.objectContaining({ code: "limit_exceeded" }),
    );
  });

  test("may have any name", () => {
    const circuit = circuitOf(
      "gate __proto__ a {} gate constructor a {} qubit q; __proto__ q; constructor q; __proto__ q;",
    );
    expect(Object.entries(circuit.countOps())).toEqual([
      ["__proto__", 2],
      ["constructor", 1],
    ]);
  });
});

describe("customInstructions", () => {
  const customInstructions = [
    {
      name: "ryy",
      numParams: 1,
      numQubits: 2,
      builtin: true,
      build: (theta) => standardGate("ryy", [theta]),
    },
    { name: "mine", numParams: 0, numQubits: 1, build: () => standardGate("sx") },
    { name: "h", numParams: 0, numQubits: 1, build: () => standardGate("y") },
    { name: "dark", numParams: 1, numQubits: 1, builtin: true },
    { name: "wide", numParams: 0, numQubits: 1, builtin: true, build: () => standardGate("cx") },
    { name: "fails", numParams: 0, numQubits: 1, builtin: true, build: () => standardGate("none") },
  ];

  test("add gates and override definitions", () => {
    const circuit = circuitOf(
      `${QASM2}gate mine a { x a; } ryy(1) q[0], q[1]; mine q[0]; h q[0]; dark(2) q[1];`,
      { customInstructions },
    );
    expect(listing(circuit)).toBe("ryy(1) 0,1; sx 0; y 0; dark(2) 1");
  });

  refusals(
    QASM2,
    [
      ["wide q;", "instruction_failed"],
      ["fails q;", "instruction_failed"],
    ],
    { customInstructions },
  );
});

test("load follows includes, and blames the file at fault", () => {
  const root = folderWith({
    "good.qasm": 'include "lib.inc"; flip(q, 1);',
    "bad.qasm": 'include "lib.inc"; flip(q, 2);',
    "lib.inc": 'include "stdgates.inc"; qubit[2] q;\ndef flip(qubit[2] w, int i) { x w[i]; }',
  });
  expect(load(join(root, "good.qasm"))).toMatchObject({ value: { instructions: [{ qubits: [1] }] } });
  expect(load(join(root, "bad.qasm"))).toMatchObject({
    error: { code: "index_out_of_range", file: expect.stringContaining("lib.inc"), line: 2 },
  });
});

test("the checker's errors and warnings come through", () => {
  expect(loads("h q;")).toMatchObject({ error: { code: "unknown_gate" } });
  expect(loads("gphase(1/2);\npragma p\n@a\ngphase(0);")).toMatchObject({
    warnings: [{ code: "integer_division" }, { code: "directive_ignored" }, { code: "directive_ignored" }],
  });
});
