import type { Parser } from "parsimmon";
import { optional } from "./choice";
import { FAIL, type Fail, NO_MISMATCH } from "./failure";
import { END, type Key, symbolKey } from "./keys";
import { adopt, around, opener, Outlook, Production, type Step, withinDepth } from "./production";
import { NEVER, type Scanner } from "./scanner";
import { tuple } from "./tuples";

/** Every absent list in a tree is this one. */
export const NONE: readonly never[] = Object.freeze([]);

const COMMA: Key = symbolKey(",");
const CLOSE_BRACE: Key = symbolKey("}");
/** Ends a list without being a failure. */
const DONE: unique symbol = Symbol("done");

/** `push` leaves room to grow, which a tree would keep. */
function trimmed<T>(items: T[]): readonly T[] {
  return items.length === 0 ? NONE : items.slice();
}

/** One or more items between commas. A trailing comma is allowed, or is a liberty that `strict` refuses. */
export function commaList<T>(
  item: Parser<T>,
  trailingComma: "allowed" | "lenient" = "allowed",
): Parser<readonly T[]> {
  return around(item, (step): Step<readonly T[]> => {
    const next = (scanner: Scanner): T | Fail | typeof DONE => {
      const { pos: comma, end } = scanner;
      if (scanner.key !== COMMA) return endList(scanner, "','");
      scanner.advance(comma + 1);
      const start = scanner.pos;
      const value = step(scanner);
      if (value !== FAIL || !scanner.declinedAt(start)) return value;
      if (!scanner.strict || trailingComma === "allowed") return endList(scanner, scanner.mismatch.expected);
      if (!";){".includes(scanner.input.charAt(start))) return FAIL;
      scanner.rewind(comma, end);
      return scanner.fail("trailing comma", "strict");
    };
    // Short lists are the rule, and are built at their exact size.
    return (scanner) => {
      const a = step(scanner);
      if (a === FAIL) return FAIL;
      const b = next(scanner);
      if (b === DONE) return tuple(a);
      if (b === FAIL) return FAIL;
      const c = next(scanner);
      if (c === DONE) return tuple(a, b);
      if (c === FAIL) return FAIL;
      let value = next(scanner);
      if (value === DONE) return tuple(a, b, c);
      const items = [a, b, c];
      for (; value !== DONE; value = next(scanner)) {
        if (value === FAIL) return FAIL;
        items.push(value);
      }
      return trimmed(items);
    };
  });
}

function endList(scanner: Scanner, continuation: string): typeof DONE {
  scanner.listEnd = scanner.pos;
  scanner.listContinuation = continuation;
  return DONE;
}

/** A list that may be left out. */
export function orNone<T>(list: Parser<readonly T[]>): Parser<readonly T[]> {
  return optional(list, NONE);
}

/** One or more items, with nothing between them. */
export function repeated<T>(item: Parser<T>): Parser<readonly T[]> {
  return around(item, (step): Step<readonly T[]> => {
    const opens = opener(adopt(item));
    return (scanner) => {
      const items: T[] = [];
      do {
        const start = scanner.pos;
        const value = step(scanner);
        if (value === FAIL && (items.length === 0 || !scanner.declinedAt(start))) return FAIL;
        if (value === FAIL || scanner.pos === start) break;
        items.push(value);
      } while (opens(scanner.key));
      return trimmed(items);
    };
  });
}

/** Hands a failure to the parse's recovery, if it has one and no other branch could still match. */
function recovered(scanner: Scanner, start: number, blockStart: number): boolean {
  if (scanner.recover === null || scanner.speculation > 0) return false;
  scanner.recoveries++;
  if (!scanner.recover(scanner, start, blockStart)) return false;
  scanner.mismatch = NO_MISMATCH;
  return true;
}

/** `inner`; or, in a parse that recovers, `null` once its error is recorded. */
export function recovering<T>(inner: Parser<T>): Parser<T | null> {
  return around(inner, (step): Step<T | null> => (scanner) => {
    const start = scanner.pos;
    const value = step(scanner);
    return value === FAIL && recovered(scanner, start, -1) ? null : value;
  });
}

/**
 * Statements up to the end of the block or the input. One that gives `null` leaves no node. In a parse that
 * recovers, a faulty statement is recorded and left out, and so is one with a fault inside it, unless the
 * scanner makes stand-ins.
 */
export function statementList<T>(
  statement: Parser<T | null>,
  place: "block" | "program",
): Parser<readonly T[]> {
  const production = adopt(statement);
  const inBlock = place === "block";
  const link = (): Step<readonly T[]> => {
    const { step } = production;
    return (scanner) => {
      const statements: T[] = [];
      const blockStart = inBlock ? scanner.end - 1 : -1;
      const pauseAt = inBlock ? NEVER : scanner.pauseAt;
      if (!inBlock) scanner.pauseAt = NEVER;
      while (scanner.key !== END && (inBlock ? scanner.key !== CLOSE_BRACE : scanner.pos < pauseAt)) {
        if (!inBlock && scanner.stopsHere?.()) break;
        const { pos: start, recoveries } = scanner;
        if (!inBlock) scanner.statementStart = start;
        const value = inBlock ? step(scanner) : withinDepth(scanner, step);
        if (value === FAIL) {
          if (recovered(scanner, start, blockStart)) {
            if (scanner.standIn) statements.push(scanner.standIn(scanner.span(start)) as T);
            continue;
          }
          // A program inside a host language ends where no statement begins.
          if (inBlock || !scanner.declinedAt(start)) return FAIL;
          break;
        }
        if (scanner.pos === start) throw new Error("a statement must consume some text");
        if (value !== null && (scanner.recoveries === recoveries || scanner.standIn)) statements.push(value);
      }
      return trimmed(statements);
    };
  };
  return new Production({ link, outlook: () => Outlook.MayConsume });
}
