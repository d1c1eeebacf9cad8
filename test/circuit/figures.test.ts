import { Circuit, opaqueGate } from "../../src/circuits";

const sample = () => new Circuit(4, 2).h(0).cx(0, 1).barrier(1, 2).x(2).measure(2, 0).z(3).cIf([0, 1], 1);

test("only countOps counts barriers", () => {
  const circuit = sample();
  expect([circuit.size(), circuit.numNonlocalGates(), circuit.width()]).toEqual([5, 1, 6]);
  expect(circuit.countOps()).toEqual({ h: 1, cx: 1, barrier: 1, x: 1, measure: 1, z: 1 });
});

test("a barrier aligns its wires, and a condition occupies its bits", () => {
  expect(sample().depth()).toBe(5);
  expect(new Circuit(2, 1).x([0, 1]).cIf(0, 1).depth()).toBe(2);
  expect(new Circuit(2).depth()).toBe(0);
});

test("size and depth take a filter", () => {
  const wide = ({ qubits }) => qubits.length > 1;
  expect([sample().size(wide), sample().depth(wide), sample().size(() => true)]).toEqual([2, 2, 6]);
});

test("components", () => {
  expect([
    sample().numUnitaryFactors(),
    sample().numConnectedComponents(),
    sample().numConnectedComponents(true),
  ]).toEqual([3, 2, 3]);
});

test("getInstructions", () => {
  expect(
    sample()
      .getInstructions("cx")
      .map(({ qubits }) => qubits),
  ).toEqual([[0, 1]]);
});

test("any name counts like another, the commonest first", () => {
  const circuit = new Circuit(2)
    .append(opaqueGate("constructor", 1), [0])
    .append(opaqueGate("__proto__", 1), [[0, 1]]);
  expect(Object.entries(circuit.countOps())).toEqual([
    ["__proto__", 2],
    ["constructor", 1],
  ]);
  expect(new Circuit(1).append(opaqueGate("barrier", 1), [0]).size()).toBe(1);
});

test("conditions that share a register wait for each other and for measurements between them", () => {
  const circuit = new Circuit(4, 2).x([0, 1]).cIf([0, 1], 1).measure(2, 0).x(3).cIf([0, 1], 1);
  expect([circuit.depth(), circuit.numConnectedComponents(), circuit.numUnitaryFactors()]).toEqual([4, 1, 4]);
});
