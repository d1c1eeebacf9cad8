import type { Bare, Call, Expression, Extras, Id, Span, Version } from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { checkProblems } from "../diagnostics/codes/check";
import { limitProblems } from "../diagnostics/codes/limits";
import { typeProblems } from "../diagnostics/codes/types";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Problem } from "../diagnostics/problem";
import { failure, type Result, success } from "../diagnostics/result";
import { SourceText } from "../diagnostics/source-text";
import { suggest } from "../diagnostics/suggest";
import { parseExpression } from "../parse/fragments";
import type { ParseOptions, Source } from "../parse/options";
import { readSource } from "../parse/source";
import { grammarFor } from "../parse/version";
import { type ArithmeticOptions, builtInConstants, Evaluator } from "./evaluator";
import { fail, Fault, spanOf } from "./fault";
import { type Constant, fromConstant, toConstant } from "./values/plain";
import type { Value } from "./values/value";

/** Values by name. Only own properties count, so `constructor` is a name like any other. */
export type Bindings = Readonly<Record<string, Constant>> | ReadonlyMap<string, Constant>;

export interface EvaluateOptions extends ParseOptions<Extras>, ArithmeticOptions {
  /** What names stand for. In version 3 a whole number is an `int`. */
  readonly bindings?: Bindings | undefined;
  /** The text that a node was parsed from, which gives its errors a line and a column. */
  readonly source?: string | undefined;
}

export function bindingsToMap(bindings: object = {}): ReadonlyMap<string, unknown> {
  return bindings instanceof Map ? bindings : new Map(Object.entries(bindings));
}

class ConstantEvaluator extends Evaluator {
  readonly warnings: Diagnostic[] = [];
  private readonly constants: ReadonlyMap<string, Value>;
  private readonly bindings: ReadonlyMap<string, unknown>;

  constructor(
    private readonly text: SourceText,
    version: Version,
    options: EvaluateOptions,
  ) {
    super(version, options);
    this.constants = new Map(builtInConstants(version));
    this.bindings = bindingsToMap(options.bindings);
  }

  protected name([, name]: Id): Value {
    if (this.bindings.has(name)) {
      return (
        fromConstant(this.bindings.get(name), this.version === 2) ?? fail(typeProblems.invalid_binding(name))
      );
    }
    const similar = (): string | undefined =>
      suggest(name, [...this.bindings.keys(), ...this.constants.keys()]);
    return this.constants.get(name) ?? fail(checkProblems.undeclared_name(name, { similar: similar() }));
  }

  protected call(node: Call): Value {
    const [, name, args] = node;
    const callee = this.functions.get(name);
    if (!callee)
      fail(checkProblems.unknown_function(name, { similar: suggest(name, [...this.functions.keys()]) }));
    return this.builtIn(
      node,
      callee,
      args.map((argument) => this.evaluate(argument)),
    );
  }

  protected other(): Value {
    return fail(typeProblems.not_constant("evaluate"));
  }

  warn(problem: Problem<Code>, span: Span): void {
    this.warnings.push(this.text.diagnose(problem, span));
  }
}

/** `evaluate`, with the type kept: `showValue` gives its text. */
export function evaluateTyped(
  expression: Source | Bare<Expression>,
  options: EvaluateOptions = {},
): Result<Value> {
  const { version } = grammarFor(options);
  const isText = !Array.isArray(expression);
  const decoded = isText
    ? readSource(expression as Source, options)
    : success(new SourceText(options.source ?? "", options));
  if (!decoded.ok) return decoded;
  const text = decoded.value;
  const parsed = isText ? parseExpression(text.text, options) : success(expression);
  if (!parsed.ok) return parsed;
  const node = parsed.value as Expression;
  const evaluator = new ConstantEvaluator(text, version, options);
  try {
    const value = evaluator.evaluate(node);
    if (value.data === undefined) fail(typeProblems.not_constant("evaluate"), node);
    return success(value, [...decoded.warnings, ...parsed.warnings, ...evaluator.warnings]);
  } catch (thrown) {
    if (thrown instanceof Fault && thrown.problem)
      return failure([text.diagnose(thrown.problem, thrown.span!)]);
    // Only a tree built by hand can nest deeper than the parser's limit.
    if (!(thrown instanceof RangeError) || isText) throw thrown;
    return failure([
      text.diagnose(limitProblems.limit_exceeded("this expression nests too deeply"), spanOf(node)),
    ]);
  }
}

/**
 * The value of a constant expression, given as text or as a node, under the arithmetic of `version`
 * (3 by default). A division by zero or an argument outside a function's domain is a located error.
 */
export function evaluate(expression: Source | Bare<Expression>, options?: EvaluateOptions): Result<Constant> {
  const result = evaluateTyped(expression, options);
  return result.ok ? success(toConstant(result.value), result.warnings) : result;
}
