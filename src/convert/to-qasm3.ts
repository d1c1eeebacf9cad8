import type * as Ast from "../../grammar/ast";
import { transform } from "../tree/transform";
import { type NewExpression, type NewOperand, type NewStatement, Translator } from "./translator";

/** The literal under any number of minus signs. */
function unsigned(node: NewExpression): NewExpression {
  return node[0] === "unary" ? unsigned(node[2]) : node;
}

function asFloat(node: NewExpression): NewExpression {
  if (node[0] === "unary") return ["unary", node[1], asFloat(node[2])];
  return node[0] === "int" ? ["float", node[1]] : node;
}

/** Whether an argument is of the usual, short kind, such as `-0.5` or `3 * pi / 4`, which needs no rewriting. */
function staysAsItIs(node: Ast.Expression, depth: number = 4): boolean {
  if (node[0] === "float" || node[0] === "int" || node[0] === "id") return true;
  if (node[0] === "unary") return depth > 0 && staysAsItIs(node[2], depth - 1);
  if (node[0] !== "binary" || depth === 0) return false;
  return staysAsItIs(node[2], depth - 1) && staysAsItIs(node[3], depth - 1) && !areIntegers(node[2], node[3]);
}

function areIntegers(left: NewExpression, right: NewExpression): boolean {
  return unsigned(left)[0] === "int" && unsigned(right)[0] === "int";
}

/** Every statement of version 2 but `opaque` is one of version 3. Only names and arithmetic differ. */
export class Qasm3Translator extends Translator {
  /** All of version 2's arithmetic is real, so no operator may be left with two integers. */
  protected argument(node: Ast.Expression): NewExpression {
    if (this.formals.size === 0 && staysAsItIs(node)) return node;
    return transform(node, {
      id: ([, name]) => ["id", this.nameInArgument(name)],
      bigint: ([, digits]) => ["float", Number(digits)],
      call: ([, name, args]) => ["call", this.renaming.function(name), args],
      binary: ([, operator, left, right]) =>
        areIntegers(left, right) ? ["binary", operator, asFloat(left), asFloat(right)] : undefined,
    });
  }

  protected nameInArgument(name: string): string {
    return this.formals.has(name) ? this.renaming.name(name) : name;
  }

  protected operand(node: Ast.Expression): NewOperand {
    if (node[0] === "index") return ["index", this.operand(node[1]), node[2]];
    return ["id", this.renaming.name((node as Ast.Id)[1])];
  }

  protected size(_node: unknown, size: Ast.Expression): NewExpression {
    return size;
  }

  protected conditional([, condition, [operation]]: Ast.If): NewStatement[] {
    const [, , bits, value] = condition as Ast.Binary;
    return [["if", ["binary", "==", this.operand(bits), value], this.statement(operation), []]];
  }
}
