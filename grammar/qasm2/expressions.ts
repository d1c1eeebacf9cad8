import {
  brackets,
  choice,
  floatLiteral,
  integerLiteral,
  keyword,
  lenient,
  nameExcept,
  node,
  notBefore,
  optional,
  orNone,
  parens,
  precedence,
  suffixed,
  symbol,
  tuple,
} from "../combinators";
import type { OperatorLevel } from "../operators";
import { quoted, toIndex } from "../shared";
import { QASM2_FUNCTIONS } from "../words";
import { list } from "./lists";
import type { Expressions, Qasm2Productions } from "./productions";

export function expressions(
  g: Qasm2Productions,
  reserved: ReadonlySet<string>,
  operators: readonly OperatorLevel[],
): Expressions {
  const paperFunction = choice("function", ...QASM2_FUNCTIONS.map(keyword));
  const soleArgument = g.expression
    .skip(optional(lenient("trailing comma", symbol(","))))
    .map((argument) => tuple(argument));

  return {
    expression: precedence(operators, g.primary, { unaryPlus: true }),

    primary: choice(
      "expression",
      g.literal,
      node("id", keyword("pi")),
      notBefore("(", g.identifier),
      g.call,
      parens(g.expression),
    ),

    /** (sin | cos | tan | exp | ln | sqrt) ( expression ), or any other name for the checker to look up */
    call: choice(
      "function",
      node("call", paperFunction, parens(soleArgument)),
      lenient("other function", node("call", g.name, parens(orNone(g.expressionList)))),
    ),

    expressionList: list(g.expression),

    name: nameExcept(reserved, "ascii"),
    identifier: node("id", g.name),

    integerLiteral: integerLiteral(2),
    floatLiteral: floatLiteral(2),
    literal: choice("literal", g.integerLiteral, g.floatLiteral),
    stringLiteral: choice("string", quoted('"'), lenient("single quotes", quoted("'"))),

    /** [ integer ] */
    designator: brackets(g.integerLiteral),

    /** identifier designator? */
    operand: choice("operand", suffixed(g.identifier, g.designator, toIndex)),
  };
}
