import type { AssignOperator, BinaryOperator, UnaryOperator, Version } from "./ast";

/**
 * Operators that bind equally tightly. `spelling` gives the text of those that are not written as the
 * tree names them. A prefix operator may open any operand, so `2 ** -x` needs no parentheses.
 */
export type OperatorLevel<Added extends string = never> =
  | {
      readonly fixity: "left" | "right";
      readonly operators: readonly (BinaryOperator | Added)[];
      readonly spelling?: Readonly<Partial<Record<BinaryOperator, string>>>;
    }
  | { readonly fixity: "prefix"; readonly operators: readonly (UnaryOperator | Added)[] };

/** A level of any grammar. An operator with a tag makes a node of its own, and no `binary` or `unary`. */
export interface Level {
  readonly fixity: OperatorLevel["fixity"];
  readonly operators: readonly string[];
  readonly spelling?: Readonly<Record<string, string | undefined>>;
  readonly tags?: Readonly<Record<string, string | undefined>>;
}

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
