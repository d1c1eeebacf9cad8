import type { Expression, Subscript, Tagged } from "../../grammar/ast";

/** Past this depth a message does not need the detail. */
const DEEPEST: number = 4;

/** An expression in short, for a message about a node that has no text. */
export function spell(tagged: Tagged, depth: number = DEEPEST): string {
  const node = tagged as Subscript;
  const inner = (child: Subscript | null): string => (child ? spell(child, depth - 1) : "");
  const operand = (child: Expression): string => (child[0] === "binary" ? `(${inner(child)})` : inner(child));
  if (node[0] === "id" || node[0] === "int" || node[0] === "bigint" || node[0] === "float")
    return `${node[1]}`;
  switch (depth > 0 ? node[0] : undefined) {
    case "hardware_qubit":
      return `$${node[1]}`;
    case "unary":
      return node[1] + operand(node[2] as Expression);
    case "binary":
      return `${operand(node[2] as Expression)} ${node[1]} ${operand(node[3] as Expression)}`;
    case "index":
      return `${inner(node[1] as Expression)}[${inner(node[2] as Subscript)}]`;
    default:
      return "…";
  }
}
