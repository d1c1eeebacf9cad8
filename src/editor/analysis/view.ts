import type { Span } from "../../../grammar/ast";
import type { Entry } from "../../check/scopes";
import { declarationOf, findName } from "../../check/symbols";
import { spanOf } from "../../evaluate/fault";
import type { Piece } from "../../parse/tokenizer";
import type { Analysis } from "./analysis";
import type { Draft } from "./draft";

/** A name in a text, and what it stands for. */
export interface Mention extends Span {
  readonly name: string;
  readonly entry: Entry | undefined;
}

/** Whether the program declares it, and not the language, a library or a dialect. */
export function isOwn({ origin }: Entry): boolean {
  return origin !== "builtin" && origin !== "library";
}

/** A gate that a `defcal` names before its definition has two entries, and is one symbol. */
function symbolOf(entry: Entry): Entry {
  return entry.kind === "gate" && entry.shadowed?.origin === "defcal" ? entry.shadowed : entry;
}

export function isSameSymbol(a: Entry | undefined, b: Entry): boolean {
  return a !== undefined && symbolOf(a) === symbolOf(b);
}

/** One file as a part of one program: what its names mean there. */
export class View {
  private byName: Map<string, Entry[]> | undefined;
  private readonly recorded: Map<string, Map<number, Entry>> = new Map();

  constructor(
    readonly analysis: Analysis,
    readonly draft: Draft,
  ) {}

  /** The name that `offset` lies in or touches. */
  mentionAt(offset: number): Mention | undefined {
    const token = this.tokenAt(offset);
    if (!token) return undefined;
    const entry = this.resolve(token);
    return entry || token.kind === "identifier" ? { ...spanOnly(token), name: token.text, entry } : undefined;
  }

  /** The token at `offset`. A word is preferred to a symbol that follows it. */
  tokenAt(offset: number): Piece | undefined {
    let found: Piece | undefined;
    for (const token of this.draft.tokens(this.draft.widen({ start: offset, end: offset }))) {
      if (token.start > offset) break;
      if (offset <= token.end && (!found || /^[\p{L}\p{Nl}_]/u.test(token.text))) found = token;
    }
    return found;
  }

  /** Every place where one of these names stands, in order. */
  mentionsOf(...names: string[]): Mention[] {
    const mentions: Mention[] = [];
    const { text } = this.draft;
    if (!names.some((name) => text.includes(name))) return mentions;
    for (const token of this.draft.tokens({ start: 0, end: text.length })) {
      if (!names.includes(token.text)) continue;
      const entry = this.resolve(token);
      if (entry || token.kind === "identifier")
        mentions.push({ ...spanOnly(token), name: token.text, entry });
    }
    return mentions;
  }

  /** What a token stands for. The checker has said so, unless a fault made it leave the statement early. */
  resolve({ kind, text, start, end }: Piece): Entry | undefined {
    if (kind !== "identifier" && kind !== "keyword" && kind !== "line_text") return undefined;
    const recorded = this.named(text).length > 0 ? this.recordedOf(text).get(start) : undefined;
    // The operands of a `defcal` are names of its own.
    if (recorded || kind !== "identifier" || this.draft.statementAt(start)?.[0] === "defcal") return recorded;
    const entry = this.lookUp(text, start);
    const isCall = /^\s*\(/.test(this.draft.text.slice(end, end + 16));
    const isHidden = isCall && entry?.kind !== "subroutine" && this.analysis.checker.functions.has(text);
    return isHidden ? undefined : entry;
  }

  /** What a name would mean at `offset`. A global that is declared only later is better than nothing. */
  lookUp(name: string, offset: number, kind?: Entry["kind"]): Entry | undefined {
    const entries = this.named(name).filter((entry) => kind === undefined || entry.kind === kind);
    return (
      entries.findLast((entry) => this.reaches(entry, offset)) ??
      entries.find(({ scope }) => scope.kind === "global")
    );
  }

  /** The names that a statement at `offset` can use. */
  visibleAt(offset: number): Entry[] {
    const seesGlobals = this.routineAt(offset) === undefined;
    const visible = new Map<string, Entry>();
    for (const entry of this.analysis.entries) {
      if (!this.reaches(entry, offset)) continue;
      const isFixed = entry.kind === "constant" || entry.kind === "gate" || entry.kind === "subroutine";
      // A gate may still be called where a variable has its name, as version 2 allows.
      const key = entry.kind === "gate" ? `gate ${entry.name}` : entry.name;
      if (seesGlobals || isFixed || entry.scope.kind !== "global") visible.set(key, entry);
    }
    return [...visible.values()];
  }

  /** The gate or subroutine whose definition holds `offset`. */
  routineAt(offset: number): Entry | undefined {
    const statement = this.draft.statementAt(offset);
    if (!statement || !this.holds(spanOf(statement), offset)) return undefined;
    const { start } = spanOf(statement[0] === "annotated" ? statement[2] : statement);
    return this.analysis.entries.find(
      (entry) =>
        entry.offset === start &&
        this.draft.declares(entry) &&
        (entry.kind === "gate" || entry.kind === "subroutine") &&
        entry.origin === undefined,
    );
  }

  private named(name: string): readonly Entry[] {
    if (!this.byName) {
      this.byName = new Map();
      for (const entry of this.analysis.entries) {
        if (!this.byName.get(entry.name)?.push(entry)) this.byName.set(entry.name, [entry]);
      }
    }
    return this.byName.get(name) ?? [];
  }

  /** The declarations and uses of a name that the checker met in this file, by offset. */
  private recordedOf(name: string): Map<number, Entry> {
    let places = this.recorded.get(name);
    if (places) return places;
    this.recorded.set(name, (places = new Map()));
    const { source } = this.draft;
    for (const entry of this.named(name)) {
      if (isOwn(entry) && this.draft.declares(entry)) places.set(declarationOf(entry).start, entry);
      let usedIn = entry.source;
      for (const use of entry.uses) {
        if (typeof use !== "number") usedIn = use;
        else if (usedIn.file === source.file) places.set(findName(source, name, use).start, entry);
      }
    }
    return places;
  }

  /** Whether `offset` lies in the scope of a name, after its declaration. */
  private reaches(entry: Entry, offset: number): boolean {
    const span = this.analysis.isGlobal(entry) ? undefined : entry.scope.span;
    if (entry.origin === "builtin") return true;
    if (this.draft.declares(entry)) return entry.offset <= offset && (!span || this.holds(span, offset));
    if (span) return false;
    const [declared, here] = [
      this.pathTo(this.analysis.draftOf(entry), entry.offset),
      this.pathTo(this.draft, offset),
    ];
    const fork = declared.findIndex((step, at) => step !== here[at]);
    return fork >= 0 && declared[fork] < here[fork];
  }

  /** A statement that is not finished also holds the place just after it. */
  private holds({ start, end }: Span, offset: number): boolean {
    return start < offset && (offset < end || (offset === end && !/[;}]/.test(this.draft.text[end - 1])));
  }

  /** The offsets of the includes that lead to a place, and last its own. */
  private pathTo(draft: Draft, offset: number): number[] {
    const inclusion = this.analysis.inclusions.find((inclusion) => inclusion.draft === draft);
    return inclusion ? [...this.pathTo(inclusion.from, inclusion.node[2].start), offset] : [offset];
  }
}

export function spanOnly({ start, end }: Span): Span {
  return { start, end };
}
