import type { Parser } from "parsimmon";
import type { AssignOperator, Concat, Expression } from "../ast";
import {
  braces,
  build,
  choice,
  commaList,
  keyword,
  node,
  optional,
  orNone,
  repeated,
  suffixed,
  symbol,
} from "../combinators";
import { ASSIGN_OPERATORS } from "../operators";
import { creg, semicolon } from "../shared";
import type { Declarations, Qasm3Productions } from "./productions";

const equals: Parser<"="> = symbol("=");
const assignOperator: Parser<AssignOperator> = choice("'='", ...ASSIGN_OPERATORS.map(symbol));

export function declarations(g: Qasm3Productions): Declarations {
  /** = (arrayLiteral | value) */
  const initialiser = equals.then(choice("expression", g.arrayLiteral, g.value));

  /** expression (++ expression)* */
  const aliased: Parser<Expression | Concat> = suffixed(
    g.expression,
    repeated(symbol("++").then(g.expression)),
    (first, rest, span) => ["concat", [first, ...rest], span],
  );

  const direction = choice("direction", keyword("input"), keyword("output"));

  return {
    /** qubitType name ; */
    qubitDeclaration: build([g.qubitType, g.name, semicolon], ([, size], name, _, span) => [
      "qubit_decl",
      name,
      size,
      span,
    ]),

    /** qreg name designator? ; */
    qregDeclaration: node("qubit_decl", keyword("qreg").then(g.name), optional(g.designator).skip(semicolon)),

    /** creg name designator? ; */
    cregDeclaration: build([creg(g.name, optional(g.designator)), semicolon], ([name, type], _, span) => [
      "var_decl",
      name,
      type,
      null,
      span,
    ]),

    /** classicalType name initialiser? ; */
    variableDeclaration: build(
      [g.classicalType, g.name, optional(initialiser), semicolon],
      (type, name, value, _, span) => ["var_decl", name, type, value, span],
    ),

    /** const valueType name initialiser ; */
    constDeclaration: build(
      [keyword("const").then(g.valueType), g.name, initialiser, semicolon],
      (type, name, value, _, span) => ["const_decl", name, type, value, span],
    ),

    /** (input | output) classicalType name ; */
    ioDeclaration: build(
      [direction, g.classicalType, g.name, semicolon],
      (direction, type, name, _, span) => ["io_decl", name, type, direction, span],
    ),

    /** let name = aliased ; */
    aliasDeclaration: node("alias", keyword("let").then(g.name), equals.then(aliased).skip(semicolon)),

    /** reference assignOperator value ; */
    assignment: build(
      [g.reference, assignOperator, g.value, semicolon],
      (target, operator, value, _, span) =>
        operator === "=" && value[0] === "measure_expr"
          ? ["measure", value[1], target, span]
          : ["assign", operator, target, value, span],
    ),

    value: choice("expression", g.measureExpression, g.quantumCall, g.expression),

    /** { (expression | arrayLiteral),* } */
    arrayLiteral: node(
      "array",
      braces(orNone(commaList(choice("expression", g.arrayLiteral, g.expression)))),
    ),
  };
}
