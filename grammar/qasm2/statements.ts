import {
  always,
  build,
  choice,
  except,
  keyword,
  lenient,
  nested,
  node,
  NONE,
  parens,
  recovering,
  suffixed,
  symbol,
  token,
  tuple,
} from "../combinators";
import { creg, program, semicolon, toIndex, versionHeader, versionNumber } from "../shared";
import { statementsOf } from "./lists";
import type { Qasm2Productions, Statements } from "./productions";

export function statements(g: Qasm2Productions): Statements {
  const header = choice(
    "statement",
    g.versionHeader,
    lenient("missing header", except("OPENQASM", always(null))),
  );
  const number = choice(
    "version number",
    lenient("version without a dot", token("version number", /2(?![\d.])/, "2")),
    versionNumber(2),
  );

  /** identifier designator? == integer */
  const condition = build(
    [
      suffixed(g.identifier, lenient("single-bit condition", g.designator), toIndex),
      symbol("=="),
      g.integerLiteral,
    ],
    (register, operator, value, span) => tuple("binary", operator, register, value, span),
  );

  return {
    /** versionHeader statements */
    program: program(2, recovering(header), g.statements),

    /** OPENQASM 2.0 ; */
    versionHeader: versionHeader(number),

    statements: statementsOf("statement", g.statement, "program"),

    statement: choice(
      "statement",
      g.operation,
      g.barrierStatement,
      g.ifStatement,
      g.qregDeclaration,
      g.cregDeclaration,
      g.gateDefinition,
      g.opaqueDeclaration,
      g.includeStatement,
    ),

    /** include string ; */
    includeStatement: node("include", keyword("include").then(g.stringLiteral).skip(semicolon)),

    /** qreg name designator ; */
    qregDeclaration: node("qubit_decl", keyword("qreg").then(g.name), g.designator.skip(semicolon)),

    /** creg name designator ; */
    cregDeclaration: build([creg(g.name, g.designator), semicolon], ([name, type], _, span) =>
      tuple("var_decl", name, type, null, span),
    ),

    /** if ( condition ) operation */
    ifStatement: node(
      "if",
      keyword("if").then(parens(condition)),
      nested(g.operation).map((operation) => tuple(operation)),
      always(NONE),
    ),
  };
}
