/** Turns the rows of the gate table into families, on first use. */
import { circuitProblems } from "../../diagnostics/codes/circuit";
import { Circuit } from "../circuit";
import { refuse, refuseArgument, requireCount } from "../error";
import { enforce } from "../limits";
import { fromRows } from "../math/matrix";
import { cached, NONE } from "../lists";
import { negative, type ParameterValue, requireValue, times } from "../model/parameter";
import { controlledFamily } from "./derive";
import type { ControlledEntry, Entry, PlainEntry } from "./entry";
import type { GateFamily } from "./family";
import { Gate } from "./gate";
import { controlledGates, multiQubitGates } from "./multi-qubit";
import { languageGates, oneQubitGates } from "./one-qubit";

let entries: Map<string, PlainEntry | ControlledEntry> | undefined;
const families: Map<string, GateFamily> = /* @__PURE__ */ new Map();
const fixedGates: Map<GateFamily, Gate> = /* @__PURE__ */ new Map();
const MULTI_CONTROLLED: RegExp = /^mc(x|p|r[xyz])$/;

function table(): Map<string, PlainEntry | ControlledEntry> {
  return (entries ??= new Map(
    Object.entries({ ...oneQubitGates(), ...multiQubitGates(), ...controlledGates(), ...languageGates() }),
  ));
}

export function hasStandardFamily(key: string): boolean {
  return table().has(key);
}

export function standardFamily(key: string): GateFamily {
  return cached(families, key, () => {
    const entry = table().get(key) ?? refuse(circuitProblems.no_such_gate(key));
    return "base" in entry ? fromControlled(key, entry) : fromPlain(key.split(":")[0], entry);
  });
}

/** Whether this is the table's gate of its name, and not some other gate that shares the name. */
export function isStandard(family: GateFamily): boolean {
  return families.get(family.name) === family;
}

let controlledKeys: Map<GateFamily, string[]> | undefined;

/** The table's gate for `base` under one or two closed controls, if it has one. */
export function namedControlled(base: GateFamily, pattern: string): GateFamily | undefined {
  if (controlledKeys === undefined) {
    controlledKeys = new Map();
    for (const [key, entry] of Object.entries(controlledGates())) {
      cached(controlledKeys, standardFamily(entry.base), (): string[] => [])[entry.controls] = key;
    }
  }
  const key = pattern === "1" || pattern === "11" ? controlledKeys.get(base)?.[pattern.length] : undefined;
  return key === undefined ? undefined : standardFamily(key);
}

/** A gate of the table, or one of those that come in any width. */
export function standardGate(
  name: string,
  params: readonly (ParameterValue | string)[] = NONE,
  numQubits?: number,
): Gate {
  if (typeof name !== "string") refuseArgument("a gate's name", "text", name);
  if (!Array.isArray(params)) refuseArgument("the parameters", "a list", params);
  const width = (): number => requireCount(`the number of qubits of ${name}`, numQubits!, 1);
  if (MULTI_CONTROLLED.test(name)) return standardGate(name.slice(2), params).control(width() - 1);
  if (name.includes(":")) refuse(circuitProblems.no_such_gate(name));
  const isPauli = name === "pauli";
  const family = isPauli
    ? pauliFamily(params.length === 1 ? params[0] : params)
    : name === "ms"
      ? msFamily(width())
      : standardFamily(name);
  if (!isPauli && params.length !== family.paramNames.length) {
    refuse(circuitProblems.operation_mismatch(name, "parameter", family.paramNames.length, params.length));
  }
  if (numQubits !== undefined && numQubits !== family.numQubits) {
    refuse(circuitProblems.operation_mismatch(name, "qubit", family.numQubits, numQubits));
  }
  if (isPauli || params.length === 0) return cached(fixedGates, family, () => new Gate(family));
  return new Gate(family, Array.from(params, requireValue));
}

function definer({ define }: Entry, numQubits: number): GateFamily["define"] {
  return define && ((params) => define(new Circuit(numQubits), ...params));
}

function fromPlain(name: string, entry: PlainEntry): GateFamily {
  const { label, qubits, params, matrix, inverse, rotation, turn, prefersNumbers } = entry;
  const family: GateFamily = {
    name,
    label,
    numQubits: qubits,
    paramNames: params?.split(" ") ?? NONE,
    define: definer(entry, qubits),
    prefersNumbers,
    matrix: (values) => fromRows(matrix(...values)),
  };
  if (rotation) return asRotation(family);
  return {
    ...family,
    inverse:
      typeof inverse === "string"
        ? () => standardGate(inverse)
        : inverse && ((gate) => new Gate(gate.family, inverse(...gate.params))),
    power: turn && ((_, exponent) => standardGate(turn[0], turn.slice(1)).power(exponent)),
  };
}

function asRotation(family: GateFamily): GateFamily {
  return {
    ...family,
    inverse: ({ family: own, params: [angle, ...rest] }) => new Gate(own, [negative(angle), ...rest]),
    power: ({ family: own, params: [angle, ...rest] }, exponent) =>
      new Gate(own, [times(angle, exponent), ...rest]),
  };
}

function fromControlled(name: string, entry: ControlledEntry): GateFamily {
  const general = controlledFamily(standardFamily(entry.base), "1".repeat(entry.controls));
  const define = name === "cx" ? undefined : (definer(entry, general.numQubits) ?? general.define);
  return { ...general, name, define };
}

/** The Mølmer–Sørensen gate: `rxx` on every pair of qubits. */
function msFamily(numQubits: number): GateFamily {
  const define = (circuit: Circuit, theta: ParameterValue): Circuit => {
    enforce("instructions", (numQubits * (numQubits - 1)) / 2);
    for (let one = 0; one < numQubits; one++) {
      for (let other = one + 1; other < numQubits; other++) circuit.rxx(theta, one, other);
    }
    return circuit;
  };
  return cached(families, `ms:${numQubits}`, () =>
    asRotation({
      name: "ms",
      label: "MS",
      numQubits,
      paramNames: ["theta"],
      define: definer({ define }, numQubits),
    }),
  );
}

/** A product of Pauli gates. The last letter acts on the first qubit. */
function pauliFamily(letters: unknown): GateFamily {
  if (typeof letters !== "string" || !/^[IXYZ]+$/.test(letters)) {
    refuseArgument("a Pauli string", "made of I, X, Y and Z", letters);
  }
  const define = (circuit: Circuit): Circuit => {
    [...letters.toLowerCase()].reverse().forEach((letter, qubit) => {
      if (letter !== "i") circuit.append(standardGate(letter), [qubit]);
    });
    return circuit;
  };
  return cached(families, `pauli:${letters}`, () => ({
    name: "pauli",
    label: `Pauli(${letters})`,
    numQubits: letters.length,
    paramNames: NONE,
    define: definer({ define }, letters.length),
    inverse: (gate) => gate,
  }));
}
