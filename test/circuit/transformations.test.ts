import { Circuit, ClassicalRegister, Parameter, QuantumRegister, standardGate } from "../../src/circuits";
import { codeOf, expectClose, identity, listing } from "./helpers";

const bell = () => new Circuit(2, { name: "bell", globalPhase: 0.25, metadata: { tag: 1 } }).h(0).cx(0, 1);
const names = (registers) => registers.map(({ name }) => name);

test("a transformation leaves its circuit alone", () => {
  const circuit = bell();
  for (const method of [
    "copy",
    "copyEmptyLike",
    "inverse",
    "control",
    "decompose",
    "reverseBits",
    "reverseOps",
    "removeFinalMeasurements",
  ]) {
    const changed = circuit[method]().addRegister(new QuantumRegister(1, "more")).x(0);
    changed.metadata.tag = 2;
  }
  expect([listing(circuit), circuit.numQubits, circuit.metadata]).toEqual([["h 0", "cx 0 1"], 2, { tag: 1 }]);
});

test("copyEmptyLike keeps the phase, and clear does not", () => {
  expect(bell().copyEmptyLike("other")).toMatchObject({
    name: "other",
    globalPhase: 0.25,
    instructions: [],
    numQubits: 2,
  });
  expect(bell().clear()).toMatchObject({ name: "bell", globalPhase: 0, instructions: [], numQubits: 2 });
});

test("compose", () => {
  const host = new Circuit(3, 2).x(2);
  expect(listing(host.compose(bell(), [2, 0]))).toEqual(["x 2", "h 2", "cx 2 0"]);
  expect(listing(host.compose(standardGate("y"), null, null, true))).toEqual(["y 0", "x 2"]);
  expect(bell().compose(bell()).globalPhase).toBe(0.5);
  expect(host.compose(new Circuit(1, 1).x(0).cIf(0, 1), 1, 1).instructions[1].condition).toEqual({
    clbits: [1],
    value: 1,
  });
  expect(codeOf(() => bell().compose(host))).toBe("operation_mismatch");
  expect(codeOf(() => host.compose(bell(), [1, 1]))).toBe("repeated_bit");
});

test("tensor keeps the registers unless their names clash", () => {
  const other = new Circuit(new QuantumRegister(1, "low")).x(0);
  expect(listing(bell().tensor(other))).toEqual(["x 0", "h 1", "cx 1 2"]);
  expect([names(bell().tensor(other).qregs), names(bell().tensor(bell()).qregs)]).toEqual([
    ["low", "q"],
    ["q"],
  ]);
});

test("inverse", () => {
  const inverse = bell().barrier().t(1).inverse();
  expect([inverse.name, inverse.globalPhase, listing(inverse)]).toEqual([
    "bell_dg",
    -0.25,
    ["tdg 1", "barrier 0 1", "cx 0 1", "h 0"],
  ]);
  expect(codeOf(() => bell().measureAll().inverse())).toBe("not_unitary");
  expect(codeOf(() => bell().initialize("00").inverse())).toBe("not_unitary");
  const step = new Parameter("step");
  const loop = bell().forLoop([1, 2], step, (body) => body.rx(step, 0).box((inner) => inner.s(0)));
  expectClose(loop.compose(loop.inverse()).toMatrix(), identity(4));
});

test("repeat and power", () => {
  expect(listing(bell().repeat(2))).toEqual(["bell 0 1", "bell 0 1"]);
  expectClose(bell().power(2).toMatrix(), bell().compose(bell()).toMatrix());
  expectClose(bell().power(0).toMatrix(), identity(4));
  expectClose(bell().power(-0.5).power(2, true).toMatrix(), bell().inverse().toMatrix());
  expect(bell().measureAll().repeat(3).decompose().countOps().measure).toBe(6);
});

test("control puts its qubits first", () => {
  const controlled = new Circuit(1).x(0).control(2, "10");
  expect(names(controlled.qregs)).toEqual(["control", "q"]);
  expectClose(controlled.toMatrix(), new Circuit(3).x(0).ccx(0, 1, 2).x(0).toMatrix());
  expect(controlled.control().numQubits).toBe(4);
});

