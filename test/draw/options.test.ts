import { Circuit, ClassicalRegister, QuantumRegister } from "../../src/circuits";
import { program, trimmed } from "./helpers";

const names = (drawing) => drawing.match(/[\w$]+(?=: )/g).join(" ");
const twoRegisters = () =>
  new Circuit(new QuantumRegister(3, "q"), new ClassicalRegister(2, "c"), new ClassicalRegister(1, "d"));

test("reverseBits turns the wires over, and each bit keeps its name", () => {
  expect(trimmed(twoRegisters().cx(0, 1).measure(0, 1).draw({ reverseBits: true }))).toBe(`

q_2: ────────
     ┌───┐
q_1: ┤ X ├───
     └─┬─┘┌─┐
q_0: ──■──┤M├
          └╥┘
d: 1/══════╬═
           ║
c: 2/══════╩═
           1`);
});

test("wireOrder places qubits, or qubits and clbits", () => {
  const circuit = twoRegisters().x(2).cIf([0, 1], 1);
  expect(names(circuit.draw({ wireOrder: [2, 0, 1] }))).toBe("q_2 q_0 q_1 c d");
  expect(trimmed(circuit.draw({ wireOrder: [0, 1, 2, 4, 5, 3], idleWires: false }))).toBe(`
     ┌───┐
q_2: ┤ X ├
     └─╥─┘
c_1: ══o══
       ║
c_0: ══■══
      0x1`);
  expect(() => circuit.draw({ wireOrder: [0, 1, 1] })).toThrow("a new number from 0 to 2, not 1");
});

test("without idleWires, wires with only barriers and delays go", () => {
  expect(trimmed(program("qubit[3] q; h q[1]; barrier q; delay[1ns] q[0];").draw({ idleWires: false })))
    .toBe(`
     ┌───┐ ░
q_1: ┤ H ├─░─
     └───┘ ░`);
  expect(
    names(program("bit c; bit d; d = measure $900; if (d) { x $4; y $4; }").draw({ idleWires: false })),
  ).toBe("$4 $900 d");
  expect(new Circuit(2, 2).barrier().draw({ idleWires: false })).toBe("");
});

test("a hidden barrier still keeps gates apart", () => {
  expect(trimmed(new Circuit(2).h(0).barrier().x(1).draw({ plotBarriers: false }))).toBe(`
     ┌───┐
q_0: ┤ H ├─────
     └───┘┌───┐
q_1: ─────┤ X ├
          └───┘`);
});

test("the initial state is on the first fold alone", () => {
  const circuit = new Circuit(1, 2).h(0).x(0);
  const starts = (options) =>
    circuit.draw({ initialState: true, fold: 14, ...options }).match(/\w+: [^┤═]*/g);
  expect(starts()).toEqual(["q: |0>", "c: 0 2/", "q: ", "c: 2/"]);
  expect(starts({ cregbundle: false, fold: -1 })).toEqual(["q: |0>", "c_0: 0 ", "c_1: 0 "]);
});

test("cregbundle is refused where it cannot be had", () => {
  const circuit = new Circuit(1, 2);
  expect(names(circuit.draw({ cregbundle: true }))).toBe("q c");
  expect(() => circuit.draw({ cregbundle: true, wireOrder: [0, 2, 1] })).toThrow("wireOrder places clbits");
  circuit.append(new Circuit(1, 1).measure(0, 0), [0], [0]);
  expect(() => circuit.draw({ cregbundle: true })).toThrow("takes clbits");
});

test.each([
  ["left", "┤ X ├───", "┤ H ├┤M├"],
  ["right", "─────┤ X ├", "┤ H ├─┤M├─"],
  ["none", "┤ X ├────────", "─────┤ H ├┤M├"],
])("justify %s", (justify, first, second) => {
  const drawing = new Circuit(2, 1).x(0).h(1).measure(1, 0).draw({ justify });
  expect(drawing.match(/(?<=q_\d: ).*/g)).toEqual([first, second]);
});

test("to the right, a measurement stays before the condition that reads it", () => {
  const drawing = new Circuit(2, 1).measure(0, 0).x(1).cIf(0, 1).h(1).h(1).draw({ justify: "right" });
  expect(drawing).toMatch(/╩.*0x1/);
});

test("in text, fold is a width", () => {
  const circuit = new Circuit(1).h(Array(30).fill(0));
  expect(circuit.draw({ fold: 20 })).toBe(circuit.draw({ width: 20 }));
  expect(circuit.draw({ fold: 120 })).toBe(circuit.draw({ width: 120 }));
  expect(circuit.draw({ fold: -1 })).not.toContain("»");
});
