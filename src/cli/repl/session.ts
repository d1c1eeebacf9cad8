import type { Parser } from "parsimmon";
import type { Program, Tagged, Version } from "../../../grammar/ast";
import type { Grammar } from "../../../grammar/create-grammar";
import { check } from "../../check/check";
import { evaluateTyped } from "../../evaluate/evaluate";
import { libraryOf } from "../../check/library";
import type { QasmSymbol } from "../../check/symbols";
import { showValue } from "../../evaluate/values/plain";
import { loadProgram } from "../../interpret/loads";
import type { LoadOptions } from "../../interpret/options";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { failure, type Result, success } from "../../diagnostics/result";
import { SourceText } from "../../diagnostics/source-text";
import type { AnyDialect } from "../../parse/dialects";
import { parse } from "../../parse/parse";
import { read } from "../../parse/reading";
import { grammarFor } from "../../parse/version";
import { spanOf } from "../../tree";
import type { Io } from "../io";
import type { SourceFlags } from "../options";

/** A program that has passed the checker. */
interface Snapshot {
  readonly text: string;
  /** What diagnostics call it, and what its includes are found from. */
  readonly file: string;
  readonly dialects: readonly AnyDialect[] | undefined;
  readonly program: Program;
  readonly symbols: readonly QasmSymbol[];
  readonly warnings: readonly Diagnostic[];
}

const TYPED: string = "<repl>";
/** An expression with one of these faults has no value yet, which is no error at a prompt. */
const NO_VALUE_YET: readonly string[] = ["undeclared_name", "unknown_function", "not_constant"];

const PRELUDE_STATEMENTS: number = 2;
const preludeOf = (version: Version): string => `OPENQASM ${version}.0;\ninclude "${libraryOf(version)}";\n`;

/** One growing program. Every change is checked first, and one that fails leaves it as it was. */
export class Session {
  private readonly snapshots: Snapshot[] = [];

  constructor(
    version: Version,
    private readonly optionsFor: (file: string) => LoadOptions,
    private readonly flags: SourceFlags = {},
  ) {
    this.start(version, flags.dialects);
  }

  get current(): Snapshot {
    return this.snapshots.at(-1)!;
  }

  get version(): Version {
    return this.current.program[2];
  }

  get grammar(): Grammar {
    return grammarFor(this.options);
  }

  get options(): LoadOptions {
    return { ...this.optionsFor(this.current.file), version: this.version, dialects: this.current.dialects };
  }

  /** Begins an empty program with the standard gates. */
  start(version: Version, dialects: Snapshot["dialects"] = this.snapshots.at(-1)?.dialects): void {
    this.replace(preludeOf(version), TYPED, dialects);
  }

  replace(
    text: string,
    file: string,
    dialects: Snapshot["dialects"] = this.snapshots.at(-1)?.dialects,
  ): Result<Snapshot> {
    const result = check(text, { ...this.optionsFor(file), dialects });
    if (!result.ok) return result;
    const ended = /[\r\n]$/.test(text) ? text : `${text}\n`;
    this.snapshots.push({
      text: ended,
      file,
      dialects,
      program: result.value.program as Program,
      symbols: result.value.symbols,
      warnings: result.warnings,
    });
    return success(this.current, result.warnings);
  }

  /** Adds statements, and gives the warnings that are new. */
  add(input: string, dialects: Snapshot["dialects"] = this.current.dialects): Result<Snapshot> {
    const { text, file, warnings } = this.current;
    const [before, added] = this.continuation(input, dialects);
    if (before === text && added.trim() === "") return success(this.current);
    const known = new Set(warnings.map((warning) => JSON.stringify(warning)));
    const isNew = (diagnostic: Diagnostic): boolean => !known.has(JSON.stringify(diagnostic));
    const result = this.replace(before + added, file, dialects);
    return result.ok
      ? success(result.value, result.warnings.filter(isNew))
      : failure(result.error.diagnostics.filter(isNew));
  }

  /** Adds statements and reports on them. Those that are refused get a second chance in a dialect. */
  enter(io: Io, input: string): Promise<Snapshot | undefined> {
    const [before, added] = this.continuation(input, this.current.dialects);
    const source = new SourceText(before + added, { file: this.current.file });
    return this.attempt(io, source, (dialects) => this.add(input, dialects));
  }

