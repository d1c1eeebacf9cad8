import { check, parseStream } from "../../src";
import { saidBy } from "../helpers";

const PRELUDE = 'include "stdgates.inc"; qubit[2] q; int n = 3;\n';

function fixed(text, options = {}) {
  const [{ fix }] = saidBy(check(text, options));
  return fix.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), text);
}

test.each([
  ["h q[0] // go\nh q[1];", "h q[0]; // go\nh q[1];"],
  ["for i in [0:1] h q[i];", "for int i in [0:1] h q[i];"],
  ["rx(−0.5) q;", "rx(-0.5) q;"],
  ["if (n = 3) h q;", "if (n == 3) h q;"],
  ["cx q[0] q[1];", "cx q[0], q[1];"],
  ["h q;;", "h q;"],
  ["h q; }", "h q; "],
  ["bit[2] c = “01”;", 'bit[2] c = "01";'],
  ['bit[2] c = "01”;', 'bit[2] c = "01";'],
  ['bit[2] c = “01";', 'bit[2] c = "01";'],
  ["cnot q[0], q[1];", "cx q[0], q[1];"],
  ["inv @ hadamard q;", "inv @ h q;"],
  ["int count; n = cuont + 1;", "int count; n = count + 1;"],
  ["rx(sine(1.0)) q;", "rx(sin(1.0)) q;"],
  ['include "stdgates.inc";', ""],
  ["rx(1/2) q;", "rx(1.0/2) q;"],
  ["rx(n / 2 * pi) q;", "rx(n / 2.0 * pi) q;"],
  ["rx((n + 1) / n) q;", "rx((float(n + 1)) / n) q;"],
  ["rx(0x1 / n) q;", "rx(float(0x1) / n) q;"],
  ["rx((2) ^ 3) q;", "rx((2) ** 3) q;"],
])("%j is mended", (faulty, sound) => {
  expect(fixed(PRELUDE + faulty)).toBe(PRELUDE + sound);
  expect(saidBy(check(PRELUDE + sound))).toEqual([]);
});

test.each([
  ["OPENQASM 2;", "OPENQASM 2.0;"],
  ["OPENQASM 2.0; qreg q[2]; barrier q[0], q[1],;", "OPENQASM 2.0; qreg q[2]; barrier q[0], q[1];"],
  ["OPENQASM 2.0; qreg q[2];;", "OPENQASM 2.0; qreg q[2];"],
  ["OPENQASM 2.0; qreg q[2]; U(+1, 0, 0) q;", "OPENQASM 2.0; qreg q[2]; U(1, 0, 0) q;"],
  ["OPENQASM 2.0; qreg\u00A0q[2];", "OPENQASM 2.0; qreg q[2];"],
])("%j is made strict", (lax, strict) => {
  expect(fixed(lax, { strict: true })).toBe(strict);
});

test.each([
  ["qubit q; h q;", 'include "stdgates.inc";\nqubit q; h q;'],
  ["OPENQASM 2.0;\r\nqreg q[1]; h q;", 'OPENQASM 2.0;\r\ninclude "qelib1.inc";\r\nqreg q[1]; h q;'],
])("%j gets its library", (faulty, sound) => {
  expect(fixed(faulty)).toBe(sound);
});

test("a hint that leaves a choice has no fix", () => {
  for (const faulty of ["nothing_like_it q;", "int measure;", "rx(pi q;"])
    expect(saidBy(check(PRELUDE + faulty))[0]).not.toHaveProperty("fix");
});

test("in a stream, a fix has the offsets of the whole text", async () => {
  const read = async () => {
    for await (const statement of parseStream(["h a;\n", "h b;\n", "cx a b;\n"])) void statement;
  };
  await expect(read()).rejects.toMatchObject({ diagnostics: [{ fix: [{ start: 14, end: 14, text: "," }] }] });
});
