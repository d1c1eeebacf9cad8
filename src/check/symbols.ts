import type { Span } from "../../grammar/ast";
import { WORD } from "../../grammar/words";
import { LOOK_EVERY, needRoom } from "../diagnostics/memory";
import type { SourceText } from "../diagnostics/source-text";
import { type Constant, toConstant } from "../evaluate/values/plain";
import { showType } from "../evaluate/values/types";
import type { Entry, ScopeKind, SymbolKind, SymbolOrigin } from "./scopes";

/** Where a name stands. Lines and columns count from 1; `start` and `end` are offsets in its file. */
export interface SymbolPlace extends Span {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

/** The statement in which a name is visible, as offsets in the file of its declaration. */
export interface SymbolScope extends Span {
  readonly kind: ScopeKind;
  /** The gate or subroutine that it lies in. */
  readonly owner?: string;
}

/** A name that a program declares, or a library gate that it uses. */
export interface QasmSymbol {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly origin?: SymbolOrigin;
  /** With its sizes worked out: `qubit[4]`, `gate(angle) qubit, qubit`, `def(int[8]) -> bit`. */
  readonly type: string;
  /** Of a constant. */
  readonly value?: Constant;
  readonly scope: SymbolScope;
  /** The name in its declaration; for a library gate, the `include`. */
  readonly declaration: SymbolPlace;
  readonly uses: readonly SymbolPlace[];
}

const TOKEN: RegExp = /* @__PURE__ */ new RegExp("//[^\\r\\n]*|/\\*|[[\\];]|" + WORD, "gu");

/** The tree holds a declared name without its span. It is the next such word outside comments and sizes. */
export function findName({ text, base }: SourceText, name: string, from: number): Span {
  let depth = 0;
  TOKEN.lastIndex = Math.max(0, from - base);
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    if (token[0] === name && depth <= 0)
      return { start: base + token.index, end: base + token.index + name.length };
    if (token[0] === "[" || token[0] === "]") depth += token[0] === "[" ? 1 : -1;
    if (token[0] === "/*") TOKEN.lastIndex = text.indexOf("*/", TOKEN.lastIndex) + 2;
    // The node of a tree that was edited may have a name that its statement lacks.
    if (TOKEN.lastIndex <= token.index || (token[0] === ";" && depth <= 0)) break;
  }
  return { start: from, end: from };
}

function placeOfName(source: SourceText, name: string, from: number): SymbolPlace {
  const span = findName(source, name, from);
  return { ...(source.file !== undefined && { file: source.file }), ...source.position(span.start), ...span };
}

export function declarationOf({ name, origin, source, offset }: Entry): SymbolPlace {
  return placeOfName(source, origin === "library" ? "include" : name, offset);
}

/** A caller may well write a symbol as JSON, which takes about this many bytes for each use. */
const JSON_PER_USE: number = 200;

function usesOf({ name, source: declaredIn, uses }: Entry): SymbolPlace[] {
  const places: SymbolPlace[] = [];
  let source = declaredIn;
  for (const use of uses) {
    if (typeof use !== "number") source = use;
    else if (places.push(placeOfName(source, name, use)) % LOOK_EVERY === 0)
      needRoom(places.length * JSON_PER_USE);
  }
  return places;
}

export function typeOf({ value, gate, calibrations, signature }: Entry): string {
  if (value) return showType(value.type);
  if (signature) {
    const { parameters, result } = signature;
    return `def(${parameters.map(showType).join(", ")})${result.kind === "void" ? "" : ` -> ${showType(result)}`}`;
  }
  const form = gate ?? calibrations?.values().next().value;
  if (!form) return "unknown";
  const list = (count: number, word: string): string => new Array(count).fill(word).join(", ");
  return `gate${form.numParams ? `(${list(form.numParams, "angle")})` : ""} ${list(form.numQubits, "qubit")}`.trim();
}

function symbolOf(entry: Entry, program: Span): QasmSymbol {
  const { name, kind, origin, value, scope } = entry;
  return {
    name,
    kind,
    ...(origin && { origin }),
    type: typeOf(entry),
    ...(value?.data !== undefined && { value: toConstant(value) }),
    scope: { kind: scope.kind, ...(scope.owner && { owner: scope.owner.name }), ...(scope.span ?? program) },
    declaration: declarationOf(entry),
    uses: usesOf(entry),
  };
}

export function listSymbols(entries: readonly Entry[], program: Span): QasmSymbol[] {
  const listed = ({ origin, uses }: Entry): boolean =>
    origin !== "builtin" && (origin !== "library" || uses.length > 0);
  return entries.filter(listed).map((entry, at) => {
    if ((at + 1) % LOOK_EVERY === 0) needRoom();
    return symbolOf(entry, program);
  });
}
