import type { Span } from "../../grammar/ast";
import type { SourceText } from "../diagnostics/source-text";
import type { GateSignature } from "./library";
import type { ResolvedType } from "../evaluate/values/types";
import type { Value } from "../evaluate/values/value";

export type ScopeKind = "global" | "gate" | "subroutine" | "block";

export interface Scope {
  readonly kind: ScopeKind;
  /** The gate or subroutine that it lies in. */
  readonly owner: Entry | undefined;
  readonly span: Span;
  readonly entries: Entry[];
}

/** What a name stands for. `register` is `qubit[n]` or `bit[n]`. */
export type SymbolKind =
  "gate" | "subroutine" | "qubit" | "register" | "variable" | "constant" | "array" | "alias";

/** How a name came to be declared, where that is not the ordinary way. */
export type SymbolOrigin =
  "input" | "output" | "parameter" | "loop" | "extern" | "opaque" | "defcal" | "library" | "builtin";

export interface Signature {
  readonly parameters: readonly ResolvedType[];
  readonly result: ResolvedType;
}

/** One form of a gate that a `defcal` gives. */
export interface Calibration extends GateSignature {
  readonly result: ResolvedType | undefined;
}

/** What the checker knows of a name. One whose declaration was faulty has no value, gate or signature. */
export class Entry {
  value: Value | undefined = undefined;
  gate: GateSignature | undefined = undefined;
  /** The distinct forms that `defcal` statements give a gate. */
  calibrations: Map<string, Calibration> | undefined = undefined;
  signature: Signature | undefined = undefined;
  /** An alias of something that cannot be assigned to. */
  readonly: boolean = false;
  /** A library's name that the program may declare for itself. */
  yields: boolean = false;
  /** Declared again by mistake, so a use that suits only the second declaration is no further fault. */
  contested: boolean = false;
  scope!: Scope;
  shadowed: Entry | undefined = undefined;
  /** Offsets at or just before each use. A text among them is the one that the following offsets index. */
  readonly uses: (number | SourceText)[] = [];
  private usedIn: SourceText | undefined = undefined;

  /** `offset` is at or before the name in its declaration. */
  constructor(
    readonly name: string,
    public kind: SymbolKind,
    public origin: SymbolOrigin | undefined,
    readonly source: SourceText,
    readonly offset: number,
  ) {}

  use(source: SourceText, offset: number): void {
    if (source !== this.usedIn) this.uses.push((this.usedIn = source));
    this.uses.push(offset);
  }
}

/** The names in scope. A look-up takes one step, however deep the scopes are. */
export class Scopes {
  /** Every name ever declared, in order. */
  readonly all: Entry[] = [];
  current: Scope;
  /** A name that goes out of scope keeps its key: deleting and adding `i` for each loop is slow in a large map. */
  private readonly innermost: Map<string, Entry | undefined> = new Map();

  constructor(span: Span) {
    this.current = { kind: "global", owner: undefined, span, entries: [] };
  }

  find(name: string): Entry | undefined {
    return this.innermost.get(name);
  }

  /** A gate or a subroutine sees no global that can change at run time. */
  isVisible({ scope, kind }: Entry): boolean {
    if (this.current.owner === undefined || scope.kind !== "global") return true;
    return kind === "constant" || kind === "gate" || kind === "subroutine";
  }

  visible(): Entry[] {
    return [...this.innermost.values()].filter((entry): entry is Entry => !!entry && this.isVisible(entry));
  }

  add(entry: Entry): void {
    entry.scope = this.current;
    entry.shadowed = this.innermost.get(entry.name);
    this.innermost.set(entry.name, entry);
    this.current.entries.push(entry);
    this.all.push(entry);
  }

  within(kind: ScopeKind, span: Span, work: () => void, owner: Entry | undefined = this.current.owner): void {
    const outer = this.current;
    this.current = { kind, owner, span, entries: [] };
    try {
      work();
    } finally {
      for (const { name, shadowed } of this.current.entries) this.innermost.set(name, shadowed);
      this.current = outer;
    }
  }
}
