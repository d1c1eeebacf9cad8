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

/** Every statement of version 2 but `opaque` is one of version 3. Only names and arithmetic differ. */
export class Qasm3Translator extends Translator {
  /** All of version 2's arithmetic is real, so no operator may be left with two integers. */
  protected argument(node: Ast.Expression): NewExpression {
    if (node[0] === "float" || node[0] === "int") return node;
    return transform(node, {
      id: ([, name]) => ["id", this.formals.has(name) ? this.renaming.name(name) : name],
      bigint: ([, digits]) => ["float", Number(digits)],
      call: ([, name, args]) => ["call", this.renaming.function(name), args],
      binary: ([, operator, left, right]) =>
        unsigned(left)[0] === "int" && unsigned(right)[0] === "int"
          ? ["binary", operator, asFloat(left), asFloat(right)]
          : undefined,
    });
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
