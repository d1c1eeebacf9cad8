import type { Alias, ConstDecl, IoDecl, QubitDecl, VarDecl } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { typeProblems } from "../../diagnostics/codes/types";
import { resolveAlias } from "../../evaluate/compound";
import { fail } from "../../evaluate/fault";
import { resolveSize, resolveType } from "../../evaluate/type-nodes";
import { lengthOf, QUBIT, type ResolvedType } from "../../evaluate/values/types";
import { runtimeValue, valueOf } from "../../evaluate/values/value";
import type { Checker } from "../checker";
import type { Entry, SymbolKind, SymbolOrigin } from "../scopes";
import { checkGiven, isReadOnly, rootOf } from "./assignments";
import { declare, type Declaring } from "./names";

function kindOf(type: ResolvedType | undefined): SymbolKind {
  if (type?.kind === "array") return "array";
  if (type?.kind !== "qubit" && type?.kind !== "bit") return "variable";
  return type.size !== null ? "register" : type.kind === "qubit" ? "qubit" : "variable";
}

/** Declares something that has a value at run time. Without a type, its declaration was faulty. */
export function declareVariable(
  checker: Declaring,
  name: string,
  offset: number,
  type: ResolvedType | undefined,
  origin?: SymbolOrigin,
): Entry {
  const entry = declare(checker, name, offset, kindOf(type), origin);
  const hasWires = type?.kind === "qubit" || type?.kind === "bit" || type?.kind === "array";
  entry.value = hasWires ? checker.scopes.allocate(type, lengthOf(type)) : type && runtimeValue(type);
  return entry;
}

export function checkQubitDeclaration(checker: Checker, node: QubitDecl): void {
  const [, name, size, span] = node;
  const type = checker.attempt(node, () =>
    size ? { ...QUBIT, size: resolveSize(checker, size, "size", 0) } : QUBIT,
  );
  declareVariable(checker, name, span.start, type);
  warnIfEmpty(checker, node, type);
}

export function checkDeclaration(checker: Checker, node: VarDecl | ConstDecl | IoDecl): void {
  const [tag, name, typeNode, , span] = node;
  const type = checker.attempt(typeNode, () => resolveType(checker, typeNode));
  warnIfEmpty(checker, node, type);
  if (tag === "io_decl") return void declareVariable(checker, name, span.start, type, node[3]);

  // The initialiser comes first: in it, the name still means what it did before.
  const initialiser = node[3];
  if (tag === "var_decl") {
    if (type && initialiser) checker.attempt(initialiser, () => checkGiven(checker, initialiser, type));
    return void declareVariable(checker, name, span.start, type);
  }
  const value = checker.attempt(node[3], () => {
    const given = type && checkGiven(checker, node[3], type, "promotion");
    return given && !given.constant ? fail(typeProblems.not_constant("initialiser")) : given;
  });
  declare(checker, name, span.start, "constant").value = value && valueOf(value.type, value.data, true);
}

function warnIfEmpty(
  checker: Pick<Checker, "version" | "warn">,
  node: QubitDecl | VarDecl | ConstDecl | IoDecl,
  type: ResolvedType | undefined,
): void {
  const isEmpty = (type?.kind === "qubit" || type?.kind === "bit") && type.size === 0;
  if (isEmpty && checker.version === 3)
    checker.warn(checkProblems.empty_register(node[1]), node[0] === "qubit_decl" ? node[3] : node[4]);
}

export function checkAlias(checker: Checker, node: Alias): void {
  const [, name, right, span] = node;
  const value = checker.attempt(right, () => resolveAlias(checker, node));
  const roots = (right[0] === "concat" ? right[1] : [right]).map((part) => rootOf(checker, part));
  const entry = declare(checker, name, span.start, "alias");
  entry.readonly = roots.some((root) => root && isReadOnly(root));
  const isCopy = right[0] === "concat" && value?.type.kind === "array";
  const isFollowed = !isCopy && value?.wires !== undefined && value.wires.length <= checker.mostRuns;
  entry.value = value && runtimeValue(value.type, isFollowed ? value.wires : undefined);
}
