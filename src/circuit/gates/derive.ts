/** Gates made from gates. Each derivation is lazy: it costs nothing until its matrix or body is asked for. */
import { activeLimits, budgeted, enforce, enforceNesting, spend } from "../limits";
import { type Spectrum, unitarySpectrum } from "../math/factorise";
import { adjoint, fromRows, integerPower, type Matrix, withPhases } from "../math/matrix";
import { cached, range } from "../lists";
import { type Block, instruction, type Operation } from "./operation";
import { isSymbolic, type ParameterValue } from "../model/parameter";
import { invertBlock, inverseName } from "./inverse";
import { controlledBody } from "./controlled-body";
import { canonical, type GateFamily, isOpaque, type Params } from "./family";
import { bodyOf, circuitWith, controlPattern, Gate, ownMatrix } from "./gate";
import { namedControlled, standardFamily } from "./standard";
import { evolutionBody } from "./synthesis";

/** Up to this width a whole power is taken of the matrix; beyond it, repeating the gate is cheaper. */
const WIDEST_SQUARED: number = 5;

const derived: WeakMap<GateFamily, Map<string, GateFamily>> = /* @__PURE__ */ new WeakMap();

/** One derivation of one family is always the same family, so an export defines it once. */
export function derive(base: GateFamily, key: string, make: () => GateFamily): GateFamily {
  let depth = 0;
  for (let inner = base; inner.derivation; inner = inner.derivation.base) enforceNesting(++depth);
  const known = cached(derived, base, () => new Map<string, GateFamily>());
  return cached(known, key, make);
}

export function controlGate(gate: Gate, pattern: string): Gate {
  if (pattern === "") return gate;
  const base = canonical(gate.baseGate?.family ?? gate.family);
  const whole = pattern + controlPattern(gate);
  if (base.name === "u" && base === standardFamily("u") && whole === "1") {
    return new Gate(standardFamily("cu"), [...gate.params, 0]);
  }
  const family = namedControlled(base, whole) ?? derive(base, whole, () => controlledFamily(base, whole));
  return new Gate(family, gate.params);
}

export function controlledFamily(base: GateFamily, pattern: string): GateFamily {
  const count = pattern.length;
  const prefix = count <= 2 ? "c".repeat(count) : `c${count}`;
  const state = pattern.includes("0") ? `_o${BigInt(`0b${[...pattern].reverse().join("")}`)}` : "";
  const isMultiple = ["x", "p", "rx", "ry", "rz"].some(
    (name) => base === standardFamily(name) && count > (name === "x" ? 2 : 1),
  );
  return {
    name: `${isMultiple ? "mc" : prefix}${base.name}${state}`,
    label: `${prefix.toUpperCase()}${base.label ?? base.name}`,
    numQubits: count + base.numQubits,
    paramNames: base.paramNames,
    derivation: { modifier: "ctrl", base, pattern },
    prefersNumbers: base.prefersNumbers,
    define: isOpaque(base) ? undefined : (params) => controlledBody(new Gate(base, params), pattern),
  };
}

export function invertGate(gate: Gate): Gate {
  const { family, params, baseGate } = gate;
  if (family.inverse) return family.inverse(gate);
  if (baseGate) return withBase(gate, invertGate(baseGate));
  if (family.derivation?.modifier === "inv") return new Gate(family.derivation.base, params);
  const inverse = derive(family, "inv", () => ({
    name: inverseName(family.name),
    label: `${family.label ?? family.name}†`,
    numQubits: family.numQubits,
    paramNames: family.paramNames,
    derivation: { modifier: "inv", base: family },
    prefersNumbers: family.prefersNumbers,
    define: family.define && ((values) => invertBlock(bodyOf(new Gate(family, values))!)),
    matrix:
      family.matrix &&
      ((values) => {
        const matrix = family.matrix!(values);
        return matrix && adjoint(matrix);
      }),
  }));
  return new Gate(inverse, params);
}

export function raiseGate(gate: Gate, exponent: ParameterValue): Gate {
  const { family, params, baseGate } = gate;
  if (exponent === 1) return gate;
  if (exponent === -1) return invertGate(gate);
  if (family.power) return family.power(gate, exponent);
  if (baseGate) return withBase(gate, raiseGate(baseGate, exponent));
  const split = (values: Params): [Gate, ParameterValue] => [
    new Gate(family, values.slice(0, -1)),
    values.at(-1)!,
  ];
  const power = derive(family, "pow", () => ({
    name: `${family.name}_pow`,
    label: `${family.label ?? family.name}^`,
    numQubits: family.numQubits,
    paramNames: [...family.paramNames, "exponent"],
    derivation: { modifier: "pow", base: family },
    prefersNumbers: true,
    define: isOpaque(family) ? undefined : (values) => powerBody(...split(values)),
    matrix: isOpaque(family) ? undefined : (values) => powerMatrix(split(values)[0], values.at(-1)!),
  }));
  return new Gate(power, [...params, exponent]);
}

export function repeatGate({ family, params }: Gate, count: number): Gate {
  const repeated = derive(family, `*${count}`, () => ({
    name: `${family.name}*${count}`,
    numQubits: family.numQubits,
    paramNames: family.paramNames,
    define: (values) => repeatedBlock(new Gate(family, values), count),
  }));
  return new Gate(repeated, params);
}

export function repeatedBlock(operation: Operation, count: number): Block {
  enforce("instructions", count);
  const step = instruction(operation, range(operation.numQubits), range(operation.numClbits));
  return { instructions: new Array(count).fill(step), globalPhase: 0 };
}

/** A controlled gate with another base. It keeps its name where only the parameters change. */
function withBase(gate: Gate, base: Gate): Gate {
  return base.family === gate.family.derivation!.base
    ? new Gate(gate.family, base.params)
    : controlGate(base, controlPattern(gate));
}

function powerMatrix(base: Gate, exponent: number): Matrix | undefined {
  if (Number.isInteger(exponent) && base.numQubits > WIDEST_SQUARED) return undefined;
  // Repeated squaring multiplies the rounding error, so that a huge power would not be unitary.
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 1024) return integerPower(matrixOf(base), exponent);
  const { vectors, values } = spectrumOf(base);
  return withPhases(
    vectors,
    values.map((phase) => phase * exponent),
  );
}

function powerBody(base: Gate, exponent: ParameterValue): Block {
  if (isSymbolic(exponent) || !Number.isInteger(exponent)) {
    return evolutionBody(spectrumOf(base), exponent);
  }
  const unit = exponent < 0 ? invertGate(base) : base;
  const count = Math.abs(exponent);
  if (count <= 4) return repeatedBlock(unit, count);
  // Halving keeps the definition of a large power small.
  const { instructions } = repeatedBlock(raiseGate(unit, Math.floor(count / 2)), 2);
  return { instructions: instructions.concat(repeatedBlock(unit, count % 2).instructions), globalPhase: 0 };
}

function matrixOf(base: Gate): Matrix {
  enforce("synthesisQubits", base.numQubits);
  spend(16 + 4 ** base.numQubits);
  enforce("matrixQubits", base.numQubits);
  return budgeted(activeLimits(), () => ownMatrix(base)) ?? fromRows(circuitWith(base).toMatrix());
}

function spectrumOf(base: Gate): Spectrum {
  const matrix = matrixOf(base);
  // Factorising costs about as much as this many steps of an expansion.
  spend(16 * matrix.size ** 2);
  return unitarySpectrum(matrix);
}
