import type { Span } from "../../../grammar/ast";
import type { Entry } from "../../check/scopes";
import { findName } from "../../check/symbols";
import type { Code } from "../../diagnostics/codes";
import { type Diagnostic, isError } from "../../diagnostics/diagnostic";
import type { Edit } from "../../diagnostics/problem";
import { sourceOf } from "../../diagnostics/source-text";
import { escapeText, quote } from "../../diagnostics/text";
import type { Draft } from "../analysis/draft";
import { isOwn, spanOnly, type View } from "../analysis/view";
import type { Location } from "./references";

/** A diagnostic as an editor shows it. A name that is never used is a `hint`, to be faded. */
export interface Finding extends Span {
  readonly severity: "error" | "warning" | "hint";
  readonly code: Code | "unused_name";
  readonly message: string;
  readonly hint?: string;
  readonly fix?: readonly Edit[];
  /** The faults in other files that this one stands for. */
  readonly causes?: readonly (Location & { readonly message: string })[];
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly Edit[];
  readonly finding: Finding;
}

const MOST_FADED: number = 100;
const MOST_CAUSES: number = 20;

const found: WeakMap<View, readonly Finding[]> = new WeakMap();

/** The same list each time, until the program changes. */
export function findingsOf(view: View): readonly Finding[] {
  if (!found.has(view)) found.set(view, findAll(view));
  return found.get(view)!;
}

function findAll(view: View): Finding[] {
  const { analysis, draft } = view;
  const own = analysis.diagnostics.filter(({ file }) => file === draft.file);
  const atIncludes = analysis.inclusions
    .filter(({ from }) => from === draft)
    .flatMap(({ node, draft: included }) => {
      const files = filesUnder(view, included);
      return standingFor(
        analysis.diagnostics.filter(({ file }) => files.has(file!)),
        node[2],
      );
    });
  const ofSettings = standingFor((draft === analysis.root && analysis.options.faults) || [], {
    start: 0,
    end: 0,
  });
  // A file that is included twice has its faults twice.
  const distinct = new Map(
    [...ofSettings, ...own, ...atIncludes].map((finding) => [`${finding.start} ${finding.message}`, finding]),
  );
  return [...distinct.values(), ...unusedNames(view)].sort((a, b) => a.start - b.start);
}

function filesUnder({ analysis }: View, top: Draft): Set<string> {
  const files = new Set([top.file]);
  for (const file of files)
    for (const { from, draft } of analysis.inclusions) if (from.file === file) files.add(draft.file);
  return files;
}

/** One finding at `span` for the faults of other files. */
function standingFor(faults: readonly Diagnostic[], span: Span): Finding[] {
  const first = faults.find(isError) ?? faults[0];
  if (!first) return [];
  const { severity, code, message, hint, file = "", line } = first;
  const more = faults.length > 1 ? ` (and ${faults.length - 1} more)` : "";
  const causes = faults.slice(0, MOST_CAUSES).map((fault) => ({
    ...spanOnly(fault),
    file: fault.file!,
    source: sourceOf(fault)?.text ?? "",
    message: fault.message,
  }));
  const place = `${escapeText(file.split(/[\\/]/).at(-1)!)}, line ${line}`;
  return [{ ...spanOnly(span), severity, code, message: `in ${place}: ${message}${more}`, hint, causes }];
}

/** Whether nothing but a use in the program gives the name a point. */
function needsUse(entry: Entry): boolean {
  const { origin, scope, shadowed, uses, contested } = entry;
  if (uses.length > 0 || contested || !isOwn(entry) || shadowed?.origin === "defcal") return false;
  return origin !== "output" && origin !== "loop" && origin !== "defcal" && !scope.owner?.origin;
}

/** Whether a declaration gives a global variable its value. Where no `output` is declared, that is a result. */
function isResult({ scope, offset }: Entry, draft: Draft): boolean {
  const statement = scope.kind === "global" ? draft.statementAt(offset) : undefined;
  const own = statement?.[0] === "annotated" ? statement[2] : statement;
  return own?.[0] === "var_decl" && own[3] !== null;
}

function unusedNames(view: View): Finding[] {
  const { analysis, draft } = view;
  const { isComplete } = analysis.checker.scopes;
  const isProgram = draft === analysis.root && isComplete;
  const hasOutputs = analysis.entries.some(({ origin }) => origin === "output");
  const unused: Unused[] = [];
  for (const entry of analysis.entries) {
    if (!needsUse(entry) || !draft.declares(entry) || (!isProgram && analysis.isGlobal(entry))) continue;
    if (!hasOutputs && isResult(entry, draft)) continue;
    const span = findName(entry.source, entry.name, entry.offset);
    if (span.start < span.end && unused.push({ entry, span }) === MOST_FADED) break;
  }
  // The checker leaves a statement at its first fault, and so does not meet every use in it.
  const mayMissUses = analysis.errorCount > 0 || !isComplete;
  return (mayMissUses ? neverWrittenAgain(view, unused) : unused).map(({ entry, span }) => ({
    ...span,
    severity: "hint",
    code: "unused_name",
    message: `${quote(entry.name)} is never used`,
  }));
}

/** A name, and where it is declared. */
interface Unused {
  readonly entry: Entry;
  readonly span: Span;
}

function neverWrittenAgain({ analysis, draft }: View, unused: readonly Unused[]): readonly Unused[] {
  if (unused.length === 0) return unused;
  // One search for all the names: a search for each would take longer than the check.
  // The longest come first, since `\w` does not keep `θ` from matching the start of `θφ`.
  const sought = unused.map(({ entry }) => entry.name).sort((a, b) => b.length - a.length);
  const names = new RegExp(`(?<!\\w)(?:${sought.join("|")})(?!\\w)`, "g");
  const own = [...draft.text.matchAll(names)];
  const others = [...analysis.drafts.values()].filter((other) => other !== draft);
  const elsewhere = new Set(others.flatMap(({ text }) => text.match(names) ?? []));
  return unused.filter(({ entry, span }) => {
    const isGlobal = analysis.isGlobal(entry);
    const end = isGlobal ? Infinity : entry.scope.span!.end;
    const isLater = own.some(({ 0: name, index }) => name === entry.name && span.end <= index && index < end);
    return !isLater && !(isGlobal && elsewhere.has(entry.name));
  });
}

export function fixesAt(view: View, { start, end }: Span): QuickFix[] {
  const { text, source } = view.draft;
  // A missing `;` has no width, so the whole of its line offers the fix.
  const [from, to] = [source.lineAt(start).start, source.lineAt(end).start + source.lineAt(end).text.length];
  return findingsOf(view).flatMap((finding) => {
    const isHere =
      finding.start === finding.end
        ? from <= finding.start && finding.end <= to
        : start <= finding.end && finding.start <= end;
    return finding.fix && isHere ? [{ title: titleOf(finding.fix, text), edits: finding.fix, finding }] : [];
  });
}

function titleOf(edits: readonly Edit[], source: string): string {
  const [{ start, end, text }] = edits;
  if (edits.length > 1) {
    const mended = edits.map((edit, at) => source.slice(edits[at - 1]?.end ?? start, edit.start) + edit.text);
    return `Write ${quote(mended.join(""))}`;
  }
  if (start === end) return `Insert ${quote(text.trim())}`;
  const old = quote(source.slice(start, end));
  return text ? `Replace ${old} with ${quote(text)}` : `Remove ${old}`;
}
