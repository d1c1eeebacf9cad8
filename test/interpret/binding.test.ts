import { Circuit, dumps, loads, Parameter, sample } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";
import { codeOf, expectClose } from "../circuit/helpers";
import { circuitOf, listing } from "./helpers";

const { PI } = Math;
const exported = (circuit, version?) => unwrap(dumps(circuit, { version }));
const lastAngle = (circuit) => circuit.instructions.at(-1).operation.params[0];

// prettier-ignore
test.each([
  ["input uint[4] n; uint[4] m = n + 1;", "m", { n: 15 }, 0],
  ["input angle[32] a;", "(a + a) / 2", { a: 1.5 * PI }, PI / 2],
  ["input angle[2] a;", "a", { a: 1.4 }, PI / 2],
  ["input int n;", "n / 2", { n: 7 }, 3],
  ["input int k; int m = 2 ** k;", "m + 2 ** k", { k: -1 }, 0.5],
  ["input uint n; uint m = n - 1;", "(m > 5) + (n - 1)", { n: 0 }, 0],
  ["input uint[64] n;", "n % 10", { n: 2n ** 63n + 1n }, 9],
  ["input int[8] n; int mask = 255;", "(n & 0xFF) - (n & mask)", { n: -1 }, 256],
  ["input float[16] f;", "f", { f: 2049 }, 2048],
  ["input bool on; input int n;", "on && 4 / n > 1", { on: false, n: 0 }, 0],
  ["input bit[3] c; input bit b;", "int(c) + c[1] + b", { c: "110", b: 1 }, 8],
  ["input array[uint[2], 2, 2] m;", "uint[2](m[1, 0] + 1)", { m: [[0, 1], [3, 2]] }, 0],
  ["input duration d;", "(d + 1us) / 1ns", { d: { value: 5, unit: "ns" } }, 1005],
  ["input complex z;", "imag(z * z)", { z: { re: 1, im: 2 } }, 4],
  ["input float t; input int idle; def f(int[4] n) -> int[4] { return n * 2; }", "f(int(t))", { t: 4.5, idle: 1 }, -8],
])("%s %s is the same bound early, late and after export", (head, angle, inputs, expected) => {
  const source = `${head} qubit q; U(${angle}, 0, 0) q;`;
  const symbolic = circuitOf(source);
  const bound = [circuitOf(source, { inputs }), symbolic.assignParameters(inputs), circuitOf(exported(symbolic), { inputs })];
  expect(bound.map(lastAngle)).toEqual([expected, expected, expected]);
});

test("an angle wraps before a control can tell the turns apart", () => {
  const source = 'include "stdgates.inc"; input angle[8] a; qubit[2] q; crx(a + a) q[0], q[1];';
  const inputs = { a: 1.5 * PI };
  const opened = circuitOf(source).decompose();
  for (const circuit of [opened.assignParameters(inputs), circuitOf(exported(opened), { inputs })])
    expectClose(circuit.toMatrix(), new Circuit(2).crx(PI, 0, 1).toMatrix());
});

// prettier-ignore
test.each([
  ["angle[2](t)", 1.4, PI / 2], ["t >> 1", -PI, PI / 2], ["t[-1]", 4, 1], ["popcount(t)", 1.5 * PI, 2],
  ["uint[4](bit[4](t))", PI, 8], ["rotl(t, 1)", PI / 2, PI], ["~t & angle[2](pi)", 0, PI], ["t / 2", -PI, -PI / 2],
])("a gate's body works out %s, in both exports too", (angle, given, expected) => {
  const circuit = circuitOf(`gate g(t) a { U(${angle}, 0, 0) a; } qubit q; g(${given}) q;`);
  for (const same of [circuit, circuitOf(exported(circuit)), circuitOf(exported(circuit, 2))])
    expect(lastAngle(same.decompose("g"))).toBe(expected);
});

// prettier-ignore
test.each([
  ["uint[4]", 16], ["uint", -1], ["int[4]", 8], ["int", 1.5], ["bool", 2], ["bit", 2], ["bit[2]", -1], ["bit[2]", "101"],
  ["float[16]", 1e6], ["array[uint[1], 2]", [0, 2]], ["array[int, 2]", [1]], ["duration", 1],
])("an input of type %s cannot hold %j", (type, n) => {
  const source = `input ${type} n;`;
  const early = loads(source, { inputs: { n } });
  expect(early).toMatchObject({ ok: false, error: { line: 1, column: 1 } });
  expect(codeOf(() => circuitOf(source).assignParameters({ n }))).toEqual(expect.any(String));
});

