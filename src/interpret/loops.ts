/** A loop is unrolled while its passes differ, and otherwise stays a loop on its measured condition. */
import type * as ast from "../../grammar/ast";
import { whileLoop } from "../circuit/gates/control-flow";
import { cached } from "../circuit/lists";
import type { ClassicalExpression } from "../circuit/model/classical";
import { resolveScalar } from "../evaluate/type-nodes";
import { isNonZero } from "../evaluate/values/numbers";
import { BIT, INT } from "../evaluate/values/types";
import { constantOf, type Value } from "../evaluate/values/value";
import { walk } from "../tree/walk";
import { store } from "./assignments";
import { allBits } from "./bits";
import { requireClassical } from "./branches";
import { convertLoaded, operateOn } from "./extend";
import type { Interpreter } from "./interpreter";
import { breakUnless, mayGoOn, repeat, unroll } from "./jumps";
import { type Exit, runBlock, runBody } from "./statements";
import { isTractable, possibleValues } from "./survivors";
import { type Loaded, refuseUnknown } from "./terms";
import { allocate } from "./variables";

/** What the text of a `while` says about how it ends. */
interface Ending {
  /** Its body measures, has a conditional `break`, and assigns nothing. */
  readonly isByMeasuring: boolean;
  /** The variables that it assigns and that, beside any measurement, may end it. */
  readonly counters: readonly string[];
  /** Nothing but its test ends it, and that has no `&&` by which a known side could do so alone. */
  readonly isByOneTest: boolean;
}

const endings: WeakMap<ast.While, Ending> = /* @__PURE__ */ new WeakMap();

export function runFor(interpreter: Interpreter, node: ast.For): Exit {
  const [, name, typeNode, iterable, body] = node;
  const type = resolveScalar(interpreter, typeNode);
  const { names } = interpreter;
  const hold = (item: Loaded): Value => {
    const place = allocate(interpreter, name, type);
    store(interpreter, { place }, convertLoaded(item, type, "assignment"), node);
    return place;
  };
  const run = (items: Iterator<Loaded>): Exit =>
    unroll(interpreter, () => {
      const item = items.next();
      if (item.done) return "done";
      return names.scoped(() => {
        names.define(name, item.value.wires ? item.value : hold(item.value));
        return runBody(interpreter, body);
      });
    });
  if (iterable[0] === "range") return run(countThrough(interpreter, iterable));
  const items = itemsOf(interpreter, iterable);
  // A pass may write to the clbits that a later item is read from, so such an item has its variable from the start.
  return names.scoped(() =>
    run(items.map((item) => (item.term ? hold(item) : { ...item, wires: undefined })).values()),
  );
}

function itemsOf(interpreter: Interpreter, node: Exclude<ast.For[3], ast.Range>): Loaded[] {
  if (node[0] === "set") return node[1].map((item) => interpreter.evaluate(item));
  const whole = interpreter.refer(node);
  if (!whole.wires) return allBits(whole);
  const element = whole.type.kind === "array" ? whole.type.element : BIT;
  return interpreter.storage.cellsOf(whole).map((cell) => interpreter.storage.read(cell, element));
}

function* countThrough(
  interpreter: Interpreter,
  [tag, first, stride, last, span]: ast.Range,
): Iterator<Loaded> {
  const [start, step = 1n] = interpreter
    .range([tag, first, stride, null, span])
    .map((part) => part?.data as bigint);
  const bound = interpreter.anyInteger(last!);
  const isPast = (item: bigint, end: bigint): boolean => (step > 0n ? item > end : item < end);
  // Where the end is measured, a pass that only some results lead to begins with a test.
  const ends =
    bound.data !== undefined
      ? [bound.data as bigint]
      : (possibleValues(requireClassical(bound, last!), interpreter.budget) ?? refuseUnknown(bound, last!));
  const nearest = ends.reduce((a, b) => (isPast(a, b) ? b : a));
  const furthest = ends.reduce((a, b) => (isPast(a, b) ? a : b));
  // A pass may write to the clbits that it is read from.
  const place = nearest === furthest ? undefined : allocate(interpreter, "last", INT);
  if (place) store(interpreter, { place }, convertLoaded(bound, INT, "cast"), last!);
  for (let next = start; !isPast(next, furthest); next += step) {
    if (isPast(next, nearest)) {
      const test = operateOn(step > 0n ? "<=" : ">=", constantOf(INT, next), interpreter.read(place!));
      breakUnless(interpreter, requireClassical(test, last!));
    }
    yield constantOf(interpreter.int, next);
  }
}

