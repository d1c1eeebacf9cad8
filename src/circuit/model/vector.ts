import { INSPECT } from "../../diagnostics/inspect";
import type { Scalar } from "../../evaluate/values/types";
import { refuseArgument, requireCount } from "../error";
import { enforce } from "../limits";
import { range } from "../lists";
import { guardConstructor, guardMethods } from "../usage";
import { Parameter } from "./parameter";

/** The name of an element of a vector, or of a program's `input` array. */
export function elementName(vector: string, index: number): string {
  return `${vector}[${index}]`;
}

/** A row of parameters, named `name[0]`, `name[1]` and so on. Like them, it is known by its name. */
export class ParameterVector {
  readonly [index: number]: Parameter;
  readonly params: readonly Parameter[];

  /** `type` is that of each element, as for a `Parameter`. */
  constructor(
    readonly name: string,
    readonly length: number = 0,
    type?: Scalar,
    ...extra: never[]
  ) {
    guardConstructor("new ParameterVector(name, length?, type?)", [name, length, type, ...extra]);
    if (name === "") refuseArgument("a vector's name", "some text", name);
    enforce("bits", requireCount("a vector's length", length));
    this.params = range(length).map((index) =>
      // Hidden, so that an element stays equal to any parameter of its name.
      Object.defineProperties(new Parameter(elementName(name, index), type), {
        vector: { value: this },
        index: { value: index },
      }),
    );
    Object.assign(this, this.params);
  }

  [Symbol.iterator](): IterableIterator<Parameter> {
    return this.params[Symbol.iterator]();
  }

  /** As for an array. */
  slice(start?: number, end?: number): Parameter[] {
    return this.params.slice(start, end);
  }

  /** Where a parameter stands in the vector. Throws if it is not there. */
  index(parameter: Parameter): number {
    const at = this.params.findIndex(({ name }) => name === parameter?.name);
    return at >= 0 ? at : refuseArgument("the parameter", `an element of ${this.name}`, parameter);
  }

  toString(): string {
    return this.name;
  }

  [INSPECT](): string {
    return `ParameterVector(${JSON.stringify(this.name)}, ${this.length})`;
  }
}

guardMethods(ParameterVector.prototype, { slice: "start?, end?", index: "parameter", toString: "" });
