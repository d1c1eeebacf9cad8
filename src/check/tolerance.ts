import type { Include, Tagged } from "../../grammar/ast";
import type { Checker } from "./checker";
import type { Unit } from "./included-files";
import type { IncludedFile } from "./options";

/** The tag of a node that stands in for a statement with a syntax error. Only an editor's trees have it. */
export const STAND_IN = "stand_in";

/** What lets a check go on past a syntax error and a missing include, as an editor needs it to. */
export interface Tolerance {
  /** Reads an included file, whatever its faults. */
  read(included: IncludedFile, node: Include): Unit;
  checkStandIn(checker: Checker, node: Tagged): void;
}

export function isStandIn(node: Tagged): boolean {
  return node[0] === STAND_IN;
}
