import type { Parser } from "parsimmon";
import type { Expression, Range, Reference, Span, Subscript } from "../ast";
import {
  always,
  braces,
  brackets,
  build,
  choice,
  commaList,
  keyword,
  node,
  notBefore,
  optional,
  orNone,
  parens,
  postfix,
  precedence,
  remembered,
  suffixed,
  symbol,
  tuple,
} from "../combinators";
import type { OperatorLevel } from "../operators";
import { toIndex } from "../shared";
import type { Expressions, Qasm3Productions, RangeTail } from "./productions";

const toRange = (start: Expression | null, [step, end]: RangeTail, span: Span): Range =>
  tuple("range", start, step, end, span);

export function expressions(g: Qasm3Productions, operators: readonly OperatorLevel[]): Expressions {
  const colon = symbol(":");

  /** expression | range, with the start that they share read once */
  const indexItem = choice(
    "index",
    suffixed(g.expression, g.rangeTail, toRange),
    build([always(null), g.rangeTail], toRange),
  );

  /** indexItem (, indexItem)* ,? */
  const indexItems: Parser<Subscript> = suffixed(
    indexItem,
    symbol(",").then(orNone(commaList(indexItem))),
    (first, rest, span) => (rest.length ? tuple("indices", [first, ...rest], span) : first),
  );

  return {
    /** Operators over `primary subscript*` */
    expression: precedence(operators, postfix(g.primary, g.subscript, toIndex)),

    primary: choice(
      "expression",
      g.literal,
      notBefore("(", g.identifier),
      g.call,
      parens(g.expression),
      g.cast,
      g.durationOf,
      g.hardwareQubit,
    ),

    /** name ( expressionList? ) */
    call: node("call", g.name, parens(orNone(g.expressionList))),

    /** classicalType ( expression ) */
    cast: node("cast", g.classicalType, parens(g.expression)),

    /** durationof ( scope ) */
    durationOf: remembered(node("durationof", keyword("durationof").then(parens(g.scope)))),

    expressionList: commaList(g.expression),

    /** [ expression ] */
    designator: brackets(g.expression),

    /** [ set ] | [ indexItems ] */
    subscript: brackets(choice("index", g.set, indexItems)),

    /** expression? rangeTail */
    range: build([optional(g.expression), g.rangeTail], toRange),

    /** : expression? (: expression)? */
    rangeTail: build(
      [colon.then(optional(g.expression)), optional(colon.then(g.expression))],
      (second, third) => (third ? [second, third] : [null, second]),
    ),

    /** { expressionList } */
    set: node("set", braces(g.expressionList)),

    /** identifier subscript* */
    reference: postfix<Reference, Subscript>(g.identifier, g.subscript, toIndex),
  };
}
