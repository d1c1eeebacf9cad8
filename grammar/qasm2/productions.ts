import type { Parser } from "parsimmon";
import type * as Ast from "../ast";
import type { Extras, Standard } from "../ast";

export interface Expressions<X extends Extras = Standard> {
  readonly expression: Parser<Ast.Expression<X>>;
  readonly primary: Parser<Ast.Expression<X>>;
  readonly call: Parser<Ast.Call<X>>;
  readonly expressionList: Parser<readonly Ast.Expression<X>[]>;
  /** A word that is not reserved, as a string. */
  readonly name: Parser<string>;
  readonly identifier: Parser<Ast.Id>;
  readonly integerLiteral: Parser<Ast.IntLiteral | Ast.BigIntLiteral>;
  readonly floatLiteral: Parser<Ast.FloatLiteral>;
  readonly literal: Parser<Ast.IntLiteral | Ast.BigIntLiteral | Ast.FloatLiteral>;
  /** The text between the quotes. */
  readonly stringLiteral: Parser<string>;
  readonly designator: Parser<Ast.IntLiteral | Ast.BigIntLiteral>;
  readonly operand: Parser<Ast.Reference<X>>;
}

export interface Quantum<X extends Extras = Standard> {
  readonly gateDefinition: Parser<Ast.GateDef<X>>;
  readonly opaqueDeclaration: Parser<Ast.Opaque>;
  /** The statements of a gate in braces, as a list. */
  readonly scope: Parser<Ast.Body<X>>;
  /** What can stand in a gate's body. */
  readonly gateOperation: Parser<Ast.Statement<X>>;
  /** What can stand under a condition. */
  readonly operation: Parser<Ast.Statement<X>>;
  readonly gateCall: Parser<Ast.GateCall<X>>;
  readonly measureStatement: Parser<Ast.Measure<X>>;
  readonly resetStatement: Parser<Ast.Reset<X>>;
  readonly barrierStatement: Parser<Ast.Barrier<X>>;
}

export interface Statements<X extends Extras = Standard> {
  readonly program: Parser<Ast.Program<X>>;
  readonly versionHeader: Parser<Ast.VersionHeader>;
  /** A program after its header. */
  readonly statements: Parser<Ast.Body<X>>;
  readonly statement: Parser<Ast.Statement<X>>;
  readonly includeStatement: Parser<Ast.Include>;
  readonly qregDeclaration: Parser<Ast.QubitDecl<X>>;
  readonly cregDeclaration: Parser<Ast.VarDecl<X>>;
  readonly ifStatement: Parser<Ast.If<X>>;
}

/** The productions of OpenQASM 2. */
export interface Qasm2Productions<X extends Extras = Standard>
  extends Expressions<X>, Quantum<X>, Statements<X> {}
