import { refuseArgument } from "../error";
import { enforce } from "../limits";
import {
  type ClassicalExpression,
  expressionOf,
  type Integer,
  isClassicalTag,
  renumberClassical,
} from "../model/classical";
import { box, forLoop, ifElse, switchCase, whileLoop } from "../gates/control-flow";
import { type Block, BREAK_LOOP, CONTINUE_LOOP } from "../gates/operation";
import { Parameter } from "../model/parameter";
import type { Clbits, Qubits } from "../model/wires";
import { placeOn } from "../transform/compose";
import { type CircuitBase, requireCircuit } from "./base";
import { OperationMethods } from "./operation-methods";

/** A register, clbit or list of clbits with the value that it must have; or any expression over clbits. */
export type FlowTest = readonly [clbits: Clbits, value: Integer | boolean] | ClassicalExpression;

/**
 * A circuit, placed on the `qubits` and `clbits` of the call (by default the first ones); or a function
 * that builds the body on an empty circuit with the same bits as this one.
 */
export type BodyOf<C> = C | ((body: C) => unknown);

/** One value, several, or `"default"`. */
export type CaseLabel = Integer | boolean | readonly (Integer | boolean)[] | "default";

/** The methods for branches and loops, in Qiskit's argument orders. */
export abstract class FlowMethods<Self extends CircuitBase> extends OperationMethods {
  abstract copyEmptyLike(): Self;

  ifTest(test: FlowTest, body: BodyOf<Self>, qubits?: Qubits, clbits?: Clbits): this {
    return this.ifElse(test, body, null, qubits, clbits);
  }

  ifElse(
    test: FlowTest,
    then: BodyOf<Self>,
    otherwise: BodyOf<Self> | null,
    qubits?: Qubits,
    clbits?: Clbits,
  ): this {
    const condition = this.expressionFor(test);
    const first = this.blockOf(then, qubits, clbits);
    return this.appendAll([
      ifElse(condition, first, otherwise ? this.blockOf(otherwise, qubits, clbits) : undefined),
    ]);
  }

  whileLoop(test: FlowTest, body: BodyOf<Self>, qubits?: Qubits, clbits?: Clbits): this {
    return this.appendAll([whileLoop(this.expressionFor(test), this.blockOf(body, qubits, clbits))]);
  }

  /** Runs the body once for each of `values`, which `loopParameter` takes in turn. */
  forLoop(
    values: Iterable<number>,
    loopParameter: Parameter | null,
    body: BodyOf<Self>,
    qubits?: Qubits,
    clbits?: Clbits,
  ): this {
    if (typeof values !== "object" || !values?.[Symbol.iterator])
      refuseArgument("a loop's values", "a list", values);
    const all: number[] = [];
    for (const value of values) {
      if (!Number.isSafeInteger(value)) refuseArgument("a loop's value", "a whole number", value);
      enforce("instructions", all.push(value), this.limits);
    }
    if (loopParameter !== null && !(loopParameter instanceof Parameter)) {
      refuseArgument("the loop parameter", "a Parameter or null", loopParameter);
    }
    return this.appendAll([forLoop(all, loopParameter, this.blockOf(body, qubits, clbits))]);
  }

  /** Runs the body whose label is the value of `target`. */
  switch(
    target: Clbits | ClassicalExpression,
    cases: Iterable<readonly [label: CaseLabel, body: BodyOf<Self>]>,
    qubits?: Qubits,
    clbits?: Clbits,
  ): this {
    const seen = new Set<Integer | "default">();
    const claim = <Label extends Integer | "default">(label: Label): Label => {
      if (seen.has(label) || seen.has("default"))
        refuseArgument("a case", "new, and before the default", label);
      seen.add(label);
      return label;
    };
    const arms = Array.from(cases, ([label, body]) => {
      const values =
        label === "default" ? null : [label].flat().map((value) => claim(this.conditionOn([], value).value));
      if (values === null) claim("default");
      else if (values.length === 0) refuseArgument("a case", "at least one value", label);
      return [values, this.blockOf(body, qubits, clbits)] as const;
    });
    if (arms.length === 0) refuseArgument("the cases", "at least one", arms);
    const value = isExpression(target)
      ? this.expressionFor(target)
      : (["clbits", this.clbitWires.resolve(target)] as const);
    return this.appendAll([switchCase(value, arms)]);
  }

  /** Groups the body, so that a compiler moves nothing into or out of it. */
  box(body: BodyOf<Self>, qubits?: Qubits, clbits?: Clbits): this {
    return this.appendAll([box(this.blockOf(body, qubits, clbits))]);
  }

  /** For the body of a loop. */
  breakLoop(): this {
    return this.append(BREAK_LOOP);
  }

  /** For the body of a loop. */
  continueLoop(): this {
    return this.append(CONTINUE_LOOP);
  }

  private expressionFor(test: FlowTest): ClassicalExpression {
    if (isExpression(test)) return renumberClassical(test, (clbit) => this.clbitWires.resolve(clbit)[0]);
    if (!Array.isArray(test) || test.length !== 2) refuseArgument("a condition", "[clbits, value]", test);
    return expressionOf(this.conditionOn(test[0], test[1]));
  }

  private blockOf(body: BodyOf<Self>, qubits: Qubits | undefined, clbits: Clbits | undefined): Block {
    if (typeof body !== "function") return placeOn(this, requireCircuit(body), qubits, clbits);
    const built = this.copyEmptyLike().clear();
    body(built);
    return placeOn(this, built);
  }
}

function isExpression(value: unknown): value is ClassicalExpression {
  return Array.isArray(value) && isClassicalTag(value[0]);
}
