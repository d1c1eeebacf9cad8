import type { Span } from "../../../grammar/ast";
import type { Entry } from "../../check/scopes";
import { declarationOf } from "../../check/symbols";
import type { Draft } from "../analysis/draft";
import { isOwn, isSameSymbol, spanOnly, type View } from "../analysis/view";
import type { Program, Workspace } from "../workspace";

/** A place in any file. `source` is that file's text, which the editor may not have. */
export interface Location extends Span {
  readonly file: string;
  readonly source: string;
}

export interface Reference extends Location {
  readonly isDeclaration: boolean;
}

/** A symbol as one program has it. */
export interface Binding {
  readonly program: Program;
  readonly entry: Entry;
}

function locationOf({ file, text }: Draft, span: Span): Location {
  return { file, source: text, ...spanOnly(span) };
}

/** Of a library's gate, the `include`; of an include's path, the file. */
export function definitionAt(view: View, offset: number): Location | undefined {
  const { analysis, draft } = view;
  const inclusion = analysis.inclusions.find(
    ({ from, node: [, , { start, end }] }) => from === draft && start <= offset && offset < end,
  );
  if (inclusion) return locationOf(inclusion.draft, { start: 0, end: 0 });
  const entry = view.mentionAt(offset)?.entry;
  if (!entry || entry.origin === "builtin") return undefined;
  const place = declarationOf(entry);
  return place.start < place.end ? locationOf(analysis.draftOf(entry), place) : undefined;
}

export function referencesIn(view: View, entry: Entry): Reference[] {
  const declaredAt = isOwn(entry) && view.draft.declares(entry) ? declarationOf(entry).start : -1;
  return view
    .mentionsOf(entry.name)
    .filter((mention) => isSameSymbol(mention.entry, entry))
    .map((mention) => ({ ...locationOf(view.draft, mention), isDeclaration: mention.start === declaredAt }));
}

/** The symbol in each program that has it: an included file may be a part of many. */
export function bindingsOf(workspace: Workspace, view: View, entry: Entry): Binding[] {
  const own = { program: workspace.programOf(view.analysis.root.file), entry };
  if (!isOwn(entry) || !view.analysis.isGlobal(entry)) return [own];
  const { file } = view.analysis.draftOf(entry);
  const { start } = declarationOf(entry);
  const others = workspace.programsWith(file).flatMap((program): Binding[] => {
    const same = program === own.program ? undefined : program.viewOf(file)!.mentionAt(start)?.entry;
    return same && isOwn(same) ? [{ program, entry: same }] : [];
  });
  return [own, ...others];
}

export function referencesOf(bindings: readonly Binding[]): Reference[] {
  const all = bindings.flatMap(({ program, entry }) =>
    program.allViews().flatMap((view) => referencesIn(view, entry)),
  );
  return [...new Map(all.map((reference) => [`${reference.start} ${reference.file}`, reference])).values()];
}
