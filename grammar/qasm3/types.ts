import { always, brackets, build, choice, keyword, node, optional, symbol, tuple } from "../combinators";
import type { Qasm3Productions, Types } from "./productions";

export function types(g: Qasm3Productions): Types {
  const sizedKind = choice(
    "type",
    keyword("bit"),
    keyword("int"),
    keyword("uint"),
    keyword("float"),
    keyword("angle"),
  );
  const plainKind = choice("type", keyword("bool"), keyword("duration"), keyword("stretch"));
  const access = choice("type", keyword("readonly"), keyword("mutable"));

  /** valueType , */
  const element = g.valueType.skip(symbol(","));

  /** #dim = expression */
  const rank = symbol("#dim").then(symbol("=")).then(g.expression);

  /** element (expressionList | rank) */
  const elementAndShape = build(
    [
      element,
      choice(
        "expression",
        g.expressionList.map((sizes) => [sizes, null] as const),
        rank.map((count) => [null, count] as const),
      ),
    ],
    (type, shape) => [type, ...shape],
  );

  return {
    type: choice("type", g.classicalType, g.qubitType, g.arrayReferenceType),
    classicalType: choice("type", g.valueType, g.arrayType),
    valueType: choice("type", g.scalarType, g.complexType),

    /** (bit | int | uint | float | angle) designator? | bool | duration | stretch */
    scalarType: choice(
      "type",
      node("scalar_type", sizedKind, optional(g.designator)),
      node("scalar_type", plainKind, always(null)),
    ),

    /** complex ([ valueType ])? */
    complexType: node("complex_type", keyword("complex").then(optional(brackets(g.valueType)))),

    /** qubit designator? */
    qubitType: node("qubit_type", keyword("qubit").then(optional(g.designator))),

    /** array [ valueType , expressionList ] */
    arrayType: build(
      [keyword("array").then(brackets(build([element, g.expressionList], (type, sizes) => [type, sizes])))],
      ([type, sizes], span) => tuple("array_type", type, sizes, span),
    ),

    /** (readonly | mutable) array [ valueType , (expressionList | #dim = expression) ] */
    arrayReferenceType: build(
      [access, keyword("array").then(brackets(elementAndShape))],
      (access, fields, span) => tuple("array_ref_type", access, ...fields, span),
    ),
  };
}
