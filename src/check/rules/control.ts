import type * as ast from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { typeProblems } from "../../diagnostics/codes/types";
import type { Checker } from "../checker";
import { fail, spanOf } from "../../evaluate/fault";
import type { Entry } from "../scopes";
import { isNonZero } from "../../evaluate/values/numbers";
import { isInteger, showType } from "../../evaluate/values/types";
import type { Value } from "../../evaluate/values/value";
import { rootOf } from "./assignments";
import { wrongKind } from "./names";
import { checkBody } from "./statements";

export function checkBlock(checker: Checker, body: ast.Body, span: ast.Span): void {
  if (body.length > 0) checker.scopes.within("block", span, () => checkBody(checker, body));
}

export function withLoops(checker: Checker, loops: number, work: () => void): void {
  const outer = checker.loops;
  checker.loops = loops;
  work();
  checker.loops = outer;
}

/** `if (n > 1) h q[1];` is right for every constant `n`, also one for which `q` has no second qubit. */
export function unreachableIf(checker: Checker, neverRuns: boolean, work: () => void): void {
  const outer = checker.unreachable;
  checker.unreachable ||= neverRuns;
  work();
  checker.unreachable = outer;
}

/** A literal is the same in every use of a program, so it excuses no fault in the code that it rules out. */
export function isLiteral([tag]: ast.Expression): boolean {
  return tag === "bool" || tag === "int";
}

/** Checks a condition, and says whether it holds if constants decide that. */
export function outcomeOf(checker: Checker, condition: ast.Expression): boolean | undefined {
  const { data } = checker.condition(condition);
  return data === undefined || isLiteral(condition) ? undefined : isNonZero(data);
}

/** The body of a gate or a subroutine, which shares a scope with its parameters. */
export function checkRoutineBody(
  checker: Checker,
  owner: Entry,
  span: ast.Span,
  body: ast.Body,
  declareParameters: () => void,
): void {
  const work = (): void => {
    declareParameters();
    withLoops(checker, 0, () => checkBody(checker, body));
  };
  checker.scopes.within(owner.kind === "gate" ? "gate" : "subroutine", span, work, owner);
}

export function checkDurationOf(checker: Checker, [, body, span]: ast.DurationOf): void {
  withLoops(checker, 0, () => checkBlock(checker, body, span));
}

/** An `else if` ladder nests without limit, so it is walked in a loop. */
export function checkIf(checker: Checker, first: ast.If): void {
  const outer = checker.unreachable;
  for (let node = first; ; node = node[3][0] as ast.If) {
    const [, condition, thenBody, elseBody, span] = node;
    const holds = checker.attempt(condition, () =>
      checker.version === 2 ? checkRegisterTest(checker, condition) : outcomeOf(checker, condition),
    );
    const thenSpan = elseBody.length === 0 ? span : { start: span.start, end: spanOf(elseBody[0]).start };
    unreachableIf(checker, holds === false, () => checkBlock(checker, thenBody, thenSpan));
    checker.unreachable ||= holds === true;
    if (elseBody.length === 1 && elseBody[0][0] === "if") {
      // The next condition is asked only sometimes, though it stands in the same scope.
      checker.counter = undefined;
      continue;
    }
    checkBlock(checker, elseBody, { start: spanOf(elseBody[0] ?? node).start, end: span.end });
    break;
  }
  checker.unreachable = outer;
}

/** Version 2 compares a classical register, or one of its bits, with a number. */
function checkRegisterTest(checker: Checker, condition: ast.Expression): undefined {
  if (condition[0] !== "binary") return;
  const [, , left, right, span] = condition;
  const { type } = checker.evaluate(left);
  if (type.kind !== "bit") wrongKind(rootOf(checker, left)!, "bits", spanOf(left));
  const width = Number(type.size ?? 1);
  if ((checker.integer(right).data as bigint) >> BigInt(width) > 0n)
    checker.warn(checkProblems.never_true(width), span);
}

export function checkSwitch(checker: Checker, [, target, arms, span]: ast.Switch): void {
  const value = checker.attempt(target, () => switchInteger(checker, target));
  const chosen = isLiteral(target) ? undefined : (value?.data as bigint | undefined);
  if (!arms.some(([tag]) => tag === "case")) checker.warn(checkProblems.switch_without_case(), span);
  const labels = new Set<bigint>();
  let afterDefault = false;
  for (const arm of arms) {
    if (afterDefault) checker.warn(checkProblems.arm_after_default(arm[0]), spanOf(arm));
    afterDefault ||= arm[0] === "default";
    const isTaken = chosen !== undefined && labels.has(chosen);
    for (const label of arm[0] === "case" ? arm[1] : [])
      checker.attempt(label, () => checkLabel(checker, label, labels));
    const isPassed = chosen !== undefined && arm[0] === "case" && !labels.has(chosen);
    unreachableIf(checker, isTaken || isPassed, () =>
      checkBlock(checker, arm[0] === "case" ? arm[2] : arm[1], spanOf(arm)),
    );
  }
}

/** A `switch` converts nothing implicitly. */
function switchInteger(checker: Checker, node: ast.Expression): Value {
  const value = checker.evaluate(node);
  return isInteger(value.type)
    ? value
    : fail(typeProblems.type_mismatch("an integer", showType(value.type), true));
}

function checkLabel(checker: Checker, node: ast.Expression, labels: Set<bigint>): void {
  const { data, constant } = switchInteger(checker, node);
  if (!constant) fail(typeProblems.not_constant("label"));
  if (labels.has(data as bigint)) fail(checkProblems.duplicate_case(String(data)));
  if (data !== undefined) labels.add(data as bigint);
}
