import type { Span } from "../../../grammar/ast";
import { evaluate } from "../../evaluate/evaluate";
import { type Constant, toConstant } from "../../evaluate/values/plain";
import { is, type Piece } from "../../parse/tokenizer";
import type { View } from "../analysis/view";
import { type Form, formsOf, functionForm, spell } from "./describe";
import { type Site, siteAt } from "./site";

export interface Signature {
  readonly label: string;
  /** Where each parameter, and then each qubit, stands in the label. */
  readonly parameters: readonly Span[];
  /** The one at the cursor. It is past the last if the call has too many. */
  readonly active: number;
  readonly note?: string | undefined;
}

/** More controls than this are not spelled out. */
const MOST_CONTROLS: number = 64;

/** The forms of the innermost call at `offset`, those that still fit it first. */
export function signaturesAt(view: View, offset: number): Signature[] {
  const site = siteAt(view.draft, offset);
  if (!site || is(site.tokens[0], "gate", "opaque", "def", "extern", "defcal")) return [];
  const signatures = callSignatures(view, site, offset) ?? gateSignatures(view, site, offset);
  const fits = ({ active, parameters }: Signature): boolean => active < parameters.length;
  return [...signatures.filter(fits), ...signatures.filter((signature) => !fits(signature))];
}

function callSignatures(view: View, { openings }: Site, offset: number): Signature[] | undefined {
  for (const { bracket, after, commas } of openings.toReversed()) {
    if (bracket !== "(" || !after) continue;
    const entry = view.lookUp(after.text, offset, "subroutine");
    const builtIn = functionForm(view.analysis, after.text);
    const forms = entry ? formsOf(view.analysis, entry) : builtIn && [builtIn];
    if (forms) return forms.map((form) => signatureOf(after.text, form, false, commas));
  }
  return undefined;
}

function signatureOf(name: string, form: Form, isGate: boolean, active: number): Signature {
  const { label, places } = spell(name, form, isGate);
  return { label, parameters: places, active, note: form.note };
}

function gateSignatures(
  view: View,
  { tokens, modifiers, openings, commas }: Site,
  offset: number,
): Signature[] {
  // A calibrated gate may be called for its result.
  const at = tokens.findLastIndex((token) => is(token, "=", "return")) + 1;
  const entry = tokens[at] && view.lookUp(tokens[at].text, offset, "gate");
  if (!entry || (at > 0 && !entry.calibrations)) return [];
  const textOf = (part: readonly Piece[]): string => view.draft.text.slice(part[0].start, part.at(-1)!.end);
  const name = [...modifiers.map((modifier) => textOf(modifier).replace(/\s+/g, " ")), entry.name].join(
    " @ ",
  );
  const count = modifiers.reduce((sum, modifier) => sum + controlsOf(view, modifier), 0);
  if (count > MOST_CONTROLS) return [];
  const controls = Array.from({ length: count }, (_, at) => (count > 1 ? `ctrl${at + 1}` : "ctrl1"));
  const inParameters = openings[0]?.bracket === "(" && openings[0].after === tokens[at];
  return formsOf(view.analysis, entry).map((form) => {
    const qubits = [...controls, ...form.qubits];
    const { length } = form.parameters;
    const tooMany = length + qubits.length;
    const active = !inParameters
      ? length + commas
      : openings[0].commas < length
        ? openings[0].commas
        : tooMany;
    return signatureOf(name, { ...form, qubits }, true, active);
  });
}

/** One, where the number cannot be worked out. */
function controlsOf(view: View, [word, ...argument]: readonly Piece[]): number {
  if (!is(word, "ctrl", "negctrl")) return 0;
  if (argument.length === 0) return 1;
  const bindings = new Map<string, Constant>();
  for (const { text, start } of argument) {
    const value = view.lookUp(text, start, "constant")?.value;
    if (value?.data !== undefined) bindings.set(text, toConstant(value));
  }
  const count = evaluate(view.draft.text.slice(argument[0].start, argument.at(-1)!.end), { bindings });
  return count.ok && Number.isInteger(count.value) ? Math.max(1, count.value as number) : 1;
}
