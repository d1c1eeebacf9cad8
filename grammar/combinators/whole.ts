import type { Parser } from "parsimmon";
import { expectationsOf, FAIL, type Fail } from "./failure";
import { runForeign } from "./foreign";
import { adopt, Production, type Step } from "./production";
import type { Scanner } from "./scanner";

/** The step of a parser that is the first to read. A foreign one has its own idea of trivia, so none is skipped. */
export function fromStart<T>(parser: Parser<T>): Step<T> {
  const { step } = adopt(parser);
  if (parser instanceof Production) return step;
  return (scanner) => {
    scanner.pos = scanner.end;
    return runForeign(parser, scanner);
  };
}

/** Fails at `at` for want of `label`, which joins whatever else was expected there. */
export function failAlso(scanner: Scanner, at: number, label: string, isForeign: boolean = false): Fail {
  const isNew = scanner.mismatch.at < at;
  scanner.pos = at;
  if (isNew) scanner.fail(label);
  const { mismatch } = scanner;
  if (mismatch.at === at && !mismatch.objection && (isForeign || !isNew)) {
    const listed = new Map(expectationsOf(mismatch)).set(label, true);
    scanner.mismatch = { ...mismatch, listed, isForeign: isNew || mismatch.isForeign };
  }
  return FAIL;
}

/**
 * A parser that must read all of the text. Trivia may follow a foreign one, unless it is to be `exact`. Where
 * a host has shown that it has rules of its own, only white space may.
 */
export function whole<T>(parser: Parser<T>, label: string = "EOF", exact: boolean = false): Step<T> {
  const step = fromStart(parser);
  return (scanner) => {
    const value = step(scanner);
    if (value === FAIL) return FAIL;
    const { input, foreignEnd } = scanner;
    if (!(parser instanceof Production)) {
      const rest = input.slice(foreignEnd);
      // Blanks at the end of a line are blamed themselves, and not the next line.
      const left = exact || /^[ \t]+[\r\n]/.test(rest) ? rest : rest.trimStart();
      if (exact ? rest : scanner.hasHostRules && rest.trim())
        return failAlso(scanner, input.length - left.length, label, true);
      // One that read nothing has left the scanner on the trivia.
      if (scanner.pos === scanner.end) scanner.advance(scanner.end);
    }
    return scanner.pos < input.length ? failAlso(scanner, scanner.pos, label) : value;
  };
}
