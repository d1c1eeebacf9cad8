import { keyword, node, symbol } from "../../grammar";
import { check, convert, template, unwrap } from "../../src";
import { loads, opaqueGate, standardGate, unitaryGate } from "../../src/circuits";
import { defineDialect } from "../../src/dialects/define";
import { arithmetic, lab, repeats } from "./samples";

const gates = defineDialect({
  name: "gates",
  gates: {
    standard: ["h", "rx"],
    aliases: { cnot: "cx", i: "id", U: "u" },
    definitions: "gate v a { sx a; gphase(0.3); } gate xy(t) a, b { v a; rzz(t / 2) a, b; }",
  },
});
const dialects = [repeats, arithmetic, lab, gates];

/** Converts, and shows that the result is standard and has the matrix of the source. */
function converted(source, options) {
  const text = unwrap(convert(source, options));
  const [before, after] = [loads(source, options), loads(text, { strict: true, inputs: options.inputs })].map(
    (result) => unwrap(result).toMatrix().flat(),
  );
  const overlap = before.reduce(
    ([re, im], a, at) => [
      re + a.re * after[at].re + a.im * after[at].im,
      im + a.re * after[at].im - a.im * after[at].re,
    ],
    [0, 0],
  );
  expect(Math.hypot(...overlap)).toBeCloseTo(Math.sqrt(before.length), 8);
  return text;
}

test("a lowered program keeps its shape and comments", () => {
  const source = "qubit[2] q;\n// twice\nrepeat (5 mod 3) cnot q[0], q[1]; // here\n";
  expect(converted(source, { dialects, to: 3 })).toBe(`OPENQASM 3.0;
include "stdgates.inc";
qubit[2] q;
// twice
for int i__1 in [1:5 % 3] {
  cx q[0], q[1];
} // here
`);
});

describe.each([2, 3])("to version %i", (to) => {
  test.each([
    "qubit[3] q; h q; ctrl @ U(1, 2, 3) q[0], q[1]; ctrl @ xy(1) q[2], q[0], q[1]; pow(0.5) @ v q[1];",
    "qubit[2] q; v q[0]; gate v a { h a; } v q[1]; xy(3) q[0], q[1]; gate w(x) t { U(x, 0, 0) t; } w(1) q;",
    "qubit[2] x; int i = 1; i x[i]; for int t in [0:1] { rx(t + 1) x[t]; } cnot x[0], x[1];",
    'include "both.inc"; qubit[2] q; pair q[0], q[1];',
  ])("%s", (source) => {
    const resolveInclude = (file) => ({
      file,
      source: "// a pair\ngate pair a, b { repeat (1) { h a; xy(1) a, b; } }",
    });
    expect(converted(source, { dialects, to, resolveInclude })).not.toMatch(/repeat|cnot|both/);
  });

  const customInstructions = [
    { name: "cnot", numParams: 0, numQubits: 2, builtin: true, build: () => standardGate("cx") },
    { name: "turn", numParams: 2, numQubits: 1, builtin: true, build: (a, b) => standardGate("r", [b, a]) },
    { name: "own", numParams: 0, numQubits: 1, build: () => standardGate("h") },
    // prettier-ignore
    { name: "real", numParams: 1, numQubits: 1, builtin: true,
      build: (t) => unitaryGate([[Math.cos(t), -Math.sin(t)], [Math.sin(t), Math.cos(t)]]) },
  ];

  test.each(["OPENQASM 2.0;", "OPENQASM 3.0;"])("custom instructions are defined, from %s", (header) => {
    const source = `${header} qreg q[2]; gate own a { } own q[0]; cnot q[0], q[1]; turn(1, 2) q[1]; real(0.5) q; real(1) q[0];`;
    expect(converted(source, { customInstructions, to })).toContain("cx q[0], q[1];");
  });
});

test("an input keeps its name, at the price of the library", () => {
  const text = converted("input float t; qubit[2] q; rx(t) q[0]; cnot q[0], q[1];", {
    dialects,
    to: 3,
    inputs: { t: 1 },
  });
  expect(text).toContain("input float t;");
  expect(text).not.toContain("include");
});

test("a program that uses nothing of its dialects stays as it is", () => {
  const source = "qubit  q;\ncal { laser l; }\n#pragma lab flip(0.1) q\n";
  expect(unwrap(convert(source, { dialects, to: 3 }))).toBe(source);
});

test("pragmas and calibrations stay, as text", () => {
  const source = "defcal cnot $0, $1 { fire(tune(1)); }\ncnot $0, $1;\n#pragma lab flip(0.1) $0\n";
  const text = unwrap(convert(source, { dialects, to: 3 }));
  expect(text).toContain("defcal cx $0, $1 { fire(tune(1)); }\ncx $0, $1;\npragma lab flip(0.1) $0\n");
  expect(check(text, { strict: true }).ok).toBe(true);
});

test("version 2 may become version 3's statements", () => {
  const old = defineDialect({
    name: "old",
    version: 2,
    includes: { "old.inc": { aliases: { Rx: "rx" } } },
    statements: (g) => [
      node("set", keyword("set").then(g.operand).skip(symbol(";"))).map(([, bits, span]) => [
        "raise",
        bits,
        span,
      ]),
    ],
    lower: { raise: ([, bits]) => template.statement`${bits} = 3 / 2;` },
  });
  const source = 'include "old.inc"; qreg q[1]; creg input[2]; set input; if (input == 1) Rx(1 / 2) q[0];';
  expect(unwrap(convert(source, { dialects: [old], to: 3 }))).toBe(`OPENQASM 3.0;
include "stdgates.inc";
qubit[1] q;
bit[2] input_1;
input_1 = 3 / 2;
if (input_1 == 1) {
  rx(1.0 / 2.0) q[0];
}
`);
});

test.each([
  [3, "rx(?t) q;"],
  [3, "laser l;"],
  [3, "native q;"],
  [3, "#pragma lab flip(1) x"],
  [3, "for int k in {1} real(k) q;"],
  [2, "#pragma lab flip(0.1) q"],
  [2, "cal { }"],
])("to version %i, %s is an error at its place", (to, text) => {
  const customInstructions = [
    { name: "native", numParams: 0, numQubits: 1, builtin: true, build: () => opaqueGate("native", 1) },
    {
      name: "real",
      numParams: 1,
      numQubits: 1,
      builtin: true,
      build: (t) => standardGate("rx", [Math.abs(t)]),
    },
  ];
  const { error } = convert(`qubit q; qubit x; h q;\n${text}`, { dialects, customInstructions, to });
  expect([error.line, error.code]).toEqual([2, expect.stringMatching(/inexpressible|cannot_export/)]);
});

test("names stay as they are where no gate needs the library", () => {
  expect(unwrap(convert("int x; repeat (2) x += 1;", { dialects: [repeats], to: 3 }))).toContain("int x;");
});
