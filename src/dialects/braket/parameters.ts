import {
  type ArrayRefType,
  brackets,
  build,
  choice,
  keyword,
  type Parsimmon,
  type Productions,
  symbol,
} from "../../../grammar";

/** Braket's word for `readonly`: const array [ valueType , (expressionList | #dim = expression) ] */
export function constArray(g: Productions<3>): Parsimmon.Parser<ArrayRefType> {
  const rank = symbol("#dim").then(symbol("=")).then(g.expression);
  const shape = choice(
    "expression",
    g.expressionList.map((sizes) => [sizes, null] as const),
    rank.map((count) => [null, count] as const),
  );
  const inside = build([g.valueType.skip(symbol(",")), shape], (type, shape) => [type, ...shape]);
  return build([keyword("const").then(keyword("array")).then(brackets(inside))], (fields, span) => [
    "array_ref_type",
    "readonly",
    ...fields,
    span,
  ]);
}
