import { LIBRARY_GATES } from "../../src/check/library";
import { FUNCTION_NOTES, GATE_NOTES } from "../../src/editor/features/library-notes";
import { functionTable } from "../../src/evaluate/functions";
import { HEAD, HEAD2, hoverAt, labelsAt, MAIN, opened } from "./helpers";

const PRELUDE = `${HEAD}const int n = 2;\nqubit[n] q;\nbit[n] c;\nfloat turn;\ngate mine(t) a, b { }\ndef sub(qubit r, int k) -> bit { return measure r; }\n`;

describe("completion", () => {
  test.each([
    ["‸", "mine cx sub turn if gate qubit ctrl measure gphase", "q n sin true return break"],
    ["c‸\nh q;", "cx mine", "q"],
    ["h q\nc‸", "cx mine", "q"],
    ["if (c[0]) ‸", "cx reset", "q gate qubit"],
    ["for int i in [0:1] ‸", "cx i break", "q"],
    ["if (c[0]) { h q; } ‸", "else cx", "case"],
    ["switch (n) { ‸ }", "case default", "else"],
    ["switch (n) { case 1 { ‸ } }", "cx", "case default"],
    ["ctrl(2) @ ‸", "cx mine inv", "sub if q"],
    ["rx(‸", "n turn pi sin sub", "q cx if"],
    ["h q[‸", "n", "q cx"],
    ["turn = 2 * ‸", "n turn cos float", "q cx measure"],
    ["bit b = ‸", "measure c sub", "b q"],
    ["sub(‸", "q n", "cx"],
    ["let both = q ++ ‸", "q c", "both cx"],
    ["const ‸", "int float complex", "qubit n cx"],
    ["def f(int a, ‸", "qubit bit readonly", "n cx"],
    ["array[‸", "int", "n qubit"],
    ["gate g(t) a { rx(‸", "t n pi", "turn a"],
    ["gate g a { ‸ }", "h mine ctrl", "g measure int turn sub"],
    ["def f(int k) { int j; { int gone; } j = ‸; int later; }", "j k n", "gone later turn"],
    ["def f() { ‸", "return f", "gate"],
  ])("%j offers %s, and not %s", (text, some, none) => {
    const labels = labelsAt(PRELUDE + text);
    expect(some.split(" ").filter((label) => !labels.includes(label))).toEqual([]);
    expect(none.split(" ").filter((label) => labels.includes(label))).toEqual([]);
  });

  test.each([
    ["h ‸", "q"],
    ["cx q[0], ‸", "q"],
    ["cx q[0], ‸\nh q;", "q"],
    ["cx q[0],\n   q‸", "q"],
    ["inv @ rx(pi / 2) ‸;", "q"],
    ["delay[10ns] ‸", "q"],
    ["c = measure ‸", "q"],
    ["measure q -> ‸", "c"],
    ["switch (n) { case 1 { h q; } ‸", "case default"],
    ["let r = q; barrier q, ‸", "r q"],
    ["gate g(t) u, v { cx u, ‸ }", "v u"],
    ["gate g(t) u, v {\n  cx u, ‸\nqubit late;", "v u"],
    ["gate g(t u, v { cx ‸ }", ""],
    ["def f(qubit w) { if (true) { h ‸", "w"],
    ["qubit[2 r;\nh ‸", "r q"],
    ["for int i ‸", "in"],
    ["int ‸", ""],
    ["qubit[2] ‸", ""],
    ["gate g(‸", ""],
    ["h q ‸", ""],
    ["// h ‸", ""],
    ["/* h ‸ */", ""],
    ["pragma some ‸", ""],
    ["cal { ‸ }", ""],
  ])("%j offers just: %s", (text, labels) => expect(labelsAt(PRELUDE + text).join(" ")).toBe(labels));

  test("version 2 has its own words", () => {
    const labels = labelsAt(`${HEAD2}qreg q[1];\n‸`);
    expect(labels).toEqual(expect.arrayContaining(["qreg", "opaque", "u3", "CX", "measure"]));
    expect(labels.filter((label) => /^(for|qubit|ctrl|sin|pi)$/.test(label))).toEqual([]);
    expect(labelsAt(`${HEAD2}qreg q[1];\nrx(‸`)).toEqual(expect.arrayContaining(["pi", "ln"]));
    expect(labelsAt(`${HEAD2}qreg q[1]; creg c[1];\nif (c == 1) CX ‸`)).toEqual(["q"]);
    expect(labelsAt(`${HEAD2}qreg q[1]; creg c[1];\nif (‸`)).toEqual(["c"]);
    for (const text of ["‸", "rx(‸"]) expect(labelsAt(`${HEAD2}creg c[1];\n${text}`)).not.toContain("c");
    expect(labelsAt('OPENQASM 2.0; include "hqslib1.inc"; creg c[1];\n‸')).toContain("c");
  });

  test("names come from the includes above the cursor", () => {
    const disk = { "/project/a.inc": "gate early a { }", "/project/b.inc": "gate late a { }" };
    const labels = labelsAt('include "a.inc";\n‸\ninclude "b.inc";', { disk });
    expect([labels.includes("early"), labels.includes("late")]).toEqual([true, false]);
  });

  test("include paths are the library and the files beside this one", () => {
    const others = { "/project/a.inc": "", "/project/lib/b.inc": "" };
    expect(labelsAt({ [MAIN]: 'include "‸', ...others })).toEqual(["stdgates.inc", "a.inc", "lib/"]);
    expect(labelsAt({ [MAIN]: 'include "lib/‸";', ...others })).toEqual(["b.inc"]);
    expect(labelsAt("OPENQASM 2.0; include ‸")).toEqual(['"qelib1.inc"']);
  });

  test.each([
    ["qubit first; h fi‸rs;", "firs"],
    ['include "std‸g.inc";', "stdg.inc"],
  ])("in %j an item replaces %j", (given, replaced) => {
    const { service, file, text, at } = opened(given);
    const { start, end } = service.completions(file, at);
    expect(text.slice(start, end)).toBe(replaced);
  });
});