test("an export declares inputs and outputs as the program did, until they are bound", () => {
  const declarations = [
    "output bit b;",
    "output bit[2] c;",
    "input angle[8] a;",
    "input array[int[4], 2, 3] m;",
    "output int n;",
    "input float idle;",
  ];
  const circuit = circuitOf(
    `${declarations.join("")} qubit q; U(a, m[1, 2], 0) q; b = measure q; if (b) reset q;`,
  );
  const declared = (text) => text.match(/^(in|out)put .*/gm);
  expect(declared(exported(circuit))).toEqual(declarations);
  expect(listing(circuitOf(exported(circuit)))).toBe(listing(circuit));
  const bound = circuit.decompose().assignParameters({ a: 1, idle: 2 });
  expect(declared(exported(bound))).toEqual(declarations.filter((line) => !/ (a|idle);/.test(line)));
});

test("an input keeps a name that the library has, and the export does without the library", () => {
  const circuit = circuitOf("input float t; qubit[3] q; U(t, 0, 0) q[0];")
    .t(0)
    .cx(0, 1)
    .cu(1, 2, 3, 4, 1, 2)
    .cswap(0, 1, 2)
    .u2(1, 2, 0);
  const again = circuitOf(exported(circuit), { inputs: { t: 1 }, strict: true });
  expectClose(again.toMatrix(), circuit.assignParameters({ t: 1 }).toMatrix());
});

test("an expression that is given to a typed parameter is converted, as is a wrapped circuit's argument", () => {
  const circuit = circuitOf("input uint[2] n; qubit q; U(n / 2, 0, 0) q;");
  const replaced = circuit.assignParameters({ n: new Parameter("k").add(4) });
  expect(listing(replaced)).toBe("U(uint[2](k + 4) / 2, 0, 0) 0");
  const wrapped = new Circuit(1).append(circuit.toGate(), [0]);
  expect(lastAngle(circuitOf(exported(wrapped), { inputs: { n: 3 } }).decompose())).toBe(1);
});

test("two parameters of one name and different types are not exported as one", () => {
  const circuit = circuitOf("input angle[2] a; qubit q; U(a, 0, 0) q;").rx(new Parameter("a"), 0);
  expect(dumps(circuit)).toMatchObject({ error: { code: "cannot_export" } });
});

test.each([
  ["array[int, 4] w = v ++ v; v[0] = 9;", "w", [1, 2, 1, 2]],
  ["v = v[1:1] ++ v[0:0];", "v", [2, 1]],
  ["let j = v ++ v; v[0] = 9; j[1] = 7; array[int, 6] w = v ++ j;", "w", [9, 2, 1, 7, 1, 2]],
  ["uint[2] n; n[1] = 1; n[0] = 0;", "n", 2],
])("%s copies, and warns of nothing", (program, name, expected) => {
  const result = sample(`array[int, 2] v = {1, 2}; ${program}`, { shots: 1 });
  expect(result).toMatchObject({ warnings: [], value: { outcomes: [{ values: { [name]: expected } }] } });
});

test.each(["float", "float[64]"])("a Parameter stands for an input %s of its name", (type) => {
  const circuit = circuitOf(`input ${type} a; qubit q; U(a, 0, 0) q;`).rx(new Parameter("a"), 0);
  expect(lastAngle(circuitOf(unwrap(dumps(circuit)), { inputs: { a: 7 } }))).toBe(7);
});

test.each([
  ["input angle[4] a; angle[4] r = a; r /= angle[4](pi / 4); U(r, 0, 0) $0;", { a: Math.PI }, Math.PI / 2],
  ["input angle[4] a; angle[4] r = a; r /= angle[8](pi / 4); U(r, 0, 0) $0;", { a: Math.PI }, Math.PI / 2],
  ["input bit[4] a; bit[4] r = a << 1; U(uint[4](r), 0, 0) $0;", { a: "1011" }, 6],
  ["input float a; U(int(a * 1us / 0.1us), 0, 0) $0;", { a: 0.3 }, 3],
])("%s is the same early, late and exported", (source, inputs, angle) => {
  const open = circuitOf(source);
  const circuits = [
    circuitOf(source, { inputs }),
    open.assignParameters(inputs),
    circuitOf(unwrap(dumps(open)), { inputs }),
  ];
  expect(circuits.map(lastAngle)).toEqual([angle, angle, angle]);
});
