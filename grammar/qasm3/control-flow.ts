import type { Parser } from "parsimmon";
import type { Span } from "../ast";
import {
  beforeStatement,
  braces,
  brackets,
  build,
  choice,
  keyword,
  ladder,
  node,
  orNone,
  parens,
  repeated,
  tuple,
} from "../combinators";
import { semicolon } from "../shared";
import type { ControlFlow, Qasm3Productions } from "./productions";

/** word ; */
const jump = <Word extends string>(word: Word): Parser<readonly [Word, Span]> =>
  build([keyword(word), semicolon], (tag, _, span) => tuple(tag, span));

export function controlFlow(g: Qasm3Productions): ControlFlow {
  /** set | [ range ] | expression */
  const iterable = choice("iterable", g.set, brackets(g.range), beforeStatement(g.expression));

  /** case expressionList scope | default scope */
  const arm = choice(
    "'case' or 'default'",
    node("case", keyword("case").then(g.expressionList), g.scope),
    node("default", keyword("default").then(g.scope)),
  );

  return {
    /** if ( expression ) body (else body)? */
    ifStatement: ladder("if", keyword("if").then(parens(g.expression)), g.body, keyword("else")),

    /** for valueType name in iterable body */
    forLoop: build(
      [keyword("for").then(g.valueType), g.name, keyword("in").then(iterable), g.body],
      (type, name, values, body, span) => tuple("for", name, type, values, body, span),
    ),

    /** while ( expression ) body */
    whileLoop: node("while", keyword("while").then(parens(g.expression)), g.body),

    /** switch ( expression ) { arm* } */
    switchStatement: node(
      "switch",
      keyword("switch").then(parens(g.expression)),
      braces(orNone(repeated(arm))),
    ),

    breakStatement: jump("break"),
    continueStatement: jump("continue"),
    endStatement: jump("end"),
  };
}
