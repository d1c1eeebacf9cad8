import type * as ast from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { typeProblems } from "../../diagnostics/codes/types";
import type { Evaluator } from "../../evaluate/evaluator";
import { fail, spanOf } from "../../evaluate/fault";
import { isNonZero } from "../../evaluate/values/numbers";
import { isInteger, showType } from "../../evaluate/values/types";
import type { Value } from "../../evaluate/values/value";
import type { Checker } from "../checker";
import type { Entry } from "../scopes";
import { rootOf } from "./assignments";
import { wrongKind } from "./names";
import { checkBody } from "./statements";

export function checkBlock(checker: Checker, body: ast.Body, span: ast.Span): void {
  if (body.length > 0) checker.scopes.within("block", span, () => checkBody(checker, body));
}

/** A literal is the same in every use of a program, so it excuses no fault in the code that it rules out. */
export function isLiteral([tag]: ast.Expression): boolean {
  return tag === "bool" || tag === "int";
}

/** Checks a condition, and says whether it holds if constants decide that. */
export function outcomeOf(evaluator: Evaluator, condition: ast.Expression): boolean | undefined {
  const { data } = evaluator.condition(condition);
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
    checker.flow.outsideLoops(() => checkBody(checker, body));
  };
  checker.scopes.within(owner.kind === "gate" ? "gate" : "subroutine", span, work, owner);
}

export function checkDurationOf(checker: Checker, [, body, span]: ast.DurationOf): void {
  checker.flow.outsideLoops(() => checkBlock(checker, body, span));
}

/** An `else if` ladder nests without limit, so it is walked in a loop. */
export function checkIf(checker: Checker, first: ast.If): void {
  const { flow } = checker;
  let isDecided = false;
  for (let node = first; ; node = node[3][0] as ast.If) {
    const [, condition, thenBody, elseBody, span] = node;
    const holds: boolean | undefined = flow.unreachableIf(isDecided, () =>
      checker.attempt(condition, () =>
        checker.version === 2 && isRegisterTest(condition)
          ? checkRegisterTest(checker, condition)
          : outcomeOf(checker, condition),
      ),
    );
    const thenSpan = elseBody.length === 0 ? span : { start: span.start, end: spanOf(elseBody[0]).start };
    flow.unreachableIf(isDecided || holds === false, () => checkBlock(checker, thenBody, thenSpan));
    isDecided ||= holds === true;
    if (elseBody.length !== 1 || elseBody[0][0] !== "if") {
      const elseSpan = { start: spanOf(elseBody[0] ?? node).start, end: span.end };
      return flow.unreachableIf(isDecided, () => checkBlock(checker, elseBody, elseSpan));
    }
    // The next condition is asked only sometimes, though it stands in the same scope.
    flow.loseCounter();
  }
}

/** Version 2 compares a classical register, or one of its bits, with a number. Only a dialect has other tests. */
export function isRegisterTest(condition: ast.Expression): condition is ast.Binary {
  const [tag, operator, left, right] = condition as ast.Binary;
  return (
    tag === "binary" &&
    operator === "==" &&
    (left[0] === "id" || left[0] === "index") &&
    (right[0] === "int" || right[0] === "bigint")
  );
}

function checkRegisterTest(checker: Checker, [, , left, right, span]: ast.Binary): undefined {
  const { type } = checker.evaluate(left);
  if (isInteger(type)) return;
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
    checker.flow.unreachableIf(isTaken || isPassed, () =>
      checkBlock(checker, arm[0] === "case" ? arm[2] : arm[1], spanOf(arm)),
    );
  }
}

/** A `switch` converts nothing implicitly. */
function switchInteger(evaluator: Evaluator, node: ast.Expression): Value {
  const value = evaluator.evaluate(node);
  return isInteger(value.type)
    ? value
    : fail(typeProblems.type_mismatch("an integer", showType(value.type), true));
}

function checkLabel(evaluator: Evaluator, node: ast.Expression, labels: Set<bigint>): void {
  const { data, constant } = switchInteger(evaluator, node);
  if (!constant) fail(typeProblems.not_constant("label"));
  if (labels.has(data as bigint)) fail(checkProblems.duplicate_case(String(data)));
  if (data !== undefined) labels.add(data as bigint);
}
