import type { Version } from "../../grammar/ast";

/** The include files that need no resolver. */
export type LibraryName = "qelib1.inc" | "stdgates.inc";

/**
 * Where a gate comes from: the language itself, the paper's `qelib1.inc`, the names that Qiskit's copy of
 * that file adds (absent under `strict`, and giving way to the program's own), or `stdgates.inc`.
 */
export type GateSource = "qasm2" | "qasm3" | "qelib1" | "qelib1_extra" | "stdgates";

/** What a call of a gate must supply. */
export interface GateSignature {
  readonly name: string;
  readonly numParams: number;
  readonly numQubits: number;
}

export interface LibraryGate extends GateSignature {
  readonly sources: readonly GateSource[];
}

type Row = readonly [names: string, numParams: number, numQubits: number, ...sources: GateSource[]];

const ROWS: readonly Row[] = [
  ["U", 3, 1, "qasm2", "qasm3"],
  ["gphase", 1, 0, "qasm3"],
  ["CX", 0, 2, "qasm2", "stdgates"],

  ["id x y z h s sdg t tdg", 0, 1, "qelib1", "stdgates"],
  ["rx ry rz u1", 1, 1, "qelib1", "stdgates"],
  ["u2", 2, 1, "qelib1", "stdgates"],
  ["u3", 3, 1, "qelib1", "stdgates"],
  ["cx cy cz ch", 0, 2, "qelib1", "stdgates"],
  ["crz", 1, 2, "qelib1", "stdgates"],
  ["ccx", 0, 3, "qelib1", "stdgates"],
  ["cu1", 1, 2, "qelib1"],
  ["cu3", 3, 2, "qelib1"],

  ["sx", 0, 1, "qelib1_extra", "stdgates"],
  ["p", 1, 1, "qelib1_extra", "stdgates"],
  ["swap", 0, 2, "qelib1_extra", "stdgates"],
  ["cp crx cry", 1, 2, "qelib1_extra", "stdgates"],
  ["cu", 4, 2, "qelib1_extra", "stdgates"],
  ["cswap", 0, 3, "qelib1_extra", "stdgates"],
  ["sxdg", 0, 1, "qelib1_extra"],
  ["u0", 1, 1, "qelib1_extra"],
  ["u", 3, 1, "qelib1_extra"],
  ["csx", 0, 2, "qelib1_extra"],
  ["rxx rzz", 1, 2, "qelib1_extra"],
  ["rccx", 0, 3, "qelib1_extra"],
  ["rc3x c3x c3sqrtx", 0, 4, "qelib1_extra"],
  ["c4x", 0, 5, "qelib1_extra"],

  ["phase", 1, 1, "stdgates"],
  ["cphase", 1, 2, "stdgates"],
];

/** Every gate that a program can use without defining it, by name. */
export const LIBRARY_GATES: ReadonlyMap<string, LibraryGate> = /* @__PURE__ */ tabulate(ROWS);

function tabulate(rows: readonly Row[]): Map<string, LibraryGate> {
  const gates = new Map<string, LibraryGate>();
  for (const [names, numParams, numQubits, ...sources] of rows) {
    for (const name of names.split(" ")) gates.set(name, { name, numParams, numQubits, sources });
  }
  return gates;
}

const selections: Map<string, readonly LibraryGate[]> = /* @__PURE__ */ new Map();

/** The gates that come from `source` or from `other`. */
export function gatesFrom(source: GateSource, other?: GateSource): readonly LibraryGate[] {
  const key = other ? source + other : source;
  if (!selections.has(key)) {
    selections.set(
      key,
      [...LIBRARY_GATES.values()].filter(
        ({ sources }) => sources.includes(source) || sources.includes(other!),
      ),
    );
  }
  return selections.get(key)!;
}

/** The gates that exist without any include. */
export function builtInGates(version: Version): readonly LibraryGate[] {
  return gatesFrom(version === 2 ? "qasm2" : "qasm3");
}

export function isLibraryName(path: string): path is LibraryName {
  return path === "qelib1.inc" || path === "stdgates.inc";
}

/** The library that belongs to a version. */
export function libraryOf(version: Version): LibraryName {
  return version === 2 ? "qelib1.inc" : "stdgates.inc";
}

/** The gates that including a library declares. */
export function libraryGates(library: LibraryName, strict: boolean): readonly LibraryGate[] {
  if (library === "stdgates.inc") return gatesFrom("stdgates");
  return gatesFrom("qelib1", strict ? undefined : "qelib1_extra");
}
