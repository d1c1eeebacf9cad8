import type { Expression, Version } from "../../grammar/ast";
import { OPERATORS } from "../../grammar/operators";
import { isNegative } from "./literals";

/** How an operator is written, and how tightly it and its operands must bind. Tighter is higher. */
export interface Infix {
  readonly text: string;
  readonly level: number;
  readonly left: number;
  readonly right: number;
}

/** The parser's operator table, turned round for the printer. */
export interface Precedence {
  readonly infix: ReadonlyMap<string, Infix>;
  readonly prefix: ReadonlySet<string>;
  readonly prefixLevel: number;
}

/** The level of names, literals and all that ends in a bracket. */
export const PRIMARY: number = 100;

const tables: { [V in Version]?: Precedence } = {};

export function precedenceOf(version: Version): Precedence {
  return (tables[version] ??= tabulate(version));
}

function tabulate(version: Version): Precedence {
  const infix = new Map<string, Infix>();
  let prefix = new Set<string>();
  let prefixLevel = 0;
  OPERATORS[version].forEach((row, level) => {
    if (row.fixity === "prefix") {
      prefix = new Set(row.operators);
      prefixLevel = level;
      return;
    }
    const [left, right] = row.fixity === "left" ? [level, level + 1] : [level + 1, level];
    for (const operator of row.operators) {
      infix.set(operator, { text: ` ${row.spelling?.[operator] ?? operator} `, level, left, right });
    }
  });
  return { infix, prefix, prefixLevel };
}

export function levelOf(node: Expression, { infix, prefixLevel }: Precedence): number {
  if (node[0] === "binary") return infix.get(node[1])?.level ?? PRIMARY;
  return node[0] === "unary" || isNegative(node) ? prefixLevel : PRIMARY;
}
