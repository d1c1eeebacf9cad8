/**
 * Loops are unrolled while their conditions are known. A `break` or `continue` that depends on a measurement
 * needs a loop around it in the circuit, so the passes that it can skip go into a loop that runs once.
 */
import type * as ast from "../../../grammar/ast";
import { resolveScalar } from "../../check/evaluate/type-nodes";
import { fail } from "../../check/fault";
import { isNonZero } from "../../check/values/numbers";
import { BIT } from "../../check/values/types";
import { constantOf } from "../../check/values/value";
import { importProblems } from "../../diagnostics/codes/import";
import { walk } from "../../tree/walk";
import type { ClassicalExpression } from "../model/classical";
import { forLoop, whileLoop } from "../model/control-flow";
import { cached, NONE } from "../model/lists";
import { BREAK_LOOP, CONTINUE_LOOP, instruction } from "../model/operation";
import { store } from "./assignments";
import { requireClassical } from "./branches";
import type { Importer } from "./importer";
import { type Exit, runBlock, runBody } from "./statements";
import type { Region } from "./storage";
import { convertLoaded, type Loaded } from "./terms";
import { allocate } from "./variables";

/** A loop in progress, and the jumps on measurements that its present pass has made. */
export interface Loop extends Region {
  readonly jumps: Set<"break" | "continue">;
}

export function runJump(importer: Importer, [jump]: ast.Break | ast.Continue): Exit {
  const { regions } = importer.storage;
  const at = regions.findLastIndex((region) => "jumps" in region);
  const loop = regions[at] as Loop;
  if (loop.repeats || at < regions.length - 1) {
    importer.output.add(instruction(jump === "break" ? BREAK_LOOP : CONTINUE_LOOP, NONE));
    loop.jumps.add(jump);
    loop.conditional = true;
    if (!loop.repeats && loop.jumps.size > 1) fail(importProblems.unsupported("both_jumps"));
  } else if (loop.conditional && jump === "break" && loop.jumps.has("continue")) {
    fail(importProblems.unsupported("both_jumps"));
  }
  return jump;
}

/** Calls `pass` until it says that it is `done`. `pass` is told whether a measurement may have ended the loop. */
function unroll(importer: Importer, pass: (mayHaveEnded: boolean) => Exit | "done"): Exit {
  const { output, storage } = importer;
  const loop: Loop = storage.enter(false, false, { jumps: new Set<"break" | "continue">() });
  const enclose = (from: number): void =>
    output.addNested(forLoop([0], null, { instructions: output.instructions.splice(from), globalPhase: 0 }));
  let firstSkippable: number | undefined;
  let exit: Exit | "done";

  do {
    const start = output.instructions.length;
    importer.spend(1);
    exit = pass(firstSkippable !== undefined);
    if (loop.jumps.size === 0) continue;
    if (loop.jumps.has("continue")) {
      enclose(start);
      storage.forget(loop);
    } else firstSkippable ??= start;
    loop.jumps.clear();
    loop.conditional = firstSkippable !== undefined;
  } while (exit === undefined || exit === "continue");
  storage.leave();
  if (firstSkippable !== undefined) enclose(firstSkippable);
  return exit === "return" ? exit : undefined;
}

export function runFor(importer: Importer, node: ast.For): Exit {
  const [, name, typeNode, iterable, body] = node;
  const type = resolveScalar(importer, typeNode);
  const items = itemsOf(importer, iterable);
  return unroll(importer, () => {
    const item = items.next();
    if (item.done) return "done";
    return importer.scoped(() => {
      const place = allocate(importer, name, type);
      store(importer, { place }, convertLoaded(item.value, type, "assignment"), node);
      importer.frame.names.set(name, place);
      return runBody(importer, body);
    });
  });
}

function itemsOf(importer: Importer, node: ast.For[3]): Iterator<Loaded> {
  if (node[0] === "set") return node[1].map((item) => importer.evaluate(item)).values();
  if (node[0] === "range") {
    const [start, step = 1n, end] = importer.range(node).map((part) => part?.data as bigint);
    let next = start - step;
    const isPast = (): boolean => (step > 0n ? next > end : next < end);
    return {
      next: () => (
        (next += step),
        isPast() ? { done: true, value: undefined } : { value: constantOf(importer.int, next) }
      ),
    };
  }
  const whole = importer.refer(node);
  const element = whole.type.kind === "array" ? whole.type.element : BIT;
  if (whole.wires)
    return importer
      .cellsOf(whole)
      .map((cell) => importer.storage.read(cell, element))
      .values();
  // Bits that are computed have no cells, so they are given some.
  return importer.scoped(() => {
    const place = allocate(importer, "bits", whole.type);
    store(importer, { place }, whole, node);
    return importer
      .cellsOf(place)
      .map((cell) => importer.storage.read(cell, element))
      .values();
  });
}

export function runWhile(importer: Importer, node: ast.While): Exit {
  const [, test, body] = node;
  if (cached(importer.measuredExits, node, () => endsOnlyByMeasuring(node))) return keepLoop(importer, node);
  return unroll(importer, (mayHaveEnded) => {
    const emitted = importer.output.count;
    const { data } = importer.evaluate(test);
    if (data !== undefined && !isNonZero(data)) return "done";
    if (data !== undefined && !mayHaveEnded) return runBlock(importer, body);
    if (importer.output.count > emitted) fail(importProblems.unsupported("conditional_call"), test);
    return keepLoop(importer, node) ?? "done";
  });
}

/** `while (true)` with a measurement and a conditional `break`, and nothing that counts its passes. */
function endsOnlyByMeasuring([, test, body]: ast.While): boolean {
  if (test[0] !== "bool" || !test[1]) return false;
  const tags = new Set<string>();
  walk(body, { enter: ([tag]) => void tags.add(tag) });
  return (
    tags.has("break") &&
    tags.has("if") &&
    (tags.has("measure") || tags.has("measure_expr")) &&
    !tags.has("assign")
  );
}

/** The loop as one instruction. */
function keepLoop(importer: Importer, [, test, body]: ast.While): Exit {
  const { output, storage } = importer;
  storage.enter(true, true, { jumps: new Set() });
  const condition: ClassicalExpression = requireClassical(importer.evaluate(test), test);
  const block = output.capture(() => runBlock(importer, body));
  storage.leave();
  output.addNested(whileLoop(condition, block));
  return undefined;
}
