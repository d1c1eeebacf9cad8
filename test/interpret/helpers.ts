import { dumps, loads } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";

export const QASM3 = 'include "stdgates.inc"; qubit[4] q; bit[2] c;\n';
export const QASM2 = 'OPENQASM 2.0; include "qelib1.inc"; qreg q[2]; qreg r[2]; creg c[2];\n';

export const circuitOf = (source, options?) => unwrap(loads(source, options));

/** The export's statements after those of `QASM3`, on one line. */
export const exported = (circuit) =>
  unwrap(dumps(circuit))
    .replace(/^[^]*?bit\[2\] c;/, "")
    .replace(/\s+/g, " ")
    .trim();

/** Instructions as text. Blocks are in braces, on the outer circuit's numbers. */
export function listing({ instructions }, qubitOf = (n) => n, clbitOf = (n) => n) {
  return instructions
    .map(({ operation, qubits: localQubits, clbits: localClbits, condition }) => {
      const [qubits, clbits] = [localQubits.map(qubitOf), localClbits.map(clbitOf)];
      const params = operation.params.length ? `(${operation.params.join(", ")}${operation.unit ?? ""})` : "";
      const blocks = operation.blocks?.map(
        (block) =>
          `{${listing(
            block,
            (n) => qubits[n],
            (n) => clbits[n],
          )}}`,
      );
      const bits = blocks?.join(" ") ?? `${qubits}${clbits.length ? `->${clbits}` : ""}`;
      return `${condition ? `if ${condition.clbits}=${condition.value} ` : ""}${operation.name}${params} ${bits}`.trim();
    })
    .join("; ");
}

export function listings(prelude: string, rows: string[][]) {
  test.each(rows)("%s", (program, expected) => expect(listing(circuitOf(prelude + program))).toBe(expected));
}

/** Each row is a program, its code, and the text that is blamed. */
export function refusals(prelude: string, rows: string[][], options?) {
  test.each(rows.map(([program, code, blamed]) => [program, code, blamed]))(
    "refuses %s",
    (program, code, blamed) => {
      const source = prelude + program;
      const errors = (loads(source, options) as { error }).error?.diagnostics.filter(
        ({ severity }) => severity === "error",
      );
      expect(errors?.map((d) => [d.code, source.slice(d.start, d.end)])).toEqual([
        [code, blamed ?? expect.any(String)],
      ]);
    },
  );
}
