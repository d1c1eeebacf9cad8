import type { Parser } from "parsimmon";
import type { Span } from "../ast";
import { FAIL } from "./failure";
import { symbolKey } from "./keys";
import { adopt, around, inOrder, type Step } from "./production";
import { symbol } from "./tokens";
import { tuple } from "./tuples";

/** A parser for each of a tuple of values. */
export type Parsers<Values extends readonly unknown[]> = { [K in keyof Values]: Parser<Values[K]> };

type Make<T> = (...valuesThenSpan: unknown[]) => T;

/** Up to five parts are read into locals, so that a sequence allocates nothing but its result. */
function sequence<T>(parsers: readonly Parser<unknown>[], make: Make<T>, tag?: string): Parser<T> {
  const parts = parsers.map(adopt);
  return inOrder(parts, (self): Step<T> => {
    const rule = self.rule ?? tag;
    const count = parts.length;
    const [first, second, third, fourth, fifth, ...others] = parts.map((part) => part.step);
    return (scanner) => {
      const start = scanner.pos;
      const a = first(scanner);
      if (a === FAIL) return scanner.abandon(rule, start);
      if (count === 1) return make(a, scanner.span(start));
      const b = second(scanner);
      if (b === FAIL) return scanner.abandon(rule, start);
      if (count === 2) return make(a, b, scanner.span(start));
      const c = third(scanner);
      if (c === FAIL) return scanner.abandon(rule, start);
      if (count === 3) return make(a, b, c, scanner.span(start));
      const d = fourth(scanner);
      if (d === FAIL) return scanner.abandon(rule, start);
      if (count === 4) return make(a, b, c, d, scanner.span(start));
      const e = fifth(scanner);
      if (e === FAIL) return scanner.abandon(rule, start);
      if (count === 5) return make(a, b, c, d, e, scanner.span(start));
      const rest: unknown[] = [];
      for (const step of others) {
        const value = step(scanner);
        if (value === FAIL) return scanner.abandon(rule, start);
        rest.push(value);
      }
      return make(a, b, c, d, e, ...rest, scanner.span(start));
    };
  });
}

/** Parts in order, as the node `[tag, ...their values, span]`. */
export function node<const Tag extends string, Fields extends readonly [unknown, ...unknown[]]>(
  tag: Tag,
  ...parts: Parsers<Fields>
): Parser<readonly [Tag, ...Fields, Span]> {
  const byCount: Make<unknown>[] = [
    (a, span) => tuple(tag, a, span),
    (a, b, span) => tuple(tag, a, b, span),
    (a, b, c, span) => tuple(tag, a, b, c, span),
  ];
  const make: Make<unknown> = byCount[parts.length - 1] ?? tuple.bind(null, tag);
  return sequence(parts, make, tag) as Parser<readonly [Tag, ...Fields, Span]>;
}

/** Parts in order, then a function of their values and span: for a node whose fields are not in text order. */
export function build<Values extends readonly [unknown, ...unknown[]], const T>(
  parts: readonly [...Parsers<Values>],
  make: (...valuesThenSpan: [...Values, Span]) => T,
): Parser<T> {
  return sequence(parts, make as unknown as Make<T>);
}

function enclosed<T>(open: string, inner: Parser<T>, close: string): Parser<T> {
  const content = adopt(inner);
  const openKey = symbolKey(open);
  const closeKey = symbolKey(close);
  const openLabel = `'${open}'`;
  const closeLabel = `'${close}'`;
  return inOrder([adopt(symbol(open))], (): Step<T> => {
    const { step } = content;
    return (scanner) => {
      const start = scanner.pos;
      if (scanner.key !== openKey) return scanner.fail(openLabel);
      scanner.descend();
      scanner.advance(start + 1);
      const value = step(scanner);
      scanner.depthLeft++;
      if (value !== FAIL) {
        if (scanner.key === closeKey) {
          scanner.advance(scanner.tokenEnd);
          return value;
        }
        scanner.fail(closeLabel);
      }
      if (scanner.mismatch.opener < 0) scanner.mismatch.opener = start;
      return FAIL;
    };
  });
}

/** `( inner )`. Like every bracket, it counts as one level of nesting. */
export function parens<T>(inner: Parser<T>): Parser<T> {
  return enclosed("(", inner, ")");
}

/** `[ inner ]` */
export function brackets<T>(inner: Parser<T>): Parser<T> {
  return enclosed("[", inner, "]");
}

/** `{ inner }` */
export function braces<T>(inner: Parser<T>): Parser<T> {
  return enclosed("{", inner, "}");
}

/** Counts `inner` as one level of nesting, for recursion without brackets. A brace counts itself. */
export function nested<T>(inner: Parser<T>): Parser<T> {
  const brace = symbolKey("{");
  return around(inner, (step) => (scanner) => {
    if (scanner.key === brace) return step(scanner);
    scanner.descend();
    const value = step(scanner);
    scanner.depthLeft++;
    return value;
  });
}
