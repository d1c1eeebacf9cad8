import type { Parser } from "parsimmon";
import { FAIL } from "./failure";
import { symbolKey } from "./keys";
import { around, type Step } from "./production";
import { Scanner } from "./scanner";

/** Each try reads the text again, so their number is bounded to keep the time linear. */
const TRIES: number = 8;

/**
 * An expression that a statement must follow. If it runs right up to a `;`, it has swallowed that statement,
 * and gives back its last `-` or `(` that can begin one: the reference grammar reads `in v -x;` that way.
 */
export function beforeStatement<T>(expression: Parser<T>): Parser<T> {
  const semicolon = symbolKey(";");
  return around(expression, (step): Step<T> => (scanner) => {
    const start = scanner.pos;
    const whole = step(scanner);
    if (whole === FAIL || scanner.key !== semicolon) return whole;
    const { input, pos: stop, strict, comments, base } = scanner;
    const readBetween = (from: number, to: number): { value: T; end: number } | undefined => {
      const part = new Scanner(input.slice(0, to), { strict, comments, base, maxDepth: scanner.depthLeft });
      part.memory = scanner.memory;
      part.advance(from);
      const value = step(part);
      return value !== FAIL && part.pos === to ? { value, end: part.end } : undefined;
    };
    for (let cut = scanner.end - 1, depth = 0, tries = TRIES; cut > start && tries > 0; cut--) {
      depth += ")]".includes(input[cut]) ? 1 : "([".includes(input[cut]) ? -1 : 0;
      if (depth !== 0 || !"-(".includes(input[cut])) continue;
      tries--;
      const shorter = readBetween(cut, stop) && readBetween(start, cut);
      if (!shorter) continue;
      scanner.advance(shorter.end);
      return shorter.value;
    }
    return whole;
  });
}
