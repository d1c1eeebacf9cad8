import type { Tagged } from "../../../grammar/ast";
import { childrenOf, withChildren } from "../../tree/children";
import { isStatement } from "../../tree/guards";
import { isAdded } from "../../tree/roles";
import { walk } from "../../tree/walk";
import type { PrintContext, Printers } from "../options";
import type { Lineage } from "./lineage";
import { extentOf } from "./page";
import { isSameTree } from "../../tree/same";

/**
 * Printers for the nodes that a grammar adds, which need none of the user's as long as only their children change,
 * one for one: they take their text from the source.
 */
export function borrowedPrinters(program: Tagged, text: string, lineage: Lineage): Printers {
  const printer = (node: Tagged, { print, primary }: PrintContext): string | undefined => {
    const old = lineage.originOf(node);
    const children = childrenOf(node);
    const olds = old ? childrenOf(old) : [];
    if (!old || children.length !== olds.length || !isSameTree(withChildren(node, olds), old))
      return undefined;
    const order = [...olds.keys()].sort((a, b) => extentOf(olds[a]).start - extentOf(olds[b]).start);
    let written = "";
    let at = extentOf(old).start;
    for (const index of order) {
      const child = children[index];
      const { start, end } = extentOf(olds[index]);
      if (child === olds[index]) continue;
      written +=
        text.slice(at, start) + (isStatement(child) || isAdded(child) ? print(child) : primary(child));
      at = end;
    }
    return written + text.slice(at, extentOf(old).end);
  };
  const tags = new Set<string>();
  walk(program, (node) => {
    if (isAdded(node)) tags.add(node[0]);
  });
  return Object.fromEntries([...tags].map((tag) => [tag, printer])) as Printers;
}
