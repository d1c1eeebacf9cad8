// Constructs that make a deep tree from flat text. Each is a loop, so its length meets no limit.
import type { Parser } from "parsimmon";
import type { BinaryOperator, Span, UnaryOperator } from "../ast";
import type { OperatorLevel } from "../operators";
import { FAIL, type Fail } from "./failure";
import { type Key, symbolKey, UNICODE_WORD } from "./keys";
import { NONE } from "./lists";
import { adopt, around, opener, Outlook, Production, type Step } from "./production";
import type { Scanner } from "./scanner";

function extended<T, Suffix, U>(
  base: Parser<T>,
  suffix: Parser<Suffix>,
  make: (value: never, suffix: Suffix, span: Span) => U,
  repeats: boolean,
): Parser<T | U> {
  const tail = adopt(suffix);
  return around(base, (step): Step<T | U> => {
    const [suffixStep, opens] = [tail.step, opener(tail)];
    return (scanner) => {
      const start = scanner.pos;
      let value: T | U | Fail = step(scanner);
      while (value !== FAIL && opens(scanner.key)) {
        const suffixStart = scanner.pos;
        const suffix = suffixStep(scanner);
        if (suffix === FAIL) return scanner.declinedAt(suffixStart) ? value : FAIL;
        value = make(value as never, suffix, scanner.span(start));
        if (!repeats || scanner.pos === suffixStart) break;
      }
      return value;
    };
  });
}

/** `base suffix?`: the base alone, or what `make` builds of the two. */
export function suffixed<T, Suffix, const U>(
  base: Parser<T>,
  suffix: Parser<Suffix>,
  make: (value: T, suffix: Suffix, span: Span) => U,
): Parser<T | U> {
  return extended(base, suffix, make, false);
}

/** `base suffix*`, folded to the left. */
export function postfix<T, Suffix>(
  base: Parser<T>,
  suffix: Parser<Suffix>,
  make: (value: T, suffix: Suffix, span: Span) => T,
): Parser<T> {
  return extended(base, suffix, make, true);
}

interface Operator {
  /** `null` for the unary plus, which leaves no node. */
  readonly name: BinaryOperator | UnaryOperator | null;
  readonly length: number;
  readonly level: number;
  /** The loosest level that its right operand may hold. */
  readonly operandLevel: number;
}

/** An operand, or operators over operands. */
export type Operation<T> =
  | T
  | readonly ["unary", UnaryOperator, Operation<T>, Span]
  | readonly ["binary", BinaryOperator, Operation<T>, Operation<T>, Span];

/** Operands joined by a table of operators, loosest first. With `unaryPlus`, that liberty is taken too. */
export function precedence<T>(
  levels: readonly OperatorLevel[],
  operand: Parser<T>,
  { unaryPlus = false }: { readonly unaryPlus?: boolean } = {},
): Parser<Operation<T>> {
  const infixes: (Operator | undefined)[] = new Array(UNICODE_WORD).fill(undefined);
  const prefixes = infixes.slice();
  levels.forEach((row, level) => {
    for (const name of row.operators) {
      const text = (row.fixity !== "prefix" && row.spelling?.[name as BinaryOperator]) || name;
      const operandLevel = row.fixity === "left" ? level + 1 : level;
      (row.fixity === "prefix" ? prefixes : infixes)[symbolKey(text)] = {
        name,
        length: text.length,
        level,
        operandLevel,
      };
    }
  });
  if (unaryPlus) {
    const [plus, twoPluses] = [symbolKey("+"), symbolKey("++")];
    prefixes[plus] = prefixes[twoPluses] = { ...prefixes[symbolKey("-")]!, name: null };
    infixes[twoPluses] = infixes[plus];
  }
  const production = adopt(operand);
  return new Production({
    outlook: (key: Key) => (prefixes[key] ? Outlook.MayConsume : production.definition.outlook(key)),
    link: () => climber(production.step, prefixes, infixes),
  });
}

function climber<T>(
  operand: Step<T>,
  prefixes: readonly (Operator | undefined)[],
  infixes: readonly (Operator | undefined)[],
): Step<Operation<T>> {
  const operandOf = (scanner: Scanner, { length, level, operandLevel }: Operator): Operation<T> | Fail => {
    // An operand of the operator's own level can hold the operator again, without end.
    const nests = operandLevel === level;
    if (nests) scanner.descend();
    scanner.advance(scanner.pos + length);
    const value = climb(scanner, operandLevel);
    if (nests) scanner.depthLeft++;
    return value;
  };
  const prefixed = (scanner: Scanner, operator: Operator): Operation<T> | Fail => {
    const { name } = operator;
    const start = scanner.pos;
    if (name === null && scanner.strict) return scanner.fail("unary plus", "strict");
    const value = operandOf(scanner, operator);
    return value === FAIL || name === null
      ? value
      : ["unary", name as UnaryOperator, value, scanner.span(start)];
  };
  const climb = (scanner: Scanner, loosest: number = 0): Operation<T> | Fail => {
    const start = scanner.pos;
    const prefix = scanner.key < UNICODE_WORD ? prefixes[scanner.key] : undefined;
    let left = prefix === undefined ? operand(scanner) : prefixed(scanner, prefix);
    while (left !== FAIL && scanner.key < UNICODE_WORD) {
      const operator = infixes[scanner.key];
      if (operator === undefined || operator.level < loosest) break;
      const right = operandOf(scanner, operator);
      left =
        right === FAIL ? FAIL : ["binary", operator.name as BinaryOperator, left, right, scanner.span(start)];
    }
    return left;
  };
  return climb;
}

/** A rung of a ladder: `[tag, head, body, otherwise, span]`. */
export type Rung<Tag, Head, Item> = readonly [
  Tag,
  Head,
  readonly Item[],
  readonly (Item | Rung<Tag, Head, Item>)[],
  Span,
];

/** `head body (otherwise head body)* (otherwise body)?`, each rung the only item of the one before. */
export function ladder<const Tag extends string, Head, Item>(
  tag: Tag,
  head: Parser<Head>,
  body: Parser<readonly Item[]>,
  otherwise: Parser<unknown>,
): Parser<Rung<Tag, Head, Item>> {
  type Node = Rung<Tag, Head, Item>;
  const [bodyProduction, link] = [adopt(body), adopt(otherwise)];
  return around(head, (headStep, self): Step<Node> => {
    const [bodyStep, opensRung, opensLink] = [bodyProduction.step, opener(adopt(head)), opener(link)];
    return (scanner) => {
      const rungs: [start: number, head: Head, body: readonly Item[]][] = [];
      let last: Node[3] | Fail | null = null;
      while (last === null) {
        const start = scanner.pos;
        const condition = headStep(scanner);
        const items = condition === FAIL ? FAIL : bodyStep(scanner);
        if (items === FAIL) return scanner.abandon(self.rule, start);
        rungs.push([start, condition as Head, items]);
        if (!opensLink(scanner.key) || link.step(scanner) === FAIL) last = NONE;
        else if (!opensRung(scanner.key)) last = bodyStep(scanner);
        if (last === FAIL) return scanner.abandon(self.rule, start);
      }
      for (let index = rungs.length - 1; ; index--) {
        const rung = rungs[index];
        const node: Node = [tag, rung[1], rung[2], last, scanner.span(rung[0])];
        if (index === 0) return node;
        last = [node];
      }
    };
  });
}
