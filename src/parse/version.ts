import type { Extras, Span, Version } from "../../grammar/ast";
import { Scanner } from "../../grammar/combinators/scanner";
import { matchEnd } from "../../grammar/combinators/trivia";
import { earlyGrammar, type Grammar, standardGrammar } from "../../grammar/create-grammar";
import { isEarlyVersion, VERSION_NUMBERS } from "../../grammar/shared";
import type { Code } from "../diagnostics/codes";
import { syntaxProblems } from "../diagnostics/codes/syntax";
import type { Problem } from "../diagnostics/problem";
import { dialectsOf } from "./dialects";
import { dialectOf, type ParseOptions } from "./options";

/** A problem and the text that it is about. */
export interface Fault {
  readonly problem: Problem<Code>;
  readonly span: Span;
}

export const VERSION_NUMBER: RegExp = /\d[\d.]*/y;
export const STRING: RegExp = /"[^"\r\n]*"|'[^'\r\n]*'/y;
const SUPPORTED: readonly (readonly [Version, RegExp])[] = ([2, 3] as const).map((version) => [
  version,
  new RegExp(VERSION_NUMBERS[version], "y"),
]);

/** The grammar that the options ask for; else that of `version`. */
export function grammarFor(options: ParseOptions<Extras>, version?: Version): Grammar {
  const dialect = dialectOf(options);
  if (dialect && options.version !== undefined && options.version !== dialect.version) {
    throw new TypeError(
      `the grammar is of version ${dialect.version}, but the version option is ${options.version}`,
    );
  }
  const stacking = dialectsOf(options)[0]?.stacking;
  const base =
    dialect ?? standardGrammar((options.version ?? version ?? stacking?.usualVersion(options)) === 2 ? 2 : 3);
  return stacking?.stack(base, options) ?? base;
}

/** The grammar of a program: by its header; else by the options; else by the library that it opens with. */
export function detectGrammar(
  text: string,
  options: ParseOptions<Extras>,
  nested: boolean,
  from: number = 0,
): Grammar | Fault {
  const scanner = new Scanner(text, {
    strict: false,
    comments: nested ? "nested" : "flat",
    maxDepth: 0,
    base: 0,
  });
  scanner.advance(from);
  const { word } = scanner;
  const hasHeader = word === "OPENQASM";
  if (!hasHeader && word !== "include") return grammarFor(options);
  scanner.advance(scanner.tokenEnd);
  const start = scanner.pos;
  if (!hasHeader) {
    const path = text.slice(start + 1, Math.max(start, matchEnd(STRING, text, start) - 1));
    const isOld = path === "qelib1.inc" || dialectsOf(options)[0]?.stacking.hasInclude(options, 2, path);
    return grammarFor(options, isOld ? 2 : path === "stdgates.inc" ? 3 : undefined);
  }

  const span = { start, end: matchEnd(VERSION_NUMBER, text, start) };
  if (span.end < 0) return grammarFor(options);
  const declared = SUPPORTED.find(([, number]) => matchEnd(number, text, start) >= 0)?.[0];
  if (!declared) return { problem: syntaxProblems.unsupported_version(text.slice(start, span.end)), span };
  // A grammar that is passed in is used as it is.
  const isEarly = !options.grammar && options.version !== 2 && isEarlyVersion(text.slice(start, span.end));
  const grammar = grammarFor(isEarly ? { ...options, grammar: earlyGrammar() } : options, declared);
  if (grammar.version === declared) return grammar;
  return { problem: syntaxProblems.version_mismatch(declared, grammar.version), span };
}
