/**
 * Every node of the tree. A node is a tuple: its tag, its fields, and last its span.
 * An absent field is `null` and an absent list is `[]`, so a tree is plain JSON.
 */

/** UTF-16 offsets of a node's own text, without the trivia around it. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The major version of the language. */
export type Version = 2 | 3;

/** What every node looks like, a dialect's own included. */
export type Tagged = readonly [tag: string, ...fields: unknown[]];

/** The nodes that a dialect adds. Node types take it as `X`, so that added nodes appear at any depth. */
export interface Extras {
  readonly statement: Tagged;
  readonly expression: Tagged;
  readonly type?: Tagged;
  /** Nodes that stand only inside the others. */
  readonly part?: Tagged;
}

/** The added nodes of a kind that `X` need not name. */
type Added<X, Kind extends string> = X extends { readonly [K in Kind]: infer N extends Tagged } ? N : never;

/** The standard language adds nothing. */
export interface Standard extends Extras {
  readonly statement: never;
  readonly expression: never;
}

// Programs and directives

export type Program<X extends Extras = Standard> = readonly [
  tag: "program",
  statements: Body<X>,
  dialect: Version,
  span: Span,
];
export type VersionHeader = readonly [tag: "version", text: string, span: Span];
export type Include = readonly [tag: "include", text: string, span: Span];
export type Pragma = readonly [tag: "pragma", text: string, span: Span];
export type Annotation = readonly [tag: "annotation", keyword: string, text: string | null, span: Span];
export type Annotated<X extends Extras = Standard> = readonly [
  tag: "annotated",
  annotations: readonly Annotation[],
  statement: Statement<X>,
  span: Span,
];

// Declarations and assignment

export type QubitDecl<X extends Extras = Standard> = readonly [
  tag: "qubit_decl",
  name: string,
  size: Expression<X> | null,
  span: Span,
];
export type VarDecl<X extends Extras = Standard> = readonly [
  tag: "var_decl",
  name: string,
  type: ClassicalType<X>,
  initialiser: Initialiser<X> | null,
  span: Span,
];
export type ConstDecl<X extends Extras = Standard> = readonly [
  tag: "const_decl",
  name: string,
  type: ValueType<X>,
  initialiser: Initialiser<X>,
  span: Span,
];
export type IoDecl<X extends Extras = Standard> = readonly [
  tag: "io_decl",
  name: string,
  type: ClassicalType<X>,
  direction: "input" | "output",
  span: Span,
];
export type Alias<X extends Extras = Standard> = readonly [
  tag: "alias",
  name: string,
  value: Expression<X> | Concat<X>,
  span: Span,
];
export type Assign<X extends Extras = Standard> = readonly [
  tag: "assign",
  operator: AssignOperator,
  target: Reference<X>,
  value: Value<X> | Concat<X>,
  span: Span,
];
export type ExprStmt<X extends Extras = Standard> = readonly [
  tag: "expr_stmt",
  expression: Expression<X>,
  span: Span,
];

// Gates and quantum instructions

export type GateDef<X extends Extras = Standard> = readonly [
  tag: "gate_def",
  name: string,
  parameters: readonly string[],
  qubits: readonly string[],
  body: Body<X>,
  span: Span,
];
export type Opaque = readonly [
  tag: "opaque",
  name: string,
  parameters: readonly string[],
  qubits: readonly string[],
  span: Span,
];
export type GateCall<X extends Extras = Standard> = readonly [
  tag: "gate_call",
  name: string,
  arguments: readonly Expression<X>[],
  operands: readonly Operand<X>[],
  modifiers: readonly Modifier<X>[],
  duration: Expression<X> | null,
  span: Span,
];
export type Modifier<X extends Extras = Standard> = readonly [
  tag: "modifier",
  kind: ModifierKind,
  argument: Expression<X> | null,
  span: Span,
];
export type Measure<X extends Extras = Standard> = readonly [
  tag: "measure",
  operand: Operand<X>,
  target: Reference<X> | null,
  span: Span,
];
export type Reset<X extends Extras = Standard> = readonly [tag: "reset", operand: Operand<X>, span: Span];
export type Barrier<X extends Extras = Standard> = readonly [
  tag: "barrier",
  operands: readonly Operand<X>[],
  span: Span,
];
export type Nop<X extends Extras = Standard> = readonly [
  tag: "nop",
  operands: readonly Operand<X>[],
  span: Span,
];
export type Delay<X extends Extras = Standard> = readonly [
  tag: "delay",
  duration: Expression<X>,
  operands: readonly Operand<X>[],
  span: Span,
];
export type Box<X extends Extras = Standard> = readonly [
  tag: "box",
  duration: Expression<X> | null,
  body: Body<X>,
  span: Span,
];

