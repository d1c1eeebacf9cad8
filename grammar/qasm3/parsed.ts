// Pragmas and calibrations whose text a dialect has a grammar for.
import type { Parser } from "parsimmon";
import type { ParsedCal, ParsedDefcal } from "../added";
import type { Body, Tagged } from "../ast";
import {
  braces,
  build,
  choice,
  commaList,
  keyword,
  node,
  orNone,
  parens,
  statementList,
  token,
  tuple,
} from "../combinators";
import { escapePattern, within } from "../combinators/hosts";
import { named } from "../combinators/rules";
import { ifAhead } from "../combinators/tokens";
import { WORD } from "../words";
import type { Qasm3Productions } from "./productions";
import { returnType } from "./subroutines";

/** #?pragma word content to the end of the line. Any other pragma is left to `otherwise`. */
export function parsedPragma(
  word: string,
  content: Parser<Tagged>,
  otherwise: Parser<Tagged>,
): Parser<Tagged> {
  const head = new RegExp(String.raw`#?pragma[ \t]+${escapePattern(word)}(?![\w.])`);
  const line = build([token("pragma", head), content], (_, read, span) =>
    tuple("parsed_pragma", word, read, span),
  );
  return ifAhead(head, within(/[^\r\n]*/, line), otherwise);
}

export function parsedCalibration(
  g: Qasm3Productions,
  statement: Parser<Tagged>,
): { calStatement: Parser<ParsedCal>; defcalStatement: Parser<ParsedDefcal> } {
  const body = braces(statementList(statement, "block")) as Parser<Body>;
  return named({
    /** cal { statement* } */
    calStatement: node("parsed_cal", keyword("cal").then(body)),

    /** defcal word (( (parameter | expression),* ))? operand,+ returnType { statement* } */
    defcalStatement: node(
      "parsed_defcal",
      keyword("defcal").then(token("name", new RegExp(WORD, "u"))),
      orNone(parens(orNone(commaList(choice("parameter", g.parameter, g.expression))))),
      commaList(choice("operand", g.hardwareQubit, g.identifier)),
      returnType(g),
      body,
    ),
  });
}
