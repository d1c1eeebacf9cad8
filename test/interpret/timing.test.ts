import { Circuit, dumps, sample } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";
import { circuitOf, exported, QASM3, refusals } from "./helpers";

const load = (program, options?) => circuitOf(QASM3 + program, options);
test.each(
  [
    ["stretch w; delay[w] q[0]; delay[2 * w] q[1];"],
    ["input duration d; box[d + 10ns] { x q[0]; }"],
    ["delay[10ns + 5dt] q[0];"],
    ["delay[durationof({ x q[1]; cx q[2], q[1]; measure q[1]; })] q[0];"],
    ["delay[durationof({delay[durationof({x q[3];})] q[2];})] q[0];"],
    ["if (c[0]) { box { delay[durationof({x q[3];})] q[1]; } }"],
    ["input float a; delay[durationof({rx(a) q[2];})] q[0];"],
    [
      "stretch w; stretch v = w - durationof({x q[1];}) / 2; delay[v] q[0];",
      "stretch w; delay[w - durationof({x q[1];}) / 2] q[0];",
    ],
    [
      "def pad(qubit k) { stretch w; delay[w] k; } pad(q[0]); pad(q[1]);",
      "stretch w; stretch w_1; delay[w] q[0]; delay[w_1] q[1];",
    ],
    [
      "int n = 1; delay[durationof({c[0] = measure q[n]; n = 2;})] q[n]; if (c[0]) x q[0];",
      "delay[durationof({measure q[1];})] q[1]; if (c[0]) { x q[0]; }",
    ],
    ["duration unused = durationof({x[1ns] q[0];}); x q[0];", "x q[0];"],
  ].map(([program, expected = program]) => [program, expected]),
)("%s", (program, expected) => {
  const circuit = load(program);
  expect(exported(circuit)).toBe(expected);
  expect(exported(circuitOf(unwrap(dumps(circuit)), { strict: true }))).toBe(expected);
});

test("a duration bound late is the one bound early", () => {
  const program = "input duration d; box[2 * d + 1us] { delay[d] q[0]; }";
  const inputs = { d: { value: 30, unit: "ns" } };
  const late = load(program).assignParameters(inputs);
  expect(late.instructions[0].operation.blocks[0].instructions[0].operation).toMatchObject({
    params: [30],
    unit: "ns",
  });
  expect(late.equals(load(program, { inputs }))).toBe(true);
  expect(() => load(program).assignParameters({ d: { value: -1, unit: "ns" } })).toThrow("negative");
});

test("a stretch is no parameter, but what a durationof holds is", () => {
  const circuit = load(
    "input float a; stretch w; x q[0]; delay[w + durationof({rx(a) q[1];})] q[0]; c[0] = measure q[0];",
  );
  expect(circuit.parameters.map(String)).toEqual(["a"]);
  const bound = circuit.assignParameters({ a: 0.5 });
  expect(exported(bound)).toContain("delay[w + durationof({rx(0.5) q[1];})] q[0];");
  expect(unwrap(sample(bound, { shots: 1 })).counts).toEqual({ "01": 1 });
});

test("the qubits of a durationof move with the others", () => {
  const circuit = load("delay[durationof({cx q[1], q[2];})] q[0];");
  const moved = "delay[durationof({cx q[2], q[1];})] q[3];";
  const wrapped = circuit.copyEmptyLike().append(circuit, [3, 2, 1, 0], [0, 1]);
  const composed = circuit.copyEmptyLike().compose(circuit, [3, 2, 1, 0]);
  for (const each of [circuit.reverseBits(), wrapped, wrapped.decompose(), composed.inverse()])
    expect(exported(each)).toBe(moved);
  expect([
    composed.equals(load(moved)),
    composed.equals(load(moved.replace("q[2], q[1]", "q[1], q[2]"))),
  ]).toEqual([true, false]);
});

test("it is drawn without a unit, can be used again, and has no place in version 2", () => {
  const circuit = load("stretch w; box[2 * w] { delay[w - durationof({x q[0];})] q[0]; }");
  expect(circuit.draw({ fold: -1 })).toMatch(/Box-0 2\*w .*Delay\(w - durationof\(\{x\}\)\) /);
  const [length] = circuit.instructions[0].operation.params;
  expect(String(new Circuit(1).delay(length).instructions[0].operation)).toBe("delay(2 * w)");
  expect(() => new Circuit(1).delay(length, 0, "ns")).toThrow("left out");
  expect(dumps(circuit, { version: 2 })).toMatchObject({ error: { code: "cannot_export" } });
});

refusals(QASM3, [
  ["stretch w; rx(w / 1ns) q;", "unsupported", "w / 1ns"],
  ["rx((1ns + 1dt) / 1ns) q;", "unsupported", "(1ns + 1dt) / 1ns"],
  ["if (durationof({x q;}) > 1ns) x q;", "unsupported", "durationof({x q;}) > 1ns"],
  ["delay[durationof({if (c[0]) x q;})] q;", "unsupported", "durationof({if (c[0]) x q;})"],
  ["delay[durationof({bit k = measure q[0]; if (k) x q;})] q;", "unsupported"],
]);
