import type { Parser } from "parsimmon";
import type { Span } from "../../../grammar/ast";
import { adopt, opener } from "../../../grammar/combinators/production";
import { keywordKey } from "../../../grammar/combinators/vocabulary";
import type { Grammar } from "../../../grammar/create-grammar";
import { MODIFIERS, wordEnd } from "../../../grammar/words";
import { libraryOf } from "../../check/library";
import type { Entry, SymbolKind } from "../../check/scopes";
import { typeOf } from "../../check/symbols";
import { is } from "../../parse/tokenizer";
import type { Draft } from "../analysis/draft";
import { isOwn, type View } from "../analysis/view";
import { isTypeWord } from "../words";
import { beside, type Workspace } from "../workspace";
import { describe, describeFunction, type Description } from "./describe";
import { type Site, siteAt } from "./site";

export interface Completion extends Partial<Description> {
  readonly label: string;
  readonly kind: SymbolKind | "function" | "keyword" | "type" | "file" | "folder";
}

/** The items come best first, and each replaces the span. The editor narrows them by what is typed. */
export interface Completions extends Span {
  readonly items: readonly Completion[];
}

type Wanted =
  | "statement"
  | "case"
  | "gate"
  | "qubit"
  | "bits"
  | "value"
  | "argument"
  | "result"
  | "type"
  | "in"
  | "nothing";

const TAKES_QUBITS: readonly string[] = ["measure", "reset", "barrier", "nop"];
const TOP_LEVEL_ONLY: RegExp =
  /^(OPENQASM|include|defcalgrammar|defcal|gate|opaque|def|extern|qubit|qreg|input|output|array|pragma)$/;
const ALLOWED_IN_GATE: RegExp =
  /^(U|CX|gphase|inv|pow|ctrl|negctrl|barrier|for|while|if|const|let|box|delay|nop|switch)$/;

export function completionsAt(workspace: Workspace, view: View, offset: number): Completions {
  const site = siteAt(view.draft, offset);
  if (!site) return inPragma(view, offset);
  const { typing } = site;
  if (is(site.tokens.at(-1), "include") || typing?.kind === "unclosed_string")
    return paths(workspace, view, site, offset);
  const start = typing?.start ?? offset;
  const end = Math.max(offset, typing ? wordEnd(view.draft.text, start) : 0);
  const items = itemsFor(wantedAt(view, site), view, site, start);
  return {
    start,
    end,
    items: [...new Map(items.toReversed().map((item) => [item.label, item])).values()].reverse(),
  };
}

/** In a pragma that a dialect reads, the names that it could take are qubits. */
function inPragma(view: View, offset: number): Completions {
  const line = view.draft.source.lineAt(offset);
  const [, text = "", word = ""] =
    /^\s*#?pragma\s+(\w+\s.*?)([\p{L}\w]{0,64})$/u.exec(line.text.slice(0, offset - line.start)) ?? [];
  const qubits = view.draft.lore.readsPragma(text) ? view.visibleAt(offset).filter(isQuantum) : [];
  return { start: offset - word.length, end: offset, items: qubits.map((entry) => itemOf(view, entry)) };
}

function itemOf({ analysis }: View, entry: Entry): Completion {
  return { label: entry.name, kind: entry.kind, ...describe(analysis, entry) };
}

function wantedAt(view: View, { tokens, modifiers, openings, blockWord }: Site): Wanted {
  const [first, last, inner] = [tokens[0], tokens.at(-1), openings.at(-1)];
  if (!last) return modifiers.length > 0 ? "gate" : blockWord === "switch" ? "case" : "statement";
  const isSignature = is(first, "def", "extern", "defcal");
  if (is(last, "const", "input", "output", "for", "readonly", "mutable")) return "type";
  if (is(last, "[") && is(inner?.after, "array", "complex")) return "type";
  if (isSignature && (is(last, "->") || (is(last, "(", ",") && openings.length === 1))) return "type";
  if (tokens.length === 1 && view.draft.lore.types.includes(first.text)) return "nothing";
  if (is(last, ...TAKES_QUBITS)) return "qubit";

  const endsOperand = last.kind === "symbol" ? is(last, ")", "]", "}") : !is(last, "return", "in", "case");
  if (inner) {
    if (endsOperand || (inner.bracket === "(" && is(first, "gate", "opaque"))) return "nothing";
    const callee =
      inner.bracket === "(" && inner.after && view.lookUp(inner.after.text, last.start, "subroutine");
    return callee ? "argument" : "value";
  }
  if (is(last, "->")) return "bits";
  if (is(first, "for") && last.kind === "identifier") return "in";
  if (is(first, "let")) return is(last, "=", "++") ? "argument" : "nothing";
  if (is(last, "return") || (last.kind === "symbol" && /(?<![=!<>])=$/.test(last.text))) return "result";

  const isCall = !tokens.some(({ kind, text }) => kind === "symbol" && text.endsWith("="));
  const isGate =
    view.lookUp(first.text, first.start, "gate") ||
    (first.kind === "identifier" && !view.lookUp(first.text, first.start));
  if (isCall && (isGate || is(first, "delay", ...TAKES_QUBITS))) {
    // A bracket closes the parameters or the duration, unless an operand has come before it.
    const operandsBegun = operandsIn(tokens) > 0;
    return is(last, ",") || !operandsBegun ? "qubit" : "nothing";
  }
  return endsOperand || is(first, "gate", "opaque", "defcal") ? "nothing" : "value";
}

