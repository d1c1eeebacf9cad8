import type { Parser } from "parsimmon";
import type { OpaqueType, ParsedCal, ParsedDefcal, ParsedPragma } from "../../grammar/added";
import type {
  Expression,
  Extern,
  Extras,
  Node,
  Span,
  Statement,
  Tag,
  Tagged,
  Version,
} from "../../grammar/ast";
import type { Grammar } from "../../grammar/create-grammar";
import type {
  CheckContext,
  CheckLayer,
  LowerContext,
  Lowered,
  Measurement,
  Verdict,
} from "../check/dialect/interface";
import { unwrap } from "../diagnostics/result";
import type { CustomFunction } from "../evaluate/functions";
import type { Constant } from "../evaluate/values/plain";
import type { RunContext, RunLayer } from "../interpret/dialect-rules";
import type { AnyDialect } from "../parse/dialects";
import { run } from "../parse/fragments";
import { grammarFor } from "../parse/version";
import type { PrintLayer } from "../print/dialects";
import type { PrintContext } from "../print/options";
import type { TagOf } from "../tree/children";
import type { Inside } from "../tree/typing";
import { type Gates, gateSets } from "./gates";
import { PRINTERS } from "./printers";
import { type Operators, STACKING, type Syntax, type SyntaxLayer } from "./syntax";
import { validate } from "./validate";

export type { OpaqueType, ParsedCal, ParsedDefcal, ParsedPragma } from "../../grammar/added";
export type {
  CheckContext,
  LowerContext,
  Measurement,
  Remark,
  ScopeContext,
  SignatureInfo,
  TypeInfo,
} from "../check/dialect/interface";
export type { RunContext } from "../interpret/dialect-rules";
export type { PrintContext } from "../print/options";
export type { Gates } from "./gates";
export type { Operator } from "./syntax";

/** A value for the option `dialects`. Its type tells results, visitors and printers of the nodes that it adds. */
export type Dialect<X extends Extras = Extras, V extends Version = Version> = X &
  AnyDialect & {
    /** Its productions, for `run` and for Parsimmon's combinators. */
    readonly grammar: Grammar<V, X>;
  };

/** Before TypeScript has inferred the added tags, it would refuse an object that has none of the others. */
type Tolerant = { readonly [unused: symbol]: never };

type Rules<N extends Tagged, Context, Outcome> = Tolerant & {
  readonly [T in N[0]]?: (node: NoInfer<Extract<N, readonly [T, ...unknown[]]>>, context: Context) => Outcome;
};

type Own<X extends Extras> = X["statement"] | X["expression"] | NonNullable<X["type"] | X["part"]>;

/** What a dialect's nodes and names mean, and how its nodes are written. */
export interface Meaning<X extends Extras> {
  /** Gates that need no include. A program's own names win over them. */
  readonly gates?: Gates;
  /** Include files that are built in, by path. */
  readonly includes?: Readonly<Record<string, Gates>>;
  /** Functions of real numbers. */
  readonly functions?: readonly CustomFunction[];
  /** Functions that only a machine computes, as `extern` statements. A name given twice has two forms. */
  readonly externs?: string;
  readonly measurements?: readonly Measurement[];
  /** The text of each added node. A rule for a standard statement gives `undefined` to keep the usual text. */
  readonly print?: Rules<Own<X> | Statement<X>, PrintContext, string | undefined>;
  /** For a primary whose text binds less tightly than a name: an operator that binds as it does. */
  readonly precedence?: Tolerant & { readonly [T in TagOf<X["expression"]>]?: string };
  /** Replaces nodes, added or standard, with nodes that have the standard meaning. */
  readonly lower?: Rules<Node<X>, LowerContext, Lowered>;
  /** Checks a node that is not lowered. The rule of an expression gives its type. */
  readonly check?: Rules<Own<X> | Statement<X>, CheckContext, Verdict>;
  /** Runs a node that `check` has dealt with. The rule of an expression gives its value. */
  readonly run?: Rules<Own<X> | Statement<X>, RunContext, Constant | void>;
}

