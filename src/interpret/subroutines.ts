import type * as ast from "../../grammar/ast";
import { resolveType } from "../evaluate/type-nodes";
import { blaming, fail, textOf } from "../evaluate/fault";
import { lengthOf, type Qubits, type ResolvedType, showType, VOID } from "../evaluate/values/types";
import { runtimeValue, type Value } from "../evaluate/values/value";
import { findClash } from "../evaluate/values/wires";
import { checkProblems } from "../diagnostics/codes/check";
import { importProblems } from "../diagnostics/codes/import";
import { limitProblems } from "../diagnostics/codes/limits";
import { typeProblems } from "../diagnostics/codes/types";
import type { SourceText } from "../diagnostics/source-text";
import { walk } from "../tree/walk";
import { give, store } from "./assignments";
import type { Frame, Importer } from "./interpreter";
import { isConditional } from "./jumps";
import { LOAD_LIMITS } from "./options";
import { type Exit, runBody } from "./statements";
import { convertLoaded, type Loaded, opaque, withTerm } from "./terms";
import { allocate, placeFor } from "./variables";

export interface Subroutine {
  /** An `extern` has none. */
  readonly definition: ast.Def | undefined;
  readonly source: SourceText;
  readonly parameters: readonly ResolvedType[];
  readonly result: ResolvedType;
  /** The local variable that it measures into and then returns, if there is just one. */
  readonly returned: string | undefined;
}

/** A call in progress. */
export interface Activation {
  readonly frame: Frame;
  readonly depth: number;
  /** How many branches and loops were in progress when it began. */
  readonly regions: number;
  /** The cells that take its result. */
  readonly result: Value;
  /** The local variable that lives in those cells, so that its measurements land in the caller's bits. */
  readonly returned: string | undefined;
}

export function defineSubroutine(importer: Importer, node: ast.Def | ast.Extern): void {
  const definition = node[0] === "def" ? node : undefined;
  const result = node[3] ? resolveType(importer, node[3]) : VOID;
  importer.subroutines.set(node[1], {
    definition,
    source: importer.source,
    parameters: definition?.[2].map(([, , type]) => resolveType(importer, type)) ?? [],
    result,
    returned: definition && result.kind === "bit" ? returnedVariable(definition[4]) : undefined,
  });
}

function returnedVariable(body: ast.Body): string | undefined {
  const returned = new Set<string | undefined>();
  const measuredInto = new Set<string | undefined>();
  const nameOf = (node: ast.Value | null): string | undefined => {
    while (node?.[0] === "index") node = node[1];
    return node?.[0] === "id" ? node[1] : undefined;
  };
  const mayMeasure = (node: ast.Initialiser | null): boolean =>
    node?.[0] === "measure_expr" || node?.[0] === "call";
  walk(body, {
    return: ([, value]) => void returned.add(value?.[0] === "id" ? value[1] : undefined),
    measure: ([, , target]) => void measuredInto.add(nameOf(target)),
    assign: ([, operator, target, value]) =>
      void (operator === "=" && mayMeasure(value) && measuredInto.add(nameOf(target))),
    var_decl: ([, name, , value]) => void (mayMeasure(value) && measuredInto.add(name)),
  });
  const [name] = returned;
  return returned.size === 1 && measuredInto.has(name) ? name : undefined;
}

/** Inlines a call. If the result has the type of `destination`, it is put there, and that is returned. */
export function callSubroutine(importer: Importer, node: ast.Call, destination?: Value): Loaded {
  const [, name, args] = node;
  const { definition, source, parameters, result, returned } = importer.subroutines.get(name)!;
  if (!definition) fail(importProblems.unsupported("extern"));
  const { activation: caller, source: callerSource } = importer;
  const depth = (caller?.depth ?? 0) + 1;
  const { callDepth = LOAD_LIMITS.callDepth } = importer.options.limits ?? {};
  if (depth > callDepth) {
    fail(
      limitProblems.limit_exceeded(
        `calls nest more than ${callDepth} deep`,
        "callDepth",
        "look for endless recursion",
      ),
    );
  }
  const values = args.map((argument, at) =>
    blaming(argument, () => pass(importer.evaluate(argument), parameters[at])),
  );
  const clash = findClash(values.map(({ type, wires }) => (type.kind === "qubit" ? wires : undefined)));
  if (clash >= 0) fail(checkProblems.repeated_qubit(textOf(callerSource, args[clash])), args[clash]);

  return importer.scoped(() => {
    const { frame, regions } = importer;
    const isDirect = destination !== undefined && showType(destination.type) === showType(result);
    const place = isDirect ? destination : allocate(importer, returned ?? name, result);
    importer.activation = { frame, depth, regions: regions.length, result: place, returned };
    definition[2].forEach(([, own], at) => {
      const { type } = values[at];
      const cells =
        type.kind === "qubit" || type.kind === "array" ? values[at] : placeFor(importer, own, type);
      if (cells !== values[at]) store(importer, { place: cells }, values[at], args[at]);
      frame.names.set(own, cells);
    });
    importer.source = source;
    const exit = runBody(importer, definition[4]);
    [importer.activation, importer.source] = [caller, callerSource];
    if (result === VOID) return runtimeValue(VOID);
    if (exit !== "return") return withTerm(result, opaque("unset"));
    return isDirect ? destination : importer.read(place);
  }, importer.globals);
}

/** Qubits and arrays go by reference, and all else by value. Sizes that the checker left open are known now. */
function pass(value: Loaded, type: ResolvedType): Loaded {
  if (type.kind !== "qubit") {
    const converted = convertLoaded(value, type, "assignment");
    return type.kind === "array" ? value : converted;
  }
  if (lengthOf(type) === lengthOf(value.type as Qubits)) return runtimeValue(type, value.wires);
  return fail(typeProblems.type_mismatch(showType(type), showType(value.type), false));
}

export function runReturn(importer: Importer, [, value]: ast.Return): Exit {
  const { regions, result, returned } = importer.activation!;
  if (importer.regions.slice(regions).some(isConditional)) {
    fail(importProblems.unsupported("conditional_exit"));
  }
  const isInPlace = returned !== undefined && importer.lookUp(returned) === result;
  if (value && !isInPlace) give(importer, value, { place: result });
  return "return";
}
