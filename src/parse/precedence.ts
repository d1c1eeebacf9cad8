import { precedence } from "../../grammar/combinators";
import type { Level } from "../../grammar/operators";
import { quote } from "../diagnostics/text";

/** The scanner skips these as trivia, so it would never meet the operator. */
const UNREADABLE: RegExp = /^$|\s|^\/[/*]/;

/** `precedence` for a user's table, which is refused if it could not be read as it is written. */
export const checkedPrecedence: typeof precedence = (levels, operand, options) => {
  for (const { fixity, operators, spelling } of levels as readonly Level[]) {
    if (!["left", "right", "prefix"].includes(fixity))
      throw new TypeError(`a fixity is 'left', 'right' or 'prefix', not ${quote(String(fixity))}`);
    const wrong = operators.map((name) => spelling?.[name] ?? name).find((text) => UNREADABLE.test(text));
    if (wrong !== undefined)
      throw new TypeError(`${quote(wrong)} cannot be an operator, as white space and comments are skipped`);
  }
  return precedence(levels, operand, options);
};
