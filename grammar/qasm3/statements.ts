import {
  braces,
  build,
  choice,
  directive,
  keyword,
  nested,
  node,
  optional,
  provided,
  recovering,
  repeated,
  statementList,
  tuple,
} from "../combinators";
import { program, semicolon, versionHeader, versionNumber } from "../shared";
import { annotationEnd, pragmaEnd } from "../words";
import type { Qasm3Productions, Statements } from "./productions";

export function statements(g: Qasm3Productions): Statements {
  const pragmaLine = directive("statement", pragmaEnd, ["pragma", "#"]).map(([, text]) => text);

  return {
    /** versionHeader? statements */
    program: program(3, recovering(optional(g.versionHeader)), g.statements),

    /** OPENQASM (3 | 3.0 | 3.1 | 3.2) ; */
    versionHeader: versionHeader(versionNumber(3)),

    statements: statementList(g.statement, "program"),

    statement: choice("statement", g.plainStatement, g.annotatedStatement, g.pragma, g.block),

    plainStatement: choice(
      "statement",
      // Before the call of a gate, which may have its name.
      g.nopStatement,
      g.gateCall,
      g.assignment,
      g.quantumCallStatement,
      g.measureStatement,
      g.resetStatement,
      g.barrierStatement,
      g.delayStatement,
      g.boxStatement,
      g.gateDefinition,
      g.qubitDeclaration,
      g.qregDeclaration,
      g.cregDeclaration,
      g.variableDeclaration,
      g.constDeclaration,
      g.ioDeclaration,
      g.aliasDeclaration,
      g.ifStatement,
      g.forLoop,
      g.whileLoop,
      g.switchStatement,
      g.breakStatement,
      g.continueStatement,
      g.endStatement,
      g.subroutineDefinition,
      g.externDeclaration,
      g.returnStatement,
      g.includeStatement,
      g.defcalGrammarStatement,
      g.calStatement,
      g.defcalStatement,
      g.expressionStatement,
    ),

    /** annotation+ plainStatement */
    annotatedStatement: node("annotated", repeated(g.annotation), g.plainStatement),

    /** @word(.word)* text? to the end of the line */
    annotation: build([directive("statement", annotationEnd, ["@"])], ([head, text], span) =>
      tuple("annotation", head.slice(1), text || null, span),
    ),

    /** #?pragma text to the end of the line */
    pragma: node("pragma", provided(pragmaLine, Boolean, "pragma text")),

    /** include string ; */
    includeStatement: node("include", keyword("include").then(g.stringLiteral).skip(semicolon)),

    /** expression ; */
    expressionStatement: node("expr_stmt", g.expression.skip(semicolon)),

    block: node("block", g.scope),

    /** { statement* } */
    scope: braces(statementList(g.statement, "block")),

    body: nested(g.statement).map((statement) =>
      statement[0] === "block" ? statement[1] : tuple(statement),
    ),
  };
}
