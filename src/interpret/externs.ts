import type { Call, Tagged } from "../../grammar/ast";
import { describe } from "../circuit/error";
import { importProblems } from "../diagnostics/codes/import";
import { runProblems } from "../diagnostics/codes/run";
import { blaming, fail, Fault, reasonOf, spanOf } from "../evaluate/fault";
import { inputValue } from "../evaluate/inputs";
import { type Constant, toConstant } from "../evaluate/values/plain";
import { type ArrayOf, type ResolvedType, type Scalar, showType, VOID } from "../evaluate/values/types";
import { type Data, runtimeValue, type Value, valueOf } from "../evaluate/values/value";
import { convertLoaded } from "./extend";
import type { Interpreter } from "./interpreter";

/** Calls the host's function for an `extern`. Nothing says that it gives the same twice, so each shot calls it. */
export function callExtern(interpreter: Interpreter, [, name, args]: Call): Value {
  const { output, ports, calls, gates, storage } = interpreter;
  const { parameters, result } = calls.get(name);
  const { live } = output.machine;
  if (!live || gates.isReadingTemplate) fail(importProblems.unsupported("extern"));
  const extern = ports.externs.get(name) ?? fail(runProblems.unbound_extern(name));
  const passed: Value[] = [];
  const values = args.map((argument, at): Constant => {
    const value = (passed[at] = interpreter.evaluate(argument));
    const converted = blaming(argument, () => convertLoaded(value, parameters[at], "assignment"));
    const { type } = value;
    if (type.kind !== "array") return toConstant(interpreter.settle(converted, argument));
    const items = storage
      .cellsOf(value)
      .map((cell) => interpreter.settle(storage.read(cell, type.element), argument).data!);
    return toConstant(valueOf(type, items, false));
  });
  live.isolateShot();
  let given: unknown;
  try {
    given = extern(...(values as never[]));
  } catch (thrown) {
    fail(runProblems.extern_failed(name, { reason: reasonOf(thrown) }));
  }
  parameters.forEach((type, at) => {
    if (type.kind === "array" && type.access === "mutable")
      writeBack(interpreter, name, values[at], passed[at], args[at]);
  });
  if (result === VOID) return runtimeValue(VOID);
  const gave = given instanceof Promise ? "a promise" : describe(given);
  return heldBy(result, given) ?? fail(runProblems.extern_failed(name, { gave, wanted: showType(result) }));
}

/** Takes over what the host's function has left in a `mutable` array. */
function writeBack(interpreter: Interpreter, name: string, left: Constant, array: Value, node: Tagged): void {
  const { storage, source } = interpreter;
  const reason = `what it left in an array is no ${showType({ ...(array.type as ArrayOf), access: undefined })}`;
  const { data } = heldBy(array.type, left) ?? fail(runProblems.extern_failed(name, { reason }), node);
  storage
    .cellsOf(array)
    .forEach((cell, at) => storage.write(cell, (data as Data[])[at], { source, span: spanOf(node) }));
}

/** A host's value as one of `type`, if that can hold it. */
function heldBy(type: ResolvedType, given: unknown): Value | undefined {
  try {
    return inputValue("the result", given, type as Scalar);
  } catch (thrown) {
    if (thrown instanceof Fault) return undefined;
    throw thrown;
  }
}
