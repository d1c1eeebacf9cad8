// What the two versions spell alike.
import type { Parser } from "parsimmon";
import type {
  Body,
  Expression,
  GateDef,
  Index,
  Operand,
  Reset,
  ScalarType,
  Span,
  Statement,
  Subscript,
  Version,
  VersionHeader,
} from "./ast";
import { build, keyword, node, orNone, parens, symbol, token, tuple } from "./combinators";

export const semicolon: Parser<";"> = symbol(";");
export const arrow: Parser<"->"> = symbol("->");

/** The version numbers that each grammar reads. */
export const VERSION_NUMBERS: Readonly<Record<Version, RegExp>> = {
  2: /0*2(?:\.0+)?(?![\d.])/,
  3: /0*3(?:\.0*[012])?(?![\d.])/,
};

/** Whether a header announces 3.0 or 3.1, in which the `LATE_KEYWORDS` are still names. */
export function isEarlyVersion(number: string): boolean {
  return /^0*3(?:\.0*[01])?$/.test(number);
}

/** OPENQASM number ; */
export function versionHeader(number: Parser<string>): Parser<VersionHeader> {
  return node("version", keyword("OPENQASM").then(number).skip(semicolon));
}

export function versionNumber(version: Version): Parser<string> {
  return token("version number", VERSION_NUMBERS[version], "0");
}

/** Text on one line between two of `quote`. It has no escapes. */
export function quoted(quote: '"' | "'"): Parser<string> {
  const pattern = new RegExp(`${quote}[^${quote}\\r\\n\\t]+${quote}`);
  return token("string", pattern, quote).map((text) => text.slice(1, -1));
}

/** creg name size, as the name and a `bit` type */
export function creg(
  name: Parser<string>,
  size: Parser<Expression | null>,
): Parser<readonly [string, ScalarType]> {
  return build([keyword("creg").then(name), size], (name, size, span) => [
    name,
    tuple("scalar_type", "bit", size, span),
  ]);
}

type List = <T>(item: Parser<T>) => Parser<readonly T[]>;

/** (( name,* ))? */
export function gateParameters(name: Parser<string>, list: List): Parser<readonly string[]> {
  return orNone(parens(orNone(list(name))));
}

/** gate name gateParameters name,+ body */
export function gateDefinition(name: Parser<string>, list: List, body: Parser<Body>): Parser<GateDef> {
  return node("gate_def", keyword("gate").then(name), gateParameters(name, list), list(name), body);
}

/** reset operand ; */
export function reset(operand: Parser<Operand>): Parser<Reset> {
  return node("reset", keyword("reset").then(operand).skip(semicolon));
}

/** header? statement* */
export function program<const V extends Version>(
  version: V,
  header: Parser<VersionHeader | null>,
  statements: Parser<readonly Statement[]>,
): Parser<readonly ["program", readonly Statement[], V, Span]> {
  return build([header, statements], (first, rest, span) =>
    tuple("program", first ? ([first] as Statement[]).concat(rest) : rest, version, span),
  );
}

export function toIndex(target: Expression, index: Subscript, span: Span): Index {
  return tuple("index", target, index, span);
}
