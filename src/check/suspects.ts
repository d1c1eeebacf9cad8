import type { Binary, Tagged } from "../../grammar/ast";
import { spanOf } from "../evaluate/fault";
import { isInteger } from "../evaluate/values/types";
import type { Value } from "../evaluate/values/value";

/** The integer operations in the expression in hand that look like real ones, such as `1 / 2`. */
export class Suspects {
  private readonly found: Binary[] = [];

  consider(node: Binary, left: Value, right: Value, result: Value): void {
    if (!isInteger(result.type) || left.type.kind === "angle") return;
    const isExact = (): boolean =>
      result.data !== undefined && (left.data as bigint) % (right.data as bigint) === 0n;
    if (node[1] === "/" ? !isExact() : node[1] === "^" && result.constant) this.found.push(node);
  }

  /** Clears those inside a node that plainly asks for integers. */
  acquit(node: Tagged): void {
    while (this.found.length > 0 && this.found.at(-1)![4].start >= spanOf(node).start) this.found.pop();
  }

  /** A mark for `takeSince`. */
  get count(): number {
    return this.found.length;
  }

  /** Clears those found since a mark, and gives the first. */
  takeSince(count: number): Binary | undefined {
    return this.found.length > count ? this.found.splice(count)[0] : undefined;
  }

  clear(): void {
    if (this.found.length > 0) this.found.length = 0;
  }
}
