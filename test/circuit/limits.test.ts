import {
  Circuit,
  dumps,
  Gate,
  Parameter,
  QuantumRegister,
  standardGate,
  unitaryGate,
} from "../../src/circuits";
import { alone, codeOf, expectClose, identity, range } from "./helpers";

const limits = { instructions: 20_000 };

/** A gate that is `levels` deep, each level made by `wrap` from the one below. */
const tower = (levels, wrap, start = standardGate("h")) =>
  range(levels).reduce((below) => wrap(new Circuit(1, { name: "level" }), below).toGate(), start);
const within = (operation) => new Circuit(1, { limits }).append(operation, [0]);

test.each([
  ["a huge register", () => new Circuit(new QuantumRegister(4e9))],
  ["a huge count of controls", () => standardGate("x").control(4e9)],
  ["a large matrix", () => new Circuit(11).toMatrix()],
  ["a large state", () => new Circuit(25).statevector()],
  ["a large synthesis", () => unitaryGate(identity(256)).definition],
  ["a root of a wide gate", () => new Circuit(8).h(0).power(0.5).statevector()],
  ["many repetitions", () => new Circuit(1).h(0).repeat(1e12)],
  ["many instructions", () => new Circuit(3, { limits: { instructions: 2 } }).h([0, 1, 2])],
  [
    "an endless list of values",
    () =>
      new Circuit(1, { limits }).forLoop(
        (function* () {
          for (;;) yield 1;
        })(),
        null,
        () => {},
      ),
  ],
  ["deep blocks", () => range(300).reduce((inner) => new Circuit(1).box(inner), new Circuit(1))],
  ["many modifiers", () => range(300).reduce((gate) => gate.power(2), standardGate("h"))],
])("%s is refused", (_, action) => {
  expect(codeOf(action)).toBe("limit_exceeded");
});

test("limits can be changed, and pass on", () => {
  expect(new Circuit(2e6, { limits: { bits: 2e6 } }).inverse().numQubits).toBe(2e6);
  expect(() => new Circuit(3, { limits: { stateQubits: 2 } }).copy().statevector()).toThrow(
    expect.objectContaining({ hint: "raise limits.stateQubits" }),
  );
  expect(codeOf(() => standardGate("ccx").toMatrix({ limits: { matrixQubits: 2 } }))).toBe("limit_exceeded");
});

test("80 gates that each call the one before twice are cheap until they are expanded", () => {
  const circuit = within(tower(80, (body, below) => body.append(below, [0]).append(below, [0])));
  expect(circuit.inverse().control().decompose().size()).toBe(1);
  for (const version of [2, 3])
    expect(dumps(circuit.control(), { version }).value.length).toBeLessThan(20_000);
  expect(codeOf(() => circuit.decompose(null, 80))).toBe("limit_exceeded");
  expect(codeOf(() => circuit.statevector())).toBe("limit_exceeded");
});

test("an expansion that plainly runs away is refused long before the limit", () => {
  let opened = 0;
  const leaf = new Gate(
    { name: "leaf", numQubits: 1, paramNames: ["a"], define: () => (opened++, new Circuit(1).h(0)) },
    [1],
  );
  const gate = tower(80, (body, below) => body.append(below, [0]).append(below, [0]), leaf);
  expect(codeOf(() => gate.toMatrix())).toBe("limit_exceeded");
  expect(opened).toBeLessThan(10_000);
});

test("nested powers share one budget", () => {
  const angle = new Parameter("angle");
  const root = (body, below) => body.append(below.power(0.5), [0]).append(below.power(0.25), [0]);
  const circuit = within(tower(80, root, standardGate("u1", [angle]))).assignParameters([1]);
  expect(codeOf(() => circuit.toMatrix())).toBe("limit_exceeded");
});

test("a chain of powers costs its length", () => {
  const square = (body, below) => body.append(below.power(2), [0]);
  const circuit = within(tower(20, square, standardGate("u1", [new Parameter("angle")])));
  expectClose(circuit.assignParameters([2 ** -20]).toMatrix(), standardGate("p", [1]).toMatrix(), {
    tolerance: 1e-8,
  });
});

test("doubled composites invert at once", () => {
  const composite = range(80).reduce(
    (below) => below.repeat(2),
    new Circuit(1).h(0).barrier().toInstruction(),
  );
  expect(codeOf(() => within(composite).inverse().toMatrix())).toBe("limit_exceeded");
});

test("a chain of 10,000 definitions overflows nothing", () => {
  const circuit = alone(tower(10_000, (body, below) => body.append(below, [0])));
  expectClose(circuit.inverse().toMatrix(), standardGate("h").toMatrix());
  expect(circuit.decompose(null, Infinity).size()).toBe(1);
  expect(dumps(circuit).value.match(/^gate /gm)).toHaveLength(10_000);
});