// Control flow

export type Block<X extends Extras = Standard> = readonly [tag: "block", body: Body<X>, span: Span];
export type If<X extends Extras = Standard> = readonly [
  tag: "if",
  condition: Expression<X>,
  thenBody: Body<X>,
  elseBody: Body<X>,
  span: Span,
];
export type For<X extends Extras = Standard> = readonly [
  tag: "for",
  name: string,
  type: ValueType<X>,
  iterable: Range<X> | SetLiteral<X> | Expression<X>,
  body: Body<X>,
  span: Span,
];
export type While<X extends Extras = Standard> = readonly [
  tag: "while",
  condition: Expression<X>,
  body: Body<X>,
  span: Span,
];
export type Switch<X extends Extras = Standard> = readonly [
  tag: "switch",
  target: Expression<X>,
  arms: readonly (Case<X> | Default<X>)[],
  span: Span,
];
export type Case<X extends Extras = Standard> = readonly [
  tag: "case",
  values: readonly Expression<X>[],
  body: Body<X>,
  span: Span,
];
export type Default<X extends Extras = Standard> = readonly [tag: "default", body: Body<X>, span: Span];
export type Break = readonly [tag: "break", span: Span];
export type Continue = readonly [tag: "continue", span: Span];
export type End = readonly [tag: "end", span: Span];

// Subroutines

export type Def<X extends Extras = Standard> = readonly [
  tag: "def",
  name: string,
  parameters: readonly Param<X>[],
  returnType: ValueType<X> | null,
  body: Body<X>,
  span: Span,
];
export type Param<X extends Extras = Standard> = readonly [
  tag: "param",
  name: string,
  type: ValueType<X> | QubitType<X> | ArrayRefType<X>,
  span: Span,
];
export type Extern<X extends Extras = Standard> = readonly [
  tag: "extern",
  name: string,
  parameterTypes: readonly (ValueType<X> | ArrayRefType<X>)[],
  returnType: ValueType<X> | null,
  span: Span,
];
export type Return<X extends Extras = Standard> = readonly [
  tag: "return",
  value: Value<X> | null,
  span: Span,
];

// Calibration

export type DefcalGrammar = readonly [tag: "defcalgrammar", text: string, span: Span];
export type Cal = readonly [tag: "cal", text: string, span: Span];
export type Defcal<X extends Extras = Standard> = readonly [
  tag: "defcal",
  name: string,
  arguments: readonly (Param<X> | Expression<X>)[],
  operands: readonly (Id | HardwareQubit)[],
  returnType: ValueType<X> | null,
  text: string,
  span: Span,
];

// Names and literals. A literal is never signed.

export type Id = readonly [tag: "id", name: string, span: Span];
export type HardwareQubit = readonly [tag: "hardware_qubit", number: number, span: Span];
export type IntLiteral = readonly [tag: "int", value: number, span: Span];
/** An integer from 2^53 up, as decimal digits. */
export type BigIntLiteral = readonly [tag: "bigint", digits: string, span: Span];
export type FloatLiteral = readonly [tag: "float", value: number, span: Span];
export type ImaginaryLiteral = readonly [tag: "imaginary", value: number, span: Span];
export type BoolLiteral = readonly [tag: "bool", value: boolean, span: Span];
export type BitstringLiteral = readonly [tag: "bitstring", digits: string, span: Span];
export type DurationLiteral = readonly [tag: "duration", value: number, unit: TimeUnit, span: Span];