  /** Makes a text the program, in the same way. */
  open(io: Io, source: SourceText): Promise<Snapshot | undefined> {
    return this.attempt(io, source, (dialects) => this.replace(source.text, source.file!, dialects));
  }

  private async attempt(
    io: Io,
    source: SourceText,
    retry: (dialects: Snapshot["dialects"]) => Result<Snapshot>,
  ): Promise<Snapshot | undefined> {
    const { dialects } = this.current;
    const { length } = this.snapshots;
    const result = retry(dialects);
    if (result.ok) return io.accept(result);
    const trial: typeof retry = (others) => {
      const outcome = retry(others);
      this.snapshots.length = length;
      return outcome;
    };
    const choice = { ...this.flags, dialects };
    return (await import("../fallback")).fallBack(io, {
      refusal: result,
      source,
      choice,
      retry,
      trial,
      flag: ":dialect",
    });
  }

  /** Whether more lines could make sound statements of the input. */
  isUnfinished(input: string): boolean {
    const { options } = this;
    const [before, added, version] = this.continuation(input, options.dialects);
    const [source, grammar] = [
      new SourceText(before + added),
      grammarFor({ version, dialects: options.dialects }),
    ];
    const parser = grammar.program as Parser<Program>;
    return read({
      parser,
      grammar,
      source,
      options,
      nested: options.nestedComments === true,
      onlyFirstError: true,
    }).recovery.firstIsEnd;
  }

  undo(): boolean {
    return this.snapshots.length > 1 && this.snapshots.pop() !== undefined;
  }

  /** The text of an expression's value at the end of the program; `undefined` if it has none yet. */
  valueOf(input: string): Result<string | undefined> {
    const { options, version } = this;
    const extended = `${this.current.text}${input}\n;`;
    const loaded = version === 3 ? loadProgram(extended, options) : undefined;
    const fresh = (diagnostics: Diagnostic[]): Diagnostic[] =>
      diagnostics.filter(({ file, start }) => file === options.file && start >= this.current.text.length);
    if (loaded?.ok) return success(loaded.value.lastValue && showValue(loaded.value.lastValue));
    const faults = fresh(loaded?.error.diagnostics ?? []).filter(({ code }) => code !== "unsupported");
    // If the program is no circuit, its constants are still known.
    const bindings = new Map(
      this.current.symbols.flatMap(({ name, value, scope }) =>
        value !== undefined && scope.kind === "global" ? [[name, value] as const] : [],
      ),
    );
    const result = faults.length ? failure(faults) : evaluateTyped(input, { ...options, bindings });
    if (result.ok) return success(showValue(result.value), result.warnings);
    return NO_VALUE_YET.includes(result.error.code) ? success(undefined) : result;
  }

  /**
   * The text to go on from and the text to add. A pasted program brings its own header and library, which
   * are here already; and while nothing has been typed, its header picks the version.
   */
  private continuation(
    input: string,
    dialects: LoadOptions["dialects"],
  ): [before: string, added: string, version: Version] {
    const parsed = parse(
      input,
      /\bOPENQASM\b/.test(input) ? { dialects } : { dialects, version: this.version },
    );
    if (!parsed.ok) return [this.current.text, input, this.version];
    const [, statements, version] = parsed.value;
    const isEmpty = this.current.file === TYPED && this.current.program[1].length === PRELUDE_STATEMENTS;
    if (version !== this.version && !isEmpty) return [this.current.text, input, this.version];
    const before = isEmpty
      ? this.current.text.replace(preludeOf(this.version), preludeOf(version))
      : this.current.text;
    const hasLibrary = isEmpty || this.current.program[1].some((statement) => isLibrary(statement, version));
    const repeated = statements.filter(
      (statement) => statement[0] === "version" || (hasLibrary && isLibrary(statement, version)),
    );
    const added = repeated.reduceRight(
      (text, statement) =>
        text.slice(0, spanOf(statement)!.start) + text.slice(spanOf(statement)!.end).trimStart(),
      input,
    );
    return [before, added, version];
  }
}

function isLibrary(statement: Tagged, version: Version): boolean {
  return statement[0] === "include" && statement[1] === libraryOf(version);
}
