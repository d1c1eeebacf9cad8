import type { Operand } from "../../grammar/ast";
import type { SourceText } from "../diagnostics/source-text";
import { findPlainQubits, type PlainNames } from "../evaluate/operands";
import type { Value } from "../evaluate/values/value";
import type { Entry, Scopes } from "./scopes";

/** The checker's side of `findPlainQubits`, with the scratch space for one call. */
export class PlainOperands implements PlainNames {
  private readonly wires: number[] = [];
  private readonly entries: Entry[] = [];

  constructor(private readonly scopes: Scopes) {}

  /** Whether the operands are plain and sound. If so, their uses are noted. */
  accept(operands: readonly Operand[], source: SourceText): boolean {
    if (!findPlainQubits(this, operands, this.wires)) return false;
    for (let at = 0; at < operands.length; at++) {
      const operand = operands[at];
      this.entries[at].use(source, (operand[0] === "index" ? operand[3] : operand[2]).start);
    }
    return true;
  }

  valueOfOperand(name: string, position: number): Value | undefined {
    const entry = this.scopes.find(name);
    if (entry === undefined || !this.scopes.isVisible(entry)) return undefined;
    this.entries[position] = entry;
    return entry.value;
  }

  plainIndex(): number {
    return Infinity;
  }
}
