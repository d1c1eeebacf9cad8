/** Expressions over clbits, and assignments to them, in version 3. */
import type { Bare, Reference } from "../../grammar/ast";
import { cached } from "../circuit/lists";
import { type ClassicalExpression, conditionOf } from "../circuit/model/classical";
import { classicalTree } from "../circuit/model/classical-tree";
import { classicalType } from "../circuit/model/classical-value";
import type { BareExpression } from "../circuit/model/parameter-tree";
import { conversionTree } from "../circuit/model/typed-tree";
import { isBitRegister, isBoolean, type Scalar, UINT } from "../evaluate/values/types";
import type { BitWriter } from "./bits";
import type { BareStatement } from "./gates";
import type { Names } from "./names";

export class ClbitExpressions {
  private readonly aliases: Map<string, BareExpression> = new Map();

  /** Bits that are no slice of one register get an alias, whose declaration goes into `preamble`. */
  constructor(
    private readonly clbits: BitWriter,
    private readonly names: Names,
    private readonly preamble: BareStatement[],
  ) {}

  assignment(targets: readonly number[], value: ClassicalExpression): BareStatement {
    const target = targets.length === 1 ? this.clbits.operand(targets[0]) : this.bitArray(targets);
    return ["assign", "=", target as Bare<Reference>, this.lowBits(value, targets.length)];
  }

  private lowBits(value: ClassicalExpression, size: number): BareExpression {
    if (value[0] === "int")
      return ["bitstring", BigInt.asUintN(size, BigInt(value[1])).toString(2).padStart(size, "0")];
    const [from, tree] = [classicalType(value), this.expression(value)];
    const to: Scalar = { kind: "bit", size };
    if (isBoolean(from) ? size === 1 : isBitRegister(from) && from.size === size) return tree;
    // No cast leads from a register to one of another width.
    return isBitRegister(from)
      ? conversionTree(conversionTree(tree, from, UINT), UINT, to)
      : conversionTree(tree, from, to);
  }

  /** A comparison of one bit is written as that bit, or its negation. */
  test(expression: ClassicalExpression): BareExpression {
    const plain = conditionOf(expression);
    if (plain?.clbits.length !== 1 || plain.value > 1 || this.clbits.wholeRegister(plain.clbits)) {
      return this.expression(expression);
    }
    const bit = this.clbits.operand(plain.clbits[0]);
    return plain.value > 0 ? bit : ["unary", "!", bit];
  }

  expression(expression: ClassicalExpression): BareExpression {
    return classicalTree(
      expression,
      (clbit) => this.clbits.operand(clbit),
      (clbits) => this.bitArray(clbits),
    );
  }

  /** A register, a slice of one, or an alias that joins slices. */
  private bitArray(clbits: readonly number[]): BareExpression {
    const whole = this.clbits.wholeRegister(clbits);
    if (whole?.isSingle) return ["cast", ["scalar_type", "bit", ["int", 1]], ["id", whole.name]];
    if (whole) return ["id", whole.name];
    const slices: BareExpression[] = [];
    for (let from = 0, to = 0; from < clbits.length; from = ++to) {
      const { name, start, size, isSingle } = this.clbits.registerOf(clbits[from]);
      while (clbits[to + 1] === clbits[to] + 1 && clbits[to + 1] < start + size) to++;
      slices.push(
        isSingle
          ? ["id", name]
          : [
              "index",
              ["id", name],
              ["range", ["int", clbits[from] - start], null, ["int", clbits[to] - start]],
            ],
      );
    }
    if (slices.length === 1) return slices[0];
    return cached(this.aliases, clbits.join(), () => {
      const name = this.names.claim("bits", "c");
      this.preamble.push(["alias", name, ["concat", slices]]);
      return ["id", name];
    });
  }
}
