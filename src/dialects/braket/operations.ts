/** The pragmas that act on qubits. */
import {
  build,
  choice,
  commaList,
  keyword,
  node,
  parens,
  type Parsimmon,
  type Productions,
  type Span,
} from "../../../grammar";
import type { ArrayLiteral, Expression, Operand } from "../../index";
import type { ScopeContext } from "../define";
import { CHANNELS } from "./channels";
import { type Matrix, normalised } from "./matrices";
import { matrix, readMatrix } from "./matrix-text";

export type Verbatim = readonly [tag: "braket_verbatim", span: Span];
export type Unitary = readonly [
  tag: "braket_unitary",
  matrix: ArrayLiteral,
  targets: readonly Operand[],
  span: Span,
];
export type Noise = readonly [
  tag: "braket_noise",
  channel: string,
  arguments: readonly (Expression | ArrayLiteral)[],
  targets: readonly Operand[],
  span: Span,
];

export function operation(g: Productions<3>): Parsimmon.Parser<Verbatim | Unitary | Noise> {
  const targets = commaList(g.operand);
  const channel = choice("kind of noise", ...Object.keys(CHANNELS).map(keyword));
  return choice(
    "Braket pragma",
    /** verbatim */
    build([keyword("verbatim")], (_, span) => ["braket_verbatim", span]),
    /** unitary ( matrix ) targets */
    node("braket_unitary", keyword("unitary").then(parens(matrix(g))), targets),
    /** noise kraus ( matrix,+ ) targets | noise channel ( expressionList ) targets */
    node("braket_noise", keyword("noise").then(keyword("kraus")), parens(commaList(matrix(g))), targets),
    node("braket_noise", keyword("noise").then(channel), parens(g.expressionList), targets),
  );
}

/** The Kraus operators of noise on so many qubits. */
export function krausOperators(
  [, name, args]: Noise,
  qubits: number,
  context: Pick<ScopeContext, "valueOf" | "refuse">,
): Matrix[] {
  const { valueOf, refuse } = context;
  if (name === "kraus") {
    const given = args.map((each) => readMatrix(each as ArrayLiteral, qubits, context));
    return (
      normalised(given) ??
      refuse("these are not the Kraus operators of a channel", {
        hint: "the sum of each K†K must be the identity",
      })
    );
  }
  const { operators, qubits: wanted } = CHANNELS[name];
  if (qubits !== wanted)
    refuse(`'${name}' acts on ${wanted === 1 ? "one qubit" : "two qubits"}, not on ${qubits}`);
  if (args.length !== operators.length)
    refuse(
      `'${name}' takes ${operators.length === 1 ? "one probability" : `${operators.length} probabilities`}`,
    );
  const chances = args.map((at) => {
    const chance = valueOf(at);
    return typeof chance === "number" && chance >= 0 && chance <= 1
      ? chance
      : refuse("a probability is a number from 0 to 1", { at });
  });
  return normalised(operators(...chances)) ?? refuse("these probabilities add up to more than 1");
}