/** How many names stand after the first token, outside all brackets. */
function operandsIn(tokens: Site["tokens"]): number {
  let depth = 0;
  return tokens.slice(1).filter((token) => {
    if (is(token, "(", "[")) depth++;
    if (is(token, ")", "]")) depth--;
    return depth === 0 && (token.kind === "identifier" || token.kind === "hardware_qubit");
  }).length;
}

/** The keywords with which one of these productions can begin. A version may lack some. */
function opening(grammar: Grammar, ...productions: string[]): string[] {
  const opens = productions.flatMap((name) => {
    const production = (grammar as unknown as Record<string, Parser<unknown> | undefined>)[name];
    return production ? [opener(adopt(production))] : [];
  });
  return [...grammar.keywords].filter((word) => opens.some((test) => test(keywordKey(word))));
}

/** The keywords that can begin a statement here. */
function statementWords(
  draft: Draft,
  { isNested, boundary }: Site,
  routine: Entry | undefined,
  offset: number,
): string[] {
  const { grammar } = draft;
  const ofExpressions = opening(grammar, "expression").filter((word) => !isTypeWord(word));
  const tag: string | undefined = isNested ? draft.statementAt(offset)?.[0] : undefined;
  const fits = (word: string): boolean => {
    if (word === (tag === "parsed_cal" ? "extern" : tag === "parsed_defcal" ? "return" : "")) return true;
    if (ofExpressions.includes(word) || (isNested && TOP_LEVEL_ONLY.test(word))) return false;
    if (isNested && grammar.version === 2 && /^(creg|if)$/.test(word)) return false;
    if (routine?.kind === "gate") return ALLOWED_IN_GATE.test(word);
    return word === "return" ? routine !== undefined : isNested || !/^(break|continue)$/.test(word);
  };
  const words = [
    ...opening(grammar, "statement").filter(fits),
    ...(routine?.kind === "gate" ? [] : draft.lore.types),
  ];
  if (!draft.statementAt(offset - 1)) words.push("OPENQASM");
  if (grammar.version === 2) return words;
  const before = draft.text.slice(
    draft.widen({ start: boundary?.start ?? offset, end: offset }).start,
    offset,
  );
  if (is(boundary, "}", ";") && /\bif\b/.test(before)) words.push("else");
  return words;
}

const isQuantum = ({ kind, value }: Entry): boolean =>
  value ? value.type.kind === "qubit" : kind === "qubit";
/** A register whose declaration is faulty may be of either kind. */
const mayBeQuantum = (entry: Entry): boolean =>
  isQuantum(entry) || (!entry.value && (entry.kind === "register" || entry.kind === "alias"));
const isClassical = (entry: Entry): boolean =>
  entry.kind !== "gate" && entry.kind !== "subroutine" && !isQuantum(entry);
const isTarget = (entry: Entry): boolean => isClassical(entry) && entry.kind !== "constant";

