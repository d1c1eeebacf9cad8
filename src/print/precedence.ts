import type { Tagged } from "../../grammar/ast";
import type { Level } from "../../grammar/operators";
import { isNegative } from "./literals";

/** How an operator is written, and how tightly it and its operands must bind. Tighter is higher. */
export interface Infix {
  readonly text: string;
  readonly level: number;
  readonly left: number;
  readonly right: number;
}

export interface Prefix {
  readonly text: string;
  readonly level: number;
}

/** The parser's operator table, turned round for the printer. */
export interface Precedence {
  /** By the operator of a `binary`. */
  readonly infix: ReadonlyMap<string, Infix>;
  /** By the operator of a `unary`. They share a level. */
  readonly prefix: ReadonlySet<string>;
  readonly prefixLevel: number;
  /** By the tags of a dialect's operators. */
  readonly addedInfix: ReadonlyMap<string, Infix>;
  readonly addedPrefix: ReadonlyMap<string, Prefix>;
  /** By tag, the level of each added node that binds less tightly than a name. */
  readonly added: ReadonlyMap<string, number>;
}

/** The level of names, literals and all that ends in a bracket. */
export const PRIMARY: number = 1000;

const tables: WeakMap<readonly Level[], Precedence> = /* @__PURE__ */ new WeakMap();

/** `likes` gives tags of added nodes, each with an operator that binds as it does. */
export function precedenceOf(
  levels: readonly Level[],
  likes: readonly (readonly [tag: string, operator: string])[] = [],
): Precedence {
  if (!tables.has(levels)) tables.set(levels, tabulate(levels));
  const table = tables.get(levels)!;
  if (likes.length === 0) return table;
  const added = new Map(table.added);
  for (const [tag, operator] of likes) {
    const level = levels.findIndex(({ operators }) => operators.includes(operator));
    if (level < 0) throw new TypeError(`there is no operator '${operator}' to give '${tag}' its precedence`);
    added.set(tag, level);
  }
  return { ...table, added };
}

function tabulate(levels: readonly Level[]): Precedence {
  const infix = new Map<string, Infix>();
  const addedInfix = new Map<string, Infix>();
  const prefix = new Set<string>();
  const addedPrefix = new Map<string, Prefix>();
  const added = new Map<string, number>();
  let prefixLevel = 0;
  levels.forEach(({ fixity, operators, spelling, tags }, level) => {
    const [left, right] = fixity === "left" ? [level, level + 1] : [level + 1, level];
    for (const operator of operators) {
      const text = spelling?.[operator] ?? operator;
      const tag = tags?.[operator];
      if (tag) added.set(tag, level);
      if (fixity !== "prefix")
        (tag ? addedInfix : infix).set(tag ?? operator, { text: ` ${text} `, level, left, right });
      else if (tag) addedPrefix.set(tag, { text, level });
      else {
        prefix.add(operator);
        prefixLevel = level;
      }
    }
  });
  return { infix, prefix, prefixLevel, addedInfix, addedPrefix, added };
}

export function levelOf(node: Tagged, { infix, prefixLevel, added }: Precedence): number {
  if (node[0] === "binary") return infix.get(node[1] as string)?.level ?? PRIMARY;
  return added.get(node[0]) ?? (node[0] === "unary" || isNegative(node) ? prefixLevel : PRIMARY);
}
