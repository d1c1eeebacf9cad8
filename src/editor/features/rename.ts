import type { Span } from "../../../grammar/ast";
import { isName } from "../../../grammar/words";
import type { Entry } from "../../check/scopes";
import { declarationOf } from "../../check/symbols";
import { escapeText, quote } from "../../diagnostics/text";
import { isOwn, isSameSymbol, spanOnly, type View } from "../analysis/view";
import type { Program, Workspace } from "../workspace";
import { type Binding, bindingsOf, type Location, referencesOf } from "./references";

/** What was asked for, or why it cannot be done. */
export type Outcome<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: string };

const refuse = (reason: string): Outcome<never> => ({ ok: false, reason });

export const NO_NAME: Outcome<never> = /* @__PURE__ */ refuse("there is no name here to rename");

function subjectAt(view: View, offset: number): Outcome<{ span: Span; entry: Entry }> {
  const mention = view.mentionAt(offset);
  if (!mention) return NO_NAME;
  const { name, entry } = mention;
  const foreign = ownerOf(view, name, entry);
  if (foreign) return refuse(`${quote(name)} is ${foreign}, and cannot be renamed`);
  return entry
    ? { ok: true, value: { span: spanOnly(mention), entry } }
    : refuse(`${quote(name)} is not declared`);
}

/** Whose a name is, if it is not the program's. */
function ownerOf({ analysis }: View, name: string, entry: Entry | undefined): string | undefined {
  if (entry)
    return isOwn(entry) ? undefined : entry.origin === "library" ? "a gate of the library" : "built in";
  return analysis.checker.functions.has(name) ? "a built-in function" : undefined;
}

export function renameableAt(view: View, offset: number): Outcome<Span> {
  const subject = subjectAt(view, offset);
  return subject.ok ? { ok: true, value: subject.value.span } : subject;
}

/** The places at which to write the new name. */
export function renameAt(
  workspace: Workspace,
  view: View,
  offset: number,
  name: string,
): Outcome<Location[]> {
  const subject = subjectAt(view, offset);
  if (!subject.ok) return subject;
  const { entry } = subject.value;
  if (name === entry.name) return { ok: true, value: [] };
  const bindings = bindingsOf(workspace, view, entry);
  for (const binding of bindings) {
    const reason = objectionTo(name, binding);
    if (reason) return refuse(reason);
  }

  const places = referencesOf(bindings);
  const changed = new Map<string, string>();
  for (const [file, source] of new Map(places.map(({ file, source }) => [file, source]))) {
    const own = places.filter((place) => place.file === file).sort((a, b) => a.start - b.start);
    const kept = own.map(({ end }, at) => source.slice(end, own[at + 1]?.start));
    changed.set(file, [source.slice(0, own[0].start), ...kept].join(name));
  }
  for (const { program } of bindings) {
    const { file, text } = program.analysis.root;
    const after = workspace.check({ file, source: changed.get(file) ?? text }, changed);
    const reason = differenceOf(program, after, [entry.name, name]);
    if (reason) return refuse(reason);
  }
  return { ok: true, value: places };
}

function objectionTo(name: string, { program, entry }: Binding): string | undefined {
  const { analysis } = program;
  const { grammar, options } = analysis.root;
  if (![...analysis.drafts.values()].every(({ isWhole }) => isWhole))
    return "the program could not be read to its end, so some uses might be missed";
  if (grammar.keywords.has(name)) return `${quote(name)} is a keyword`;
  if (!isName(name, grammar.version, options.strict))
    return `${quote(name)} is no name in OpenQASM ${grammar.version}`;
  const namesakes = analysis.entries.filter((other) => other.name === name);
  const foreign = ownerOf(
    program.allViews()[0],
    name,
    namesakes.find((other) => !isOwn(other)),
  );
  if (foreign) return `${quote(name)} is ${foreign}`;
  const rival = namesakes.find(({ scope }) => scope === entry.scope);
  return rival && `${quote(name)} is already declared, on ${lineOf(declarationOf(rival), program)}`;
}

function lineOf({ file, line }: { file?: string; line: number }, { analysis }: Program): string {
  return `line ${line}${analysis.drafts.size > 1 ? ` of ${escapeText(file ?? "")}` : ""}`;
}

/** The renamed program is checked afresh, and each mention of either name must mean what it did. */
function differenceOf(
  before: Program,
  after: Program,
  names: [old: string, fresh: string],
): string | undefined {
  const [old, fresh] = [before, after].map((program) =>
    program.allViews().flatMap((view) => view.mentionsOf(...names).map((mention) => ({ ...mention, view }))),
  );
  const counterparts = new Map(
    before.analysis.entries.map((entry, at) => [entry, after.analysis.entries[at]]),
  );
  const captured = old.find(({ entry }, at) => {
    const expected = entry && counterparts.get(entry);
    return expected ? !isSameSymbol(fresh[at]?.entry, expected) : fresh[at]?.entry !== undefined;
  });
  if (!captured) return undefined;
  const { file, source } = captured.view.draft;
  const place = lineOf({ file, ...source.position(captured.start) }, before);
  return `with that name, ${quote(captured.name)} on ${place} would mean something else`;
}
