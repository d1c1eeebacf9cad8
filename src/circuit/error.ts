import type { Code } from "../diagnostics/codes";
import { circuitProblems } from "../diagnostics/codes/circuit";
import type { Problem } from "../diagnostics/problem";
import { quote } from "../diagnostics/text";

/** What the methods of circuits and gates throw. It has a diagnostic's code and wording, but no place. */
export class CircuitError extends Error {
  readonly code: Code;
  declare readonly hint?: string;

  constructor({ code, message, hint }: Problem<Code>) {
    super(message);
    this.code = code;
    if (hint !== undefined) this.hint = hint;
  }

  override get name(): string {
    return "CircuitError";
  }
}

export function refuse(problem: Problem<Code>): never {
  throw new CircuitError(problem);
}

export function refuseArgument(what: string, wanted: string, given: unknown): never {
  refuse(circuitProblems.invalid_argument(what, wanted, describe(given)));
}

export function requireCount(what: string, value: number, least: number = 0): number {
  return Number.isSafeInteger(value) && value >= least
    ? value
    : refuseArgument(what, `a whole number from ${least} up`, value);
}

export function requireWidth<T>(name: string, noun: string, wanted: number, given: T[]): T[] {
  return given.length === wanted
    ? given
    : refuse(circuitProblems.operation_mismatch(name, noun, wanted, given.length));
}

export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object of another kind" : String(value);
}
