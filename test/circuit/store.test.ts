import { inspect } from "node:util";
import { Circuit, ClassicalRegister, dumps, QuantumRegister, sample } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";

const [a, b] = [new ClassicalRegister(2, "a"), new ClassicalRegister(3, "b")];
/** `a` is measured as 01. */
const measured = () => new Circuit(new QuantumRegister(1, "q"), a, b).x(0).measure(0, a[0]);
const outcome = (subject) => Object.keys(unwrap(sample(subject, { shots: 1 })).counts)[0];
const A = ["clbits", [0, 1]];
const parity = ["binary", "^", ["clbit", 0], ["clbit", 1]];
const refusal = (code) => expect.objectContaining({ name: "CircuitError", code });

test.each([
  [b, 5, 'b = "101";', "101 01"],
  [b[1], true, 'b[1] = "1";', "010 01"],
  [b[2], a[0], "b[2] = a[0];", "100 01"],
  [[3, 4], a, "b[1:2] = a;", "010 01"],
  [a, [1, 0], "a = bits;", "000 10"],
  [[4, 1], a, "bits = a;", "100 01"],
  [b[0], parity, "b[0] = a[0] ^ a[1];", "001 01"],
  [b, parity, "b = bit[3](a[0] ^ a[1]);", "001 01"],
  [b, A, "b = bit[3](uint[3](uint(a)));", "001 01"],
  [a, ["unary", "~", A], "a = ~a;", "000 10"],
  [b, ["binary", "-", ["cast", "int", null, A], ["int", 3]], "b = bit[3](uint[3](int(a) - 3));", "110 01"],
  [
    b[0],
    ["binary", "+", ["cast", "int", null, A], ["int", 1]],
    "b[0] = bit[1](uint[1](int(a) + 1));",
    "000 01",
  ],
])("store %# runs, and is exported with its meaning", (target, value, statement, expected) => {
  const circuit = measured().store(target, value);
  const text = unwrap(dumps(circuit));
  expect(text.trimEnd().split("\n").at(-1)).toBe(statement);
  expect([outcome(circuit), outcome(text)]).toEqual([expected, expected]);
});

test.each([
  [a, 4, "invalid_argument"],
  [a, -1, "invalid_argument"],
  [a, "01", "invalid_argument"],
  [a, null, "invalid_argument"],
  [[], 0, "invalid_argument"],
  [a, b, "operation_mismatch"],
  [[0, 0], 1, "repeated_bit"],
  [a, ["clbit", 9], "no_such_bit"],
  [a, ["binary", "&", A, ["clbits", [2, 3, 4]]], "invalid_operands"],
])("wrong store %# is refused", (target, value, code) => {
  expect(() => measured().store(target, value)).toThrow(refusal(code));
});

test("it takes a condition, and a place in blocks and composites", () => {
  const inner = new Circuit(0, 2).store(0, [1]);
  const circuit = measured()
    .store(b[0], 1)
    .cIf(a, 0)
    .ifTest([a, 1], (body) => body.store(b[1], 1))
    .append(inner, [], [4, 0]);
  for (const subject of [circuit, circuit.decompose(), unwrap(dumps(circuit))])
    expect(outcome(subject)).toBe("110 01");
});

test("transformations move it with its bits", () => {
  const circuit = new Circuit(1, 3).x(0).measure(0, 0).store(1, [0]);
  expect(outcome(circuit.reverseBits())).toBe("110");
  expect(outcome(new Circuit(1, 4).compose(circuit, [0], [3, 0, 1]))).toBe("1001");
  expect(outcome(circuit.reverseOps())).toBe("000");
  expect(circuit.removeFinalMeasurements().equals(circuit)).toBe(true);
  expect(
    circuit.equals(
      new Circuit(1, 3)
        .x(0)
        .measure(0, 0)
        .store(1, ["unary", "!", ["clbit", 0]]),
    ),
  ).toBe(false);
});

test("figures count it, on the clbits that it reads and writes", () => {
  const circuit = measured().store(b[0], parity);
  expect([
    circuit.size(),
    circuit.depth(),
    circuit.numConnectedComponents(),
    circuit.countOps().store,
  ]).toEqual([3, 3, 3, 1]);
  expect(inspect(circuit)).toContain("store [0] ^ [1] -> 2");
});

test("it leaves the state alone, but cannot be undone or written in version 2", () => {
  const circuit = new Circuit(1, 1).store(0, 1).x(0);
  expect(circuit.statevector()[1].re).toBe(1);
  expect(() => circuit.inverse()).toThrow(refusal("not_unitary"));
  expect(() => circuit.toGate()).toThrow(refusal("not_unitary"));
  expect(() => unwrap(dumps(circuit, { version: 2 }))).toThrow("OpenQASM 2 cannot express a store");
});
