import type * as Ast from "../../grammar/ast";
import { KEYWORDS } from "../../grammar/words";
import { printProblems } from "../diagnostics/codes/print";
import { QasmError } from "../diagnostics/diagnostic";
import { SourceText } from "../diagnostics/source-text";
import { limitOf } from "../parse/options";
import { isTagged } from "../tree/children";
import { fieldsOf } from "../tree/fields";
import { isExpression, isStatement } from "../tree/guards";
import { bound, expression, subscript } from "./expressions";
import { header } from "./literals";
import { reference } from "./operands";
import { type PrintContext, type PrintOptions, indentUnit } from "./options";
import { PRIMARY } from "./precedence";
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
  const printer = createPrinter(versionFor(node, options), options);
  try {
    return anyNode(printer, node as Ast.Node);
  } catch (error) {
    // Shapes are examined only after a failure, so that sound trees do not pay for it.
    if (error instanceof TypeError || error instanceof Refusal) refuseMisshapen(node);
    throw error;
  }
}

function versionFor(
  node: Ast.Tagged,
  { grammar, version = grammar?.version }: PrintOptions<Ast.Extras>,
): Ast.Version {
  if (version === undefined) return node?.[0] === "program" && node[2] === 2 ? 2 : 3;
  if (version !== 2 && version !== 3) throw new RangeError("version is 2 or 3");
  return version;
}

function createPrinter(version: Ast.Version, options: PrintOptions<Ast.Extras>): Printer {
  const printers = new Map(Object.entries(options.printers ?? {}));
  const context: PrintContext = {
    version,
    print: (node) => anyNode(printer, node as Ast.Node),
    primary: (node) => bound(printer, node as Ast.Expression, PRIMARY),
    block: (statements) => printer.block(statements as Ast.Body),
  };
  const printer: Printer = new Printer({
    version,
    indentUnit: indentUnit(options),
    maxDepth: limitOf(options, "depth"),
    keywords: options.grammar?.keywords ?? KEYWORDS[version],
    statement: version === 2 ? qasm2Statement : qasm3Statement,
    dialect: (node) => printers.get(node[0])?.(node, context),
  });
  return printer;
}

function anyNode(printer: Printer, node: Ast.Node): string {
  if (!isTagged(node)) printer.misplaced(node, "statement");
  if (node[0] === "program") return program(printer, node);
  if (node[0] === "version") return header(node, printer.version);
  if (node[0] === "index" && printer.version === 2) return reference(printer, node);
  if (isExpression(node)) return expression(printer, node);
  if (isStatement(node) || !fieldsOf(node[0])) return printer.statement(node as Ast.Statement);
  if (printer.version === 2) refuse(printProblems.inexpressible(2, { tag: node[0] }), node);
  return part(printer, node);
}

/** Lines are joined in batches: a string built by `+` is a tree of pieces, which the collector would keep copying. */
function program(printer: Printer, [, statements]: Ast.Program): string {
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
