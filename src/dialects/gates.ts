import type { Version } from "../../grammar/ast";
import type { DialectGate } from "../check/dialect/interface";
import { LIBRARY_GATES } from "../check/library";
import type { GateFamily } from "../circuit/gates/family";
import { Gate } from "../circuit/gates/gate";
import { libraryFamily } from "../circuit/gates/library";
import { hasStandardFamily } from "../circuit/gates/standard";
import { unwrap } from "../diagnostics/result";
import { loads } from "../interpret/loads";
import type { LoadInstruction } from "../interpret/options";
import { parse } from "../parse/parse";
import { walk } from "../tree/walk";

/** The gates that a dialect provides, with or without an include. */
export interface Gates {
  /** Gates of the standard libraries, or any that `standardGate` makes. */
  readonly standard?: readonly string[];
  /** Other names for those, as in `{ cnot: "cx" }`. An alias can replace `U`. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** `gate` statements of version 3. They may call any standard gate, the others of this set, and earlier ones. */
  readonly definitions?: string;
  /** Gates that JavaScript builds, or opaque ones. */
  readonly instructions?: readonly LoadInstruction[];
}

/** Each set is worked out when a program first needs it. */
export function gateSets(
  dialect: string,
  version: Version,
  gates: Gates = {},
  includes: Readonly<Record<string, Gates>> = {},
): (path?: string) => readonly DialectGate[] | undefined {
  const given = new Map<string | undefined, Gates>([[undefined, gates], ...Object.entries(includes)]);
  const ready = new Map<Gates, readonly LoadInstruction[]>();
  return (path) => {
    const set = given.get(path);
    if (set && !ready.has(set))
      ready.set(set, instructionsOf(set, version, `the gates of ${path ?? dialect}`));
    return set && ready.get(set);
  };
}

function instructionsOf(gates: Gates, version: Version, title: string): LoadInstruction[] {
  const { standard = [], aliases = {}, definitions, instructions = [] } = gates;
  const named = [...standard.map((name) => [name, name]), ...Object.entries(aliases)].map(([name, meant]) => {
    if (!isStandardName(meant)) throw new TypeError(`among ${title}, '${meant}' is no standard gate`);
    return instructionOf(name, libraryFamily(meant, version));
  });
  const given = [...named, ...instructions];
  return definitions === undefined ? given : [...given, ...defined(definitions, given, title)];
}

function isStandardName(name: string): boolean {
  return LIBRARY_GATES.has(name) || hasStandardFamily(name);
}

function instructionOf(name: string, family: GateFamily): LoadInstruction {
  const { numQubits, paramNames } = family;
  return { name, numQubits, numParams: paramNames.length, build: (...params) => new Gate(family, params) };
}

/** The gates that a text defines. Checking needs only their heads, so the bodies are run on the first call. */
function defined(text: string, given: readonly LoadInstruction[], file: string): LoadInstruction[] {
  const [, statements] = unwrap(parse(text, { version: 3, file }));
  const heads = statements.map((statement) => {
    if (statement[0] !== "gate_def") throw new TypeError(`${file} may hold only 'gate' statements`);
    return { name: statement[1], numParams: statement[2].length, numQubits: statement[3].length };
  });

  const load = (): readonly GateFamily[] => {
    const callable = new Map(given.map((gate) => [gate.name, gate]));
    walk(statements, {
      gate_call([, name]) {
        if (!callable.has(name) && isStandardName(name))
          callable.set(name, instructionOf(name, libraryFamily(name, 3)));
      },
    });
    // In a definition, `U` is the specification's.
    for (const name of ["U", "gphase", ...heads.map((head) => head.name)]) callable.delete(name);
    const customInstructions = [...callable.values()].map((gate) => ({ ...gate, builtin: true }));
    const calls = heads.map(({ name, numParams, numQubits }) => {
      const qubits = Array.from({ length: numQubits }, (_, at) => `$${at}`);
      return `${name}(${new Array(numParams).fill("1.0").join()}) ${qubits.join()};`;
    });
    const circuit = unwrap(loads(`${text}\n${calls.join("")}`, { version: 3, file, customInstructions }));
    return circuit.instructions.map(({ operation }) => (operation as Gate).family);
  };
  let families: readonly GateFamily[] | undefined;
  return heads.map((head, at) => ({
    ...head,
    build: (...params) => new Gate((families ??= load())[at], params),
  }));
}
