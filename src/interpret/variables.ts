/** Declaring classical variables, constants, inputs and outputs. */
import type * as ast from "../../grammar/ast";
import { inputParameters } from "../circuit/model/declarations";
import { Stretch } from "../circuit/model/parameter";
import { limitProblems } from "../diagnostics/codes/limits";
import { runProblems } from "../diagnostics/codes/run";
import { fail } from "../evaluate/fault";
import { inputValue } from "../evaluate/inputs";
import { resolveType } from "../evaluate/type-nodes";
import { type ArrayOf, lengthOf, type ResolvedType, type Scalar, showType } from "../evaluate/values/types";
import { constantOf, type Data, runtimeValue, type Value } from "../evaluate/values/value";
import { runOf } from "../evaluate/values/wires";
import { give, store } from "./assignments";
import { convertLoaded } from "./extend";
import type { Interpreter } from "./interpreter";
import { opaque, symbolic, withTerm } from "./terms";

const MOST_CELLS: number = 4_000_000;

/** Fresh cells for a classical type. Only global bits are clbits from the start. */
export function allocate(
  interpreter: Pick<Interpreter, "storage" | "output" | "budget">,
  name: string,
  type: ResolvedType,
  isResult: boolean = false,
): Value {
  const { storage, output } = interpreter;
  const count = type.kind === "bit" || type.kind === "array" ? (lengthOf(type) as number) : 1;
  const first = storage.cells.length;
  const clbit = isResult ? output.machine.addClbits(name, count, false) : undefined;
  if (!isResult && first + count > MOST_CELLS) {
    fail(limitProblems.limit_exceeded(`the variables hold more than ${MOST_CELLS} values`));
  }
  interpreter.budget.spend(count);
  const unset =
    type.kind === "bit" ? undefined : type.kind === "stretch" ? symbolic(new Stretch(name)) : opaque("unset");
  storage.allocate(name, type, count, unset, clbit);
  return runtimeValue(type, [runOf(first, count)]);
}

/** The cells of a variable or a parameter. The one that a subroutine returns lives in the cells of its result. */
export function placeFor(interpreter: Interpreter, name: string, type: ResolvedType): Value {
  const { frame, isAtTop } = interpreter.names;
  const activation = interpreter.calls.current;
  const isReturned =
    activation?.returned === name &&
    frame === activation.frame &&
    showType(type) === showType(activation.result.type);
  return isReturned ? activation.result : allocate(interpreter, name, type, type.kind === "bit" && isAtTop);
}

export function declareVariable(interpreter: Interpreter, node: ast.VarDecl): void {
  const [, name, typeNode, initialiser] = node;
  const type = resolveType(interpreter, typeNode);
  const place = placeFor(interpreter, name, type);
  if (initialiser) give(interpreter, initialiser, { place });
  else if (place === interpreter.calls.current?.result || isKeptLocal(interpreter, place))
    store(interpreter, { place }, constantOf(type, 0n), node);
  interpreter.names.define(name, place);
}

/** In a loop, the clbits of such bits still hold what the pass before left there. */
function isKeptLocal({ names, storage }: Interpreter, place: Value): boolean {
  return !names.isAtTop && place.type.kind === "bit" && storage.isKept(storage.cellsOf(place));
}

export function declareConstant(
  interpreter: Interpreter,
  [, name, typeNode, initialiser]: ast.ConstDecl,
): void {
  const value = convertLoaded(
    interpreter.evaluate(initialiser as ast.Expression),
    resolveType(interpreter, typeNode),
    "promotion",
  );
  interpreter.names.define(name, value);
}

export function declareInputOrOutput(interpreter: Interpreter, node: ast.IoDecl): void {
  const [, name, typeNode, direction, span] = node;
  const type = resolveType(interpreter, typeNode) as Scalar | ArrayOf;
  const place = allocate(interpreter, name, type, type.kind === "bit" && direction === "output");
  interpreter.names.define(name, place);
  const declaration = { name, direction, type };
  const { ports, output, storage } = interpreter;
  if (direction === "output") return ports.declareOutput(declaration, { source: interpreter.source, span });

  const input = ports.takeInput(declaration);
  if (!input && output.live) fail(runProblems.missing_input(name));
  const given = input && inputValue(name, input.value, type);
  const terms = given ? [] : inputParameters(declaration).map(symbolic);
  if (type.kind !== "array") return store(interpreter, { place }, given ?? withTerm(type, terms[0]), node);
  storage
    .cellsOf(place)
    .forEach((cell, at) => (cell.content = given ? (given.data as Data[])[at] : terms[at]));
}
