import type * as ast from "../../grammar/ast";
import { checkProblems } from "../diagnostics/codes/check";
import { importProblems } from "../diagnostics/codes/import";
import { runProblems } from "../diagnostics/codes/run";
import { typeProblems } from "../diagnostics/codes/types";
import { blaming, fail, textOf } from "../evaluate/fault";
import { resolveType } from "../evaluate/type-nodes";
import {
  lengthOf,
  type Qubits,
  type ResolvedType,
  type Scalar,
  showType,
  VOID,
} from "../evaluate/values/types";
import { constantOf, runtimeValue, type Value } from "../evaluate/values/value";
import { findClash } from "../evaluate/values/wires";
import { walk } from "../tree/walk";
import { give, store } from "./assignments";
import { zeroOf } from "./cells";
import { convertLoaded } from "./extend";
import { callExtern } from "./externs";
import type { Interpreter } from "./interpreter";
import { type Exit, runBody } from "./statements";
import { type Loaded, opaque, withTerm } from "./terms";
import { allocate, placeFor } from "./variables";

export function defineSubroutine(interpreter: Interpreter, node: ast.Def | ast.Extern): void {
  const definition = node[0] === "def" ? node : undefined;
  const types = node[0] === "def" ? node[2].map(([, , type]) => type) : node[2];
  const result = node[3] ? resolveType(interpreter, node[3]) : VOID;
  interpreter.calls.define(node[1], {
    definition,
    source: interpreter.source,
    parameters: types.map((type) => resolveType(interpreter, type)),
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
export function callSubroutine(interpreter: Interpreter, node: ast.Call, destination?: Value): Loaded {
  const [, name, args] = node;
  const { definition, source, parameters, result, returned } = interpreter.calls.get(name);
  if (!definition) return callExtern(interpreter, node);
  const values = args.map((argument, at) =>
    blaming(argument, () => pass(interpreter.evaluate(argument), parameters[at])),
  );
  const clash = findClash(values.map(({ type, wires }) => (type.kind === "qubit" ? wires : undefined)));
  if (clash >= 0) fail(checkProblems.repeated_qubit(textOf(interpreter.source, args[clash])), args[clash]);

  const { names, calls, flow } = interpreter;
  return names.scoped(() => {
    const isDirect = destination !== undefined && showType(destination.type) === showType(result);
    const place = isDirect ? destination : allocate(interpreter, returned ?? name, result);
    const exit = calls.during(
      { frame: names.frame, regions: flow.regions.length, result: place, returned },
      () => {
        const places = definition[2].map(([, own], at) => {
          const { type } = values[at];
          return type.kind === "qubit" || type.kind === "array"
            ? values[at]
            : placeFor(interpreter, own, type);
        });
        // The caller's bits are set last, since other arguments may be read from them.
        for (const isCallers of [false, true]) {
          places.forEach((cells, at) => {
            if (cells !== values[at] && (cells === place) === isCallers)
              store(interpreter, { place: cells }, values[at], args[at]);
          });
        }
        definition[2].forEach(([, own], at) => names.define(own, places[at]));
        return interpreter.within(source, () => runBody(interpreter, definition[4]));
      },
    );
    if (result === VOID) return runtimeValue(VOID);
    if (exit !== "return" && !interpreter.output.live) return withTerm(result, opaque("unset"));
    if (exit !== "return") {
      interpreter.warn(runProblems.unset_variable(name), node[3]);
      store(interpreter, { place }, constantOf(result, zeroOf(result as Scalar)), node);
    }
    return isDirect ? destination : interpreter.read(place);
  }, names.globals);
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

export function runReturn(interpreter: Interpreter, [, value]: ast.Return): Exit {
  const { regions, result, returned } = interpreter.calls.current!;
  if (interpreter.flow.isConditional(regions)) {
    fail(importProblems.unsupported("conditional_exit"));
  }
  const isInPlace = returned !== undefined && interpreter.names.lookUp(returned) === result;
  if (value && !isInPlace) give(interpreter, value, { place: result });
  return "return";
}