export function runWhile(interpreter: Interpreter, node: ast.While): Exit {
  const [, test, body] = node;
  const ending = (): Ending => cached(endings, node, () => endingOf(node));
  if (test[0] === "bool" && test[1] && !interpreter.output.live && ending().isByMeasuring)
    return keepLoop(interpreter, node);
  const isCounting = (): boolean => ending().counters.some((name) => isKnown(interpreter, name));
  let testHasInstructions = false;
  return unroll(interpreter, (mayHaveEnded) => {
    if (testHasInstructions && !isCounting()) return keepLoop(interpreter, node) ?? "done";
    const emitted = interpreter.output.count;
    const value = interpreter.evaluate(test);
    if (value.data !== undefined && !isNonZero(value.data)) return "done";
    if (value.data !== undefined && !mayHaveEnded) return runBlock(interpreter, body);
    testHasInstructions = interpreter.output.count > emitted;
    if (!testHasInstructions && !isCounting()) return keepLoop(interpreter, node) ?? "done";
    if (value.data === undefined) {
      const condition = requireClassical(value, test);
      const { isByOneTest, counters } = ending();
      // The first pass may yet give the bound a known value.
      const isFixed = mayHaveEnded || counters.every((name) => isKnown(interpreter, name));
      if (isByOneTest && isFixed && !testHasInstructions && !isTractable(condition))
        return keepLoop(interpreter, node) ?? "done";
      breakUnless(interpreter, condition);
      if (!mayGoOn(interpreter, condition, interpreter.storage.now())) return "jumped";
    }
    return runBlock(interpreter, body);
  });
}

/** Whether a name is in scope and has a value that is known now. */
function isKnown(interpreter: Interpreter, name: string): boolean {
  const value = interpreter.names.find(name);
  return value !== undefined && interpreter.read(value).data !== undefined;
}

function endingOf([, test, body]: ast.While): Ending {
  const assigned = new Set<string>();
  const tests = [test];
  let [measures, isByOneTest] = [false, true];
  const endsOtherwise = (): void => void (isByOneTest = false);
  walk(test, { binary: ([, operator]) => (operator === "&&" ? endsOtherwise() : undefined) });
  walk(body, {
    break: endsOtherwise,
    return: endsOtherwise,
    measure: () => void (measures = true),
    measure_expr: () => void (measures = true),
    assign: ([, , target]) => walk(target, { id: ([, name]) => void assigned.add(name) }),
    if: ([, condition, then, otherwise]) => {
      if ([...then, ...otherwise].some(([tag]) => tag === "break")) tests.push(condition);
    },
  });
  const counters = new Set<string>();
  for (const part of tests) walk(part, { id: ([, name]) => void (assigned.has(name) && counters.add(name)) });
  return {
    isByMeasuring: measures && tests.length > 1 && assigned.size === 0,
    counters: [...counters],
    isByOneTest,
  };
}

/** The loop as one instruction. A test that calls for instructions goes into the body. */
function keepLoop(interpreter: Interpreter, [, test, body]: ast.While): Exit {
  const { output } = interpreter;
  let condition: ClassicalExpression = ["bool", true];
  const block = repeat(interpreter, () => {
    const tested = requireClassical(interpreter.evaluate(test), test);
    if (output.instructions.length === 0) condition = tested;
    else breakUnless(interpreter, tested);
    return runBlock(interpreter, body);
  });
  output.addNested(whileLoop(condition, block));
  return undefined;
}
