/** Declaring classical variables, constants, inputs and outputs. */
import type * as ast from "../../grammar/ast";
import { Parameter } from "../circuit/model/parameter";
import { limitProblems } from "../diagnostics/codes/limits";
import { runProblems } from "../diagnostics/codes/run";
import { typeProblems } from "../diagnostics/codes/types";
import { fail } from "../evaluate/fault";
import { resolveType } from "../evaluate/type-nodes";
import { fromConstant } from "../evaluate/values/plain";
import {
  type ArrayOf,
  isInteger,
  lengthOf,
  type ResolvedType,
  type Scalar,
  showType,
} from "../evaluate/values/types";
import { constantOf, type Data, runtimeValue, type Value } from "../evaluate/values/value";
import { runOf } from "../evaluate/values/wires";
import { give, store } from "./assignments";
import type { Interpreter } from "./interpreter";
import { convertLoaded, opaque, type Term } from "./terms";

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
  const unset = type.kind === "bit" ? undefined : opaque(type.kind === "stretch" ? "timing" : "unset");
  storage.allocate(name, count, unset, clbit);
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
  else if (place === interpreter.calls.current?.result)
    store(interpreter, { place }, constantOf(type, 0n), node);
  interpreter.names.define(name, place);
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
  if (direction === "output")
    return void interpreter.ports.outputs.set(name, { source: interpreter.source, span });

  const input = interpreter.ports.takeInput(name);
  const cells = interpreter.storage.cellsOf(place);
  if (!input && interpreter.output.live) fail(runProblems.missing_input(name));
  if (!input) return cells.forEach((cell) => (cell.content = inputTerm(name, type, cell.index)));
  const element = type.kind === "array" ? type.element : type;
  const isReal = element.kind === "float" || element.kind === "angle";
  const given = fromConstant(input.value, isReal) ?? fail(typeProblems.invalid_binding(name));
  if (type.kind !== "array" || given.type.kind !== "array")
    return store(interpreter, { place }, convertLoaded(given, type, "promotion"), node);
  convertLoaded(runtimeValue({ ...given.type, element }), type, "assignment");
  const items = (given.data as Data[]).map((item) => constantOf((given.type as ArrayOf).element, item));
  cells.forEach((cell, at) => (cell.content = convertLoaded(items[at], element, "promotion").data));
}

/** An unbound input is a parameter if it is a real number; an element of an array is `name[i]`. */
function inputTerm(name: string, type: Scalar | ArrayOf, position: number): Term {
  const element = type.kind === "array" ? type.element : type;
  if (element.kind !== "float" && element.kind !== "angle" && !isInteger(element)) return opaque("input");
  let subscripts = "";
  for (const length of type.kind === "array" ? (type.dimensions.toReversed() as number[]) : []) {
    subscripts = `[${position % length}]${subscripts}`;
    position = Math.floor(position / length);
  }
  return { kind: "symbolic", value: new Parameter(name + subscripts) };
}
