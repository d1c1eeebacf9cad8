import type { Span } from "../../grammar/ast";
import type { NotInGate } from "../diagnostics/codes/check";
import type { SourceText } from "../diagnostics/source-text";
import type { Length, ResolvedType } from "../evaluate/values/types";
import { runtimeValue, type Value } from "../evaluate/values/value";
import { runOf } from "../evaluate/values/wires";
import type { GateSignature } from "./library";

export type ScopeKind = "global" | "gate" | "subroutine" | "block";

export interface Scope {
  readonly kind: ScopeKind;
  /** The gate or subroutine that it lies in. */
  readonly owner: Entry | undefined;
  /** The global scope has none: its end is not known while the program is read. */
  readonly span: Span | undefined;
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
  /** What a subroutine does, itself or through others, that a gate may not. */
  breach: NotInGate | undefined = undefined;
  /** An alias of something that cannot be assigned to. */
  readonly: boolean = false;
  /** A library's name that the program may declare for itself. */
  yields: boolean = false;
  /** Declared again by mistake, so a use that suits only the second declaration is no further fault. */
  contested: boolean = false;
  /** That second declaration, where its uses can be told from those of this one. */
  rival: Entry | undefined = undefined;
  scope!: Scope;
  shadowed: Entry | undefined = undefined;
  /** Offsets at or just before each use. A text among them is the one that the following offsets index. */
  readonly uses: (number | SourceText)[] = [];
  notesUses: boolean = true;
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
    if (!this.notesUses) return;
    if (source !== this.usedIn) this.uses.push((this.usedIn = source));
    else if (offset <= (this.uses[this.uses.length - 1] as number) && this.wasUsedAt(offset)) return;
    this.uses.push(offset);
  }

  /** A lowering may repeat a node. Its copies are near each other. */
  private wasUsedAt(offset: number): boolean {
    const recent = this.uses.slice(-256);
    return recent.lastIndexOf(offset) > recent.lastIndexOf(this.usedIn!);
  }
}

/** A name that was used without a declaration in sight. */
export interface Miss {
  readonly scope: Scope;
  /** Its last declaration, whose scope had ended. */
  readonly ended: Entry | undefined;
  /** The first declaration to follow that would have served. */
  later?: Entry;
}

/** The names in scope. A look-up takes one step, however deep the scopes are. */
export class Scopes {
  /** Every name ever declared, in order, unless symbols are forgone. */
  readonly all: Entry[] = [];
  /** Names that are in sight though their scope has ended, such as those of a calibration. */
  beyond: ReadonlyMap<string, Entry> | undefined = undefined;
  private readonly top: Scope = { kind: "global", owner: undefined, span: undefined, entries: [] };
  private scope: Scope = this.top;
  private readonly hidden: Set<string> = new Set();
  /** A name that goes out of scope keeps its key: deleting and adding `i` for each loop is slow in a large map. */
  private readonly innermost: Map<string, Entry | undefined> = new Map();
  private readonly lastLocal: Map<string, Entry> = new Map();
  private readonly missed: Map<string, Miss> = new Map();
  private listsAll: boolean = true;
  private hasUnknownNames: boolean = false;
  private nextWire: number = 0;

  get current(): Scope {
    return this.scope;
  }

  /** From now on, neither the uses of names nor the names of past scopes pile up. */
  forgoSymbols(): void {
    this.listsAll = false;
    for (const entry of this.all.splice(0)) entry.notesUses = false;
  }

  /** Notes a name that is not declared. Reporting it once is enough. */
  isFirstMiss(name: string): boolean {
    if (this.hasUnknownNames || this.missed.has(name)) return false;
    this.missed.set(name, { scope: this.scope, ended: this.lastLocal.get(name) });
    return true;
  }

  missOf(name: string): Miss {
    return this.missed.get(name)!;
  }

  /** Whether every declaration so far could be read. If not, a name that is missed may well be declared. */
  get isComplete(): boolean {
    return !this.hasUnknownNames;
  }

  loseDeclarations(): void {
    this.hasUnknownNames = true;
  }

  /** A new variable, with wires of its own if it is made of qubits, bits or elements. */
  allocate(type: ResolvedType, length: Length): Value {
    if (length === "unknown" || this.nextWire + length > Number.MAX_SAFE_INTEGER) return runtimeValue(type);
    this.nextWire += length;
    return runtimeValue(type, [runOf(this.nextWire - length, length)]);
  }

  find(name: string): Entry | undefined {
    return this.innermost.get(name) ?? this.beyond?.get(name);
  }

  /** A gate or a subroutine sees no global that can change at run time. A calibration does. */
  isVisible({ scope, kind }: Entry): boolean {
    if (this.scope.owner === undefined || scope.kind !== "global") return true;
    if (this.scope.owner.kind === "subroutine" && this.scope.owner.origin === "defcal") return true;
    return kind === "constant" || kind === "gate" || kind === "subroutine";
  }

  visible(): Entry[] {
    const beyond = [...(this.beyond?.values() ?? [])].filter(({ name }) => !this.innermost.get(name));
    return [...this.innermost.values(), ...beyond].filter(
      (entry): entry is Entry => !!entry && this.isVisible(entry),
    );
  }

  /** This name is a lowering's own, and no symbol of the program. */
  hide(name: string): void {
    if (this.listsAll) this.hidden.add(name);
  }

  /** Makes an entry one of the symbols, without putting its name in scope. */
  list(entry: Entry): void {
    entry.scope = this.scope;
    if (this.listsAll && !(this.hidden.size > 0 && this.hidden.has(entry.name))) this.all.push(entry);
    else entry.notesUses = false;
  }

  /** Notes a second declaration of a name in one scope. It is a symbol of its own if an editor could rename it. */
  contest(earlier: Entry, entry: Entry): void {
    earlier.contested = entry.contested = true;
    const isForeign = earlier.origin === "library" || earlier.origin === "builtin";
    const isApart = (earlier.kind === "gate") !== (entry.kind === "gate");
    if (!earlier.rival && (isApart || (isForeign && entry.origin !== "library")))
      this.list((earlier.rival = entry));
  }

  add(entry: Entry): void {
    this.list(entry);
    entry.shadowed = this.innermost.get(entry.name);
    this.innermost.set(entry.name, entry);
    this.scope.entries.push(entry);
    const isGlobal = this.scope.kind === "global";
    if (!isGlobal) this.lastLocal.set(entry.name, entry);
    const miss = this.missed.size > 0 ? this.missed.get(entry.name) : undefined;
    if (miss && (isGlobal || this.scope === miss.scope)) miss.later ??= entry;
  }

  atTop(work: () => void): void {
    const inner = this.scope;
    this.scope = this.top;
    try {
      work();
    } finally {
      this.scope = inner;
    }
  }

  within(kind: ScopeKind, span: Span, work: () => void, owner: Entry | undefined = this.scope.owner): void {
    const outer = this.scope;
    this.scope = { kind, owner, span, entries: [] };
    try {
      work();
    } finally {
      for (const { name, shadowed } of this.scope.entries) this.innermost.set(name, shadowed);
      this.scope = outer;
    }
  }
}
