import { INSPECT } from "../../diagnostics/inspect";
import { type Circuit, circuitOf } from "../circuit";
import { requireCount } from "../error";
import { repeatedBlock } from "./derive";
import { activeLimits, budgeted, spend } from "../limits";
import { invertBlock, inverseName } from "./inverse";
import { cached } from "../lists";
import type { Block, OperationOf } from "./operation";
import type { ParameterValue } from "../model/parameter";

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
    return new Composite(this.name, this.numQubits, this.numClbits, params, this.define, this.label);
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

  [INSPECT](): string {
    return `Composite(${JSON.stringify(this.name)}, ${this.numQubits}, ${this.numClbits})`;
  }

  private derive(name: string, define: Composite["define"]): Composite {
    return new Composite(name, this.numQubits, this.numClbits, this.params, define);
  }
}
