import type { Span, Tagged } from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import { spanOf as ownSpanOf } from "../tree/children";
import { spell } from "../tree/spell";

/**
 * Abandons the statement in hand. It is no `Error`, because nobody reads its stack.
 * Without a problem it is silent: the statement rests on something already reported, or on a dialect's node.
 */
export class Fault {
  /** The text that `span` indexes, for a host that has left that text by the time it catches the fault. */
  source: SourceText | undefined = undefined;

  constructor(
    readonly problem?: Problem<Code>,
    public span?: Span,
  ) {}
}

/** Without a span, the fault is placed at the innermost node that is being worked on. */
export function fail(problem: Problem<Code>, at?: Tagged | Span): never {
  throw new Fault(problem, at && ("start" in at ? at : spanOf(at)));
}

export function giveUp(): never {
  throw new Fault();
}

/** Whether a fault is met only by running the code that holds it, so that code which never runs may have it. */
export function needsRunning(thrown: unknown): boolean {
  switch (thrown instanceof Fault && thrown.problem?.code) {
    case "division_by_zero":
    case "domain_error":
    case "float_overflow":
    case "index_out_of_range":
    case "empty_slice":
    case "zero_step":
    case "repeated_qubit":
    case "negative_duration":
      return true;
    default:
      return false;
  }
}

/** Gives a caught fault the place of `node`, unless it has one. */
export function placed(thrown: unknown, node: Tagged): unknown {
  if (thrown instanceof Fault) thrown.span ??= spanOf(node);
  return thrown;
}

/** Runs `work`, and blames `node` for a fault that has no place. */
export function blaming<T>(node: Tagged, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw placed(thrown, node);
  }
}

/** Why a host's callback failed. */
export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

export function textOf(source: SourceText, node: Tagged): string {
  const { start, end } = spanOf(node);
  return source.slice(start, end) || spell(node);
}

/** A tree built by hand has no spans. */
export function spanOf(node: Tagged): Span {
  return ownSpanOf(node) ?? { start: 0, end: 0 };
}
