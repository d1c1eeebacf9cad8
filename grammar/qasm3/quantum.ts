import type { Parser } from "parsimmon";
import type { Expression, GateCall, Modifier, Operand, Span } from "../ast";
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
  repeated,
  symbol,
  tuple,
} from "../combinators";
import { arrow, gateDefinition, reset, semicolon } from "../shared";
import type { Qasm3Productions, Quantum } from "./productions";

const toGateCall = (
  modifiers: readonly Modifier[],
  name: string,
  args: readonly Expression[],
  duration: Expression | null,
  operands: readonly Operand[],
  span: Span,
): GateCall => tuple("gate_call", name, args, operands, modifiers, duration, span);

export function quantum(g: Qasm3Productions): Quantum {
  const at = symbol("@");
  const operands = commaList(g.operand);
  const modifiers = orNone(repeated(g.modifier));

  /** ( expressionList? ), or nothing */
  const args = orNone(parens(orNone(g.expressionList)));

  /** modifier* name arguments designator? operands ; */
  const callOf = (name: Parser<string>, operands: Parser<readonly Operand[]>): Parser<GateCall> =>
    build([modifiers, name, args, optional(g.designator), operands.skip(semicolon)], toGateCall);

  const control = choice("modifier", keyword("ctrl"), keyword("negctrl"));

  return {
    /** gate name (( names? ))? names scope */
    gateDefinition: gateDefinition(g.name, commaList, g.scope),

    /** Only `gphase` can do without operands; any other name would then be a call of a subroutine. */
    gateCall: choice("gate", callOf(g.name, operands), callOf(keyword("gphase"), orNone(operands))),

    /** (inv | pow ( expression ) | (ctrl | negctrl) (( expression ))?) @ */
    modifier: choice(
      "modifier",
      node("modifier", keyword("inv"), always(null).skip(at)),
      node("modifier", keyword("pow"), parens(g.expression).skip(at)),
      node("modifier", control, optional(parens(g.expression)).skip(at)),
    ),

    operand: choice("operand", g.reference, g.hardwareQubit),

    /** measure operand */
    measureExpression: node("measure_expr", keyword("measure").then(g.operand)),

    /** name arguments operands */
    quantumCall: node("quantum_call", g.name, args, operands),

    /** measureExpression (-> reference)? ; */
    measureStatement: build(
      [g.measureExpression, optional(arrow.then(g.reference)), semicolon],
      ([, operand], target, _, span) => tuple("measure", operand, target, span),
    ),

    /** quantumCall -> reference ; */
    quantumCallStatement: build(
      [g.quantumCall, arrow.then(g.reference), semicolon],
      (call, target, _, span) => tuple("assign", "=", target, call, span),
    ),

    /** reset operand ; */
    resetStatement: reset(g.operand),

    /** barrier operands? ; */
    barrierStatement: node("barrier", keyword("barrier").then(orNone(operands)).skip(semicolon)),

    /** nop operands? ; */
    nopStatement: node("nop", keyword("nop").then(orNone(operands)).skip(semicolon)),

    /** delay designator operands? ; */
    delayStatement: node("delay", keyword("delay").then(g.designator), orNone(operands).skip(semicolon)),

    /** box designator? scope */
    boxStatement: node("box", keyword("box").then(optional(g.designator)), g.scope),
  };
}
