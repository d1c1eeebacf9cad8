import { counted } from "../../diagnostics/text";
import { isIntegral } from "../../evaluate/values/types";
import { refuse, refuseArgument, requireWidth } from "../error";
import { enforce } from "../limits";
import {
  type ClassicalExpression,
  expressionOf,
  type Integer,
  isClassicalTag,
  isWhole,
  renumberClassical,
  toInteger,
} from "../model/classical";
import { classicalType } from "../model/classical-value";
import { store } from "../gates/store";
import { box, forLoop, ifElse, switchCase, whileLoop } from "../gates/control-flow";
import {
  type Block,
  BREAK_LOOP,
  changed,
  CONTINUE_LOOP,
  type Instruction,
  rewireBlock,
} from "../gates/operation";
import { Parameter } from "../model/parameter";
import { type Clbits, distinct, type Qubits } from "../model/wires";
import { placesOn } from "../transform/compose";
import { CircuitBase, requireCircuit } from "./base";
import { OperationMethods, unitFor } from "./operation-methods";
import type { BoxOptions, FlowOptions } from "./options";
import { isIterable, NONE } from "../lists";
import { freeParameters } from "../transform/bind";
import { type Keywords, keywords } from "../usage";

/** A register, clbit or list of clbits with the value that it must have; or any expression over clbits. */
export type FlowTest = readonly [clbits: Clbits, value: Integer | boolean] | ClassicalExpression;

/**
 * A circuit, placed on the `qubits` and `clbits` of the call (by default the first ones); or a function
 * that builds the body on an empty circuit with the same bits as this one.
 */
export type BodyOf<C> = C | ((body: C) => unknown);

/** A number is itself. To name a clbit by its number, put it in a list. */
export type StoredValue = Integer | boolean | Exclude<Clbits, number> | ClassicalExpression;

/** One value, several, or `"default"`. */
export type CaseLabel = Integer | boolean | readonly (Integer | boolean)[] | "default";

/** A loop's function is also given the loop's parameter. */
export type LoopBodyOf<C> = C | ((body: C, parameter: Parameter) => unknown);

type Placed<O = FlowOptions> = Keywords<[qubits?: Qubits, clbits?: Clbits], O>;

/** How many functions that build a body are running, on any circuit. It keeps nested loops' variables apart. */
let bodyDepth: number = 0;

/** The methods for branches, loops and stores, in Qiskit's argument orders. */
export abstract class FlowMethods<Self extends FlowMethods<Self>> extends OperationMethods {
  /** The qubits that `noop` was given. */
  private idleQubits: number[] = [];

  abstract copyEmptyLike(): Self;

  ifTest(test: FlowTest, body: BodyOf<Self>, ...given: Placed): this {
    return this.ifElse(test, body, null, ...given);
  }

  ifElse(test: FlowTest, then: BodyOf<Self>, otherwise: BodyOf<Self> | null, ...given: Placed): this {
    const condition = this.expressionFor(test);
    return this.appendFlow(otherwise ? [then, otherwise] : [then], given, (blocks) =>
      ifElse(condition, blocks[0], blocks[1]),
    );
  }

  whileLoop(test: FlowTest, body: BodyOf<Self>, ...given: Placed): this {
    const condition = this.expressionFor(test);
    return this.appendFlow([body], given, ([block]) => whileLoop(condition, block));
  }

  /** Runs the body once for each of `values`, which the loop's parameter takes in turn. Without one, one is made. */
  forLoop(values: Iterable<number>, body: LoopBodyOf<Self>, ...given: Placed): this;
  forLoop(
    values: Iterable<number>,
    loopParameter: Parameter | null | undefined,
    body: LoopBodyOf<Self>,
    ...given: Placed
  ): this;
  forLoop(values: Iterable<number>, ...rest: unknown[]): this {
    if (typeof rest[0] === "function" || rest[0] instanceof CircuitBase) rest.unshift(null);
    const [own = null, body, ...given] = rest as [Parameter | null | undefined, LoopBodyOf<Self>, ...Placed];
    if (!isIterable(values)) refuseArgument("a loop's values", "a list", values);
    const all: number[] = [];
    for (const value of values) {
      if (!Number.isSafeInteger(value)) refuseArgument("a loop's value", "a whole number", value);
      enforce("instructions", all.push(value), this.limits);
    }
    if (own !== null && !(own instanceof Parameter)) {
      refuseArgument("the loop parameter", "a Parameter or null", own);
    }
    if (typeof body !== "function")
      return this.appendFlow([body], given, ([block]) => forLoop(all, own, block));
    const parameter = own ?? new Parameter(`_loop_i_${bodyDepth}`);
    return this.appendFlow([(built) => body(built, parameter)], given, ([block]) =>
      forLoop(all, own ?? (freeParameters(block).has(parameter.name) ? parameter : null), block),
    );
  }

