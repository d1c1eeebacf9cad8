import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const EXPECTED = {
  "angle-calculator.mjs": ["60 deg", "1.570796 rad", "0.5 turn"],
  "check-markdown.mjs": [
    "  --> notes.md:8:12",
    "   --> notes.md:14:1",
    "  --> notes.md:7:11",
    "   --> notes.md:14:4",
  ],
  "circuit.mjs": [
    "q_0: ┤ H ├──■───────",
    "depth 3, amplitude of |111⟩ 0.7071",
    "OPENQASM 2.0;",
    "cx q[1], q[2];",
  ],
  "count-gates.mjs": ["h: 1", "cx: 1"],
  "dialect.mjs": ["if (flag) {", "  for int _ in [1:3] {", "    x q;"],
  "experiment-file.mjs": [
    "250 shots",
    "phi is -1",
    "reset on line 4",
    "measure on line 7",
    "2:17: expected an expression but found the end of the region",
    "7:13: expected ';' to end a measurement but found the end of the region",
  ],
  "host-language.mjs": [
    "flip, 100 shots: gate_call at 2:3",
    "mix, 500 shots: gate_call at 4:29, measure at 5:3",
    "4:35: in a gate call, expected an expression but found ')'",
  ],
  "lint.mjs": ["4:5: write pi / 2 for 1.5708", "5:4: write pi / 4 for 0.785398"],
  "results.mjs": [
    "OpenQASM 3: qubit_decl, gate_call",
    "  --> sample.qasm:1:8",
    "  --> sample.qasm:3:9",
    "still sound: gate_call",
  ],
  "rewrite.mjs": [
    "p( pi/4 )  q[0];   // spacing and comments stay",
    "// wait here",
    "for int i in [0:1] {",
    "  cx q[i+1], q[i];",
  ],
};

test.each(readdirSync("examples").filter((name) => name.endsWith(".mjs")))(
  "%s prints what it should",
  (name) => {
    const lines = execFileSync(process.execPath, [`examples/${name}`], { encoding: "utf8" }).split("\n");
    expect(lines.filter((line) => EXPECTED[name].includes(line))).toEqual(EXPECTED[name]);
  },
);

test("the codemod leaves a program's own gates alone, and spreads an if of version 2", () => {
  const folder = mkdtempSync(join(tmpdir(), "codemod-"));
  const file = join(folder, "old.qasm");
  const kept = "OPENQASM 2.0;\r\ngate cnot a,b { CX a,b; }\r\ncnot a,b;\r\n";
  writeFileSync(file, `${kept}if(c==1) swap a,b;\r\nif(c==2) id a;\r\n`);
  const written = execFileSync(process.execPath, ["examples/rewrite.mjs", file], { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  expect(written).toBe(`${kept}if (c==1) cx a, b;\r\nif (c==1) cx b, a;\r\nif (c==1) cx a, b;\r\n`);
});
