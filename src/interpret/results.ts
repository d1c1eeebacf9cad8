/** What a run leaves behind in its variables. */
import { importProblems } from "../diagnostics/codes/import";
import type { ArrayOf } from "../evaluate/values/types";
import { type Value, valueOf } from "../evaluate/values/value";
import { failAt, isTerm } from "./cells";
import type { Interpreter } from "./interpreter";

/** A circuit has no instruction that stores a value, so its clbits must already hold the program's results. */
export function checkResults({ storage, names, ports: { outputs }, warnings }: Interpreter): void {
  for (const { owner, index } of storage.cells) {
    if (index > 0 || !owner.isResult) continue;
    for (const { content, origin } of owner.cells) {
      if (!isTerm(content)) continue;
      const what =
        content.kind === "measured"
          ? "store"
          : { dependsOn: content.kind === "opaque" ? content.obstacle : ("input" as const) };
      failAt(importProblems.unsupported(what), origin);
    }
    const stored = owner.cells.find(
      (cell) => !cell.inClbit && (cell.content !== 0n || storage.wasMeasured(cell)),
    );
    if (!stored) continue;
    if (outputs.has(owner.name) || owner.cells.some((cell) => storage.wasMeasured(cell)))
      failAt(importProblems.unsupported("overwrite"), stored.origin);
    warnings.add(importProblems.bits_not_stored(owner.name), stored.origin!);
  }
  for (const [name, origin] of outputs) {
    const output = names.globals.names.get(name)!;
    const isComputed = storage.cellsOf(output).some((cell) => cell.origin !== undefined);
    if (output.type.kind !== "bit" && isComputed) failAt(importProblems.unsupported("output"), origin);
  }
}

/** What a variable holds, or an expression gave, if all of it is known. */
export function knownValue(interpreter: Interpreter, value: Value | undefined): Value | undefined {
  if (value === undefined) return undefined;
  const { storage, budget } = interpreter;
  return budget.apart(() => {
    if (value.type.kind !== "array") {
      const held = interpreter.read(value);
      return held.data === undefined ? undefined : held;
    }
    const items = storage
      .cellsOf(value)
      .map((cell) => storage.read(cell, (value.type as ArrayOf).element).data);
    return items.every((item) => item !== undefined) ? valueOf(value.type, items, false) : undefined;
  });
}
