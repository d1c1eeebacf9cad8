/** What a run leaves behind in its variables. */
import { importProblems } from "../diagnostics/codes/import";
import type { ArrayOf } from "../evaluate/values/types";
import { type Value, valueOf } from "../evaluate/values/value";
import { type Cell, failAt, isTerm } from "./cells";
import type { Interpreter } from "./interpreter";

/**
 * How the clbits stand to the program's results: they hold them, lack only constants that were assigned to bits
 * which are never measured, or lack more.
 */
export type Standing = "complete" | "lacks_constants" | "incomplete";

export function checkResults({ storage, names, ports: { outputs }, warnings }: Interpreter): Standing {
  let standing: Standing = "complete";
  const isMeasured = (cell: Cell): boolean =>
    storage.wasMeasured(cell) || (isTerm(cell.content) && cell.content.kind !== "symbolic");
  for (const { owner, index } of storage.cells) {
    if (index > 0 || !owner.isResult) continue;
    // No store holds an input, but bits that serve as a plain variable can do without.
    if (storage.readAsInput.has(owner) && !outputs.has(owner.name) && !owner.cells.some(isMeasured)) {
      const open = owner.cells.find(({ content }) => isTerm(content));
      if (open) {
        warnings.add(importProblems.bits_not_stored(owner.name), open.origin!);
        continue;
      }
    }
    for (const { content, origin } of owner.cells) {
      if (!isTerm(content) || content.kind === "measured") continue;
      failAt(
        importProblems.unsupported({ dependsOn: content.kind === "opaque" ? content.obstacle : "input" }),
        origin,
      );
    }
    const unstored = owner.cells.find(
      (cell) => !cell.inClbit && (cell.content !== 0n || storage.wasMeasured(cell)),
    );
    if (!unstored) continue;
    if (
      outputs.has(owner.name) ||
      owner.cells.some((cell) => isTerm(cell.content) || storage.wasMeasured(cell))
    )
      standing = "incomplete";
    else if (standing === "complete") standing = "lacks_constants";
    warnings.add(importProblems.bits_not_stored(owner.name), unstored.origin!);
  }
  for (const [name, origin] of outputs) {
    const output = names.globals.names.get(name)!;
    const isComputed = storage.cellsOf(output).some((cell) => cell.origin !== undefined);
    if (output.type.kind !== "bit" && isComputed) failAt(importProblems.unsupported("output"), origin);
  }
  return standing;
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
