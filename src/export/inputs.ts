/** The `input` and `output` statements of version 3. */
import type { Bare, ClassicalType, IoDecl } from "../../grammar/ast";
import { integerTree } from "../circuit/model/classical-tree";
import { type Declaration, elementIndices, inputParameters } from "../circuit/model/declarations";
import type { Parameter } from "../circuit/model/parameter";
import type { BareExpression } from "../circuit/model/parameter-tree";
import { typeTree } from "../circuit/model/typed-tree";
import type { Names } from "./names";
import { scopeKey } from "./values";

export function declarationTree({ direction, type }: Declaration, name: string): Bare<IoDecl> {
  const written: Bare<ClassicalType> =
    type.kind === "array"
      ? ["array_type", typeTree(type.element), (type.dimensions as number[]).map(integerTree)]
      : typeTree(type);
  return ["io_decl", name, written, direction];
}

/**
 * Declares what the circuit's program did, used or not, and then any other parameter; and says in `scope` how each
 * is written. An output of bits is a register, and is declared with those.
 */
export function declareInputs(
  declarations: readonly Declaration[],
  parameters: readonly Parameter[],
  names: Names,
  scope: Map<string, BareExpression>,
): Bare<IoDecl>[] {
  const statements: Bare<IoDecl>[] = [];
  const declare = (declared: Declaration): void => {
    const name = names.claim(declared.name, declared.direction);
    statements.push(declarationTree(declared, name));
    if (declared.direction === "output") return;
    const indices = elementIndices(declared.type);
    inputParameters(declared).forEach((parameter, at) => {
      const items = indices[at].map(integerTree);
      const subscript = items.length > 1 ? (["indices", items] as const) : items[0];
      scope.set(scopeKey(parameter), subscript ? ["index", ["id", name], subscript] : ["id", name]);
      covered.add(parameter.name);
    });
  };
  const covered = new Set<string>();
  for (const declared of declarations)
    if (declared.direction === "input" || declared.type.kind !== "bit") declare(declared);
  for (const { name, type } of parameters)
    if (!covered.has(name)) declare({ name, direction: "input", type });
  return statements;
}
