/** What a name is, in the words that hover, completion and signature help share. */
import type { Span, Type } from "../../../grammar/ast";
import type { GateSignature } from "../../check/library";
import type { Entry } from "../../check/scopes";
import { typeOf } from "../../check/symbols";
import { resolveType } from "../../evaluate/type-nodes";
import { showValue } from "../../evaluate/values/plain";
import { showType } from "../../evaluate/values/types";
import type { Analysis } from "../analysis/analysis";
import { isOwn, spanOnly, type View } from "../analysis/view";
import { dialectFunctionNote, dialectGateNote, FUNCTION_NOTES, GATE_NOTES } from "./library-notes";

/** Both are plain text. */
export interface Description {
  /** The declaration, with its sizes and its value worked out. */
  readonly detail: string;
  /** The comment above the declaration, or a line on a name of the language. */
  readonly note?: string | undefined;
}

export interface Hover extends Span, Description {}

/** One way to call something. */
export interface Form {
  readonly parameters: readonly string[];
  readonly qubits: readonly string[];
  readonly result?: string | undefined;
  readonly note?: string | undefined;
}

const LONGEST_VALUE: number = 200;
const LONGEST_NOTE: number = 4000;

const numbered = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, at) => (count > 1 ? `${stem}${at + 1}` : stem));

/** A shorter form of a gate leaves out its last parameters. */
const fitted = (names: readonly string[], stem: string, count: number): string[] =>
  names.length >= count ? names.slice(0, count) : numbered(stem, count);

const parameterLists: WeakMap<Analysis, Map<Entry, Entry[]>> = new WeakMap();

function parametersOf(analysis: Analysis, routine: Entry): readonly Entry[] {
  let lists = parameterLists.get(analysis);
  if (!lists) {
    parameterLists.set(analysis, (lists = new Map()));
    for (const entry of analysis.entries) {
      const owner = entry.origin === "parameter" ? entry.scope.owner : undefined;
      if (owner && !lists.get(owner)?.push(entry)) lists.set(owner, [entry]);
    }
  }
  return lists.get(routine) ?? [];
}

/** The forms of a gate or a subroutine. There is at least one. */
export function formsOf(analysis: Analysis, entry: Entry): Form[] {
  const own = parametersOf(analysis, entry);
  const note = commentAbove(analysis, entry);
  const { checker, root } = analysis;
  const externs = isOwn(entry) ? undefined : checker.dialects?.names.externs.get(entry.name);
  if (entry.kind === "subroutine" && externs) {
    const show = (type: Type): string => showType(resolveType(checker, type));
    return externs.map(([, name, parameters, result]) => ({
      parameters: parameters.map(show),
      qubits: [],
      result: result ? show(result) : undefined,
      note: dialectFunctionNote(root.lore, name),
    }));
  }
  if (entry.kind === "subroutine") {
    const { parameters, result } = entry.signature ?? {};
    const written = own.map(({ name, value }) => (value ? `${showType(value.type)} ${name}` : name));
    return [
      {
        parameters: own.length > 0 ? written : (parameters?.map(showType) ?? []),
        qubits: [],
        result: result && result.kind !== "void" ? showType(result) : undefined,
        note,
      },
    ];
  }

  const names = (isQubit: boolean): string[] =>
    own.filter(({ kind }) => (kind === "qubit") === isQubit).map(({ name }) => name);
  const isDialects = checker.dialects?.names.gates.get(entry.name) === entry;
  const noted = isDialects ? dialectGateNote(root.lore, entry.name) : GATE_NOTES.get(entry.name);
  const named: Form = (isOwn(entry) ? undefined : noted) ?? {
    parameters: names(false),
    qubits: names(true),
    note,
  };
  const formOf = ({ numParams, numQubits }: GateSignature): Form => ({
    parameters: fitted(named.parameters, "theta", numParams),
    qubits: fitted(named.qubits, "q", numQubits),
    note: named.note,
  });
  const signatures = [...(entry.gate ? [entry.gate] : []), ...(entry.calibrations?.values() ?? [])];
  const distinct = new Map(signatures.map((form) => [`${form.numParams} ${form.numQubits}`, form]));
  return distinct.size > 0 ? [...distinct.values()].map(formOf) : [named];
}

