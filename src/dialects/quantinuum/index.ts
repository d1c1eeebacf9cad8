import Parsimmon from "parsimmon";
import {
  always,
  build,
  choice,
  commaList,
  type Expression,
  keyword,
  nested,
  node,
  type OperatorLevel,
  orNone,
  parens,
  precedence,
  type Reference,
  symbol,
  type Tagged,
} from "../../../grammar";
import { spanOf } from "../../index";
import { defineDialect } from "../define";
import { assign, declareExternal, translate } from "./arithmetic";
import { HQSLIB1, HQSLIB1_DEV, NATIVE } from "./gates";

/** Loosest first. Between registers `^` is xor; in a gate's arguments it stays a power. */
const OPERATORS: readonly OperatorLevel[] = [
  { fixity: "left", operators: ["|"] },
  { fixity: "left", operators: ["^"] },
  { fixity: "left", operators: ["&"] },
  { fixity: "left", operators: ["<<", ">>"] },
  { fixity: "left", operators: ["+", "-"] },
  { fixity: "left", operators: ["*", "/"] },
  { fixity: "prefix", operators: ["-", "~"] },
  { fixity: "right", operators: ["**"] },
];
const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="] as const;

/** The extended OpenQASM 2 of Quantinuum's machines, as pytket reads and writes it. */
export const quantinuum = defineDialect({
  name: "quantinuum",
  version: 2,
  gates: NATIVE,
  includes: { "hqslib1.inc": HQSLIB1, "hqslib1_dev.inc": HQSLIB1_DEV },
  operators: { power: { symbol: "**", like: "^" } },

  statements(g) {
    const [equals, semicolon] = [symbol("="), symbol(";")];
    const value: Parsimmon.Parser<Expression> = Parsimmon.lazy(() =>
      precedence(OPERATORS, choice("expression", g.integerLiteral, call, g.operand, parens(value))),
    );
    const call = node("call", g.name, parens(orNone(commaList(value))));
    const widths = commaList(g.designator);
    return [
      /** operand = value ; */
      build([g.operand, equals, value.skip(semicolon)], (target, operator, value, span) => [
        "assign",
        operator,
        target,
        value,
        span,
      ]),
      /** operand,+ = value ; */
      node("multiple_assign", commaList(g.operand).skip(equals), value.skip(semicolon)),
      /** name ( value,* ) ; */
      node("external_call", call.skip(semicolon)),
      /** extern [ integer ],+ = name ( [ integer ],* ) ; */
      node(
        "external_decl",
        keyword("extern").then(widths),
        equals.then(g.name),
        parens(orNone(widths)).skip(semicolon),
      ),
    ];
  },

  replace: (g) => ({
    /** if ( operand comparison integer ) (operation | barrier) */
    ifStatement: node(
      "if",
      keyword("if").then(
        parens(
          build(
            [g.operand, choice("comparison", ...COMPARISONS.map(symbol)), g.integerLiteral],
            (bits, operator, value, span) => ["binary", operator, bits, value, span],
          ),
        ),
      ),
      nested(choice("operation", g.operation, g.barrierStatement)).map((operation) => [operation]),
      always([]),
    ),
  }),

  print: {
    assign: ([, operator, target, value], { asVersion3 }) =>
      `${asVersion3(target)} ${operator} ${asVersion3(value)};`,
    multiple_assign: ([, targets, value], { print, asVersion3 }) =>
      `${targets.map(print).join(", ")} = ${asVersion3(value)};`,
    external_call: ([, call], { asVersion3 }) => `${asVersion3(call)};`,
    external_decl([, results, name, parameters], { print }) {
      const [left, right] = [results, parameters].map((list) =>
        list.map((width) => `[${print(width)}]`).join(", "),
      );
      return `extern ${left} = ${name}(${right});`;
    },
    if: ([, condition, body, otherwise], { print, asVersion3 }) =>
      body.length === 1 && otherwise.length === 0
        ? `if (${asVersion3(condition)}) ${print(body[0])}`
        : undefined,
  },

  lower: {
    power([, base, exponent, { start, end }], { parent, warn }) {
      const outer = parent?.[0] === "binary" || parent?.[0] === "unary" ? spanOf(parent) : undefined;
      if (outer?.start === start || outer?.end === end)
        warn("pytket takes this power last, and OpenQASM first", { hint: "add parentheses" });
      return ["binary", "**", base, exponent];
    },
    assign: ([, , target, value], context) => assign([target as Reference], value as Expression, context),
    multiple_assign: ([, targets, value], context) => assign(targets, value, context),
    external_call([, call], context) {
      declareExternal(call[1], call[2].length, false, context);
      return ["expr_stmt", translate(call, context).term];
    },
    // As in pytket, the calls decide what a function takes.
    external_decl: () => [],
    // Statements already run in order, so a barrier has nothing to say of bits.
    barrier([tag, operands], { typeOf, use }) {
      const isBits = (operand: Tagged): boolean =>
        typeOf(operand[0] === "index" ? (operand[1] as Tagged) : operand)?.kind === "bit";
      const qubits = operands.filter((operand) => !isBits(operand));
      operands.filter(isBits).forEach(use);
      return qubits.length === operands.length ? undefined : qubits.length ? [tag, qubits] : [];
    },
  },
});
