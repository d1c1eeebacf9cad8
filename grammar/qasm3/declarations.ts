import type { Parser } from "parsimmon";
import type { ArrayLiteral, AssignOperator, Concat, Expression, Value } from "../ast";
import {
  braces,
  build,
  choice,
  commaList,
  keyword,
  node,
  optional,
  orNone,
  provided,
  repeated,
  suffixed,
  symbol,
  tuple,
} from "../combinators";
import { ASSIGN_OPERATORS } from "../operators";
import { creg, semicolon } from "../shared";
import type { Declarations, Qasm3Productions } from "./productions";

const equals: Parser<"="> = symbol("=");
const compoundOperator: Parser<AssignOperator> = choice(
  "'='",
  ...ASSIGN_OPERATORS.filter((text) => text !== "=").map(symbol),
);

export function declarations(g: Qasm3Productions): Declarations {
  /** expression (++ expression)* */
  const joined: Parser<Expression | Concat> = suffixed(
    g.expression,
    repeated(symbol("++").then(g.expression)),
    (first, rest, span) => tuple("concat", [first, ...rest], span),
  );

  /** value | joined. The reference grammar joins only aliases; the prose also arrays that are assigned. */
  const copied: Parser<Value | Concat> = provided(
    suffixed(g.value, repeated(symbol("++").then(g.expression)), (first, rest, span) =>
      tuple("concat", [first as Expression, ...rest], span),
    ),
    (value) => value[0] !== "concat" || !/^(measure_expr|quantum_call)$/.test(value[1][0][0]),
    "expression",
  );

  /** = (arrayLiteral | value) */
  const initialiser = <T>(value: Parser<T>): Parser<ArrayLiteral | T> =>
    equals.then(choice("expression", g.arrayLiteral, value));

  /** = copied | compoundOperator value */
  const assigned = choice(
    "'='",
    build([equals, copied], (operator, value) => [operator, value] as const),
    build([compoundOperator, g.value], (operator, value) => [operator, value] as const),
  );

  const direction = choice("direction", keyword("input"), keyword("output"));

  return {
    /** qubitType name ; */
    qubitDeclaration: build([g.qubitType, g.name, semicolon], ([, size], name, _, span) =>
      tuple("qubit_decl", name, size, span),
    ),

    /** qreg name designator? ; */
    qregDeclaration: node("qubit_decl", keyword("qreg").then(g.name), optional(g.designator).skip(semicolon)),

    /** creg name designator? ; */
    cregDeclaration: build([creg(g.name, optional(g.designator)), semicolon], ([name, type], _, span) =>
      tuple("var_decl", name, type, null, span),
    ),

    /** classicalType name initialiser? ; */
    variableDeclaration: build(
      [g.classicalType, g.name, optional(initialiser(copied)), semicolon],
      (type, name, value, _, span) => tuple("var_decl", name, type, value, span),
    ),

    /** const valueType name initialiser ; */
    constDeclaration: build(
      [keyword("const").then(g.valueType), g.name, initialiser(g.value), semicolon],
      (type, name, value, _, span) => tuple("const_decl", name, type, value, span),
    ),

    /** (input | output) classicalType name ; */
    ioDeclaration: build([direction, g.classicalType, g.name, semicolon], (direction, type, name, _, span) =>
      tuple("io_decl", name, type, direction, span),
    ),

    /** let name = joined ; */
    aliasDeclaration: node("alias", keyword("let").then(g.name), equals.then(joined).skip(semicolon)),

    /** reference assigned ; */
    assignment: build([g.reference, assigned, semicolon], (target, [operator, value], _, span) =>
      operator === "=" && value[0] === "measure_expr"
        ? tuple("measure", value[1], target, span)
        : tuple("assign", operator, target, value, span),
    ),

    value: choice("expression", g.measureExpression, g.quantumCall, g.expression),

    /** { (expression | arrayLiteral),* } */
    arrayLiteral: node(
      "array",
      braces(orNone(commaList(choice("expression", g.arrayLiteral, g.expression)))),
    ),
  };
}