export function functionForm({ checker }: Analysis, name: string): Form | undefined {
  const builtIn = checker.functions.get(name);
  return (
    builtIn &&
    (FUNCTION_NOTES.get(name) ?? { parameters: numbered("x", builtIn.arities.at(-1)!), qubits: [] })
  );
}

/** A form as it is written, with the place of each parameter and then each qubit in that text. */
export function spell(name: string, form: Form, isGate: boolean): { label: string; places: Span[] } {
  let label = name;
  const places: Span[] = [];
  const list = (open: string, items: readonly string[], close: string): void => {
    label += open;
    items.forEach((item, at) => {
      label += at > 0 ? ", " : "";
      places.push({ start: label.length, end: (label += item).length });
    });
    label += close;
  };
  if (!isGate || form.parameters.length > 0) list("(", form.parameters, ")");
  if (form.qubits.length > 0) list(" ", form.qubits, "");
  return { label: form.result ? `${label} -> ${form.result}` : label, places };
}

export function describe(analysis: Analysis, entry: Entry): Description {
  const { name, kind, origin, value } = entry;
  if (kind === "gate" || kind === "subroutine") {
    const [form] = formsOf(analysis, entry);
    const isSpecial = origin === "extern" || origin === "opaque" || origin === "defcal";
    const keyword = isSpecial ? origin : kind === "gate" ? "gate" : isOwn(entry) ? "def" : "extern";
    return { detail: `${keyword} ${spell(name, form, kind === "gate").label}`, note: form.note };
  }
  const note = commentAbove(analysis, entry);
  if (!value) return { detail: name, note };
  if (analysis.checker.version === 2 && kind === "register") {
    const [, type, size] = /^(qubit|bit)(.*)$/.exec(typeOf(entry)) ?? [];
    return { detail: `${type === "qubit" ? "qreg" : "creg"} ${name}${size}`, note };
  }
  const isGateParameter = origin === "parameter" && entry.scope.kind === "gate" && kind !== "qubit";
  const prefix =
    kind === "constant" ? "const " : origin === "input" || origin === "output" ? `${origin} ` : "";
  const shown =
    kind === "constant" && value.data !== undefined ? ` = ${cut(showValue(value), LONGEST_VALUE)}` : "";
  return { detail: `${prefix}${isGateParameter ? "angle" : typeOf(entry)} ${name}${shown}`, note };
}

export function describeFunction(analysis: Analysis, name: string): Description | undefined {
  const form = functionForm(analysis, name);
  return form && { detail: spell(name, form, false).label, note: form.note };
}

export function hoverAt(view: View, offset: number): Hover | undefined {
  const token = view.tokenAt(offset);
  if (!token) return undefined;
  const entry =
    view.resolve(token) ?? (token.kind === "keyword" ? view.lookUp(token.text, offset) : undefined);
  const description = entry
    ? describe(view.analysis, entry)
    : token.kind === "line_text"
      ? undefined
      : describeFunction(view.analysis, token.text);
  return description && { ...spanOnly(token), ...description };
}

function cut(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/\p{Cs}$/u, "")}…` : text;
}

/** The comment on the lines just above a declaration that begins its line. Annotations may stand between. */
function commentAbove(analysis: Analysis, entry: Entry): string | undefined {
  const [{ source }, { offset }] = [analysis.draftOf(entry), entry];
  const line = source.lineAt(offset);
  if (!isOwn(entry) || /\S/.test(line.text.slice(0, offset - line.start))) return undefined;
  const lines: string[] = [];
  let inBlock = false;
  for (let { start } = line; start > 1 && offset - start < LONGEST_NOTE;) {
    const above = source.lineAt(start - 1);
    const text = above.text.trim();
    start = above.start;
    if (lines.length === 0 && text.endsWith("*/") && !text.startsWith("//")) inBlock = true;
    if (inBlock) {
      lines.unshift(text.replace(/\s*\*+\/$/, "").replace(/^(\/\*+|\*)\s?/, ""));
      if (!text.includes("/*")) continue;
      // One that follows code on its line is about that code.
      return text.startsWith("/*") ? cut(lines.join("\n").trim(), LONGEST_NOTE) || undefined : undefined;
    }
    if (text.startsWith("//")) lines.unshift(text.replace(/^\/\/+\s?/, ""));
    else if (lines.length > 0 || !text.startsWith("@")) break;
  }
  return cut(lines.join("\n").trim(), LONGEST_NOTE) || undefined;
}
