import { range } from "../circuit/lists";
import { type ClassicalExpression, clbitsOf } from "../circuit/model/classical";
import { classicalValue } from "../circuit/model/classical-value";
import { QasmError } from "../diagnostics/diagnostic";
import type { Budget } from "./budget";
import type { Storage } from "./storage";

/** Every value of up to so many clbits may be tried. */
const MOST_CLBITS: number = 12;

/** Whether it can be found out when a counter has outrun this condition. */
export function isTractable(condition: ClassicalExpression): boolean {
  return new Set(clbitsOf(condition)).size <= MOST_CLBITS;
}

/** What an expression comes to for each result of its clbits, unless those are too many or one makes it fail. */
export function possibleValues(expression: ClassicalExpression, budget: Budget): bigint[] | undefined {
  if (!isTractable(expression)) return undefined;
  const clbits = [...new Set(clbitsOf(expression))];
  const values = range(2 ** clbits.length).map((digits) => valueFor(expression, clbits, digits, budget));
  return values.includes(undefined) ? undefined : (values as bigint[]);
}

/** The bits of `digits` are the values of `clbits`. A fault, such as a division by zero, gives `undefined`. */
function valueFor(
  expression: ClassicalExpression,
  clbits: readonly number[],
  digits: number,
  budget: Budget,
): bigint | undefined {
  budget.spend(16);
  try {
    return classicalValue(expression, (clbit) => (digits >> clbits.indexOf(clbit)) & 1);
  } catch (thrown) {
    if (thrown instanceof QasmError) return undefined;
    throw thrown;
  }
}

/**
 * Whether any results of the measurements lead past all the `break`s of an unrolled loop so far. It is what ends
 * `while (i < c[0] + 2)`, whose test is never known.
 */
export class Survivors {
  private conditions: ClassicalExpression[] = [];
  private clbits: number[] = [];
  private since: number = 0;
  /** Values of the clbits, as the bits of a number, that meet all conditions. */
  private witness: number = 0;

  constructor(
    private readonly storage: Storage,
    private readonly budget: Budget,
  ) {}

  /** The loop goes on only where `condition`, read at the time `now`, holds. Whether it can. */
  survive(condition: ClassicalExpression, now: number): boolean {
    if (this.storage.hasChanged(this.clbits, this.since)) [this.conditions, this.clbits] = [[], []];
    if (this.conditions.length === 0) this.since = now;
    const clbits = [...new Set([...this.clbits, ...clbitsOf(condition)])];
    if (clbits.length > MOST_CLBITS) return true;
    this.clbits = clbits;
    this.conditions.push(condition);
    if (this.holds(condition, this.witness)) return true;
    // A counter outruns the largest bound last, and the latest condition is the likeliest to fail.
    const witness = range(2 ** clbits.length).findLast(
      (values) => !this.conditions.findLast((earlier) => !this.holds(earlier, values)),
    );
    this.witness = witness ?? 0;
    return witness !== undefined;
  }

  /** A condition that fails rules nothing out. */
  private holds(condition: ClassicalExpression, values: number): boolean {
    return valueFor(condition, this.clbits, values, this.budget) !== 0n;
  }
}
