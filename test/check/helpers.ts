import { check } from "../../src/check";
import { saidBy } from "../helpers";

export const QASM3 = 'include "stdgates.inc"; qubit[3] q; qubit[2] r; qubit a; bit[3] c; bit b;\n';
export const QASM2 = 'OPENQASM 2.0; include "qelib1.inc"; qreg q[3]; qreg r[2]; creg c[3];\n';

export function diagnosticsOf(source, options?) {
  return saidBy(check(source, options));
}

export const codesOf = (source, options?) => diagnosticsOf(source, options).map(({ code }) => code);

/** Each row is a code, a program that raises just that, the text that is blamed, and a neighbour that raises nothing. */
export function rules(prelude: string, rows: string[][], options?) {
  test.each(rows)("%s: %s", (code, faulty, blamed, sound) => {
    const source = prelude + faulty;
    const found = diagnosticsOf(source, options).map((d) => [d.code, source.slice(d.start, d.end)]);
    expect(found).toEqual([[code, blamed || faulty]]);
    expect(diagnosticsOf(prelude + sound, options)).toEqual([]);
  });
}

export function accepts(prelude: string, programs: string[]) {
  test.each(programs)("accepts %s", (program) => expect(diagnosticsOf(prelude + program)).toEqual([]));
}

export const withFiles = (files: Record<string, string | Uint8Array>) => ({
  resolveInclude: (file) => (Object.hasOwn(files, file) ? { file, source: files[file] } : undefined),
});
