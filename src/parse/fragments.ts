import type { Parser } from "parsimmon";
import type { Expression, Extras, Standard, Statement, Type } from "../../grammar/ast";
import { choice } from "../../grammar/combinators";
import { type Grammar, grammarOf, standardGrammar } from "../../grammar/create-grammar";
import { failure, type Result, success } from "../diagnostics/result";
import type { ParseOptions, Source } from "./options";
import { read, readEitherWay } from "./reading";
import { readSource } from "./source";
import { grammarFor } from "./version";

export interface PrefixOptions<X extends Extras = Standard> extends ParseOptions<X> {
  /** Where in the source to begin. Spans and positions still count from the source's start. */
  readonly offset?: number | undefined;
}

export interface Prefix<T> {
  readonly node: T;
  /** The offset just past the production's last token. */
  readonly end: number;
  /** The source from `end` on. */
  readonly rest: string;
}

function runFrom<T>(
  parser: Parser<T>,
  input: Source,
  options: ParseOptions<Extras>,
  prefixAt?: number,
): Result<Prefix<T>> {
  const decoded = readSource(input, options);
  if (!decoded.ok) return decoded;
  const source = decoded.value;
  if (
    prefixAt !== undefined &&
    !(Number.isInteger(prefixAt) && prefixAt >= 0 && prefixAt <= source.text.length)
  ) {
    throw new RangeError(`the offset ${prefixAt} is not in the source`);
  }
  const grammar = grammarOf(parser) ?? grammarFor(options);
  const { value, end, errors, warnings } = readEitherWay(source, options, (nested) =>
    read({ parser, grammar, source, options, nested, prefixAt }),
  );
  if (errors.length) return failure([...errors, ...warnings]);
  return success({ node: value as T, end, rest: source.text.slice(end) }, [...decoded.warnings, ...warnings]);
}

/** Runs any production, or a Parsimmon parser made of productions, over the whole of a text. */
export function run<T>(parser: Parser<T>, source: Source, options: ParseOptions<Extras> = {}): Result<T> {
  const result = runFrom(parser, source, options);
  return result.ok ? success(result.value.node, result.warnings) : result;
}

/** Runs a production from `offset`, and stops where it ends: for OpenQASM inside other text. */
export function parsePrefix<T>(
  parser: Parser<T>,
  source: Source,
  options: PrefixOptions<Extras> = {},
): Result<Prefix<T>> {
  return runFrom(parser, source, options, options.offset ?? 0);
}

/** Parses one expression, of version 3 unless the options say otherwise. */
export function parseExpression<X extends Extras = Standard>(
  source: Source,
  options: ParseOptions<X> = {},
): Result<Expression<X>> {
  return run(grammarFor(options).expression, source, options);
}

const loneStatements: WeakMap<Grammar, Parser<Statement>> = new WeakMap();

/** Parses one statement or a version header, of version 3 unless the options say otherwise. */
export function parseStatement<X extends Extras = Standard>(
  source: Source,
  options: ParseOptions<X> = {},
): Result<Statement<X>> {
  const grammar = grammarFor(options);
  if (!loneStatements.has(grammar))
    loneStatements.set(grammar, choice("statement", grammar.versionHeader, grammar.statement));
  return run(loneStatements.get(grammar)!, source, options);
}

/** Parses one type. Only version 3 has types to write. */
export function parseType<X extends Extras = Standard>(
  source: Source,
  options: ParseOptions<X> = {},
): Result<Type<X>> {
  const grammar = grammarFor(options);
  return run((grammar.version === 3 ? (grammar as Grammar<3>) : standardGrammar(3)).type, source, options);
}
