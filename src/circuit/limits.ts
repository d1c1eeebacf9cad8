import { limitProblems } from "../diagnostics/codes/limits";
import { refuse } from "./error";

/** How large a circuit, and the work on it, may grow. */
export interface CircuitLimits {
  /** Qubits in a circuit, and separately clbits. */
  readonly bits?: number;
  /** Instructions in a circuit, and steps in one expansion of definitions. */
  readonly instructions?: number;
  /** Qubits of a matrix that `toMatrix` builds. */
  readonly matrixQubits?: number;
  /** Qubits of a state that `statevector` builds. */
  readonly stateQubits?: number;
  /** Qubits of a matrix that is turned into gates, exponentiated or raised to a fractional power. */
  readonly synthesisQubits?: number;
}

export type Limits = Required<CircuitLimits>;

export const DEFAULT_LIMITS: Limits = {
  bits: 1_000_000,
  instructions: 4_000_000,
  matrixQubits: 10,
  stateQubits: 24,
  synthesisQubits: 7,
};

/** How deeply blocks, and powers of gates that hold powers, may nest. Both are walked by recursion. */
const DEEPEST_NESTING: number = 256;

const SUBJECTS: Readonly<Record<keyof Limits, string>> = {
  bits: "qubits or clbits in a circuit",
  instructions: "instructions",
  matrixQubits: "qubits in a matrix",
  stateQubits: "qubits in a state vector",
  synthesisQubits: "qubits in a matrix that is factorised",
};

/** Fills in the defaults, and leaves out the limits of other phases. */
export function resolveLimits(given?: CircuitLimits): Limits {
  if (given === undefined) return activeLimits();
  const entries = Object.entries(DEFAULT_LIMITS).map(([key, most]) => [
    key,
    given[key as keyof Limits] ?? most,
  ]);
  return Object.fromEntries(entries) as Limits;
}

export function enforce(limit: keyof Limits, amount: number, limits: Limits = activeLimits()): void {
  if (amount <= limits[limit]) return;
  refuse(limitProblems.limit_exceeded(`this takes more than ${limits[limit]} ${SUBJECTS[limit]}`, limit));
}

export function enforceNesting(depth: number): void {
  if (depth <= DEEPEST_NESTING) return;
  refuse(limitProblems.limit_exceeded(`operations nest more than ${DEEPEST_NESTING} deep`));
}

/**
 * The expansion in progress. A lazy definition may start an expansion of its own (a power needs its base's
 * matrix), so all share one budget: with one each, the work could still double at every level.
 */
let budget: { readonly limits: Limits; spent: number; depth: number } | undefined;

export function activeLimits(): Limits {
  return budget?.limits ?? DEFAULT_LIMITS;
}

/** Runs `work` on a fresh budget, or on that of the expansion in progress. */
export function budgeted<T>(limits: Limits, work: () => T): T {
  const current = (budget ??= { limits, spent: 0, depth: 0 });
  try {
    enforceNesting(++current.depth);
    return work();
  } finally {
    if (--current.depth === 0) budget = undefined;
  }
}

/** Counts steps against the budget, before they are taken. */
export function spend(steps: number): void {
  enforce("instructions", budget ? (budget.spent += steps) : steps);
}