  /** Runs the body whose label is the value of `target`. */
  switch(
    target: Clbits | ClassicalExpression,
    cases: Iterable<readonly [label: CaseLabel, body: BodyOf<Self>]>,
    ...given: Placed
  ): this {
    const seen = new Set<Integer | "default">();
    const claim = <Label extends Integer | "default">(label: Label): Label => {
      if (seen.has(label) || seen.has("default"))
        refuseArgument("a case", "new, and before the default", label);
      seen.add(label);
      return label;
    };
    const arms = Array.from(cases ?? NONE, (arm) =>
      Array.isArray(arm) && arm.length === 2 ? arm : refuseArgument("a case", "[label, body]", arm),
    );
    const labels = arms.map(([label]) => {
      const values =
        label === "default" ? null : [label].flat().map((value) => claim(this.conditionOn([], value).value));
      if (values === null) claim("default");
      else if (values.length === 0) refuseArgument("a case", "at least one value", label);
      return values;
    });
    if (arms.length === 0) refuseArgument("the cases", "at least one", arms);
    const value = isExpression(target)
      ? this.expressionFor(target)
      : (["clbits", this.clbitWires.resolve(target)] as const);
    return this.appendFlow(
      arms.map(([, body]) => body),
      given,
      (blocks) =>
        switchCase(
          value,
          blocks.map((block, at) => [labels[at], block]),
        ),
    );
  }

  /** Groups the body, so that a compiler moves nothing into or out of it. */
  box(body: BodyOf<Self>, ...given: Placed<BoxOptions>): this {
    const { duration, unit } = keywords<BoxOptions>(given, "qubits", "clbits");
    const time = duration === undefined ? undefined : { value: duration, unit: unitFor(duration, unit) };
    if (!time && unit !== undefined) refuseArgument("a duration with a unit", "given", duration);
    const before = this.idleQubits.length;
    return this.appendFlow([body], given, ([block]) => box(block, time, this.idleQubits.splice(before)));
  }

  /** Adds no instruction, but draws the qubits into the box whose body this is. */
  noop(...qubits: Qubits[]): this {
    for (const qubit of this.qubitWires.resolve(qubits)) this.idleQubits.push(qubit);
    return this.appendAll(NONE);
  }

  /** Sets clbits, the first being the least significant, to a number, to as many other clbits, or to an expression. */
  store(clbits: Clbits, value: StoredValue): this {
    const targets = distinct("store", "clbit", this.clbitWires.resolve(clbits));
    if (targets.length === 0) refuseArgument("the clbits to store into", "at least one", targets);
    return this.appendAll([store(targets, this.valueFor(targets.length, value))]);
  }

  /** For the body of a loop, which any circuit may yet become. `toInstruction`, `dumps` and `sample` refuse it elsewhere. */
  breakLoop(): this {
    return this.append(BREAK_LOOP);
  }

  /** As `breakLoop`. */
  continueLoop(): this {
    return this.append(CONTINUE_LOOP);
  }

  private valueFor(width: number, value: StoredValue): ClassicalExpression {
    if (isExpression(value)) {
      const expression = this.expressionFor(value);
      if (!isIntegral(classicalType(expression)))
        refuseArgument("the value to store", "of an integer type", value);
      return expression;
    }
    if (typeof value === "object") {
      const sources = distinct(
        "store",
        "clbit",
        requireWidth("store", "clbit", width, this.clbitWires.resolve(value)),
      );
      return width === 1 ? ["clbit", sources[0]] : ["clbits", sources];
    }
    if (!(typeof value === "boolean" || isWhole(value)) || BigInt(value) >> BigInt(width) !== 0n)
      refuseArgument("the value to store", `a whole number of ${counted(width, "bit")}`, value);
    return ["int", toInteger(BigInt(value))];
  }

  private expressionFor(test: FlowTest): ClassicalExpression {
    if (isExpression(test)) return renumberClassical(test, (clbit) => this.clbitWires.resolve(clbit)[0]);
    if (!Array.isArray(test) || test.length !== 2) refuseArgument("a condition", "[clbits, value]", test);
    return expressionOf(this.conditionOn(test[0], test[1]));
  }

  private appendFlow(
    bodies: readonly BodyOf<Self>[],
    given: readonly unknown[],
    make: (blocks: Block[]) => Instruction,
  ): this {
    const { qubits, clbits, label } = keywords<FlowOptions>(given, "qubits", "clbits");
    if ((qubits ?? clbits) !== undefined && bodies.every((body) => typeof body === "function")) {
      refuseArgument("the bits, for a function that builds on all of them,", "left out", qubits ?? clbits);
    }
    const step = make(
      bodies.map((body) =>
        typeof body === "function"
          ? this.placed(this.built(body))
          : this.placed(requireCircuit(body), qubits, clbits),
      ),
    );
    return this.appendAll([
      label === undefined ? step : { ...step, operation: changed(step.operation, { label }) },
    ]);
  }

  private built(build: (body: Self) => unknown): Self {
    const body = this.copyEmptyLike().clear();
    const before = this.instructions.length;
    let result: unknown;
    try {
      bodyDepth++;
      result = build(body);
    } finally {
      bodyDepth--;
    }
    const isElsewhere =
      this.instructions.length > before ||
      (result !== this && result instanceof CircuitBase && result.instructions.length > 0);
    if (body.instructions.length > 0 || !isElsewhere) return body;
    (this.instructions as Instruction[]).length = before;
    refuse({
      code: "invalid_argument",
      message: "the function of a body built on another circuit, and left its own empty",
      hint: "build on the circuit that it is given: (body) => body.h(0)",
    });
  }

  private placed(body: Self, qubits?: Qubits, clbits?: Clbits): Block {
    const [onQubits, onClbits] = placesOn(this, body, qubits, clbits);
    for (const qubit of body.idleQubits) this.idleQubits.push(onQubits[qubit]);
    return rewireBlock(body, onQubits, onClbits);
  }
}

function isExpression(value: unknown): value is ClassicalExpression {
  return Array.isArray(value) && isClassicalTag(value[0]);
}