// Compound expressions

export type Unary<X extends Extras = Standard> = readonly [
  tag: "unary",
  operator: UnaryOperator,
  operand: Expression<X>,
  span: Span,
];
export type Binary<X extends Extras = Standard> = readonly [
  tag: "binary",
  operator: BinaryOperator,
  left: Expression<X>,
  right: Expression<X>,
  span: Span,
];
export type Call<X extends Extras = Standard> = readonly [
  tag: "call",
  name: string,
  arguments: readonly Expression<X>[],
  span: Span,
];
export type Cast<X extends Extras = Standard> = readonly [
  tag: "cast",
  type: ClassicalType<X>,
  operand: Expression<X>,
  span: Span,
];
export type DurationOf<X extends Extras = Standard> = readonly [tag: "durationof", body: Body<X>, span: Span];
export type Index<X extends Extras = Standard> = readonly [
  tag: "index",
  target: Expression<X>,
  index: Subscript<X>,
  span: Span,
];

// Forms that stand only in certain places

/** Two or more comma-separated items in one pair of brackets. */
export type Indices<X extends Extras = Standard> = readonly [
  tag: "indices",
  items: readonly (Expression<X> | Range<X>)[],
  span: Span,
];
export type Range<X extends Extras = Standard> = readonly [
  tag: "range",
  start: Expression<X> | null,
  step: Expression<X> | null,
  end: Expression<X> | null,
  span: Span,
];
export type SetLiteral<X extends Extras = Standard> = readonly [
  tag: "set",
  items: readonly Expression<X>[],
  span: Span,
];
export type ArrayLiteral<X extends Extras = Standard> = readonly [
  tag: "array",
  items: readonly (Expression<X> | ArrayLiteral<X>)[],
  span: Span,
];
export type Concat<X extends Extras = Standard> = readonly [
  tag: "concat",
  parts: readonly Expression<X>[],
  span: Span,
];
export type MeasureExpr<X extends Extras = Standard> = readonly [
  tag: "measure_expr",
  operand: Operand<X>,
  span: Span,
];
export type QuantumCall<X extends Extras = Standard> = readonly [
  tag: "quantum_call",
  name: string,
  arguments: readonly Expression<X>[],
  operands: readonly Operand<X>[],
  span: Span,
];

// Types

export type ScalarType<X extends Extras = Standard> = readonly [
  tag: "scalar_type",
  kind: ScalarKind,
  size: Expression<X> | null,
  span: Span,
];
export type ComplexType<X extends Extras = Standard> = readonly [
  tag: "complex_type",
  component: ValueType<X> | null,
  span: Span,
];
export type QubitType<X extends Extras = Standard> = readonly [
  tag: "qubit_type",
  size: Expression<X> | null,
  span: Span,
];
export type ArrayType<X extends Extras = Standard> = readonly [
  tag: "array_type",
  element: ValueType<X>,
  dimensions: readonly Expression<X>[],
  span: Span,
];
/** One of `dimensions` and `rank` is `null`. */
export type ArrayRefType<X extends Extras = Standard> = readonly [
  tag: "array_ref_type",
  access: "readonly" | "mutable",
  element: ValueType<X>,
  dimensions: readonly Expression<X>[] | null,
  rank: Expression<X> | null,
  span: Span,
];

// Fields that are words

export type ScalarKind = "bit" | "int" | "uint" | "float" | "angle" | "bool" | "duration" | "stretch";
export type TimeUnit = "dt" | "ns" | "us" | "ms" | "s";
export type ModifierKind = "inv" | "pow" | "ctrl" | "negctrl";
export type UnaryOperator = "-" | "!" | "~";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**" | "&" | "|" | "^" | "<<" | ">>";
export type BinaryOperator = ArithmeticOperator | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";
export type AssignOperator = "=" | `${ArithmeticOperator}=`;

// Categories

export type Body<X extends Extras = Standard> = readonly Statement<X>[];

