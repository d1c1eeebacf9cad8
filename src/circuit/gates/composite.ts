import { INSPECT } from "../../diagnostics/inspect";
import { type Circuit, circuitOf } from "../circuit";
import { requireCount } from "../error";
import { repeatedBlock } from "./derive";
import { activeLimits, budgeted, spend } from "../limits";
import { invertBlock, inverseName } from "./inverse";
import { cached } from "../lists";
import { type Block, type OperationOf, operationText, requireParams } from "./operation";
import { isSymbolic, type ParameterValue } from "../model/parameter";
import { isAlike, isSameOperation } from "./equality";
import { reverseOperation } from "./reverse";
import { guardMethods } from "../usage";

const inverses: WeakMap<Composite, Composite> = /* @__PURE__ */ new WeakMap();

/** A circuit as one operation. Unlike a gate, it may measure, reset and use clbits. */
export class Composite implements OperationOf<"composite"> {
  readonly type = "composite";

  constructor(
    readonly name: string,
    readonly numQubits: number,
    readonly numClbits: number,
    readonly params: readonly ParameterValue[],
    /** Gives the body for any values of `params`. */
    readonly define: (params: readonly ParameterValue[]) => Block,
    readonly label: string = name,
  ) {}

  get definition(): Circuit {
    return circuitOf(this.define(this.params), this.numQubits, this.numClbits);
  }

  withParams(params: readonly ParameterValue[]): Composite {
    return new Composite(
      this.name,
      this.numQubits,
      this.numClbits,
      requireParams(this, params),
      this.define,
      this.label,
    );
  }

  /** Throws if the body is not unitary. */
  inverse(): Composite {
    return cached(inverses, this, () => {
      const inverted = budgeted(activeLimits(), () => invertBlock(this.define(this.params)));
      spend(inverted.instructions.length);
      return this.derive(inverseName(this.name), (params) =>
        params === this.params ? inverted : invertBlock(this.define(params)),
      );
    });
  }

  repeat(count: number): Composite {
    requireCount("the number of repetitions", count);
    return this.derive(`${this.name}*${count}`, (params) => repeatedBlock(this.withParams(params), count));
  }

  /** Whether any of `params` has no value yet. */
  isParameterized(): boolean {
    return this.params.some(isSymbolic);
  }

  /** The steps of its definition in the opposite order, not inverted. */
  reverseOps(): Composite {
    return reverseOperation(this) as Composite;
  }

  /** Whether `other` has the same name, parameters and definition. Labels play no part. */
  equals(other: unknown): boolean {
    return other instanceof Composite && isSameOperation(this, other);
  }

  /** Whether `other` has the same name, width and parameters, where a symbolic parameter matches any. */
  softCompare(other: unknown): boolean {
    return other instanceof Composite && isAlike(this, other);
  }

  toString(): string {
    return operationText(this);
  }

  [INSPECT](): string {
    return `Composite(${JSON.stringify(this.name)}, ${this.numQubits}, ${this.numClbits})`;
  }

  private derive(name: string, define: Composite["define"]): Composite {
    return new Composite(name, this.numQubits, this.numClbits, this.params, define);
  }
}

guardMethods<Omit<Composite, "define">>(Composite.prototype, {
  withParams: "params",
  inverse: "",
  repeat: "count",
  isParameterized: "",
  reverseOps: "",
  equals: "other",
  softCompare: "other",
  toString: "",
});
