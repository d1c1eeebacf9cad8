import { bracedText, choice, commaList, except, keyword, node, orNone, parens } from "../combinators";
import { deferRules } from "../combinators/rules";
import { DEFCAL_OPERATORS, type OperatorLevel, OPERATORS } from "../operators";
import { semicolon } from "../shared";
import { DEFCAL_KEYWORDS } from "../words";
import { expressions } from "./expressions";
import { literals } from "./literals";
import type { Calibration, Qasm3Productions } from "./productions";
import { returnType, subroutines } from "./subroutines";
import { types } from "./types";

const headOperators: readonly OperatorLevel[] = OPERATORS[3].map(
  (level) =>
    ({
      ...level,
      operators: level.operators.filter((name) => DEFCAL_OPERATORS.includes(name)),
    }) as OperatorLevel,
);

/**
 * The reference grammar reads the head of a `defcal` with fewer tokens than the rest of a program: fewer
 * keywords and operators, no ranges or sets, and only plain numbers. These are the usual rules, so narrowed.
 */
const headRules = (): Qasm3Productions =>
  deferRules((h: Qasm3Productions) => {
    const typeRules = types(h);
    return {
      ...literals(h, new Set(DEFCAL_KEYWORDS)),
      ...expressions(h, headOperators),
      ...typeRules,
      ...subroutines(h),
      literal: choice("literal", h.integerLiteral, h.floatLiteral, h.bitstringLiteral),
      scalarType: except("stretch", typeRules.scalarType),
      arrayReferenceType: choice("type"),
      durationOf: choice("expression"),
      set: choice("index"),
      rangeTail: choice("index"),
    } as Partial<Qasm3Productions> as Qasm3Productions;
  });

export function calibration(g: Qasm3Productions): Calibration {
  const head = headRules();
  const target = choice("name", head.name, keyword("measure"), keyword("reset"), keyword("delay"));
  const argument = choice("parameter", head.parameter, head.expression);
  const operand = choice("operand", head.hardwareQubit, head.identifier);

  return {
    /** defcalgrammar string ; */
    defcalGrammarStatement: node(
      "defcalgrammar",
      keyword("defcalgrammar").then(g.stringLiteral).skip(semicolon),
    ),

    /** cal { text } */
    calStatement: node("cal", keyword("cal").then(bracedText)),

    /** defcal target (( argument,* ))? operand,+ returnType { text } */
    defcalStatement: node(
      "defcal",
      keyword("defcal").then(target),
      orNone(parens(orNone(commaList(argument)))),
      commaList(operand),
      returnType(head),
      bracedText,
    ),
  };
}