export type Statement<X extends Extras = Standard> =
  | VersionHeader
  | Include
  | Pragma
  | Annotated<X>
  | QubitDecl<X>
  | VarDecl<X>
  | ConstDecl<X>
  | IoDecl<X>
  | Alias<X>
  | Assign<X>
  | ExprStmt<X>
  | GateDef<X>
  | Opaque
  | GateCall<X>
  | Measure<X>
  | Reset<X>
  | Barrier<X>
  | Nop<X>
  | Delay<X>
  | Box<X>
  | Block<X>
  | If<X>
  | For<X>
  | While<X>
  | Switch<X>
  | Break
  | Continue
  | End
  | Def<X>
  | Extern<X>
  | Return<X>
  | DefcalGrammar
  | Cal
  | Defcal<X>
  | X["statement"];

export type Literal =
  | IntLiteral
  | BigIntLiteral
  | FloatLiteral
  | ImaginaryLiteral
  | BoolLiteral
  | BitstringLiteral
  | DurationLiteral;

export type Expression<X extends Extras = Standard> =
  | Id
  | HardwareQubit
  | Literal
  | Unary<X>
  | Binary<X>
  | Call<X>
  | Cast<X>
  | DurationOf<X>
  | Index<X>
  | X["expression"];

/** A name with any number of subscripts: what can be assigned to. */
export type Reference<X extends Extras = Standard> = Id | Index<X>;
/** What a gate acts on. */
export type Operand<X extends Extras = Standard> = Reference<X> | HardwareQubit;
/** What stands between the brackets of an `index`. */
export type Subscript<X extends Extras = Standard> = Expression<X> | Range<X> | SetLiteral<X> | Indices<X>;
/** What can be assigned or returned. */
export type Value<X extends Extras = Standard> = Expression<X> | MeasureExpr<X> | QuantumCall<X>;
export type Initialiser<X extends Extras = Standard> = Value<X> | ArrayLiteral<X> | Concat<X>;

/** The type of one classical value. */
export type ValueType<X extends Extras = Standard> = ScalarType<X> | ComplexType<X> | Added<X, "type">;
export type ClassicalType<X extends Extras = Standard> = ValueType<X> | ArrayType<X>;
export type Type<X extends Extras = Standard> = ClassicalType<X> | QubitType<X> | ArrayRefType<X>;

/** Any node. */
export type Node<X extends Extras = Standard> =
  | Program<X>
  | Statement<X>
  | Subscript<X>
  | Initialiser<X>
  | Type<X>
  | Concat<X>
  | Annotation
  | Modifier<X>
  | Case<X>
  | Default<X>
  | Param<X>
  | Added<X, "part">;

export type Tag = Node[0];

/** The node with a given tag: `NodeOf<"if">`. */
export type NodeOf<T extends string, X extends Extras = Standard> = Extract<
  Node<X>,
  readonly [T, ...unknown[]]
>;

/**
 * A node whose spans may be left out at any depth, as in a tree built by hand.
 * Spelled out by length, because a mapped tuple type cannot recurse.
 */
// prettier-ignore
export type Bare<N> =
  N extends readonly [infer T, Span] ? readonly [T, Span?]
  : N extends readonly [infer T, infer A, Span] ? readonly [T, Bare<A>, Span?]
  : N extends readonly [infer T, infer A, infer B, Span] ? readonly [T, Bare<A>, Bare<B>, Span?]
  : N extends readonly [infer T, infer A, infer B, infer C, Span] ? readonly [T, Bare<A>, Bare<B>, Bare<C>, Span?]
  : N extends readonly [infer T, infer A, infer B, infer C, infer D, Span]
    ? readonly [T, Bare<A>, Bare<B>, Bare<C>, Bare<D>, Span?]
  : N extends readonly [infer T, infer A, infer B, infer C, infer D, infer E, Span]
    ? readonly [T, Bare<A>, Bare<B>, Bare<C>, Bare<D>, Bare<E>, Span?]
  : N extends Tagged ? N
  : N extends readonly (infer Item)[] ? readonly Bare<Item>[]
  : N;
