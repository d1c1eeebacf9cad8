import type { Parser } from "parsimmon";
import { FAIL, type Fail, isTooDeep } from "./failure";
import { actionOf, running } from "./foreign";
import type { Key } from "./keys";
import type { Scanner } from "./scanner";

/**
 * A production at work: it moves the scanner and gives a value. A step that fails leaves the scanner where
 * it stopped, and that is the kit's cut: `optional` and the lists give up only on one that has not moved.
 */
export type Step<T> = (scanner: Scanner) => T | Fail;

/** What a production would do at a token with a given key. */
export const enum Outlook {
  Refuses = 1,
  MatchesNothing,
  MayConsume,
}

export interface Definition<T> {
  /** Builds the step. It runs on first use, when every rule of a recursive grammar exists. */
  link(self: Production<T>): Step<T>;
  outlook(key: Key): Outlook;
  /** A step that is right only at `key`, and lets a choice skip a choice within it. */
  linkAt?(key: Key): Step<T>;
  /** The forms that it takes, which share its name. */
  readonly alternatives?: readonly Production<unknown>[];
}

/** Stands for `Parsimmon.Parser`, from which it inherits before any production reaches a user: see `parsimmon.ts`. */
export const ParsimmonBase = class {} as unknown as new <T>() => Parser<T>;

/**
 * A Parsimmon parser that also has a step. Among themselves productions call steps, which build no replies
 * and merge no expectations. To Parsimmon's combinators a production is an ordinary, backtracking parser.
 */
export class Production<T> extends ParsimmonBase<T> {
  /** The production's name in its grammar. */
  rule: string | undefined = undefined;
  private linked: Step<T> | undefined = undefined;

  constructor(readonly definition: Definition<T>) {
    super();
  }

  get step(): Step<T> {
    if (!this.linked) {
      // A rule that reaches itself while it is being linked gets this forwarder.
      this.linked = (scanner) => this.linked!(scanner);
      this.linked = this.definition.link(this);
    }
    return this.linked;
  }

  stepAt(key: Key): Step<T> {
    return this.definition.linkAt?.(key) ?? this.step;
  }

  override map<U>(transform: (value: T) => U): Parser<U> {
    return around(this, (step) => (scanner) => {
      const value = step(scanner);
      return value === FAIL ? FAIL : transform(value);
    });
  }

  override result<U>(value: U): Parser<U> {
    return this.map(() => value);
  }

  override then<U>(next: Parser<U> | ((value: T) => Parser<U>)): Parser<U> {
    if (!(next instanceof Production)) return super.then(next as Parser<U>);
    return inOrder([this, next], () => {
      const first = this.step;
      const second = (next as Production<U>).step;
      return (scanner) => (first(scanner) === FAIL ? FAIL : second(scanner));
    });
  }

  override skip<U>(next: Parser<U>): Parser<T> {
    if (!(next instanceof Production)) return super.skip(next);
    return inOrder([this, next], () => {
      const first = this.step;
      const second = next.step;
      return (scanner) => {
        const value = first(scanner);
        return value === FAIL || second(scanner) === FAIL ? FAIL : value;
      };
    });
  }
}

/** A production that begins as `inner` does, with a step built round `inner`'s. */
export function around<T, U>(
  inner: Parser<T>,
  wrap: (step: Step<T>, self: Production<U>) => Step<U>,
): Production<U> {
  const production = adopt(inner);
  return inOrder([production], (self) => wrap(production.step, self));
}

/** A production whose step runs `parts` one after another. */
export function inOrder<T>(
  parts: readonly Production<unknown>[],
  link: Definition<T>["link"],
): Production<T> {
  const outlook = (key: Key): Outlook => {
    for (const part of parts) {
      const outlook = part.definition.outlook(key);
      if (outlook !== Outlook.MatchesNothing) return outlook;
    }
    return Outlook.MatchesNothing;
  };
  return new Production({ link, outlook });
}

/** A production that reads one token, whose key `opens` accepts. */
export function leaf<T>(opens: (key: Key) => boolean, step: Step<T>): Production<T> {
  return new Production({
    link: () => step,
    outlook: (key) => (opens(key) ? Outlook.MayConsume : Outlook.Refuses),
  });
}

/** Any Parsimmon parser as a production. A foreign one never cuts, and trivia is skipped after it. */
export function adopt<T>(parser: Parser<T>): Production<T> {
  if (parser instanceof Production) return parser as Production<T>;
  if (typeof actionOf(parser) !== "function") throw new TypeError(`not a parser: ${String(parser)}`);
  return leaf(
    () => true,
    (scanner) => running.foreign!(parser, scanner),
  );
}

/** Runs a step, and turns nesting past the limit into a failure. */
export function withinDepth<T>(scanner: Scanner, step: Step<T>): T | Fail {
  const { speculation, depthLeft } = scanner;
  try {
    return step(scanner);
  } catch (error) {
    if (!isTooDeep(error)) throw error;
    Object.assign(scanner, { speculation, depthLeft });
    return scanner.fail("less nesting", "depth");
  }
}

/** Whether a production may consume a token, remembered by key. */
export function opener(production: Production<unknown>): (key: Key) => boolean {
  const outlooks = new Uint8Array(256);
  return (key) =>
    (outlooks[key] || (outlooks[key] = production.definition.outlook(key))) === Outlook.MayConsume;
}