type NotStandard<N extends Tagged> = N extends readonly [Tag, ...unknown[]] ? never : N;

/** The added nodes among those that a parser gives. */
type NodeOf<P> = P extends Parser<infer N extends Tagged> ? NotStandard<N> : never;

type Operations<O> = {
  [T in keyof O & string]: O[T] extends { readonly fixity: "prefix" }
    ? readonly [tag: T, operand: Expression, span: Span]
    : readonly [tag: T, left: Expression, right: Expression, span: Span];
}[keyof O & string];

type Pragmas<P> = {
  [Word in keyof P]: P[Word] extends Parser<infer N extends Tagged> ? ParsedPragma<N> : never;
}[keyof P];

type Calibrations<S extends Tagged> = [S] extends [never]
  ? ParsedCal | ParsedDefcal
  : ParsedCal<Adding<S, never, never>> | ParsedDefcal<Adding<S, never, never>>;

/** The nodes that a dialect adds. Declaration files name this in the type of an exported dialect. */
export interface Adding<S extends Tagged, E extends Tagged, T extends Tagged> {
  readonly statement: S;
  readonly expression: E;
  readonly type: T;
  readonly part: Inside<S | E | T>;
}

export type Added<S, E, T, O, P, Opaque extends string, C, Base extends Extras> = Adding<
  NodeOf<S | C> | Pragmas<P> | ([C] extends [never] ? never : Calibrations<NodeOf<C>>) | Base["statement"],
  NodeOf<E> | Operations<O> | Base["expression"],
  NodeOf<T> | ([Opaque] extends [never] ? never : OpaqueType<Opaque>) | NonNullable<Base["type"]>
>;

/**
 * Gives a dialect's syntax and meaning as one value, for the option `dialects` of any function.
 * Throws a `TypeError` for a definition that is not sound.
 */
export function defineDialect<
  V extends Version = 3,
  S extends Parser<Tagged> = never,
  E extends Parser<Tagged> = never,
  T extends Parser<readonly [`${string}_type`, ...unknown[]]> = never,
  const O extends Operators = Record<never, never>,
  P extends Record<string, Parser<Tagged>> = Record<never, never>,
  const Opaque extends string = never,
  C extends Parser<Tagged> = never,
  Base extends Extras & AnyDialect = never,
>(
  definition: {
    readonly name: string;
    /** Dialects that come with this one. That is also how one value serves both versions. */
    readonly extends?: readonly Base[];
  } & Syntax<V, S, E, T, O, P, Opaque, C> &
    Meaning<Added<S, E, T, O, P, Opaque, C, Base>>,
): Dialect<Added<S, E, T, O, P, Opaque, C, Base>, V>;
export function defineDialect(given: object): unknown {
  const definition = given as Syntax &
    Meaning<Extras> & { readonly name: string; readonly extends?: readonly AnyDialect[] };
  validate(definition);
  const { name, version = 3 } = definition;
  let externs: readonly Extern[] | undefined;
  const layer = {
    ...definition,
    version,
    print: { ...PRINTERS, ...definition.print },
    gatesOf: gateSets(name, version, definition.gates, definition.includes),
    externText: definition.externs,
    externs: () => (externs ??= readExterns(definition.externs, dialect)),
  } as SyntaxLayer & PrintLayer & CheckLayer & RunLayer & { externText: string | undefined };
  const layers = [...(definition.extends ?? []).flatMap((base) => base.layers), layer];
  const dialect: AnyDialect = Object.freeze({
    name,
    layers,
    stacking: STACKING,
    get grammar() {
      return grammarFor({ dialects: [dialect], version });
    },
  });
  return dialect;
}

function readExterns(text: string | undefined, dialect: AnyDialect): readonly Extern[] {
  if (text === undefined) return [];
  const options = { dialects: [dialect], version: 3, file: `the externs of ${dialect.name}` } as const;
  const statements = unwrap(run(grammarFor(options).statements, text, options));
  if (statements.every((statement) => statement[0] === "extern")) return statements;
  throw new TypeError(`the externs of ${dialect.name} may hold only 'extern' statements`);
}
