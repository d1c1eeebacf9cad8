import type { Parser } from "parsimmon";
import type * as Ast from "../ast";
import type { Extras, Standard } from "../ast";

export interface Literals {
  /** A word that is not reserved, as a string. */
  readonly name: Parser<string>;
  readonly identifier: Parser<Ast.Id>;
  readonly hardwareQubit: Parser<Ast.HardwareQubit>;
  readonly integerLiteral: Parser<Ast.IntLiteral | Ast.BigIntLiteral>;
  readonly floatLiteral: Parser<Ast.FloatLiteral>;
  readonly imaginaryLiteral: Parser<Ast.ImaginaryLiteral>;
  readonly durationLiteral: Parser<Ast.DurationLiteral>;
  readonly booleanLiteral: Parser<Ast.BoolLiteral>;
  readonly bitstringLiteral: Parser<Ast.BitstringLiteral>;
  readonly literal: Parser<Ast.Literal>;
  /** The text between the quotes. */
  readonly stringLiteral: Parser<string>;
}

/** What follows the start of a range. */
export type RangeTail<X extends Extras = Standard> = readonly [
  step: Ast.Expression<X> | null,
  end: Ast.Expression<X> | null,
];

export interface Expressions<X extends Extras = Standard> {
  readonly expression: Parser<Ast.Expression<X>>;
  readonly primary: Parser<Ast.Expression<X>>;
  readonly call: Parser<Ast.Call<X>>;
  readonly cast: Parser<Ast.Cast<X>>;
  readonly durationOf: Parser<Ast.DurationOf<X>>;
  readonly expressionList: Parser<readonly Ast.Expression<X>[]>;
  readonly designator: Parser<Ast.Expression<X>>;
  readonly subscript: Parser<Ast.Subscript<X>>;
  readonly range: Parser<Ast.Range<X>>;
  readonly rangeTail: Parser<RangeTail<X>>;
  readonly set: Parser<Ast.SetLiteral<X>>;
  readonly reference: Parser<Ast.Reference<X>>;
}

export interface Types<X extends Extras = Standard> {
  readonly type: Parser<Ast.Type<X>>;
  readonly classicalType: Parser<Ast.ClassicalType<X>>;
  readonly valueType: Parser<Ast.ValueType<X>>;
  readonly scalarType: Parser<Ast.ScalarType<X>>;
  readonly complexType: Parser<Ast.ComplexType<X>>;
  readonly qubitType: Parser<Ast.QubitType<X>>;
  readonly arrayType: Parser<Ast.ArrayType<X>>;
  readonly arrayReferenceType: Parser<Ast.ArrayRefType<X>>;
}

export interface Declarations<X extends Extras = Standard> {
  readonly qubitDeclaration: Parser<Ast.QubitDecl<X>>;
  readonly qregDeclaration: Parser<Ast.QubitDecl<X>>;
  readonly cregDeclaration: Parser<Ast.VarDecl<X>>;
  readonly variableDeclaration: Parser<Ast.VarDecl<X>>;
  readonly constDeclaration: Parser<Ast.ConstDecl<X>>;
  readonly ioDeclaration: Parser<Ast.IoDecl<X>>;
  readonly aliasDeclaration: Parser<Ast.Alias<X>>;
  /** `c = measure q;` gives a `measure`. */
  readonly assignment: Parser<Ast.Assign<X> | Ast.Measure<X>>;
  readonly value: Parser<Ast.Value<X>>;
  readonly arrayLiteral: Parser<Ast.ArrayLiteral<X>>;
}

export interface Quantum<X extends Extras = Standard> {
  readonly gateDefinition: Parser<Ast.GateDef<X>>;
  readonly gateCall: Parser<Ast.GateCall<X>>;
  readonly modifier: Parser<Ast.Modifier<X>>;
  readonly operand: Parser<Ast.Operand<X>>;
  readonly measureExpression: Parser<Ast.MeasureExpr<X>>;
  readonly quantumCall: Parser<Ast.QuantumCall<X>>;
  readonly measureStatement: Parser<Ast.Measure<X>>;
  readonly quantumCallStatement: Parser<Ast.Assign<X>>;
  readonly resetStatement: Parser<Ast.Reset<X>>;
  readonly barrierStatement: Parser<Ast.Barrier<X>>;
  readonly nopStatement: Parser<Ast.Nop<X>>;
  readonly delayStatement: Parser<Ast.Delay<X>>;
  readonly boxStatement: Parser<Ast.Box<X>>;
}

export interface ControlFlow<X extends Extras = Standard> {
  readonly ifStatement: Parser<Ast.If<X>>;
  readonly forLoop: Parser<Ast.For<X>>;
  readonly whileLoop: Parser<Ast.While<X>>;
  readonly switchStatement: Parser<Ast.Switch<X>>;
  readonly breakStatement: Parser<Ast.Break>;
  readonly continueStatement: Parser<Ast.Continue>;
  readonly endStatement: Parser<Ast.End>;
}

export interface Subroutines<X extends Extras = Standard> {
  readonly subroutineDefinition: Parser<Ast.Def<X>>;
  readonly externDeclaration: Parser<Ast.Extern<X>>;
  readonly returnStatement: Parser<Ast.Return<X>>;
  readonly parameter: Parser<Ast.Param<X>>;
}

export interface Calibration<X extends Extras = Standard> {
  readonly defcalGrammarStatement: Parser<Ast.DefcalGrammar>;
  readonly calStatement: Parser<Ast.Cal>;
  readonly defcalStatement: Parser<Ast.Defcal<X>>;
}

export interface Statements<X extends Extras = Standard> {
  readonly program: Parser<Ast.Program<X>>;
  readonly versionHeader: Parser<Ast.VersionHeader>;
  /** A program after its header. */
  readonly statements: Parser<Ast.Body<X>>;
  readonly statement: Parser<Ast.Statement<X>>;
  /** A statement that can take annotations: any but a pragma or a block. */
  readonly plainStatement: Parser<Ast.Statement<X>>;
  readonly annotatedStatement: Parser<Ast.Annotated<X>>;
  readonly annotation: Parser<Ast.Annotation>;
  readonly pragma: Parser<Ast.Pragma>;
  readonly includeStatement: Parser<Ast.Include>;
  readonly expressionStatement: Parser<Ast.ExprStmt<X>>;
  readonly block: Parser<Ast.Block<X>>;
  /** Statements in braces, as a list. */
  readonly scope: Parser<Ast.Body<X>>;
  /** A scope or one statement, as a list. */
  readonly body: Parser<Ast.Body<X>>;
}

/** The productions of OpenQASM 3. */
export interface Qasm3Productions<X extends Extras = Standard>
  extends
    Literals,
    Expressions<X>,
    Types<X>,
    Declarations<X>,
    Quantum<X>,
    ControlFlow<X>,
    Subroutines<X>,
    Calibration<X>,
    Statements<X> {}
