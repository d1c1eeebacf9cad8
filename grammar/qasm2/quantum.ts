import type { Parser } from "parsimmon";
import type { Barrier, Expression, GateCall, Operand } from "../ast";
import {
  always,
  braces,
  build,
  choice,
  keyword,
  lenient,
  node,
  NONE,
  orNone,
  parens,
  symbol,
  tuple,
  whenStrict,
} from "../combinators";
import { arrow, gateDefinition, gateParameters, reset, semicolon } from "../shared";
import { list, statementsOf } from "./lists";
import type { Qasm2Productions, Quantum } from "./productions";

/** name arguments operands ; */
const callOf = (
  name: Parser<string>,
  args: Parser<readonly Expression[]>,
  operands: Parser<readonly Operand[]>,
): Parser<GateCall> =>
  build([name, args, operands, semicolon], (name, args, operands, _, span) =>
    tuple("gate_call", name, args, operands, NONE, null, span),
  );

/** barrier operands ; */
const barrierOf = (operand: Parser<Operand>): Parser<Barrier> =>
  node(
    "barrier",
    keyword("barrier").then(
      choice("operand", list(operand).skip(semicolon), lenient("bare barrier", semicolon.result(NONE))),
    ),
  );

export function quantum(g: Qasm2Productions): Quantum {
  /** ( expressionList? ), or nothing */
  const args = orNone(parens(orNone(g.expressionList)));
  const operands = list(g.operand);

  /** U ( expressionList ) operand ; | CX operand , operand ; */
  const paperBuiltIn = choice(
    "gate",
    callOf(
      keyword("U"),
      parens(g.expressionList),
      g.operand.map((qubit) => tuple(qubit)),
    ),
    callOf(
      keyword("CX"),
      always(NONE),
      build([g.operand.skip(symbol(",")), g.operand], (control, target) => tuple(control, target)),
    ),
  );
  const builtIn = whenStrict(
    paperBuiltIn,
    callOf(choice("gate", keyword("U"), keyword("CX")), args, operands),
  );

  return {
    /** gate name (( names? ))? names scope */
    gateDefinition: gateDefinition(g.name, list, g.scope),

    /** opaque name (( names? ))? names ; */
    opaqueDeclaration: node(
      "opaque",
      keyword("opaque").then(g.name),
      gateParameters(g.name, list),
      list(g.name).skip(semicolon),
    ),

    /** { gateOperation* } */
    scope: braces(statementsOf("gate operation", g.gateOperation, "block")),

    gateOperation: choice(
      "gate operation",
      g.gateCall,
      whenStrict(barrierOf(g.identifier), g.barrierStatement),
    ),

    operation: choice("operation", g.gateCall, g.measureStatement, g.resetStatement),

    gateCall: choice("gate", callOf(g.name, args, operands), builtIn),

    /** measure operand -> operand ; */
    measureStatement: node(
      "measure",
      keyword("measure").then(g.operand),
      arrow.then(g.operand).skip(semicolon),
    ),

    /** reset operand ; */
    resetStatement: reset(g.operand),

    barrierStatement: barrierOf(g.operand),
  };
}
