import { INSPECT } from "../../diagnostics/inspect";
import { counted } from "../../diagnostics/text";
import { type Circuit, circuitOf } from "../circuit";
import { refuseArgument, requireCount } from "../error";
import { budgeted, type CircuitLimits, enforce, resolveLimits } from "../limits";
import { type Complex, type Matrix, toRows } from "../math/matrix";
import { type Integer, isWhole, toInteger } from "../model/classical";
import { cached, NONE, range } from "../lists";
import { type Block, instruction, type OperationOf, operationText, requireParams } from "./operation";
import { isSymbolic, type ParameterValue, requireBound, requireValue } from "../model/parameter";
import { controlGate, invertGate, raiseGate, repeatGate } from "./derive";
import type { GateFamily, Params } from "./family";
import { isAlike, isSameOperation } from "./equality";
import { reverseOperation } from "./reverse";
import { guardMethods, type Keywords, keywords } from "../usage";

/** The values that the controls must have: a number whose bit 0 is the first control, or its binary digits. */
export type ControlState = Integer | string;

export interface LabelOptions {
  /** The text that stands for the operation in a drawing. */
  readonly label?: string;
}

export interface ControlOptions extends LabelOptions {
  /** By default all controls must be 1. */
  readonly ctrlState?: ControlState;
}

export interface NewControlOptions extends ControlOptions {
  /** 1 by default. */
  readonly numCtrlQubits?: number;
}

export type ControlArguments = Keywords<[count?: number, ctrlState?: ControlState | null], NewControlOptions>;

/** A unitary operation. It never changes; its methods give new gates. */
export class Gate implements OperationOf<"gate"> {
  readonly name: string;
  /** The label that `baseGate` was given before it was controlled. */
  declare readonly baseLabel?: string;

  /** Checks nothing. Gates come from `standardGate`, `unitaryGate`, `toGate` and the like. */
  constructor(
    readonly family: GateFamily,
    readonly params: Params = NONE,
    /** The text that stands for it in a drawing. */
    readonly label: string = family.label ?? family.name,
    baseLabel?: string,
  ) {
    this.name = family.name;
    if (baseLabel !== undefined) this.baseLabel = baseLabel;
  }

  get type(): "gate" {
    return "gate";
  }

  get numQubits(): number {
    return this.family.numQubits;
  }

  get numClbits(): number {
    return 0;
  }

  /** The same action in simpler gates; `null` for `u`, `cx` and opaque gates. */
  get definition(): Circuit | null {
    const body = bodyOf(this);
    return body ? circuitOf(body, this.numQubits) : null;
  }

  /** The gate that a controlled gate applies, without any controls; `null` if this is not controlled. */
  get baseGate(): Gate | null {
    const { derivation } = this.family;
    return derivation?.modifier === "ctrl" ? new Gate(derivation.base, this.params, this.baseLabel) : null;
  }

  /** How many of the first qubits are controls. */
  get numCtrlQubits(): number {
    return controlPattern(this).length;
  }

  /** The values that the controls must have; bit 0 is the first control. */
  get ctrlState(): Integer {
    return toInteger(BigInt(`0b0${reversed(controlPattern(this))}`));
  }

  withLabel(label: string): Gate {
    if (typeof label !== "string") refuseArgument("a label", "text", label);
    return new Gate(this.family, this.params, label, this.baseLabel);
  }

  /** The same gate at other values. */
  withParams(params: Params): Gate {
    return new Gate(this.family, requireParams(this, params), this.label, this.baseLabel);
  }

  inverse(): Gate {
    return invertGate(this);
  }

  /** Any real power. A rotation has its angle scaled; other gates take eigenphases in (−π, π]. */
  power(exponent: ParameterValue): Gate {
    return raiseGate(this, requireValue(exponent));
  }

  /** One gate that applies this one `count` times. */
  repeat(count: number): Gate {
    return repeatGate(this, requireCount("the number of repetitions", count));
  }

  /** Puts `count` control qubits before the gate's own. By default all must be 1. */
  control(...given: ControlArguments): Gate {
    const {
      numCtrlQubits = 1,
      ctrlState,
      label,
    } = keywords<NewControlOptions>(given, "numCtrlQubits", "ctrlState");
    const pattern = patternOf(requireCount("the number of controls", numCtrlQubits), ctrlState);
    if (pattern === "") return configured(this, { label });
    const { family, params } = controlGate(this, pattern);
    const own = this.label === (this.family.label ?? this.name) ? undefined : this.label;
    return this.numCtrlQubits === 0
      ? new Gate(family, params, label, own)
      : new Gate(family, params, label ?? own, this.baseLabel);
  }

