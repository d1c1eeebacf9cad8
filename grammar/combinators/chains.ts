// Constructs that make a deep tree from flat text. Each is a loop, so its length meets no limit.
import type { Parser } from "parsimmon";
import type { BinaryOperator, Span, UnaryOperator } from "../ast";
import type { Level, OperatorLevel } from "../operators";
import { FAIL, type Fail } from "./failure";
import { type Key, OTHER, symbolKey, symbolText, UNICODE_WORD } from "./keys";
import { NONE } from "./lists";
import { adopt, around, opener, Outlook, Production, type Step } from "./production";
import type { Scanner } from "./scanner";
import { keyword } from "./tokens";
import { tuple } from "./tuples";

function extended<T, Suffix, U>(
  base: Parser<T>,
  suffix: Parser<Suffix>,
  make: (value: never, suffix: Suffix, span: Span) => U,
  repeats: boolean,
): Parser<T | U> {
  const tail = adopt(suffix);
  return around(base, (step): Step<T | U> => {
    const suffixStep = tail.step;
    const opens = opener(tail);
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
  readonly name: string | null;
  readonly text: string;
  /** That of its node, if that is no `unary` or `binary`. */
  readonly tag: string | undefined;
  readonly level: number;
  /** The loosest level that its right operand may hold. */
  readonly operandLevel: number;
}

/** The operators of one fixity: by key, and those that have no key of their own, the longest first. */
interface Table {
  readonly byKey: (Operator | undefined)[];
  readonly others: Operator[];
}

function emptyTable(): Table {
  return { byKey: new Array(UNICODE_WORD).fill(undefined), others: [] };
}

/** An operand, or operators over operands. */
export type Operation<T, Added extends string = never> =
  | T
  | readonly ["unary", UnaryOperator | Exclude<Added, BinaryOperator>, Operation<T, Added>, Span]
  | readonly [
      "binary",
      BinaryOperator | Exclude<Added, UnaryOperator>,
      Operation<T, Added>,
      Operation<T, Added>,
      Span,
    ];

/**
 * Operands joined by a table of operators, loosest first. An operator is any punctuation, or a word.
 * With `unaryPlus`, that liberty is taken too.
 */
export function precedence<T, const Added extends string = never>(
  levels: readonly OperatorLevel<Added>[],
  operand: Parser<T>,
  { unaryPlus = false }: { readonly unaryPlus?: boolean } = {},
): Parser<Operation<T, Added>> {
  const prefixes = emptyTable();
  const infixes = emptyTable();
  (levels as readonly Level[]).forEach(({ fixity, operators, spelling, tags }, level) => {
    const { byKey, others } = fixity === "prefix" ? prefixes : infixes;
    for (const name of operators) {
      const text = spelling?.[name] ?? name;
      const operator = {
        name,
        text,
        tag: tags?.[name],
        level,
        operandLevel: fixity === "left" ? level + 1 : level,
      };
      if (symbolKey(text) !== OTHER) byKey[symbolKey(text)] = operator;
      else others.push(operator);
    }
    others.sort((a, b) => b.text.length - a.text.length);
  });
  if (unaryPlus) {
    const plus = symbolKey("+");
    const twoPluses = symbolKey("++");
    prefixes.byKey[plus] = prefixes.byKey[twoPluses] = { ...prefixes.byKey[symbolKey("-")]!, name: null };
    infixes.byKey[twoPluses] = infixes.byKey[plus];
  }
  const production = adopt(operand);
  const openers = prefixes.others.map(({ text }) => adopt(keyword(text)).definition);
  return new Production({
    outlook: (key: Key) =>
      prefixes.byKey[key] || openers.some((opener) => opener.outlook(key) === Outlook.MayConsume)
        ? Outlook.MayConsume
        : production.definition.outlook(key),
    link: () => climber(production.step, prefixes, infixes) as Step<Operation<T, Added>>,
  });
}

/** A word must be whole, and punctuation longer than the symbol of OpenQASM's that stands there. */
function otherAt({ input, pos, key, word }: Scanner, others: readonly Operator[]): Operator | undefined {
  return others.find(({ text }) =>
    key >= UNICODE_WORD
      ? text === word
      : input.startsWith(text, pos) && text.length > (symbolText(key)?.length ?? 0),
  );
}

function operatorAt(scanner: Scanner, { byKey, others }: Table): Operator | undefined {
  const other = others.length === 0 ? undefined : otherAt(scanner, others);
  return other ?? (scanner.key < UNICODE_WORD ? byKey[scanner.key] : undefined);
}

function climber(operand: Step<unknown>, prefixes: Table, infixes: Table): Step<unknown> {
  const operandOf = (scanner: Scanner, { text, level, operandLevel }: Operator): unknown => {
    // An operand of the operator's own level can hold the operator again, without end.
    const nests = operandLevel === level;
    if (nests) scanner.descend();
    scanner.advance(scanner.pos + text.length);
    const value = climb(scanner, operandLevel);
    if (nests) scanner.depthLeft++;
    return value;
  };
  const prefixed = (scanner: Scanner, operator: Operator): unknown => {
    const { name, tag } = operator;
    const start = scanner.pos;
    if (name === null && scanner.strict) return scanner.fail("unary plus", "strict");
    const value = operandOf(scanner, operator);
    if (value === FAIL || name === null) return value;
    return tag === undefined
      ? tuple("unary", name, value, scanner.span(start))
      : tuple(tag, value, scanner.span(start));
  };
  const climb = (scanner: Scanner, loosest: number = 0): unknown => {
    const start = scanner.pos;
    const prefix = operatorAt(scanner, prefixes);
    let left = prefix === undefined ? operand(scanner) : prefixed(scanner, prefix);
    while (left !== FAIL) {
      const operator = operatorAt(scanner, infixes);
      if (operator === undefined || operator.level < loosest) break;
      const right = operandOf(scanner, operator);
      if (right === FAIL) return FAIL;
      const { name, tag } = operator;
      left =
        tag === undefined
          ? tuple("binary", name, left, right, scanner.span(start))
          : tuple(tag, left, right, scanner.span(start));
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
  const bodyProduction = adopt(body);
  const link = adopt(otherwise);
  return around(head, (headStep, self): Step<Node> => {
    const bodyStep = bodyProduction.step;
    const opensRung = opener(adopt(head));
    const opensLink = opener(link);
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
        const node: Node = tuple(tag, rung[1], rung[2], last, scanner.span(rung[0]));
        if (index === 0) return node;
        last = tuple(node);
      }
    };
  });
}
