import type { Bare, GateDef, Version } from "../../grammar/ast";
import { libraryFamily } from "../circuit/gates/library";
import { GateWriter } from "./gates";
import { Names } from "./names";

/**
 * The definition, for a program of version `to`, of a gate that only the other version's library has (or, in
 * version 2, only the default reading). It calls nothing but the gates that `to` has under `strict`.
 */
export function libraryDefinition(name: string, to: Version, declaredAs: string = name): Bare<GateDef> {
  return new GateWriter(to, new Names(to)).standalone(libraryFamily(name, 2), declaredAs);
}
