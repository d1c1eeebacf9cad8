/** The flag `--input NAME=VALUE`. */
import { InvalidArgumentError, Option } from "commander";
import type { ArrayLiteral, Bare, Expression } from "../../grammar/ast";
import { choice } from "../../grammar/combinators";
import { standardGrammar } from "../../grammar/create-grammar";
import type { Result } from "../diagnostics/result";
import { evaluate } from "../evaluate/evaluate";
import type { Constant } from "../evaluate/values/plain";
import { TypedInput } from "../interpret/ports";
import { run } from "../parse/fragments";
import { transform } from "../tree/transform";

export type TypedInputs = ReadonlyMap<string, TypedInput>;

export function inputOption(): Option {
  return new Option(
    "--input <name=value>",
    "give an input a value, such as pi/2, true, 0101, 10ns or {1, 2}; may be repeated",
  ).argParser(addInput);
}

function addInput(text: string, others: TypedInputs = new Map()): TypedInputs {
  const [, name, written] = /^\s*([^=\s]+)\s*=\s*(.*?)\s*$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write NAME=VALUE.");
  if (others.has(name)) throw new InvalidArgumentError("That input already has a value.");
  return new Map(others).set(name, readValue(written));
}

/** The input's type says whether `101` is digits or a number, and whether `1/2` is a half. */
function readValue(written: string): TypedInput {
  const text = written.startsWith("[") ? written.replaceAll("[", "{").replaceAll("]", "}") : written;
  const { arrayLiteral, expression } = standardGrammar(3);
  const node = required(run(choice("value", arrayLiteral, expression), text));
  const exact = valueOf(node, (item) => required(evaluate(item)));
  const real = valueOf(node, (item) => {
    const result = evaluate(
      transform(item, { int: ([, value, span]) => ["float", value, span] }) as Bare<Expression>,
    );
    return required(result.ok ? result : evaluate(item));
  });
  return new TypedInput((type) => {
    const { kind } = type.kind === "array" ? type.element : type;
    if (type.kind === "bit" && type.size === text.length && /^[01]+$/.test(text)) return text;
    return kind === "float" || kind === "angle" || kind === "complex" ? real : exact;
  });
}

function valueOf(node: ArrayLiteral | Expression, leaf: (item: Expression) => Constant): Constant {
  return node[0] === "array" ? node[1].map((item) => valueOf(item, leaf)) : leaf(node);
}

function required<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new InvalidArgumentError(`It is no constant: ${result.error.diagnostics[0].message}.`);
}
