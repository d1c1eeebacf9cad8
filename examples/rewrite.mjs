// A codemod: node examples/rewrite.mjs [--write] FILE...
// It gives old gates their standard names, spells out each swap, and drops each `id`. All other text stays as it is.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { renderDiagnostics, rewrite, template } from "qasm-combinators";

const RENAMED = new Map([
  ["u1", "p"],
  ["cu1", "cp"],
  ["cnot", "cx"],
]);

/** `own` collects the gates that the program defines, which are its own whatever their names. */
const modernise = (own = new Set()) => ({
  gate_def: ([, name]) => void own.add(name),
  gate_call(call) {
    const [, name, angles, qubits, modifiers, duration] = call;
    if (own.has(name) || own.has(RENAMED.get(name))) return;
    if (RENAMED.has(name)) return call.with(1, RENAMED.get(name));
    if (modifiers.length > 0 || duration) return;
    if (name === "id") return null;
    if (name === "u2" && angles.length === 2) return template.statement`u3(pi / 2, ${angles}) ${qubits};`;
    if (name === "swap" && qubits.length === 2) {
      const [a, b] = qubits;
      return template.statements`cx ${a}, ${b}; cx ${b}, ${a}; cx ${a}, ${b};`;
    }
  },
  /** Version 2 has no braces after `if`, so each gate gets an `if` of its own. */
  if([, test, body], { ancestors: [[, , version]] }) {
    if (version === 2 && body.length !== 1)
      return body.map((gate) => template.statement`if (${test}) ${gate}`);
  },
});

const SAMPLE = `include "stdgates.inc";
qubit[3] q;
u1( pi/4 )  q[0];   // spacing and comments stay
id q[1]; // wait here
for int i in [0:1] swap q[i], q[i+1];
`;

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
for (const file of positionals.length > 0 ? positionals : [undefined]) {
  const source = file ? readFileSync(file, "utf8") : SAMPLE;
  const result = rewrite(source, modernise(), { file });
  if (!result.ok) {
    console.error(renderDiagnostics(result.error.diagnostics));
    process.exitCode = 1;
  } else if (!values.write || !file) process.stdout.write(result.value);
  else if (source.includes("\uFFFD")) {
    console.error(`${file} is not UTF-8, and is left as it is`);
    process.exitCode = 1;
  } else if (result.value !== source) writeFileSync(file, result.value);
}
