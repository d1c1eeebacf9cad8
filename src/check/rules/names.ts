/** Declaring names, and saying why one cannot be used. */
import type { Span } from "../../../grammar/ast";
import { KEYWORDS } from "../../../grammar/words";
import type { Code } from "../../diagnostics/codes";
import { checkProblems, type Line, type NameAdvice, type Wanted } from "../../diagnostics/codes/check";
import { QUOTED_AROUND } from "../../diagnostics/excerpt";
import { type Edit, fixAt, type Problem } from "../../diagnostics/problem";
import type { SourceText } from "../../diagnostics/source-text";
import { suggest } from "../../diagnostics/suggest";
import { fail, giveUp } from "../../evaluate/fault";
import type { Checker } from "../checker";
import { LIBRARY_GATES, libraryGates, libraryOf } from "../library";
import { Entry, type SymbolKind, type SymbolOrigin } from "../scopes";
import { declarationOf, findName, typeOf } from "../symbols";

/** What it takes to declare a name. */
export type Declaring = Pick<Checker, "scopes" | "source" | "warn">;

/** What it takes to find a name, or to say why there is none. */
export type Resolving = Pick<
  Checker,
  "scopes" | "source" | "report" | "includes" | "functions" | "dialects" | "version" | "strict"
>;

/** Adds a name to the current scope. `offset` is at or before it in the text. */
export function declare(
  checker: Declaring,
  name: string,
  offset: number,
  kind: SymbolKind,
  origin?: SymbolOrigin,
): Entry {
  const { scopes, source } = checker;
  const entry = new Entry(name, kind, origin, source, offset);
  const earlier = scopes.find(name);
  if (earlier?.scope !== scopes.current || earlier.yields) scopes.add(entry);
  else {
    scopes.contest(earlier, entry);
    const first =
      earlier.origin === "builtin" || earlier.origin === "library" ? earlier.origin : lineOf(earlier, source);
    const { start, end } = declarationOf(entry);
    checker.warn(checkProblems.duplicate_name(name, first, origin === "library", earlier.kind !== kind), {
      start,
      end,
    });
  }
  return entry;
}

/** The entry for a name that is used at or just after `offset`. */
export function resolveName(checker: Resolving, name: string, offset: number, wanted: Wanted): Entry {
  const { scopes, source } = checker;
  const found = scopes.find(name);
  if (found === undefined) return reportUndeclared(checker, name, findName(source, name, offset), wanted);
  const entry = found.rival && found.rival.kind !== "gate" ? found.rival : found;
  if (!scopes.isVisible(entry)) {
    const owner = scopes.current.owner!;
    const isQuantum = entry.value?.type.kind === "qubit";
    fail(
      checkProblems.not_visible(name, owner.kind, isQuantum || checker.version === 2),
      findName(source, name, offset),
    );
  }
  if (!checker.report.isMuted) entry.use(source, offset);
  return entry;
}

export function wrongKind(entry: Entry, wanted: Wanted, span: Span): never {
  if (entry.contested) giveUp();
  const { name, kind, origin, scope, shadowed } = entry;
  const role = kind === "variable" && origin === "parameter" && scope.kind === "gate" ? "parameter" : kind;
  const hidesGate = wanted === "gate" && shadowed?.kind === "gate";
  return fail(checkProblems.wrong_kind(name, role, typeOf(entry), wanted, hidesGate), span);
}

function reportUndeclared(checker: Resolving, name: string, span: Span, wanted: Wanted): never {
  if (checker.report.isMuted || !checker.scopes.isFirstMiss(name)) giveUp();
  if (wanted !== "function" && checker.functions.has(name)) {
    fail(checkProblems.wrong_kind(name, "function", "", wanted), span);
  }
  const { source } = checker;
  const advice = adviceFor(checker, name, wanted, span);
  const word = (): Problem<Code> => {
    const { later, ended } = checker.scopes.missOf(name);
    if (later) return checkProblems.used_before_declaration(name, lineOf(later, source));
    if (wanted === "gate") return checkProblems.unknown_gate(name, advice);
    if (wanted === "function") return checkProblems.unknown_function(name, advice);
    return checkProblems.undeclared_name(name, ended ? { ended: lineOf(ended, source) } : advice);
  };
  checker.report.addError(word, source, span);
  return giveUp();
}

/** The keywords that, misspelt, are read as the name of a gate or of a value. */
const LOOKALIKES = {
  gate: ["qubit", "qreg", "creg", "measure", "reset", "barrier"],
  value: ["true", "false"],
} as const;

function adviceFor(checker: Resolving, name: string, wanted: Wanted, span: Span): NameAdvice {
  const { scopes, functions, version, strict } = checker;
  if (wanted === "gate" && LIBRARY_GATES.has(name)) {
    const library = libraryOf(version);
    const declares = (strictly: boolean): boolean =>
      libraryGates(library, strictly).some((gate) => gate.name === name);
    if (declares(strict)) return { library, fix: inclusion(checker, library, span) };
    return declares(false) ? { notStrict: true } : { otherVersion: version === 2 ? 3 : 2 };
  }
  if (version === 2 && KEYWORDS[3].has(name)) return { isNewKeyword: true };
  const fits = ({ kind }: Entry): boolean =>
    wanted === "gate" ? kind === "gate" : wanted === "function" ? kind === "subroutine" : kind !== "gate";
  const candidates = scopes
    .visible()
    .filter(fits)
    .map((entry) => entry.name);
  const provided = checker.dialects?.names;
  if (provided && wanted === "gate") candidates.push(...provided.gates.keys());
  if (provided && wanted === "function") candidates.push(...provided.externs.keys());
  if (wanted !== "function")
    candidates.push(
      ...LOOKALIKES[wanted === "gate" ? "gate" : "value"].filter((word) => KEYWORDS[version].has(word)),
    );
  return {
    similar: suggest(name, wanted === "function" ? [...candidates, ...functions.keys()] : candidates),
  };
}

/** The fix that includes a library, for a fault at `span`. */
function inclusion({ includes, source }: Resolving, library: string, span: Span): Edit[] | undefined {
  const at = includes.libraryPlace;
  if (at === undefined) return undefined;
  // The text may be a window, which is sure to hold only what is near.
  const near = source.slice(Math.max(source.base, span.start - QUOTED_AROUND), span.start + QUOTED_AROUND);
  const lineEnd = /[^\r](\r\n|\n|\r(?=[^]))/.exec(near)?.[1] ?? "\n";
  const line = `include "${library}";`;
  const start = at || Number(source.base === 0 && source.text.startsWith("\uFEFF"));
  return fixAt(span, { start, end: start, text: at ? lineEnd + line : line + lineEnd });
}

/** Where a name is declared, for a message about `source`. */
function lineOf(entry: Entry, source: SourceText): Line {
  const place = declarationOf(entry);
  return entry.source.file === source.file ? { line: place.line } : place;
}
