import type { Node, Tagged } from "../../grammar/ast";
import { isTagged, spanOf } from "../tree/children";
import { fieldsOf } from "../tree/fields";
import { walk } from "../tree/walk";
import { refuseField } from "./refusal";

/** Fields that hold a list of nodes, wherever they occur. */
const LISTS: RegExp =
  /^(statements|annotations|arguments|operands|modifiers|arms|values|items|parts|parameterTypes|body|\w+Body)$/;

/** Fields that may be `null`, besides the three that `isSound` names. */
const OPTIONAL: RegExp =
  /^(size|initialiser|duration|argument|returnType|start|step|end|component|rank|text)$/;

function isSound(node: Tagged, field: string, value: unknown): boolean {
  if (LISTS.test(field)) return Array.isArray(value) && value.every(isTagged);
  if (value !== null) return value !== undefined && value !== spanOf(node);
  return (
    OPTIONAL.test(field) ||
    ["measure.target", "return.value", "array_ref_type.dimensions"].includes(`${node[0]}.${field}`)
  );
}

/** Names the slips of a tree built without a type checker: a field left out, or `null` or a node for a list. */
export function refuseMisshapen(root: unknown): void {
  if (!isTagged(root)) return;
  walk(root as Node, {
    enter: (node) =>
      fieldsOf(node[0])?.forEach((field, at) => {
        if (!isSound(node, field, node[at + 1])) refuseField(node, at + 1);
      }),
  });
}
