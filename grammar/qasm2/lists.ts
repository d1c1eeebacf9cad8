import type { Parser } from "parsimmon";
import { choice, commaList, lenient, statementList } from "../combinators";
import { semicolon } from "../shared";

/** item (, item)* */
export const list = <T>(item: Parser<T>): Parser<readonly T[]> => commaList(item, "lenient");

/** statement*, among which a lone `;` leaves no node */
export const statementsOf = <T>(
  label: string,
  statement: Parser<T>,
  place: "block" | "program",
): Parser<readonly T[]> =>
  statementList(choice(label, statement, lenient("empty statement", semicolon.result(null))), place);
