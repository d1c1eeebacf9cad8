import type * as Ast from "../../grammar/ast";
import { OPERATORS } from "../../grammar/operators";
import { isEarlyVersion } from "../../grammar/shared";
import { KEYWORDS, LATE_KEYWORDS } from "../../grammar/words";
import { printProblems } from "../diagnostics/codes/print";
import { QasmError } from "../diagnostics/diagnostic";
import { SourceText } from "../diagnostics/source-text";
import { layersOf, rulesByTag, usualVersion } from "../parse/dialects";
import { limitOf } from "../parse/options";
import { grammarFor } from "../parse/version";
import { isTagged } from "../tree/children";
import { fieldsOf } from "../tree/fields";
import { isExpression, isStatement } from "../tree/guards";
import type { PrintLayer } from "./dialects";
import { bound, expression, subscript } from "./expressions";
import { header } from "./literals";
import { reference } from "./operands";
import { indentUnit, type PrintOptions } from "./options";
import { levelOf, precedenceOf, PRIMARY } from "./precedence";
import { Printer } from "./printer";
import { qasm2Statement } from "./qasm2";
import { annotation, arm, modifier, qasm3Statement } from "./qasm3";
import { Refusal, refuse } from "./refusal";
import { refuseMisshapen } from "./shape";
import { parameter } from "./subroutines";
import { classicalType, parameterType } from "./types";
import { aliasValue, initialiser } from "./values";

const BATCH: number = 128;

/**
 * Writes a node, parsed or built by hand, as text that parses back to it. A program ends in a line end.
 * Throws a `QasmError` for a node that the version cannot express, or whose text would read as something else.
 *
 * @example print(["binary", "*", ["binary", "+", ["id", "a"], ["int", 1]], ["float", 2]]) // (a + 1) * 2.0
 */
