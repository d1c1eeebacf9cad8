import type { ArrayLiteral, Bare, Expression } from "../../grammar/ast";
import { choice } from "../../grammar/combinators";
import { standardGrammar } from "../../grammar/create-grammar";
import { QasmError } from "../diagnostics/diagnostic";
import { type Result, success, unwrap } from "../diagnostics/result";
import { evaluate } from "../evaluate/evaluate";
import type { Constant } from "../evaluate/values/plain";
import { run } from "../parse/fragments";
import { transform } from "../tree/transform";
import { WrittenInput } from "./ports";

/**
 * Reads what a person typed for an `input`: a constant expression, or a list in braces or brackets. The input's type
 * will say whether `101` is digits or a number, and whether `1/2` is a half.
 */
export function parseInput(text: string): Result<WrittenInput> {
  const written = text.trim();
  const braced = written.startsWith("[") ? written.replaceAll("[", "{").replaceAll("]", "}") : written;
  const { arrayLiteral, expression } = standardGrammar(3);
  try {
    const node = unwrap(run(choice("value", arrayLiteral, expression), braced));
    const exact = (item: Expression): Constant => unwrap(evaluate(item, { source: braced }));
    const real = (item: Expression): Constant => {
      const result = evaluate(
        transform(item, { int: ([, value, span]) => ["float", value, span] }) as Bare<Expression>,
      );
      return result.ok ? result.value : exact(item);
    };
    return success(new WrittenInput(written, valueOf(node, exact), valueOf(node, real)));
  } catch (thrown) {
    if (thrown instanceof QasmError) return { ok: false, error: thrown };
    throw thrown;
  }
}

function valueOf(node: ArrayLiteral | Expression, leaf: (item: Expression) => Constant): Constant {
  return node[0] === "array" ? node[1].map((item) => valueOf(item, leaf)) : leaf(node);
}
