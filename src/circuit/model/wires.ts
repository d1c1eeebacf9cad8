import { circuitProblems } from "../../diagnostics/codes/circuit";
import { indexAt } from "../../diagnostics/search";
import { escapeText } from "../../diagnostics/text";
import { refuse, refuseArgument } from "../error";
import { enforce, type Limits } from "../limits";
import { type Clbit, identityOf, type Qubit, Register } from "./bits";
import { range } from "../lists";

/** One bit or several: a number (from the end if negative), a bit, a register, or a list of these. */
export type Bits<B> = number | B | Register<B> | readonly Bits<B>[];
export type Qubits = Bits<Qubit>;
export type Clbits = Bits<Clbit>;

/** A register, or a bit of no register, and the numbers that it has in a circuit. */
export interface Segment<B> {
  readonly owner: Register<B> | B;
  readonly start: number;
  readonly size: number;
}

/** The qubits of a circuit, or its clbits, numbered in the order in which they were added. */
export class Wires<B extends Qubit | Clbit> {
  size: number = 0;
  readonly segments: Segment<B>[] = [];
  /** Registers by name; other bits, and registers that were given no name, by identity. */
  private readonly lookup: Map<string | object, Segment<B>> = new Map();

  constructor(
    readonly noun: "qubit" | "clbit",
    private readonly bitClass: new () => B,
  ) {}

  get registers(): Register<B>[] {
    return this.segments.map(({ owner }) => owner).filter((owner) => owner instanceof Register);
  }

  get bits(): B[] {
    return this.segments.flatMap(({ owner }) => (owner instanceof Register ? [...owner] : [owner]));
  }

  add(owner: Register<B> | B, limits: Limits): void {
    const [key, size] = owner instanceof Register ? [owner.name, owner.size] : [owner, 1];
    const identity = (owner instanceof Register && identityOf(owner)) || key;
    const known = this.lookup.get(identity)?.owner ?? this.lookup.get(key)?.owner;
    if (known) refuse(circuitProblems.already_in_circuit(known instanceof Register ? known.name : null));
    enforce("bits", this.size + size, limits);
    const segment = { owner, start: this.size, size };
    this.segments.push(segment);
    this.lookup.set(key, segment).set(identity, segment);
    this.size += size;
  }

  hasName(name: string): boolean {
    return this.lookup.has(name);
  }

  /** Where a register lies. Registers of one kind, name and size are the same register. */
  segmentOf(register: Register<unknown>): Segment<B> | undefined {
    const segment = this.lookup.get(identityOf(register) ?? register.name) ?? this.lookup.get(register.name);
    const same = segment?.size === register.size && segment.owner.constructor === register.constructor;
    return same ? segment : undefined;
  }

  /** The segment that holds bit number `index`. */
  segmentAt(index: number): Segment<B> {
    return this.segments[indexAt(this.segments, index, ({ start }) => start)];
  }

  /** The numbers of the given bits. */
  resolve(bits: Bits<B>): number[] {
    if (typeof bits === "number") {
      const inside = Number.isInteger(bits) && bits >= -this.size && bits < this.size;
      return [inside ? (bits + this.size) % this.size : this.refuseAbsent(String(bits))];
    }
    if (Array.isArray(bits)) return bits.flatMap((item: Bits<B>) => this.resolve(item));
    if (bits instanceof Register) {
      const { size, start } = this.segmentOf(bits) ?? this.refuseAbsent(`the register ${bits.name}`);
      return range(size, start);
    }
    if (!(bits instanceof this.bitClass)) {
      refuseArgument(`a ${this.noun}`, `a number, a ${this.noun}, a register or a list`, bits);
    }
    const segment = bits.register ? this.segmentOf(bits.register) : this.lookup.get(bits);
    return [(segment ?? this.refuseAbsent(String(bits))).start + (bits.index ?? 0)];
  }

  private refuseAbsent(which: string): never {
    refuse(circuitProblems.no_such_bit(this.noun, escapeText(which), this.size));
  }
}

export function distinct(name: string, noun: string, bits: number[]): number[] {
  if (bits.length < 2) return bits;
  const seen = new Set<number>();
  for (const bit of bits) {
    if (seen.has(bit)) refuse(circuitProblems.repeated_bit(name, noun, bit));
    seen.add(bit);
  }
  return bits;
}