export function print(node: Ast.Node | Ast.Bare<Ast.Node>, options?: PrintOptions): string;
/** The same for a dialect. Inferring its nodes is slow, so standard trees have the signature above. */
export function print<X extends Ast.Extras = Ast.Standard>(
  node: Ast.Node<X> | Ast.Bare<Ast.Node<X>>,
  options?: PrintOptions<X>,
): string;
export function print(node: Ast.Tagged, options: PrintOptions<Ast.Extras> = {}): string {
  try {
    return printOrRefuse(node, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const diagnostic = error.diagnose(new SourceText(options.source ?? "", options));
    throw new QasmError([options.source === undefined ? { ...diagnostic, line: 1, column: 1 } : diagnostic]);
  }
}

/** `print`, for callers that place a `Refusal` themselves. */
export function printOrRefuse(node: Ast.Tagged, options: PrintOptions<Ast.Extras>): string {
  return printerFor(versionFor(node, options), options)(node);
}

/** `printOrRefuse` for many nodes, up to the first refusal. */
export function printerFor(
  version: Ast.Version,
  options: PrintOptions<Ast.Extras>,
): (node: Ast.Tagged) => string {
  const printer = createPrinter(version, options);
  return (node) => {
    try {
      return anyNode(printer, node as Ast.Node);
    } catch (error) {
      // Shapes are examined only after a failure, so that sound trees do not pay for it.
      if (error instanceof TypeError || error instanceof Refusal) refuseMisshapen(node);
      throw error;
    }
  };
}

function versionFor(node: Ast.Tagged, options: PrintOptions<Ast.Extras>): Ast.Version {
  const { grammar, version = grammar?.version } = options;
  if (version === undefined) return node?.[0] === "program" ? (node[2] === 2 ? 2 : 3) : usualVersion(options);
  if (version !== 2 && version !== 3) throw new RangeError("version is 2 or 3");
  return version;
}

/** `syntax` differs from the program's version only inside a dialect's node. */
function createPrinter(
  version: Ast.Version,
  options: PrintOptions<Ast.Extras>,
  syntax: Ast.Version = version,
): Printer {
  const layers = layersOf<PrintLayer>(options, version);
  const grammar = layers.length > 0 ? grammarFor({ ...options, version }) : undefined;
  const own = { name: "", version, print: options.printers } as PrintLayer;
  const rules = rulesByTag([...layers, own], (layer) => layer.print);
  const precedence = precedenceOf(
    grammar && syntax === version ? grammar.recipe.operators : OPERATORS[syntax],
    syntax === version ? layers.flatMap((layer) => Object.entries(layer.precedence ?? {})) : [],
  );
  let borrowing: Printer | undefined;
  const dialect = (node: Ast.Tagged): string | undefined => {
    const level = levelOf(node, precedence);
    for (const [rule] of rules.get(node[0]) ?? []) {
      const text = rule(node, {
        version,
        print: (part) => anyNode(printer, part as Ast.Node),
        primary: (part) => bound(printer, part as Ast.Expression, PRIMARY),
        operand: (part, mayBeEqual) =>
          bound(printer, part as Ast.Expression, Math.min(PRIMARY, mayBeEqual === true ? level : level + 1)),
        asVersion3: (part) =>
          anyNode(
            syntax === 3 ? printer : (borrowing ??= createPrinter(version, options, 3)),
            part as Ast.Node,
          ),
        block: (statements) => printer.block(statements as Ast.Body),
      });
      if (text !== undefined) return text;
    }
    return undefined;
  };
  const standard = syntax === 2 ? qasm2Statement : qasm3Statement;
  // A node that a dialect hands back to be written in version 3 must not come to the same rule again.
  const isOffered = syntax === version && layers.length > 0;
  const printer: Printer = new Printer({
    version: syntax,
    indentUnit: indentUnit(options),
    maxDepth: limitOf(options, "depth"),
    language: { version, keywords: (grammar ?? options.grammar)?.keywords ?? KEYWORDS[version] },
    precedence,
    statement: isOffered
      ? (printer, node) =>
          (rules.has(node?.[0]) && isStatement(node) ? dialect(node) : undefined) ?? standard(printer, node)
      : standard,
    dialect,
  });
  return printer;
}

function anyNode(printer: Printer, node: Ast.Node): string {
  if (!isTagged(node)) printer.misplaced(node, "statement");
  if (node[0] === "gate_call") return printer.statement(node);
  if (node[0] === "program") return program(printer, node);
  if (node[0] === "version") return header(node, printer.version);
  if (node[0] === "index" && printer.version === 2) return reference(printer, node);
  if (isExpression(node) || printer.precedence.added.has(node[0]))
    return expression(printer, node as Ast.Expression);
  if (isStatement(node) || !fieldsOf(node[0])) return printer.statement(node as Ast.Statement);
  if (printer.version === 2) refuse(printProblems.inexpressible(2, { tag: node[0] }), node);
  return part(printer, node);
}

/** Lines are joined in batches: a string built by `+` is a tree of pieces, which the collector would keep copying. */
function program(printer: Printer, [, statements]: Ast.Program): string {
  const [first] = statements;
  if (first?.[0] === "version" && isEarlyVersion(first[1])) printer.allowNames(LATE_KEYWORDS);
  const batches: string[] = [];
  for (let from = 0; from < statements.length; from += BATCH) {
    const end = Math.min(from + BATCH, statements.length);
    let batch = "";
    for (let at = from; at < end; at++) {
      const node = statements[at];
      batch += at === 0 && node[0] === "version" ? header(node, printer.version) : printer.statement(node);
      if (at + 1 < end) batch += "\n";
    }
    batches.push([batch, ""].join("\n"));
  }
  return batches.join("");
}

/** The nodes that stand only inside others. */
function part(printer: Printer, node: Ast.Node): string {
  switch (node[0]) {
    case "annotation":
      return annotation(printer, node);
    case "modifier":
      return modifier(printer, node);
    case "case":
    case "default":
      return arm(printer, node);
    case "param":
      return parameter(printer, node);
    case "indices":
    case "range":
    case "set":
      return subscript(printer, node);
    case "concat":
      return aliasValue(printer, node);
    case "array":
    case "measure_expr":
    case "quantum_call":
      return initialiser(printer, node);
    case "qubit_type":
    case "array_ref_type":
      return parameterType(printer, node);
    default:
      return classicalType(printer, node as Ast.ClassicalType);
  }
}
