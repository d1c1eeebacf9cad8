import type { Call } from "../../grammar/ast";
import { describe } from "../circuit/error";
import { importProblems } from "../diagnostics/codes/import";
import { runProblems } from "../diagnostics/codes/run";
import { blaming, fail, Fault, reasonOf } from "../evaluate/fault";
import { inputValue } from "../evaluate/inputs";
import { type Constant, toConstant } from "../evaluate/values/plain";
import { type ResolvedType, type Scalar, showType, VOID } from "../evaluate/values/types";
import { runtimeValue, type Value, valueOf } from "../evaluate/values/value";
import { convertLoaded } from "./extend";
import type { Interpreter } from "./interpreter";

/** Calls the host's function for an `extern`. Nothing says that it gives the same twice, so each shot calls it. */
export function callExtern(interpreter: Interpreter, [, name, args]: Call): Value {
  const { output, ports, calls, storage } = interpreter;
  const { parameters, result } = calls.get(name);
  const live = output.live ?? fail(importProblems.unsupported("extern"));
  const extern = ports.externs.get(name) ?? fail(runProblems.unbound_extern(name));
  const values = args.map((argument, at): Constant => {
    const value = interpreter.evaluate(argument);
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
  if (result === VOID) return runtimeValue(VOID);
  const gave = given instanceof Promise ? "a promise" : describe(given);
  return heldBy(result, given) ?? fail(runProblems.extern_failed(name, { gave, wanted: showType(result) }));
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
