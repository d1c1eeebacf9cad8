/** The `result` pragmas, which ask Braket's simulators for figures of the final state. */
import {
  always,
  build,
  choice,
  commaList,
  keyword,
  node,
  optional,
  orNone,
  parens,
  type Parsimmon,
  type Productions,
  repeated,
  type Span,
  symbol,
} from "../../../grammar";
import type { ArrayLiteral, Expression, Operand } from "../../index";
import type { CheckContext, PrintContext } from "../define";
import { isHermitian } from "./matrices";
import { matrix, printMatrix, readMatrix } from "./matrix-text";

/** `all` stands among operands as the name that it looks like. */
type Factor = readonly [
  tag: "braket_factor",
  name: string,
  matrix: ArrayLiteral | null,
  targets: readonly Operand[],
  span: Span,
];
type Term = readonly [
  tag: "braket_term",
  signs: readonly string[],
  weight: Expression | null,
  factors: readonly Factor[],
  span: Span,
];
export type Result = readonly [
  tag: "braket_result",
  kind: string,
  observable: readonly Term[],
  states: readonly string[],
  /** Qubits; of a gradient, parameters. */
  targets: readonly Operand[],
  span: Span,
];

const words = (label: string, text: string): Parsimmon.Parser<string> =>
  choice(label, ...text.split(" ").map(keyword));

export function result(g: Productions<3>): Parsimmon.Parser<Result> {
  const [targets, none] = [commaList(g.operand), always([])];
  const all = node("id", keyword("all"));

  /** (x | y | z | i | h) (( operand ) | all) | hermitian ( matrix ) targets */
  const factor = choice(
    "observable",
    node(
      "braket_factor",
      words("observable", "x y z i h"),
      always(null),
      choice("'(' or 'all'", parens(g.operand), all).map((one) => [one]),
    ),
    node("braket_factor", keyword("hermitian"), parens(matrix(g)), targets),
  );
  const product = factor.sepBy1(symbol("@"));

  /** (+ | -)* (number *)? factor (@ factor)* */
  const signs = repeated(choice("sign", symbol("+"), symbol("-")));
  const weight = optional(choice("number", g.integerLiteral, g.floatLiteral).skip(symbol("*")));
  const sum = build(
    [
      node("braket_term", orNone(signs), weight, product),
      orNone(repeated(node("braket_term", signs, weight, product))),
    ],
    (first, rest) => [first, ...rest],
  );

  const form = (
    kinds: string,
    observable: Parsimmon.Parser<readonly Term[]>,
    states: Parsimmon.Parser<readonly string[]>,
    operands: Parsimmon.Parser<readonly Operand[]>,
  ): Parsimmon.Parser<Result> =>
    node("braket_result", words("kind of result", kinds), observable, states, operands);

  return keyword("result").then(
    choice(
      "kind of result",
      form("state_vector", none, none, none),
      form("probability density_matrix", none, none, orNone(targets)),
      form("amplitude", none, commaList(g.stringLiteral), none),
      form("expectation variance sample", sum, none, none),
      form("adjoint_gradient", keyword("expectation").then(parens(sum)), none, targets),
    ),
  );
}

export function printResult([, kind, terms, states, targets]: Result, context: PrintContext): string {
  const list = (operands: readonly Operand[]): string => operands.map(context.print).join(", ");
  const factor = ([, name, numbers, on]: Factor): string =>
    numbers
      ? `${name}(${printMatrix(numbers, context)}) ${list(on)}`
      : list(on) === "all"
        ? `${name} all`
        : `${name}(${list(on)})`;
  const sum = terms
    .flatMap(([, signs, weight, factors]) => [
      ...signs,
      ...(weight ? [context.print(weight), "*"] : []),
      factors.map(factor).join(" @ "),
    ])
    .join(" ");
  const observable = kind === "adjoint_gradient" ? `expectation(${sum})` : sum;
  return ["result", kind, observable, states.map((state) => `"${state}"`).join(", "), list(targets)]
    .filter(Boolean)
    .join(" ");
}

export function checkResult([, kind, terms, states, targets]: Result, context: CheckContext): void {
  const { isDeclared, qubits, expression, refuse } = context;
  const named = (operands: readonly Operand[]): readonly Operand[] =>
    operands.length === 1 && operands[0][1] === "all" && !isDeclared("all") ? [] : operands;

  if (states.some((state) => !/^[01]+$/.test(state) || state.length !== states[0].length))
    refuse("the states of an amplitude are strings of 0 and 1, all of one length");
  if (kind === "adjoint_gradient") for (const parameter of named(targets)) expression(parameter);
  else qubits(named(targets));
  for (const [, , , factors] of terms) {
    qubits(factors.flatMap(([, , , on]) => named(on)));
    for (const [, , numbers, on] of factors) {
      const count = numbers && (named(on).length ? qubits(on) : 1);
      if (count && !isHermitian(readMatrix(numbers, count, context)))
        refuse("this matrix is not Hermitian", { at: numbers });
    }
  }
}
