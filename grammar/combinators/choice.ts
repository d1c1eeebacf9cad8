import type { Parser } from "parsimmon";
import { FAIL, type Fail, NO_MISMATCH } from "./failure";
import { type Key, symbolKey } from "./keys";
import { adopt, around, opener, Outlook, Production, type Step } from "./production";
import type { Scanner } from "./scanner";
import { keywordKey } from "./vocabulary";

type ValueOf<P> = P extends Parser<infer T> ? T : never;

/**
 * The first alternative that matches. One look at the next token rules most of them out; any that remain
 * are tried in order, with backtracking. `label` is what an error says was expected.
 */
export function choice<const Alternatives extends readonly Parser<unknown>[]>(
  label: string,
  ...alternatives: Alternatives
): Parser<ValueOf<Alternatives[number]>> {
  type T = ValueOf<Alternatives[number]>;
  const productions = alternatives.map(adopt) as Production<T>[];
  const linkAt = (key: Key): Step<T> => {
    const open = productions.filter(({ definition }) => definition.outlook(key) !== Outlook.Refuses);
    const steps = open.map((production) => production.stepAt(key));
    return steps.length === 1 ? steps[0] : (scanner) => tryInOrder(scanner, steps, label);
  };
  const link = (): Step<T> => {
    const byKey: (Step<T> | undefined)[] = new Array(256).fill(undefined);
    return (scanner) => (byKey[scanner.key] ??= linkAt(scanner.key))(scanner);
  };
  const outlook = (key: Key): Outlook =>
    Math.max(Outlook.Refuses, ...productions.map(({ definition }) => definition.outlook(key)));
  return new Production({ link, linkAt, outlook, alternatives: productions });
}

/** When all fail, the one that got furthest is blamed, and of equals the first. An objection is final. */
function tryInOrder<T>(scanner: Scanner, steps: readonly Step<T>[], label: string): T | Fail {
  const { pos, end } = scanner;
  let blamed = NO_MISMATCH;
  let { frames, opener } = blamed;
  let stop = pos;
  for (let index = 0; index < steps.length; index++) {
    const othersRemain = index + 1 < steps.length ? 1 : 0;
    scanner.speculation += othersRemain;
    const value = steps[index](scanner);
    scanner.speculation -= othersRemain;
    const { mismatch } = scanner;
    if (value !== FAIL || (mismatch.objection !== null && mismatch.at >= pos)) return value;
    if (mismatch.at > blamed.at) ({ frames, opener } = blamed = mismatch);
    if (scanner.pos > stop) stop = scanner.pos;
    scanner.rewind(pos, end);
  }
  if (blamed.at <= pos) return scanner.fail(label);
  // The alternatives that failed sooner have left their own marks on the furthest mismatch.
  scanner.mismatch = { ...blamed, frames, opener };
  scanner.rewind(stop, stop === pos ? end : blamed.after);
  return FAIL;
}

/** `inner` if it begins here, else `absent`. Once it has begun, it must finish. */
export function optional<T>(inner: Parser<T>): Parser<T | null>;
export function optional<T, const Absent>(inner: Parser<T>, absent: Absent): Parser<T | Absent>;
export function optional<T>(inner: Parser<T>, absent: unknown = null): Parser<unknown> {
  const production = adopt(inner);
  return new Production<unknown>({
    outlook: (key) => Math.max(Outlook.MatchesNothing, production.definition.outlook(key)),
    link: () => {
      const { step } = production;
      const opens = opener(production);
      return (scanner) => {
        if (!opens(scanner.key)) return absent;
        const start = scanner.pos;
        const value = step(scanner);
        return value === FAIL && scanner.declinedAt(start) ? absent : value;
      };
    },
  });
}

/** Reads nothing and gives `value`: a field that this form of a node lacks. */
export function always<const T>(value: T): Parser<T> {
  return new Production({ link: () => () => value, outlook: () => Outlook.MatchesNothing });
}

/** `inner`, unless the symbol `text` follows it. */
export function notBefore<T>(text: string, inner: Parser<T>): Parser<T> {
  const key = symbolKey(text);
  return around(inner, (step) => (scanner) => {
    const value = step(scanner);
    return value !== FAIL && scanner.key === key ? scanner.fail(`no '${text}'`) : value;
  });
}

/** `inner`, unless it would begin with the keyword `word`. */
export function except<T>(word: string, inner: Parser<T>): Parser<T> {
  const production = adopt(inner);
  const barred = keywordKey(word);
  return new Production({
    link: () => (scanner) =>
      scanner.key === barred ? scanner.fail(`no '${word}'`) : production.step(scanner),
    outlook: (key) => (key === barred ? Outlook.Refuses : production.definition.outlook(key)),
  });
}

/** `inner`, where its value passes a test. If not, `expected` was wanted after it. */
export function provided<T>(inner: Parser<T>, holds: (value: T) => boolean, expected: string): Parser<T> {
  return around(inner, (step) => (scanner) => {
    const value = step(scanner);
    return value === FAIL || holds(value) ? value : scanner.fail(expected);
  });
}

/** What real tools write and `strict` refuses. `liberty` names it for the error. */
export function lenient<T>(liberty: string, inner: Parser<T>): Parser<T> {
  return around(inner, (step) => (scanner) => {
    if (!scanner.strict) return step(scanner);
    const { pos, end } = scanner;
    if (step(scanner) === FAIL) return FAIL;
    scanner.rewind(pos, end);
    return scanner.fail(liberty, "strict");
  });
}

/** One production under `strict`, and another otherwise. */
export function whenStrict<T>(strictly: Parser<T>, otherwise: Parser<T>): Parser<T> {
  const alternatives = [strictly, otherwise].map(adopt);
  return new Production({
    alternatives,
    outlook: (key) => alternatives[1].definition.outlook(key),
    link: () => {
      const [strictStep, step] = alternatives.map((alternative) => alternative.step);
      return (scanner) => (scanner.strict ? strictStep(scanner) : step(scanner));
    },
  });
}

interface Outcome<T> {
  readonly value: T | Fail;
  readonly pos: number;
  readonly end: number;
}

/**
 * Runs `inner` once at each offset. Alternatives that share a prefix read it again, which would take
 * exponential time if the prefix could hold those alternatives itself.
 */
export function remembered<T>(inner: Parser<T>): Parser<T> {
  return around(inner, (step, self) => (scanner) => {
    const memory = (scanner.memory ??= new Map());
    if (!memory.has(self)) memory.set(self, new Map());
    const outcomes: Map<number, Outcome<T>> = memory.get(self);
    const start = scanner.pos;
    let outcome = outcomes.get(start);
    if (outcome) scanner.rewind(outcome.pos, outcome.end);
    else outcomes.set(start, (outcome = { value: step(scanner), pos: scanner.pos, end: scanner.end }));
    return outcome.value;
  });
}