  /** Whether any of `params` has no value yet. */
  isParameterized(): boolean {
    return this.params.some(isSymbolic);
  }

  /** The steps of its definition in the opposite order, not inverted. A standard gate stays as it is. */
  reverseOps(): Gate {
    return reverseOperation(this) as Gate;
  }

  /** Whether `other` has the same name, parameters and definition. Labels play no part. */
  equals(other: unknown): boolean {
    return other instanceof Gate && isSameOperation(this, other);
  }

  /** Whether `other` has the same name, width and parameters, where a symbolic parameter matches any. */
  softCompare(other: unknown): boolean {
    return other instanceof Gate && isAlike(this, other);
  }

  /** The little-endian matrix: the gate's first qubit is the least significant. */
  toMatrix(options: { readonly limits?: CircuitLimits } = {}): Complex[][] {
    return budgeted(resolveLimits(options.limits), () => {
      enforce("matrixQubits", this.numQubits);
      const own = ownMatrix(this);
      return own ? toRows(own) : circuitWith(this).toMatrix();
    });
  }

  toString(): string {
    return operationText(this);
  }

  toJSON(): { name: string; params: (number | string)[] } {
    const params = this.params.map((value) => (typeof value === "number" ? value : String(value)));
    return { name: this.name, params };
  }

  [INSPECT](): string {
    return `Gate<${this}>`;
  }
}

guardMethods(Gate.prototype, {
  withLabel: "label",
  withParams: "params",
  inverse: "",
  power: "exponent",
  repeat: "count",
  control: "numCtrlQubits?, ctrlState?, { numCtrlQubits, label, ctrlState }",
  isParameterized: "",
  reverseOps: "",
  equals: "other",
  softCompare: "other",
  toMatrix: "options",
  toString: "",
  toJSON: "key?",
});

/** The gate with a label, and with other values for its controls. */
export function configured(gate: Gate, options: ControlOptions | undefined): Gate {
  const label = options?.label ?? undefined;
  const state = options?.ctrlState ?? undefined;
  const pattern = state === undefined ? "" : patternOf(gate.numCtrlQubits, state);
  if (state !== undefined && gate.numCtrlQubits === 0)
    refuseArgument("a gate with a control state", "controlled", gate.name);
  const chosen = pattern.includes("0") ? controlGate(gate.baseGate!, pattern) : gate;
  return label === undefined ? chosen : chosen.withLabel(label);
}

const fixedBodies: WeakMap<GateFamily, Block> = /* @__PURE__ */ new WeakMap();

/** A gate's definition, if it has one. */
export function bodyOf({ family, params }: Gate): Block | undefined {
  const { define } = family;
  if (define === undefined) return undefined;
  return params.length > 0 ? define(params) : cached(fixedBodies, family, () => define(NONE));
}

const fixedMatrices: WeakMap<GateFamily, Matrix | null> = /* @__PURE__ */ new WeakMap();

/** What a gate does to the qubits after its controls, if that is known without its definition. */
export function targetMatrix(gate: Gate): Matrix | undefined {
  const { derivation } = gate.family;
  const family = derivation?.modifier === "ctrl" ? derivation.base : gate.family;
  if (family.matrix === undefined) return undefined;
  if (gate.params.length > 0) return family.matrix(gate.params.map(requireBound));
  return cached(fixedMatrices, family, () => family.matrix!([]) ?? null) ?? undefined;
}

/** The gate's whole matrix, if that is known without running it. */
export function ownMatrix(gate: Gate): Matrix | undefined {
  return gate.numCtrlQubits === 0 ? targetMatrix(gate) : undefined;
}

/** A circuit of just this gate. */
export function circuitWith(gate: Gate): Circuit {
  return circuitOf(
    { instructions: [instruction(gate, range(gate.numQubits))], globalPhase: 0 },
    gate.numQubits,
  );
}

/** A `1` or a `0` for each control, in the order of the qubits; empty if the gate is not controlled. */
export function controlPattern({ family: { derivation } }: Gate): string {
  return derivation?.modifier === "ctrl" ? derivation.pattern : "";
}

function patternOf(count: number, state: ControlState | null | undefined): string {
  enforce("bits", count);
  if (state === undefined || state === null) return "1".repeat(count);
  const digits = isWhole(state) ? state.toString(2).replace(/^0$/, "").padStart(count, "0") : state;
  if (typeof digits === "string" && digits.length === count && /^[01]*$/.test(digits))
    return reversed(digits);
  return refuseArgument("the control state", `a value of ${counted(count, "bit")}`, state);
}

function reversed(digits: string): string {
  return [...digits].reverse().join("");
}
