import type * as ast from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { typeProblems } from "../../diagnostics/codes/types";
import type { Checker } from "../checker";
import { convert } from "../evaluate/conversions";
import { resolveScalar } from "../evaluate/type-nodes";
import { blaming, fail, spanOf } from "../fault";
import type { Entry } from "../scopes";
import { BIT, isBitRegister, isInteger, type Scalar, showType } from "../values/types";
import { runtimeValue, type Value, valueOf } from "../values/value";
import { checkGiven, rootOf } from "./assignments";
import { declareVariable } from "./declarations";
import { wrongKind } from "./names";
import { checkBody } from "./statements";

export function checkBlock(checker: Checker, body: ast.Body, span: ast.Span): void {
  if (body.length > 0) checker.scopes.within("block", span, () => checkBody(checker, body));
}

function withLoops(checker: Checker, loops: number, work: () => void): void {
  const outer = checker.loops;
  checker.loops = loops;
  work();
  checker.loops = outer;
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
  for (let node = first; ; node = node[3][0] as ast.If) {
    const [, condition, thenBody, elseBody, span] = node;
    checker.attempt(condition, () =>
      checker.version === 2 ? checkRegisterTest(checker, condition) : checker.condition(condition),
    );
    checkBlock(
      checker,
      thenBody,
      elseBody.length === 0 ? span : { start: span.start, end: spanOf(elseBody[0]).start },
    );
    if (elseBody.length !== 1 || elseBody[0][0] !== "if") {
      return checkBlock(checker, elseBody, { start: spanOf(elseBody[0] ?? node).start, end: span.end });
    }
  }
}

/** Version 2 compares a classical register, or one of its bits, with a number. */
function checkRegisterTest(checker: Checker, condition: ast.Expression): void {
  if (condition[0] !== "binary") return;
  const [, , left, right, span] = condition;
  const { type } = checker.evaluate(left);
  if (type.kind !== "bit") wrongKind(rootOf(checker, left)!, "bits", spanOf(left));
  const width = Number(type.size ?? 1);
  if ((checker.integer(right).data as bigint) >> BigInt(width) > 0n)
    checker.warn(checkProblems.never_true(width), span);
}

export function checkWhile(checker: Checker, [, condition, body, span]: ast.While): void {
  checker.attempt(condition, () => checker.condition(condition));
  withLoops(checker, checker.loops + 1, () => checkBlock(checker, body, span));
}

export function checkFor(checker: Checker, [, name, typeNode, iterable, body, span]: ast.For): void {
  const type = checker.attempt(typeNode, () => resolveScalar(checker, typeNode));
  if (type) checker.attempt(iterable, () => checkIterable(checker, iterable, type));
  checker.scopes.within("block", span, () => {
    declareVariable(checker, name, span.start, type, "loop");
    withLoops(checker, checker.loops + 1, () => checkBody(checker, body));
  });
}

function checkIterable(checker: Checker, node: ast.For[3], variable: Scalar): void {
  if (node[0] === "set") return node[1].forEach((item) => checkGiven(checker, item, variable, "promotion"));
  const item =
    node[0] === "range" ? checkLoopRange(checker, node) : runtimeValue(itemType(checker.evaluate(node)));
  blaming(node, () => convert(item, variable, "promotion"));
}

function itemType({ type }: Value): Scalar {
  if (isBitRegister(type)) return BIT;
  if (type.kind === "array" && type.dimensions.length === 1) return type.element;
  return fail(checkProblems.not_iterable(showType(type)));
}

/** Gives a value that stands for each of the range's. */
function checkLoopRange(checker: Checker, node: ast.Range): Value {
  const [start, step, end] = checker.range(node);
  if (!start || !end) fail(checkProblems.open_loop_range(), node);
  const [first, stride, last] = [start.data, step ? step.data : 1n, end.data] as (bigint | undefined)[];
  // Bounds such as `[0:n - 1]` are rightly empty for some `n`; two literals are so by mistake.
  if (
    node[1]![0] === "int" &&
    node[3]![0] === "int" &&
    stride !== undefined &&
    (last! - first!) * stride < 0n
  ) {
    checker.warn(checkProblems.empty_loop(), node[4]);
  }
  return valueOf(checker.int, undefined, start.constant && end.constant);
}

export function checkJump(checker: Checker, [keyword]: ast.Break | ast.Continue): void {
  if (checker.loops === 0) fail(checkProblems.outside_loop(keyword));
}

export function checkSwitch(checker: Checker, [, target, arms, span]: ast.Switch): void {
  checker.attempt(target, () => switchInteger(checker, target));
  if (!arms.some(([tag]) => tag === "case")) checker.warn(checkProblems.switch_without_case(), span);
  const labels = new Set<bigint>();
  let afterDefault = false;
  for (const arm of arms) {
    if (afterDefault) checker.warn(checkProblems.arm_after_default(arm[0]), spanOf(arm));
    afterDefault ||= arm[0] === "default";
    for (const label of arm[0] === "case" ? arm[1] : [])
      checker.attempt(label, () => checkLabel(checker, label, labels));
    checkBlock(checker, arm[0] === "case" ? arm[2] : arm[1], spanOf(arm));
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
