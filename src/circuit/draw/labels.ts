/** The words and numbers of a drawing. A user's text is made printable, and cut short, here. */
import { escapeText } from "../../diagnostics/text";
import type { Gate } from "../gates/gate";
import type { DelayUnit, Operation } from "../gates/operation";
import type { State } from "../gates/state";
import { cached } from "../lists";
import { type Complex, toComplex } from "../math/matrix";
import { isSymbolic, type ParameterExpression, type ParameterValue } from "../model/parameter";
import type { Label } from "./figure";

const LONGEST_TEXT: number = 100;
const DIGITS: number = 5;
const TOLERANCE: number = 1e-9;
/** The largest numerator and denominator of a fraction that is recognised. */
const LARGEST_TERM: number = 16;

const expressionTexts: WeakMap<ParameterExpression, string> = /* @__PURE__ */ new WeakMap();

export function shown(text: string): string {
  const cut = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT).replace(/\p{Cs}$/u, "")}…` : text;
  // XML has no way to write the two non-characters.
  return escapeText(cut).replace(/[\uFFFE\uFFFF]/g, "\uFFFD");
}

/** The first items of a list of any length. */
export function listText<T>(items: readonly T[], text: (item: T) => string, separator: string): string {
  let joined = "";
  for (let at = 0; at < items.length && joined.length <= LONGEST_TEXT; at++)
    joined += (at === 0 ? "" : separator) + text(items[at]);
  return joined;
}

export function labelOf(name: string, params: string = "", raised: string = ""): Label {
  return { name: shown(name), params: shown(params), raised: shown(raised) };
}

function paramsText(params: readonly ParameterValue[]): string {
  return listText(params, valueText, ",");
}

/** The parameters or, for a state preparation, the amplitudes, the letters or the number of its state. */
export function argumentsText(state: State | undefined, params: readonly ParameterValue[]): string {
  if (state === undefined) return paramsText(params);
  if (typeof state === "object") return listText(state, amplitudeText, ",");
  return typeof state === "string" ? listText([...state], String, ",") : String(state);
}

function amplitudeText(amplitude: number | Complex): string {
  const { re, im } = toComplex(amplitude);
  const real = numberText(re);
  const imaginary = numberText(im);
  if (imaginary === "0") return real;
  return real === "0" ? `${imaginary}j` : `${real}${im < 0 ? "" : "+"}${imaginary}j`;
}

export function timeText(length: ParameterValue, unit: DelayUnit): string {
  return (isSymbolic(length) ? valueText(length) : length) + (unit === "expr" ? "" : `[${unit}]`);
}

export function hasOwnLabel({ label, family }: Gate): boolean {
  return label !== (family.label ?? family.name);
}

/** Its label, its name, and that of the gate that it controls. */
export function namesOf(operation: Operation): string[] {
  if (operation.type !== "gate")
    return "label" in operation && operation.label ? [operation.label, operation.name] : [operation.name];
  const own = hasOwnLabel(operation) ? [operation.label] : [];
  return [...own, operation.name, (operation.baseGate ?? operation).name];
}

export function gateLabel(gate: Gate): Label {
  if (hasOwnLabel(gate)) return labelOf(gate.label, argumentsText(gate.family.state, gate.params));
  let { family } = gate;
  let count = gate.params.length;
  let raised = "";
  while (family.derivation && family.derivation.modifier !== "ctrl" && raised.length <= LONGEST_TEXT) {
    raised = (family.derivation.modifier === "inv" ? "†" : `^${exponentText(gate.params[--count])}`) + raised;
    family = family.derivation.base;
  }
  return labelOf(
    family.label ?? family.name,
    argumentsText(family.state, gate.params.slice(0, count)),
    raised,
  );
}

function exponentText(exponent: ParameterValue): string {
  const text = valueText(exponent);
  return /^-?[\p{L}\d_.]+$/u.test(text) ? text : `(${text})`;
}

export function valueText(value: ParameterValue): string {
  if (!isSymbolic(value)) return numberText(value);
  if (value.size > LONGEST_TEXT) return "…";
  return cached(expressionTexts, value, () => expressionText(value));
}

function expressionText(value: ParameterExpression): string {
  return String(value)
    .replace(/\bpi\b/g, "π")
    .replace(/ (\*\*?|\/) /g, "$1")
    .replace(/\b\d+\.\d+(e[-+]?\d+)?/g, (digits) => decimalText(Number(digits)));
}

/** A simple multiple, fraction or power of π where the number is near one, and otherwise five digits. */
export function numberText(value: number): string {
  const size = Math.abs(value);
  return size < TOLERANCE ? "0" : (value < 0 ? "-" : "") + (inTermsOfPi(size) ?? decimalText(size));
}

function inTermsOfPi(size: number): string | undefined {
  const near = (a: number, b: number): boolean => Math.abs(a - b) < TOLERANCE;
  // Beyond this a quotient has too few digits after the point to tell whether it is whole.
  const isWhole = (a: number): boolean => a > 0.5 && a < 2 ** 32 && near(a, Math.round(a));
  const timesPi = (count: number): string => (count === 1 ? "π" : `${count}π`);
  if (isWhole(size / Math.PI)) return timesPi(Math.round(size / Math.PI));
  if (isWhole(Math.PI / size)) return `π/${Math.round(Math.PI / size)}`;
  for (const power of [2, 3, 4]) if (near(size, Math.PI ** power)) return `π**${power}`;
  for (let below = 1; below <= LARGEST_TERM; below++) {
    const ofPi = Math.round((size * below) / Math.PI);
    const overPi = Math.round(size * below * Math.PI);
    if (ofPi <= LARGEST_TERM && near(size, (ofPi / below) * Math.PI)) return `${timesPi(ofPi)}/${below}`;
    if (overPi <= LARGEST_TERM && near(size, overPi / below / Math.PI)) return `${overPi}/${timesPi(below)}`;
  }
  return undefined;
}

/** As C's `%.5g` writes it. */
function decimalText(size: number): string {
  const [digits, exponent] = size.toExponential(DIGITS - 1).split("e");
  if (Number(exponent) >= -4 && Number(exponent) < DIGITS) return String(Number(size.toPrecision(DIGITS)));
  return `${Number(digits)}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}
