import type { Binary, Tagged } from "../../grammar/ast";
import type { Code } from "../diagnostics/codes";
import { checkProblems } from "../diagnostics/codes/check";
import { type Edit, fixAt, type Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import { spanOf, textOf } from "../evaluate/fault";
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

/** The warning for a suspect whose result is used as a real number. */
export function suspicion(node: Binary, source: SourceText): Problem<Code> {
  const isDivision = node[1] === "/";
  const warning = isDivision ? checkProblems.integer_division : checkProblems.xor_as_power;
  const edits = isDivision ? asRealDivision(node, source) : asPower(node, source);
  return { ...warning(textOf(source, node)), fix: edits && fixAt(node[4], ...edits) };
}

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

function asRealDivision([, , left, right]: Binary, source: SourceText): Edit[] {
  const literal = [left, right].find((side) => /^\d+$/.test(textOf(source, side)));
  if (literal) return [insert(spanOf(literal).end, ".0")];
  return [insert(spanOf(left).start, "float("), insert(spanOf(left).end, ")")];
}

function asPower(node: Binary, source: SourceText): Edit[] | undefined {
  const from = spanOf(node[2]).end;
  // A comment between the operands may hold a caret of its own.
  const before = /^[\s)]*(?=\^)/.exec(textOf(source, node).slice(from - node[4].start))?.[0];
  if (before === undefined) return undefined;
  return [{ start: from + before.length, end: from + before.length + 1, text: "**" }];
}
