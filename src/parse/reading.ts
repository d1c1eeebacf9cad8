import type { Parser } from "parsimmon";
import type { Extras } from "../../grammar/ast";
import { FAIL } from "../../grammar/combinators/failure";
import { mayNestComments } from "../../grammar/combinators/trivia";
import { fromStart, whole } from "../../grammar/combinators/whole";
import { type Grammar, grammarOf } from "../../grammar/create-grammar";
import { syntaxProblems } from "../diagnostics/codes/syntax";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { SourceText } from "../diagnostics/source-text";
import { HostRecovery } from "./errors/hosts";
import { diagnose } from "./errors/recovery";
import { limitOf, type ParseOptions, scanSettings } from "./options";

/** One run of one parser over one text. */
export interface Task<T> {
  readonly parser: Parser<T>;
  readonly grammar: Grammar;
  readonly source: SourceText;
  readonly options: ParseOptions<Extras>;
  /** Whether block comments nest. */
  readonly nested: boolean;
  /** Read only a prefix, from this offset. */
  readonly prefixAt?: number;
  /** End at the first error. */
  readonly onlyFirstError?: boolean;
}

export interface Reading<T> {
  /** After errors, what was recovered. */
  readonly value: T | undefined;
  readonly errors: Diagnostic[];
  /** Where the last token ended. */
  readonly end: number;
  /** Where a comment first opened inside another, or -1. */
  readonly nestedCommentAt: number;
}

export function read<T>(task: Task<T>): Reading<T> & { readonly recovery: HostRecovery } {
  const { parser, grammar, source, options, prefixAt } = task;
  const settings = scanSettings(options, grammar.version, task.nested, source.base);
  const recovery = new HostRecovery(
    source,
    grammar,
    settings,
    limitOf(options, "errors"),
    task.onlyFirstError ?? false,
  );
  recovery.followsScanner = !grammarOf(parser) && !options.grammar;
  recovery.nestsAsLastResort = task.nested && maySwitchToNested(options);
  // The text after a prefix is a host's, which recovery would misread.
  const isWhole = prefixAt === undefined;
  const step = isWhole ? whole(parser) : fromStart(parser);
  const { scanner, value } = recovery.read(source.text, prefixAt ?? 0, step, isWhole);
  const { end, nestedCommentAt } = scanner;
  return {
    value: value === FAIL ? undefined : value,
    errors: recovery.errors,
    end,
    nestedCommentAt,
    recovery,
  };
}

/** Whether block comments nest in the first reading of a text. */
export function nestsAtFirst({ nestedComments, strict }: ParseOptions<Extras>): boolean {
  return nestedComments === true && !strict;
}

/** Unless the options choose, a text that does not parse as the specification reads it is read with nested comments. */
export function maySwitchToNested({ nestedComments, strict }: ParseOptions<Extras>): boolean {
  return nestedComments === undefined && !strict;
}

/** Whether the errors of the nested reading make it the better one. */
export function nestedIsBetter(flat: readonly Diagnostic[], nested: readonly Diagnostic[]): boolean {
  return nested.length < flat.length && !nested.some(({ code }) => code === "unclosed_comment");
}

export function nestedCommentWarning(source: SourceText, at: number): Diagnostic {
  return diagnose(source, { problem: syntaxProblems.nested_comment(), span: { start: at, end: at + 2 } });
}

/** Reads a fragment's block comments as those of a program are read. */
export function readEitherWay<T>(
  source: SourceText,
  options: ParseOptions<Extras>,
  readAs: (nested: boolean) => Reading<T>,
): Reading<T> & { readonly warnings: Diagnostic[] } {
  const { value, errors, end, nestedCommentAt } = readAs(nestsAtFirst(options));
  const first = { value, errors, end, nestedCommentAt, warnings: [] };
  if (errors.length === 0 || !maySwitchToNested(options) || !mayNestComments(source.text)) return first;
  const second = readAs(true);
  if (second.nestedCommentAt < 0 || !nestedIsBetter(errors, second.errors)) return first;
  return { ...second, warnings: [nestedCommentWarning(source, second.nestedCommentAt)] };
}
