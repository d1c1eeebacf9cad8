import type { Body, Diagnostic, Node, Program, Result, Tagged, Version } from "qasm-combinators";
import { FIELDS, parse, run, spanOf, stripSpans } from "qasm-combinators";
import { defineDialect, type Dialect } from "qasm-combinators/dialects";
import { dialectsFor } from "qasm-combinators/editor";
import type { Parsimmon } from "qasm-combinators/grammar";
import { PROGRAM, type Sketch, type Syntax, type TreeRow } from "../protocol";

const MOST_ROWS: number = 5000;
const LONGEST_DETAIL: number = 80;
const LONGEST_TUPLES: number = 100_000;

type Field = readonly [name: string, value: unknown];

export function diagnosticsOf(result: Result<unknown>): Diagnostic[] {
  return result.ok ? result.warnings : result.error.diagnostics;
}

export function optionsOf({ source, version, dialects }: Sketch): { version?: Version; dialects: Dialect[] } {
  return { version, dialects: dialectsFor(source, dialects) };
}

export function syntaxOf(sketch: Sketch): Syntax {
  const { source, version, production } = sketch;
  const options = optionsOf(sketch);
  const dialects = options.dialects.map(({ name }) => name);
  const began = performance.now();
  if (production !== PROGRAM) {
    const { grammar } = defineDialect({ name: "chosen", version: version ?? 3, extends: options.dialects });
    const result = run((grammar as unknown as Record<string, Parsimmon.Parser<unknown>>)[production], source);
    const milliseconds = performance.now() - began;
    const tree = viewsOf(result.ok ? result.value : undefined);
    return {
      ...tree,
      diagnostics: diagnosticsOf(result),
      version: version ?? 3,
      dialects,
      inputs: [],
      milliseconds,
    };
  }
  const parsed = parse(source, options);
  const milliseconds = performance.now() - began;
  const program = (parsed.ok ? parsed.value : recovered(parsed.partial as Body, source, version)) as Program;
  const inputs = program[1]
    .map((statement) => (statement[0] === "annotated" ? statement[2] : statement))
    .flatMap((statement) => (statement[0] === "io_decl" && statement[3] === "input" ? [statement[1]] : []));
  return { ...viewsOf(program), diagnostics: [], version: program[2], dialects, inputs, milliseconds };
}

/** The statements of a faulty text, as a program. */
function recovered(statements: Body, source: string, version: Version = 3): Program {
  const [first] = statements;
  const dialect = first?.[0] === "version" ? (first[1].startsWith("2") ? 2 : 3) : version;
  return ["program", statements, dialect, { start: 0, end: source.length }];
}

/** Only its span tells a node from a list of names, such as `["id", "a"]`. */
function isParsedNode(value: unknown): value is Node {
  return (
    Array.isArray(value) && typeof value[0] === "string" && spanOf(value as unknown as Tagged) !== undefined
  );
}

function viewsOf(tree: unknown): Pick<Syntax, "rows" | "isCut" | "tuples"> {
  if (tree === undefined) return { rows: [], isCut: false, tuples: "" };
  const rows: TreeRow[] = [];
  // A long sum is deeper than the stack.
  const pending = [{ field: "", value: tree, depth: 0 }];
  while (pending.length > 0 && rows.length < MOST_ROWS) {
    const { field, value, depth } = pending.pop()!;
    const [tag, fields] = partsOf(value);
    const leaves = fields.flatMap(([name, held]) => itemsOf(held).map((item): Field => [name, item]));
    const plain = leaves.filter(([, item]) => item !== null && !Array.isArray(item));
    const detail = plain
      .map(([, item]) => (typeof item === "object" ? JSON.stringify(item) : String(item)))
      .join(", ")
      .slice(0, LONGEST_DETAIL);
    rows.push({ depth, field, tag, detail, span: isParsedNode(value) ? spanOf(value) : undefined });
    for (const [name, item] of leaves.reverse())
      if (Array.isArray(item))
        pending.push({ field: tag === "program" ? "" : name, value: item, depth: depth + 1 });
  }
  return { rows, isCut: pending.length > 0, tuples: tuplesOf(tree) };
}

/** Some productions give a list or a bare value, not a node. */
function partsOf(value: unknown): [tag: string, fields: Field[]] {
  if (!isParsedNode(value)) return [Array.isArray(value) ? "list" : typeof value, [["", value]]];
  // The fields of a dialect's node have no names.
  const names: readonly string[] = FIELDS[value[0]] ?? value.slice(1, -1).map(() => "");
  return [value[0], names.map((name, at) => [name, value[at + 1]])];
}

function itemsOf(field: unknown): readonly unknown[] {
  return Array.isArray(field) && !isParsedNode(field) ? field : [field];
}

/** The tree as JSON without spans, a statement to a line. */
function tuplesOf(tree: unknown): string {
  const json = (value: unknown): string => {
    if (isParsedNode(value)) return JSON.stringify(stripSpans(value));
    return Array.isArray(value) ? `[${value.map(json).join(",")}]` : JSON.stringify(value);
  };
  try {
    const isProgram = isParsedNode(tree) && tree[0] === "program";
    const text = isProgram
      ? `["program",[\n  ${tree[1].slice(0, MOST_ROWS).map(json).join(",\n  ")}\n],${tree[2]}]`
      : json(tree);
    const isWhole = text.length <= LONGEST_TUPLES && !(isProgram && tree[1].length > MOST_ROWS);
    return isWhole ? text : `${text.slice(0, Math.min(LONGEST_TUPLES, text.lastIndexOf("]")))}…`;
  } catch (error) {
    if (error instanceof RangeError) return "This tree is too deep to write out.";
    throw error;
  }
}
