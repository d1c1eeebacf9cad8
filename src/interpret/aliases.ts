import type { Alias, Expression, Reference } from "../../grammar/ast";
import { importProblems } from "../diagnostics/codes/import";
import { resolveAlias } from "../evaluate/compound";
import { fail } from "../evaluate/fault";
import { runtimeValue } from "../evaluate/values/value";
import { locate, store, type Target } from "./assignments";
import type { Interpreter } from "./interpreter";
import type { Loaded } from "./terms";
import { allocate } from "./variables";

/** What a name stands for. The bits of a number have no cells, so an alias of them keeps the way to them. */
export interface Named extends Loaded {
  readonly target?: Target;
}

export function declareAlias(interpreter: Interpreter, node: Alias): void {
  const { names, budget } = interpreter;
  const [, name, right] = node;
  const target =
    right[0] !== "concat" && isInNumber(interpreter, right)
      ? locate(interpreter, right as Reference)
      : undefined;
  const alias: Named = !target
    ? resolveAlias(interpreter, node)
    : target.bits
      ? { ...runtimeValue(target.bits.type), target }
      : target.place;
  if (!alias.wires && !alias.constant && !alias.target) fail(importProblems.unsupported("value_alias"));
  budget.spend(alias.wires?.length ?? 0);
  // Registers are joined by reference, and arrays by copying.
  if (right[0] !== "concat" || alias.type.kind !== "array") return names.define(name, alias);
  const place = allocate(interpreter, name, alias.type);
  store(interpreter, { place }, alias, node);
  names.define(name, place);
}

/** Whether subscripts may lead into the bits of a variable that is a number. */
function isInNumber({ names }: Interpreter, node: Expression): boolean {
  while (node[0] === "index") node = node[1];
  const root: Named | undefined = node[0] === "id" ? names.find(node[1]) : undefined;
  return (
    root?.target !== undefined ||
    (root?.wires !== undefined && root.type.kind !== "qubit" && root.type.kind !== "bit")
  );
}
