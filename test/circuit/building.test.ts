import { inspect } from "node:util";
import {
  Circuit,
  ClassicalRegister,
  Clbit,
  Parameter,
  QuantumRegister,
  Qubit,
  standardGate,
} from "../../src/circuits";
import { codeOf, listing } from "./helpers";

const [a, b, c] = [new QuantumRegister(2, "a"), new QuantumRegister(2, "b"), new ClassicalRegister(2, "c")];
const fresh = () => new Circuit(a, b, c);

describe("bits", () => {
  test("numbers make the registers q and c", () => {
    const circuit = new Circuit(2, 3, { name: "n", metadata: { shots: 5 }, globalPhase: 1 });
    expect([...circuit.qregs, ...circuit.cregs].map(({ name, size }) => name + size)).toEqual(["q2", "c3"]);
    expect([circuit.name, circuit.metadata, circuit.globalPhase, circuit.width()]).toEqual([
      "n",
      { shots: 5 },
      1,
      5,
    ]);
    expect(new Circuit().width()).toBe(0);
  });

  test("they are numbered in the order of adding", () => {
    const [loose, flag] = [new Qubit(), new Clbit()];
    const circuit = new Circuit(a).addBits([loose, flag]).addRegister(b, c);
    expect(circuit.findBit(b[1])).toEqual({ index: 4, registers: [[b, 1]] });
    expect(circuit.findBit(loose)).toEqual({ index: 2, registers: [] });
    expect(circuit.findBit(c[0]).index).toBe(1);
    expect(circuit.qubits[3]).toBe(b[0]);
    expect(listing(circuit.measure(loose, flag))).toEqual(["measure 2 c0"]);
  });

  test("hasRegister goes by kind, name and size", () => {
    const asked = [
      a,
      "c",
      new QuantumRegister(2, "a"),
      new QuantumRegister(3, "a"),
      new QuantumRegister(2, "c"),
      "constructor",
    ];
    expect(asked.map((register) => fresh().hasRegister(register))).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  test("nothing is added twice", () => {
    const loose = new Qubit();
    expect(codeOf(() => fresh().addRegister(new ClassicalRegister(1, "a")))).toBe("already_in_circuit");
    expect(codeOf(() => new Circuit([loose, loose]))).toBe("already_in_circuit");
  });
});

describe("append", () => {
  test("broadcasts over registers and lists", () => {
    expect(listing(fresh().h(a).cx(a, b).cz(a[0], [2, 3]).x(-1).measure(b, c))).toEqual([
      "h 0",
      "h 1",
      "cx 0 2",
      "cx 1 3",
      "cz 0 2",
      "cz 0 3",
      "x 3",
      "measure 2 c0",
      "measure 3 c1",
    ]);
    expect(listing(fresh().append(standardGate("cx"), b))).toEqual(["cx 2 3"]);
  });

  test("takes a circuit as one instruction, and a copy of it", () => {
    const inner = new Circuit(1, 1, { name: "inner" }).measure(0, 0);
    const outer = fresh().append(inner, [3], [1]);
    inner.x(0);
    expect([listing(outer), listing(outer.decompose())]).toEqual([["inner 3 c1"], ["measure 3 c1"]]);
  });

  test.each([
    ["no_such_bit", (circuit) => circuit.h(4)],
    ["no_such_bit", (circuit) => circuit.h(0.5)],
    ["no_such_bit", (circuit) => circuit.h(new QuantumRegister(1, "other"))],
    ["no_such_bit", (circuit) => circuit.h(c)],
    ["invalid_argument", (circuit) => circuit.h(c[0])],
    ["invalid_argument", (circuit) => circuit.h(a[2])],
    ["invalid_argument", (circuit) => circuit.cx(0)],
    ["invalid_argument", (circuit) => circuit.rx("1", 0)],
    ["invalid_argument", (circuit) => circuit.append("h", [0])],
    ["invalid_argument", (circuit) => circuit.delay(-1, 0)],
    ["invalid_argument", (circuit) => circuit.delay(1, 0, "years")],
    ["invalid_argument", (circuit) => circuit.measureAll({ addBits: false })],
    ["repeated_bit", (circuit) => circuit.ifTest([[0, 0], 1], () => {})],
    ["repeated_bit", (circuit) => circuit.cx(a[1], a)],
    ["uneven_broadcast", (circuit) => circuit.cx([0, 1], [2, 3, 3])],
    ["uneven_broadcast", (circuit) => circuit.measure(a, 0)],
    ["operation_mismatch", (circuit) => circuit.append(standardGate("cx"), [0])],
    ["operation_mismatch", (circuit) => circuit.append(standardGate("x"), [0], [0])],
  ])("refuses with %s, and adds nothing: %#", (code, build) => {
    const circuit = fresh();
    expect(codeOf(() => build(circuit))).toBe(code);
    expect(circuit.instructions).toEqual([]);
  });
});

test("barriers, delays and resets", () => {
  const circuit = fresh().barrier().barrier(b, 0, 2).delay(10, a, "ns").reset(3);
  expect(listing(circuit)).toEqual([
    "barrier 0 1 2 3",
    "barrier 2 3 0",
    "delay(10) 0",
    "delay(10) 1",
    "reset 3",
  ]);
  expect(circuit.instructions[2].operation.unit).toBe("ns");
});

test("measureAll and measureActive", () => {
  expect(listing(new Circuit(2, 1).measureAll())).toEqual(["barrier 0 1", "measure 0 c1", "measure 1 c2"]);
  expect(
    new Circuit(1)
      .measureAll()
      .measureAll()
      .cregs.map(({ name }) => name),
  ).toEqual(["meas", "meas0"]);
  expect(new Circuit(2, 2).measureAll({ addBits: false }).numClbits).toBe(2);
  expect(listing(new Circuit(3).h(2).measureActive())).toEqual(["h 2", "barrier 0 1 2", "measure 2 c0"]);
});

test("cIf conditions all that the latest call added", () => {
  const conditions = fresh()
    .x(0)
    .h(b)
    .cIf(c, 2)
    .instructions.map(({ condition }) => condition);
  expect(conditions).toEqual([undefined, { clbits: [0, 1], value: 2 }, { clbits: [0, 1], value: 2 }]);
  expect(codeOf(() => fresh().cIf(c, 1))).toBe("invalid_argument");
  expect(codeOf(() => fresh().barrier().cIf(c, 1))).toBe("invalid_argument");
  expect(codeOf(() => fresh().x(0).cIf(c, 1).cIf(c, 2))).toBe("invalid_argument");
});

describe("control flow", () => {
  test("a body that is a circuit goes on the bits given", () => {
    const [{ operation, qubits, clbits }] = fresh().ifTest(
      [c[1], true],
      new Circuit(2).cx(0, 1),
      [3, 1],
    ).instructions;
    expect([operation.name, qubits, clbits]).toEqual(["if_else", [1, 3], [1]]);
    expect(operation.condition).toEqual(["binary", "==", ["clbits", [0]], ["int", 1]]);
    expect(operation.blocks.map(listing)).toEqual([["cx 1 0"]]);
  });

  test("a body that is a function uses the outer bits", () => {
    const circuit = fresh()
      .ifElse(
        ["clbit", 0],
        (body) => body.x(b[0]),
        (body) => body.y(b[1]),
      )
      .whileLoop([c, 0], (body) => body.measure(a, c).ifTest([0, 1], (inner) => inner.breakLoop()))
      .switch(c, [
        [0, (body) => body.x(0)],
        [[1, 2], (body) => body.y(0)],
        ["default", () => {}],
      ]);
    expect(listing(circuit)).toEqual(["if_else 2 3 c0", "while_loop 0 1 c0 c1", "switch_case 0 c0 c1"]);
    expect(circuit.instructions[2].operation.cases).toEqual([[0], [1, 2], null]);
  });

  test("a loop binds its parameter, and has the matrix of its passes", () => {
    const step = new Parameter("step");
    const circuit = new Circuit(1).forLoop([1, 2], step, (body) => body.rx(step, 0).h(0));
    expect(circuit.parameters).toEqual([]);
    expect(circuit.toMatrix()).toEqual(new Circuit(1).rx(1, 0).h(0).rx(2, 0).h(0).toMatrix());
  });

  test.each([
    (circuit) => circuit.ifTest([c, -1], () => {}),
    (circuit) => circuit.ifTest(c, () => {}),
    (circuit) => circuit.ifTest(["id", "x"], () => {}),
    (circuit) => circuit.ifTest([c, 1], "x"),
    (circuit) => circuit.forLoop([0.5], null, () => {}),
    (circuit) =>
      circuit.switch(c, [
        [1, () => {}],
        [[0, 1], () => {}],
      ]),
    (circuit) =>
      circuit.switch(c, [
        ["default", () => {}],
        [0, () => {}],
      ]),
  ])("a bad argument is refused: %#", (build) => {
    expect(codeOf(() => build(fresh()))).toBe("invalid_argument");
  });
});

test("a circuit inspects as a short listing", () => {
  const circuit = new Circuit(2, 1, { name: "demo" }).rx(0.5, 0).measure(0, 0).x(1).cIf(0, 1);
  expect(inspect(circuit)).toBe(
    'Circuit "demo": 2 qubits, 1 clbit, 3 instructions\n  rx(0.5) 0\n  measure 0 -> 0\n  x 1 if [0] == 1',
  );
  expect(inspect(new Circuit(50).h(new QuantumRegister(50)))).toMatch(/h 19\n {2}… 30 more$/);
  expect(inspect([a, a[1], Qubit.physical(3)])).toBe('[ QuantumRegister(2, "a"), Qubit(a[1]), Qubit($3) ]');
});
