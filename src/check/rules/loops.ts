import type * as ast from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { convert } from "../../evaluate/conversions";
import { fail, spanOf, textOf } from "../../evaluate/fault";
import { resolveScalar } from "../../evaluate/type-nodes";
import { BIT, isBitRegister, type ResolvedType, type Scalar, showType } from "../../evaluate/values/types";
import { runtimeValue, type Value, valueOf } from "../../evaluate/values/value";
import type { Checker } from "../checker";
import type { Counter, Course, Flow } from "../flow";
import { checkGiven } from "./assignments";
import { checkBlock, isLiteral, outcomeOf } from "./control";
import { declareVariable } from "./declarations";
import type { Declaring } from "./names";
import { checkBody } from "./statements";

export function checkWhile(checker: Checker, [, condition, body, span]: ast.While): void {
  const holds = checker.attempt(condition, () => outcomeOf(checker, condition));
  checker.flow.inLoop(holds === false, undefined, () => checkBlock(checker, body, span));
}

export function checkFor(checker: Checker, [, name, typeNode, iterable, body, span]: ast.For): void {
  const type = checker.attempt(typeNode, () => resolveScalar(checker, typeNode));
  const course = type && checker.attempt(iterable, () => checkIterable(checker, iterable, type));
  checker.scopes.within("block", span, () => {
    const entry = declareVariable(checker, name, span.start, type, "loop");
    checker.flow.inLoop(course?.isEmpty ?? false, course && { course, entry }, () =>
      checkBody(checker, body),
    );
  });
}

function checkIterable(checker: Checker, node: ast.For[3], variable: Scalar): Course | undefined {
  if (node[0] === "range") return checkLoopRange(checker, node, variable);
  if (node[0] === "set") for (const item of node[1]) checkGiven(checker, item, variable, "promotion");
  else convert(runtimeValue(itemType(checker.evaluate(node))), variable, "promotion");
  return undefined;
}

function itemType({ type }: Value): Scalar {
  if (isBitRegister(type)) return BIT;
  if (type.kind === "array" && type.dimensions.length === 1) return type.element;
  return fail(checkProblems.not_iterable(showType(type)));
}

function checkLoopRange(checker: Checker, node: ast.Range, variable: Scalar): Course | undefined {
  const [start, step, end] = checker.range(node);
  if (!start || !end) fail(checkProblems.open_loop_range(), node);
  convert(valueOf(checker.int, undefined, start.constant && end.constant), variable, "promotion");
  const [first, stride, bound] = [start.data, step ? step.data : 1n, end.data] as (bigint | undefined)[];
  if (first === undefined || stride === undefined || bound === undefined) return undefined;
  const isEmpty = (bound - first) * stride < 0n;
  // Bounds such as `[0:n - 1]` are rightly empty for some `n`; two literals are so by mistake.
  if (isEmpty && isLiteral(node[1]!) && isLiteral(node[3]!))
    return void checker.warn(checkProblems.empty_loop(), node[4]);
  return { first: Number(first), last: Number(bound - ((bound - first) % stride)), isEmpty };
}

export function checkJump(flow: Flow, [keyword]: ast.Break | ast.Continue): void {
  if (!flow.isInLoop) fail(checkProblems.outside_loop(keyword));
  flow.loseCounter();
}

/**
 * A range includes its end, which makes `for int i in [0:n] h q[i];` the commonest slip in the language. The
 * index has no value before the program runs, so this is no error.
 */
export function warnIfCountedPast(
  checker: Declaring,
  { entry, course }: Counter,
  [, , subscript]: ast.Index,
  target: ResolvedType,
): void {
  const offset = entry.scope === checker.scopes.current ? offsetFrom(entry.name, subscript) : undefined;
  const length = target.kind === "array" ? target.dimensions[0] : target.kind === "void" ? null : target.size;
  if (offset === undefined || typeof length !== "number") return;
  const high = Math.max(course.first, course.last) + offset;
  const index = high >= length ? high : Math.min(course.first, course.last) + offset;
  if (index < length && index >= -length) return;
  const text = textOf(checker.source, subscript);
  checker.warn(checkProblems.loop_past_end(text, String(index), length), spanOf(subscript));
}

/** What a subscript such as `i` or `i + 1` adds to the variable. */
function offsetFrom(name: string, node: ast.Index[2]): number | undefined {
  if (node[0] === "id") return node[1] === name ? 0 : undefined;
  if (node[0] !== "binary" || (node[1] !== "+" && node[1] !== "-")) return undefined;
  const [, operator, left, right] = node;
  if (left[0] !== "id" || left[1] !== name || right[0] !== "int") return undefined;
  return operator === "+" ? right[1] : -right[1];
}
