import { unwrap } from "../../src";
import {
  Circuit,
  ClassicalRegister,
  Clbit,
  loads,
  opaqueGate,
  Parameter,
  parseInput,
  QuantumRegister,
  sample,
} from "../../src/circuits";
import { expectChances } from "./helpers";

const countsOf = (circuit, options?) => unwrap(sample(circuit, { shots: 2000, seed: 1, ...options })).counts;

test("a circuit's outputs are its registers", () => {
  const circuit = new Circuit(new QuantumRegister(3), new ClassicalRegister(2, "a"), [new Clbit()]);
  const { outcomes, counts } = unwrap(sample(circuit.x([0, 2]).measure([0, 1, 2], [0, 1, 2])));
  expect([outcomes, counts]).toEqual([[{ values: { a: "01", clbits: "1" }, count: 1024 }], { "1 01": 1024 }]);
});

test("conditions, branches and loops follow the results", () => {
  const coin = () => new Circuit(2, 2).h(0).measure(0, 0);
  expectChances(countsOf(coin().x(1).cIf(0, 1).measure(1, 1)), { "00": 0.5, "11": 0.5 });
  expectChances(
    countsOf(
      coin()
        .ifElse(
          [0, 1],
          (b) => b.z(1),
          (b) => b.x(1),
        )
        .measure(1, 1),
    ),
    { "01": 0.5, "10": 0.5 },
  );
  expectChances(
    countsOf(
      coin()
        .switch(0, [[1, (b) => b.x(1)]])
        .measure(1, 1),
    ),
    { "00": 0.5, "11": 0.5 },
  );
  expectChances(countsOf(coin().whileLoop([0, 0], (b) => b.h(0).measure(0, 0))), { "01": 1 });
});

test("a loop binds its parameter, and may be left", () => {
  const i = new Parameter("i");
  const circuit = new Circuit(1, 1).forLoop([2, 1, 1], i, (body) =>
    body
      .rx(i.mul(Math.PI), 0)
      .measure(0, 0)
      .ifTest([0, 1], (then) => then.breakLoop()),
  );
  expect(countsOf(circuit)).toEqual({ "1": 2000 });
});

test("composites may reset and measure", () => {
  const inner = new Circuit(1, 1).initialize([0.6, 0.8]).measure(0, 0);
  expectChances(countsOf(new Circuit(2, 2).h(1).append(inner, [1], [1])), { "00": 0.36, "10": 0.64 });
});

test("inputs bind parameters", () => {
  const circuit = new Circuit(1, 1).rx(new Parameter("t"), 0).measure(0, 0);
  expect(countsOf(circuit, { inputs: { t: Math.PI } })).toEqual({ "1": 2000 });
  expect(sample(circuit)).toMatchObject({ error: { code: "unbound_parameter" } });
});

test.each([
  ["opaque_gate", new Circuit(1).append(opaqueGate("o", 1), [0])],
  ["stray_jump", new Circuit(1).breakLoop()],
  ["limit_exceeded", new Circuit(1, 1).whileLoop([0, 0], (body) => body.x(0))],
])("%s is a result", (code, circuit) => {
  expect(sample(circuit, { limits: { steps: 1000 } })).toMatchObject({ error: { code } });
});

test("a written input is a real number to a circuit, and a faulty one is an error", () => {
  const circuit = unwrap(loads("input float turn; qubit q; U(2 * pi * turn, 0, 0) q; bit c = measure q;"));
  const inputs = { turn: unwrap(parseInput(" 1/2 ")) };
  expect(unwrap(sample(circuit, { inputs, shots: 5 })).counts).toEqual({ 1: 5 });
  expect(parseInput("1 + n")).toMatchObject({ ok: false, error: { diagnostics: [{ column: 5 }] } });
});
