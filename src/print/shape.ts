import type { Node, Tagged } from "../../grammar/ast";
import { isTagged, spanOf } from "../tree/children";
import { fieldsOf } from "../tree/fields";
import { slotOf } from "../tree/roles";
import { walk } from "../tree/walk";
import { refuseField } from "./refusal";

function isSound(node: Tagged, at: number): boolean {
  const { role, isList, mayBeNull } = slotOf(node, at)!;
  const value = node[at];
  if (value === null) return mayBeNull;
  if (isList && role !== "name") return Array.isArray(value) && value.every(isTagged);
  return value !== undefined && value !== spanOf(node);
}

/** Names the slips of a tree built without a type checker: a field left out, or `null` or a node for a list. */
export function refuseMisshapen(root: unknown): void {
  if (!isTagged(root)) return;
  walk(root as Node, {
    enter: (node) =>
      fieldsOf(node[0])?.forEach((_, at) => {
        if (!isSound(node, at + 1)) refuseField(node, at + 1);
      }),
  });
}
