import type { Parser } from "parsimmon";
import type { ValueType } from "../ast";
import { build, choice, commaList, keyword, node, optional, orNone, parens, tuple } from "../combinators";
import { arrow, creg, semicolon } from "../shared";
import type { Qasm3Productions, Subroutines } from "./productions";

/** (-> valueType)? */
export const returnType = (g: Qasm3Productions): Parser<ValueType | null> =>
  optional(arrow.then(g.valueType));

export function subroutines(g: Qasm3Productions): Subroutines {
  const size = optional(g.designator);

  /** valueType | arrayReferenceType | creg designator? */
  const externParameter = choice(
    "parameter",
    g.valueType,
    g.arrayReferenceType,
    node("scalar_type", keyword("creg").result("bit" as const), size),
  );

  /** (valueType | qubitType | arrayReferenceType) name */
  const typedParameter = build(
    [choice("parameter", g.valueType, g.qubitType, g.arrayReferenceType), g.name],
    (type, name, span) => tuple("param", name, type, span),
  );

  /** creg name designator? */
  const cregParameter = build([creg(g.name, size)], ([name, type], span) => tuple("param", name, type, span));

  /** qreg name designator? */
  const qregParameter = build([keyword("qreg").then(g.name), size], (name, size, span) =>
    tuple("param", name, tuple("qubit_type", size, { ...span }), span),
  );

  return {
    /** def name ( parameter,* ) returnType scope */
    subroutineDefinition: node(
      "def",
      keyword("def").then(g.name),
      parens(orNone(commaList(g.parameter))),
      returnType(g),
      g.scope,
    ),

    /** extern name ( externParameter,* ) returnType ; */
    externDeclaration: node(
      "extern",
      keyword("extern").then(g.name),
      parens(orNone(commaList(externParameter))),
      returnType(g).skip(semicolon),
    ),

    /** return value? ; */
    returnStatement: node("return", keyword("return").then(optional(g.value)).skip(semicolon)),

    parameter: choice("parameter", typedParameter, cregParameter, qregParameter),
  };
}
