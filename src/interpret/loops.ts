/** A loop is unrolled while its passes differ, and otherwise stays a loop on its measured condition. */
import type * as ast from "../../grammar/ast";
import { whileLoop } from "../circuit/gates/control-flow";
import { cached } from "../circuit/lists";
import type { ClassicalExpression } from "../circuit/model/classical";
import { resolveScalar } from "../evaluate/type-nodes";
import { isNonZero } from "../evaluate/values/numbers";
import { BIT } from "../evaluate/values/types";
import { constantOf, type Value } from "../evaluate/values/value";
import { walk } from "../tree/walk";
import { store } from "./assignments";
import { requireClassical } from "./branches";
import type { Importer } from "./interpreter";
import { breakUnless, repeat, unroll } from "./jumps";
import { type Exit, runBlock, runBody } from "./statements";
import { convertLoaded, type Loaded } from "./terms";
import { allocate } from "./variables";

/** What the text of a `while` says about how it ends. */
export interface Ending {
  /** Its body measures, has a conditional `break`, and assigns nothing. */
  readonly isByMeasuring: boolean;
  /** The variables that it assigns and that, beside any measurement, may end it. */
  readonly counters: readonly string[];
}

export function runFor(importer: Importer, node: ast.For): Exit {
  const [, name, typeNode, iterable, body] = node;
  const type = resolveScalar(importer, typeNode);
  const items = itemsOf(importer, iterable);
  const readAt = importer.storage.now();
  return unroll(importer, () => {
    const item = items.next();
    if (item.done) return "done";
    return importer.scoped(() => {
      const place = allocate(importer, name, type);
      store(importer, { place }, convertLoaded(item.value, type, "assignment"), node);
      // An earlier pass may have measured into the bits that the item was read from.
      if (item.value.term) for (const cell of importer.cellsOf(place)) cell.since = readAt;
      importer.frame.names.set(name, place);
      return runBody(importer, body);
    });
  });
}

function itemsOf(importer: Importer, node: ast.For[3]): Iterator<Loaded> {
  if (node[0] === "set") return node[1].map((item) => importer.evaluate(item)).values();
  if (node[0] === "range") return countThrough(importer, node);
  const whole = importer.refer(node);
  const element = whole.type.kind === "array" ? whole.type.element : BIT;
  const read = (place: Value): Iterator<Loaded> =>
    importer
      .cellsOf(place)
      .map((cell) => importer.storage.read(cell, element))
      .values();
  if (whole.wires) return read(whole);
  // Bits that are computed have no cells, so they are given some.
  return importer.scoped(() => {
    const place = allocate(importer, "bits", whole.type);
    store(importer, { place }, whole, node);
    return read(place);
  });
}

function* countThrough(importer: Importer, node: ast.Range): Iterator<Loaded> {
  const [start, step = 1n, end] = importer.range(node).map((part) => part?.data as bigint);
  for (let next = start; step > 0n ? next <= end : next >= end; next += step)
    yield constantOf(importer.int, next);
}

export function runWhile(importer: Importer, node: ast.While): Exit {
  const [, test, body] = node;
  const ending = (): Ending => cached(importer.endings, node, () => endingOf(node));
  if (test[0] === "bool" && test[1] && ending().isByMeasuring) return keepLoop(importer, node);
  const isCounting = (): boolean => ending().counters.some((name) => importer.isKnown(name));
  let testHasInstructions = false;
  return unroll(importer, (mayHaveEnded) => {
    if (testHasInstructions && !isCounting()) return keepLoop(importer, node) ?? "done";
    const emitted = importer.output.count;
    const value = importer.evaluate(test);
    if (value.data !== undefined && !isNonZero(value.data)) return "done";
    if (value.data !== undefined && !mayHaveEnded) return runBlock(importer, body);
    testHasInstructions = importer.output.count > emitted;
    if (!testHasInstructions && !isCounting()) return keepLoop(importer, node) ?? "done";
    if (value.data === undefined) breakUnless(importer, requireClassical(value, test));
    return runBlock(importer, body);
  });
}

function endingOf([, test, body]: ast.While): Ending {
  const assigned = new Set<string>();
  const tests = [test];
  let measures = false;
  walk(body, {
    measure: () => void (measures = true),
    measure_expr: () => void (measures = true),
    assign: ([, , target]) => walk(target, { id: ([, name]) => void assigned.add(name) }),
    if: ([, condition, then, otherwise]) => {
      if ([...then, ...otherwise].some(([tag]) => tag === "break")) tests.push(condition);
    },
  });
  const counters = new Set<string>();
  for (const part of tests) walk(part, { id: ([, name]) => void (assigned.has(name) && counters.add(name)) });
  return { isByMeasuring: measures && tests.length > 1 && assigned.size === 0, counters: [...counters] };
}

/** The loop as one instruction. A test that calls for instructions goes into the body. */
function keepLoop(importer: Importer, [, test, body]: ast.While): Exit {
  const { output } = importer;
  let condition: ClassicalExpression = ["bool", true];
  const block = repeat(importer, () => {
    const tested = requireClassical(importer.evaluate(test), test);
    if (output.instructions.length === 0) condition = tested;
    else breakUnless(importer, tested);
    return runBlock(importer, body);
  });
  output.addNested(whileLoop(condition, block));
  return undefined;
}