test("decompose goes by name or label, and passes conditions on", () => {
  const circuit = new Circuit(2, 1).h(0).swap(0, 1).cIf(0, 1).append(bell().toGate("pair"), [1, 0]);
  expect(listing(circuit.decompose("pair"))).toEqual(["h 0", "swap 0 1", "h 1", "cx 1 0"]);
  expect(circuit.decompose(["swap"]).size(({ condition }) => condition !== undefined)).toBe(3);
  const nested = new Circuit(2, 1).ifTest([0, 1], (body) => body.cz(0, 1)).decompose(null, 2);
  expect(nested.instructions[0].operation.blocks[0].countOps()).toEqual({ u: 2, cx: 1 });
});

test("removeFinalMeasurements keeps what something follows", () => {
  const [early, late, idle] = ["early", "late", "idle"].map((name) => new ClassicalRegister(1, name));
  const circuit = new Circuit(new QuantumRegister(3), late, early, idle).measure(0, early).x(1).cIf(early, 1);
  const cut = circuit.barrier().measure(2, late).barrier().removeFinalMeasurements();
  expect([listing(cut), names(cut.cregs)]).toEqual([
    ["measure 0 c0", "x 1"],
    ["early", "idle"],
  ]);
  expect(cut.instructions[1].condition.clbits).toEqual([0]);
  expect(listing(new Circuit(2, 1).measure(0, 0).barrier().h(1).removeFinalMeasurements())).toHaveLength(3);
});

test("reverseBits turns registers and conditions over", () => {
  const circuit = new Circuit(
    new QuantumRegister(1, "a"),
    new QuantumRegister(2, "b"),
    new ClassicalRegister(2),
  );
  const reversed = circuit.cx(0, 1).cIf([0, 1], 1).measure(0, 0).reverseBits();
  expect([names(reversed.qregs), listing(reversed)]).toEqual([
    ["b", "a"],
    ["cx 2 1", "measure 2 c1"],
  ]);
  expect(reversed.instructions[0].condition).toEqual({ clbits: [1, 0], value: 1 });
});

test("reverseOps reaches into gates made from circuits", () => {
  const reversed = new Circuit(2).append(bell(), [0, 1]).iswap(0, 1).reverseOps();
  expect(listing(reversed)).toEqual(["iswap 0 1", "bell_reverse 0 1"]);
  expect(listing(reversed.decompose("bell_reverse"))).toEqual(["iswap 0 1", "cx 0 1", "h 0"]);
});

test("toGate takes only what is unitary, and toInstruction anything", () => {
  expectClose(bell().toGate().toMatrix(), bell().toMatrix());
  expect(codeOf(() => bell().reset(0).toGate())).toBe("not_unitary");
  expect(codeOf(() => new Circuit(1, 1).x(0).cIf(0, 1).toGate())).toBe("not_unitary");
  expect(bell().measureAll().toInstruction("all")).toMatchObject({
    name: "bell",
    label: "all",
    numQubits: 2,
    numClbits: 2,
  });
});

test("only a unitary circuit has a matrix", () => {
  expectClose(bell().barrier().delay(5).toMatrix(), bell().toMatrix());
  for (const circuit of [
    bell().measureAll(),
    new Circuit(1).reset(0),
    new Circuit(1, 1).x(0).cIf(0, 0),
    new Circuit(1, 1).ifTest([0, 1], (body) => body.x(0)),
  ]) {
    expect(codeOf(() => circuit.toMatrix())).toBe("not_unitary");
  }
});

test("conditions on one register still share their list of bits on other wires", () => {
  const [first, second] = new Circuit(2, 2).x([0, 1]).cIf([0, 1], 1).reverseBits().instructions;
  expect(first.condition!.clbits).toEqual([1, 0]);
  expect(second.condition!.clbits).toBe(first.condition!.clbits);
});
