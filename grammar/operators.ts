import type { AssignOperator, BinaryOperator, UnaryOperator, Version } from "./ast";

/**
 * Operators that bind equally tightly. `spelling` gives the text of those that are not written as the
 * tree names them. A prefix operator may open any operand, so `2 ** -x` needs no parentheses.
 */
export type OperatorLevel =
  | {
      readonly fixity: "left" | "right";
      readonly operators: readonly BinaryOperator[];
      readonly spelling?: Readonly<Partial<Record<BinaryOperator, string>>>;
    }
  | { readonly fixity: "prefix"; readonly operators: readonly UnaryOperator[] };

/** Each version's operators, loosest first. Subscripts bind tighter than all of them. */
export const OPERATORS: Readonly<Record<Version, readonly OperatorLevel[]>> = {
  2: [
    { fixity: "left", operators: ["+", "-"] },
    { fixity: "left", operators: ["*", "/"] },
    { fixity: "prefix", operators: ["-"] },
    { fixity: "right", operators: ["**"], spelling: { "**": "^" } },
  ],
  3: [
    { fixity: "left", operators: ["||"] },
    { fixity: "left", operators: ["&&"] },
    { fixity: "left", operators: ["|"] },
    { fixity: "left", operators: ["^"] },
    { fixity: "left", operators: ["&"] },
    { fixity: "left", operators: ["==", "!="] },
    { fixity: "left", operators: ["<", "<=", ">", ">="] },
    { fixity: "left", operators: ["<<", ">>"] },
    { fixity: "left", operators: ["+", "-"] },
    { fixity: "left", operators: ["*", "/", "%"] },
    { fixity: "prefix", operators: ["-", "!", "~"] },
    { fixity: "right", operators: ["**"] },
  ],
};

/** The only operators that the head of a `defcal` may hold. */
export const DEFCAL_OPERATORS: readonly string[] = ["<<", ">>", "+", "-", "*", "/"];

// prettier-ignore
export const ASSIGN_OPERATORS: readonly AssignOperator[] = [
  "=", "+=", "-=", "*=", "/=", "%=", "**=", "&=", "|=", "^=", "<<=", ">>=",
];
