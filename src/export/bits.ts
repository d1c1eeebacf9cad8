import type { Version } from "../../grammar/ast";
import { cached } from "../circuit/lists";
import { type Clbit, Qubit, Register } from "../circuit/model/bits";
import type { Declaration } from "../circuit/model/declarations";
import type { BareExpression } from "../circuit/model/parameter-tree";
import type { Wires } from "../circuit/model/wires";
import { isBoolean } from "../evaluate/values/types";
import type { BareOperand, BareStatement } from "./gates";
import { declarationTree } from "./inputs";
import type { Names } from "./names";

/** A register as it is declared. */
export interface Declared {
  readonly name: string;
  readonly start: number;
  readonly size: number;
  /** It is one `bit`, and takes no index. */
  readonly isSingle: boolean;
}

/** Declares a circuit's qubits, or its clbits, and says how each is written. */
export class BitWriter {
  readonly declarations: BareStatement[] = [];
  /** For each bit, its register or, for `$n`, that number. */
  private readonly homes: (Declared | number)[] = [];
  private readonly operands: BareOperand[];
  private readonly wholes: WeakMap<readonly number[], boolean> = new WeakMap();

  constructor(
    wires: Wires<Qubit> | Wires<Clbit>,
    version: Version,
    names: Names,
    declarations: readonly Declaration[] = [],
  ) {
    const outputs = new Map(
      declarations.flatMap((declared) =>
        declared.direction === "output" ? [[declared.name, declared]] : [],
      ),
    );
    this.operands = new Array(wires.size);
    const prefix = wires.noun === "qubit" ? "q" : "c";
    const isLoose = (at: number): boolean =>
      at < wires.segments.length && !(wires.segments[at].owner instanceof Register);
    const numbers = wires.segments.flatMap(({ owner }) =>
      owner instanceof Qubit ? (owner.physical ?? []) : [],
    );
    // A program has its physical qubits in ascending order, so no other order can be written with them.
    const keepsPhysical =
      version === 3 && numbers.every((number, at) => at === 0 || numbers[at - 1] < number);
    const physical = (at: number): number | undefined =>
      keepsPhysical ? (wires.segments[at].owner as Qubit).physical : undefined;
    for (let at = 0; at < wires.segments.length; at++) {
      const { owner, start } = wires.segments[at];
      let { size } = wires.segments[at];
      if (physical(at) !== undefined) {
        this.homes.push(physical(at)!);
        continue;
      }
      // Neighbouring qubits of no register share one. A clbit gets its own, so that version 2 can test it.
      for (; wires.noun === "qubit" && isLoose(at) && isLoose(at + 1) && physical(at + 1) === undefined; at++)
        size++;
      if (size === 0 && version === 3) continue;
      // Naming the physical qubits before a register keeps them before it.
      if (typeof this.homes.at(-1) === "number") this.declarations.push(["nop", [this.operand(start - 1)]]);
      const name =
        owner instanceof Register ? names.claim(owner.name, prefix) : names.invent(`${wires.noun}s`);
      const width: BareExpression = ["int", size];
      const output = owner instanceof Register ? outputs.get(owner.name) : undefined;
      const isOutput = output?.type.kind === "bit" && (output.type.size ?? 1) === size;
      this.declarations.push(
        wires.noun === "qubit"
          ? ["qubit_decl", name, width]
          : isOutput
            ? declarationTree(output, name)
            : ["var_decl", name, ["scalar_type", "bit", width], null],
      );
      const home = { name, start, size, isSingle: isOutput && isBoolean(output.type) };
      for (let bit = 0; bit < size; bit++) this.homes.push(home);
    }
  }

  registerOf(bit: number): Declared {
    return this.homes[bit] as Declared;
  }

  operand(bit: number): BareOperand {
    const home = this.homes[bit];
    return (this.operands[bit] ??=
      typeof home === "number"
        ? ["hardware_qubit", home]
        : home.isSingle
          ? ["id", home.name]
          : ["index", ["id", home.name], ["int", bit - home.start]]);
  }

  /** A physical qubit exists only by being named, so an idle last one needs a statement of its own. */
  unnamedLast(): BareStatement[] {
    const last = this.homes.findLastIndex((home) => typeof home === "number");
    return last < 0 || this.operands[last] ? [] : [["nop", [this.operand(last)]]];
  }

  /** The register that is exactly these bits in order, if there is one. */
  wholeRegister(bits: readonly number[]): Declared | undefined {
    const home = this.registerOf(bits[0]);
    if (home?.size !== bits.length) return undefined;
    // The conditions on one register share their list, so a wide one is gone through once.
    const isWhole = cached(this.wholes, bits, () => bits.every((bit, at) => bit === home.start + at));
    return isWhole ? home : undefined;
  }
}