function itemsFor(wanted: Wanted, view: View, site: Site, offset: number): Completion[] {
  const { analysis } = view;
  const { grammar, lore } = view.draft;
  const routine = view.routineAt(offset);
  const statementStart = site.tokens[0]?.start ?? offset;
  // The program's nearest declarations first. A statement does not see what it declares itself, nor a gate its own name.
  const visible = view
    .visibleAt(offset)
    .filter(
      (entry) => entry.origin !== undefined || !view.draft.declares(entry) || entry.offset < statementStart,
    )
    .filter((entry) => entry !== routine || entry.kind !== "gate")
    .reverse()
    .sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)) || (isOwn(a) ? 0 : a.name.localeCompare(b.name)));
  const names = (fits: (entry: Entry) => boolean): Completion[] =>
    visible.filter(fits).map((entry) => itemOf(view, entry));
  const ofKind = (wanted: SymbolKind): Completion[] => names(({ kind }) => kind === wanted);
  const keywords = (words: readonly string[]): Completion[] =>
    words.map((label) => ({
      label,
      kind: isTypeWord(label) || lore.types.includes(label) ? "type" : "keyword",
    }));
  // Version 2 has no assignment, and reads a register only in an `if`, unless a dialect adds more.
  const isPlainVersion2 = grammar.version === 2 && !analysis.checker.dialects;
  const values = (): Completion[] => [
    ...names((entry) => isClassical(entry) && !(isPlainVersion2 && entry.kind === "register")),
    ...ofKind("subroutine"),
    ...[...analysis.checker.functions.keys()].map((label): Completion => ({
      label,
      kind: "function",
      ...describeFunction(analysis, label),
    })),
    ...keywords(opening(grammar, "expression").filter((word) => word !== "stretch")),
  ];

  switch (wanted) {
    case "statement":
      return [
        ...ofKind("gate"),
        ...(routine?.kind === "gate" || isPlainVersion2 ? [] : [...ofKind("subroutine"), ...names(isTarget)]),
        ...keywords(statementWords(view.draft, site, routine, offset)),
      ];
    case "gate":
      return [...ofKind("gate"), ...keywords(MODIFIERS)];
    case "qubit":
      // OpenPulse's frames stand where qubits do.
      return names(
        (entry) =>
          mayBeQuantum(entry) || (is(site.tokens[0], "barrier", "delay") && typeOf(entry) === "frame"),
      );
    case "case":
      return keywords(["case", "default"]);
    case "bits":
      return names((entry) => isTarget(entry) && !/^(float|complex|duration|stretch)/.test(typeOf(entry)));
    case "value":
      return isPlainVersion2 && is(site.tokens[0], "if") ? names(isTarget) : values();
    case "argument":
      return [...names(isQuantum), ...values()];
    case "result":
      return [...values(), ...keywords(["measure"])];
    case "type": {
      const isParameter = site.openings.at(-1)?.bracket === "(";
      const production = isParameter
        ? "parameter"
        : is(site.tokens.at(-1), "input", "output", "readonly", "mutable")
          ? "classicalType"
          : "valueType";
      return [...opening(grammar, production), ...lore.types].map((label) => ({ label, kind: "type" }));
    }
    case "in":
      return keywords(["in"]);
    case "nothing":
      return [];
  }
}

function paths(
  { host, texts }: Workspace,
  { draft }: View,
  { tokens, typing }: Site,
  offset: number,
): Completions {
  const isQuoted = typing?.kind === "unclosed_string";
  if (!is(tokens.at(-1), "include")) return { start: offset, end: offset, items: [] };
  const folder = isQuoted ? typing.text.slice(1, typing.text.lastIndexOf("/") + 1 || 1) : "";
  const prefix = beside(draft.file, `${folder}x`).slice(0, -1);
  const open = [...texts.keys()]
    .filter((file) => file.startsWith(prefix) && file !== draft.file)
    .map((file) => file.slice(prefix.length).replace(/[\\/].*/, "/"));
  const names = new Set([
    ...(folder ? [] : [libraryOf(draft.options.version), ...draft.lore.includes]),
    ...open,
    ...(host.listIncludes?.(draft.file, folder) ?? []),
  ]);
  const items = [...names]
    // No string can hold these.
    .filter((name) => !/["'\p{Cc}]/u.test(name) && (isQuoted || !name.endsWith("/")))
    .map((name): Completion => ({
      label: isQuoted ? name : `"${name}"`,
      kind: name.endsWith("/") ? "folder" : "file",
    }));
  if (!isQuoted) return { start: typing?.start ?? offset, end: offset, items };
  const rest = /^[^"'/\s;]*(?=["'])/.exec(draft.text.slice(offset, offset + 256))?.[0] ?? "";
  return { start: typing.start + 1 + folder.length, end: offset + rest.length, items };
}
