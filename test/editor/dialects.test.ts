import { readFileSync } from "node:fs";
import { DIALECT_NAMES } from "../../src/dialects/signs";
import { applied, hoverAt, labelsAt, MAIN, opened, problemsIn, renamed } from "./helpers";

const PULSE =
  'defcalgrammar "openpulse";\ncal {\n  extern port drive;\n  frame line = newframe(drive, 5e9, 0.0);\n}\n';
const QUANTINUUM = 'OPENQASM 2.0;\ninclude "hqslib1.inc";\nqreg q[2];\ncreg a[2];\n';
const BRAKET = { dialects: ["braket"] };

test.each(DIALECT_NAMES)("the example of %s has no problems, and is already laid out", (name) => {
  const text = readFileSync(`examples/playground/programs/${name}.qasm`, "utf8");
  const { service } = opened(text, { dialects: [name] });
  expect(problemsIn(text, { dialects: [name] })).toEqual([]);
  expect(service.format(MAIN)).toEqual([]);
});

test.each([
  [`${PULSE}defcal g $0 { play(line, nope); }`, ["undeclared_name nope"]],
  [
    `${PULSE}defcal g $0 { play(line, ; shift_phase(nope, 1.0); }\ng $0;`,
    ["unclosed_bracket (", "undeclared_name nope"],
  ],
  [`${PULSE}cal { waveform w = ; }\ndefcal g $0 { play(line, w); }`, ["bad_expression ;"]],
  [`${QUANTINUUM}a = a ^ 1\nZZ q[0];`, ["missing_semicolon", "wrong_qubit_count ZZ q[0];"]],
  ["qubit[2] q;\ncnot q[0], q[1];\n#pragma braket noise bit_flip(0.1) r", ["undeclared_name r"]],
])("a sign takes its dialect up: %j", (text, problems) => expect(problemsIn(text)).toEqual(problems));

test("completion has a dialect's names and words", () => {
  expect(labelsAt("qubit q; ‸", BRAKET)).toEqual(expect.arrayContaining(["gpi2", "cnot"]));
  expect(labelsAt("qubit q; cnot ‸", BRAKET)).toEqual(["q"]);
  expect(labelsAt("bit b; measure_ff(0) $0; b = ‸", BRAKET).join()).not.toContain("feedback");
  expect(labelsAt(`${QUANTINUUM}‸`)).toEqual(expect.arrayContaining(["U1q", "a"]));
  expect(labelsAt(`${PULSE}defcal g $0 { ‸ }`)).toEqual(expect.arrayContaining(["play", "waveform"]));
  expect(labelsAt(`${PULSE}defcal g(angle turn) $0 { shift_phase(‸ }`)).toEqual(
    expect.arrayContaining(["line", "turn"]),
  );
  expect(labelsAt(`${PULSE}defcal g $0 { barrier ‸ }`)).toContain("line");
  expect(labelsAt("qubit[2] data;\n#pragma braket result probability d‸")).toEqual(["data"]);
  expect(labelsAt('OPENQASM 2.0; include "‸', { dialects: ["quantinuum"] })).toContain("hqslib1.inc");
});

test.each([
  ["‸gpi(0) $0;", BRAKET, "gate gpi(phi) a", /IonQ's flip/],
  ["‸cnot $0, $1;", BRAKET, "gate cnot control, target", /Controlled NOT/],
  ["‸ryy(0) $0, $1;", { dialects: ["qiskit"] }, "gate ryy(theta) a, b", /Y⊗Y/],
  [`${QUANTINUUM}‸ZZ q[0], q[1];`, {}, expect.stringMatching(/^gate ZZ /), /\w/],
  [
    `${PULSE}defcal g $0 { ‸get_phase(line); }`,
    {},
    "extern get_phase(frame) -> angle",
    /The phase of a frame/,
  ],
  [`${PULSE}defcal g $0 { get_phase(‸line); }`, {}, "frame line", /^$/],
])("hover on %j", (text, options, detail, note) => {
  const hover = hoverAt(text, options);
  expect([hover.detail, hover.note ?? ""]).toEqual([detail, expect.stringMatching(note)]);
});

test.each(DIALECT_NAMES)("every gate of %s has a line on what it does", (name) => {
  const head = name === "quantinuum" ? 'OPENQASM 2.0; include "hqslib1_dev.inc";' : "";
  const { service, file, at } = opened(`${head}‸`, { dialects: [name] });
  const gates = service.completions(file, at).items.filter(({ kind }) => kind === "gate");
  expect(gates.filter(({ note }) => !note).map(({ label }) => label)).toEqual([]);
});

test("signature help has each form of a dialect's function", () => {
  const { service, file, at } = opened(`${PULSE}defcal g $0 { set_phase(line, ‸ }`);
  expect(service.signatures(file, at)).toMatchObject([
    { label: "set_phase(frame, float)", active: 1 },
    { label: "set_phase(frame, angle)", active: 1 },
  ]);
});

test.each([
  [`${PULSE}defcal g $0 { barrier ‸line; get_phase(line); }`, "line"],
  [`${PULSE}defcal g(angle ‸turn) $0 { shift_phase(line, turn); }`, "turn"],
  [
    "qubit[2] ‸data;\nh data;\n#pragma braket noise bit_flip(0.1) data[0]\n#pragma braket result probability data",
    "data",
  ],
  [`${QUANTINUUM}creg ‸flag[2]; flag = a ^ flag; barrier q, flag; if (flag > 1) x q;`, "flag"],
])("rename follows a name into %j", (text, name) => {
  expect(renamed(text, "other")).toBe(text.replace("‸", "").replaceAll(name, "other"));
});

test("the words of a pragma are not the program's names", () => {
  const text = "qubit ‸noise;\n#pragma braket noise bit_flip(0.1) noise";
  expect(renamed(text, "q")).toBe("qubit q;\n#pragma braket noise bit_flip(0.1) q");
});

test("rename leaves a dialect's names alone", () => {
  expect(renamed("‸gpi(0) $0;", "other", BRAKET)).toMatch(/cannot be renamed/);
  expect(renamed("gate ‸g a { }", "gpi", BRAKET)).toMatch(/^'gpi' is /);
  expect(renamed(`${PULSE}cal { ‸get_phase(line); }`, "other")).toMatch(/cannot be renamed/);
});

test("the outline, the folds and the layout reach into calibrations", () => {
  const { service, text } = opened(`${PULSE}defcal g $0{get_phase( line );}`);
  expect(service.outline(MAIN).map(({ name }) => name)).toEqual(["drive", "line", "g"]);
  expect(service.folds(MAIN)).toHaveLength(1);
  expect(applied(text, service.format(MAIN))).toBe(`${PULSE}defcal g $0 {\n  get_phase(line);\n}\n`);
});