describe("hover", () => {
  test.each([
    ["h ‸q;", "qubit[2] q"],
    ["int m = n‸;", "const int n = 2"],
    ["const float[32] ‸half = 1.0 / n;", "const float[32] half = 0.5"],
    ["input array[int[4 * n], n, 3] ‸a;", "input array[int[8], 2, 3] a"],
    ["let ‸one = q[0:0];", "qubit[1] one"],
    ["‸mine(1) q[0], q[1];", "gate mine(t) a, b"],
    ["‸sub(q[0], 1);", "def sub(qubit r, int k) -> bit"],
    ["extern ‸e(int[8 * n]) -> bit;", "extern e(int[16]) -> bit"],
    ["gate g(t) a { rx(‸t) a; }", "angle t"],
    ["{ float n; ‸n = 1; }", "float n"],
    ["rx(‸pi) q;", "const float[64] pi = 3.141592653589793"],
    ["turn = ‸sin(1);", "sin(x) -> float"],
    ["‸gphase(1);", "gate gphase(gamma)"],
    ["const float t = 0.5; rx(‸t) q;", "const float t = 0.5"],
    ["const float t = 0.5; ‸t q;", "gate t q"],
    ["nope ‸q;", "qubit[2] q"],
    ["rx(( ‸q;", "qubit[2] q"],
  ])("%j shows %j", (text, detail) => expect(hoverAt(PRELUDE + text).detail).toBe(detail));

  test("version 2 has its own spelling", () => {
    expect(hoverAt(`${HEAD2}creg ‸c[3];`).detail).toBe("creg c[3]");
    expect(hoverAt(`${HEAD2}gate g x { ‸x x; }`).detail).toBe("gate x q");
  });

  test.each([
    ["// far\n\n// One.\n// Two.\nqubit ‸r;", "One.\nTwo."],
    ["/**\r\n * One.\r\n * Two.\r\n */\r\n@mark\r\nqubit ‸r;", "One.\nTwo."],
    ["/* One. */\nqubit r;\nh ‸r;", "One."],
    ["int a; // about a\nqubit ‸r;", undefined],
    ["int a; /* about a */\nqubit ‸r;", undefined],
    ["// about g\ngate g ‸a { }", undefined],
    ["‸cx q[0], q[1];", "Controlled NOT: flips the target if the control is |1⟩."],
    ["‸h q;", expect.stringContaining("Hadamard")],
  ])("%j has the note %j", (text, note) => expect(hoverAt(PRELUDE + text).note).toEqual(note));

  test.each(["‸if (true) { }", "// ‸q", "‸nope q;", "int k = ‸1;"])("%j has none", (text) => {
    expect(hoverAt(PRELUDE + text)).toBeUndefined();
  });

  test("every gate and function of the language has a note that fits it", () => {
    for (const { name, numParams, numQubits } of LIBRARY_GATES.values()) {
      const { parameters, qubits } = GATE_NOTES.get(name);
      expect([name, parameters.length, qubits.length]).toEqual([name, numParams, numQubits]);
    }
    for (const [name, { arities }] of [...functionTable(2, false, []), ...functionTable(3, false, [])])
      expect([name, FUNCTION_NOTES.get(name)?.parameters.length]).toEqual([name, arities.at(-1)]);
  });
});

test.each([
  ["cu(1, ‸", "cu(theta, <phi>, lambda, gamma) control, target"],
  ["crx(1) ‸", "crx(theta) <control>, target"],
  ["crx(1) q[0], q[‸", "crx(theta) control, <target>"],
  ["mine(sub(q[0], ‸", "sub(qubit r, <int k>) -> bit"],
  ["mine(sub(q[0], 1) + (‸", "mine(<t>) a, b"],
  ["ctrl @ rx(1) q[0], ‸", "ctrl @ rx(theta) ctrl1, <q>"],
  ["ctrl(n) @ inv @ negctrl @ x $0, $1, ‸", "ctrl(n) @ inv @ negctrl @ x ctrl1, ctrl2, <ctrl3>, q"],
  ["if (c[0]) U(0, 0, ‸", "U(theta, phi, <lambda>) q"],
  ["turn = mod(1, ‸", "mod(a, <b>)"],
  ["rx(1, ‸", "rx(theta) q"],
  ["defcal k(angle a) $0 { } defcal k $0, $1 { } k $0, ‸", "k q1, <q2>"],
  ["h q; ‸", undefined],
  ["gate rx(‸", undefined],
])("the signature at %j is %j", (given, expected) => {
  const { service, file, at } = opened(PRELUDE + given);
  const shown = service.signatures(file, at).map(({ label, parameters, active }) => {
    const { start, end } = parameters[active] ?? {};
    return end ? `${label.slice(0, start)}<${label.slice(start, end)}>${label.slice(end)}` : label;
  });
  expect(shown[0]).toBe(expected);
});
