import { INSPECT } from "../../diagnostics/inspect";
import { refuseArgument, requireCount } from "../error";
import { cached } from "../lists";

abstract class Bit {
  /** A bit made with no arguments belongs to no register. */
  constructor(
    readonly register: Register<Bit> | null = null,
    readonly index: number | null = null,
  ) {}

  toString(): string {
    return this.register ? `${this.register.name}[${this.index}]` : "a bit of no register";
  }

  [INSPECT](): string {
    return `${this.constructor.name}(${this.register || "physical" in this ? this : ""})`;
  }
}

export class Qubit extends Bit {
  readonly kind = "qubit";
  declare readonly register: QuantumRegister | null;
  /** The `n` of a physical qubit `$n`. */
  declare readonly physical?: number;

  /** The physical qubit `$n`. */
  static physical(n: number): Qubit {
    return Object.assign(new Qubit(), { physical: requireCount("a physical qubit's number", n) });
  }

  override toString(): string {
    return this.physical === undefined ? super.toString() : `$${this.physical}`;
  }
}

export class Clbit extends Bit {
  readonly kind = "clbit";
  declare readonly register: ClassicalRegister | null;
}

/** A named row of bits. They are made on first use, so a register costs nothing for its size. */
export abstract class Register<B> {
  readonly [index: number]: B;

  constructor(
    readonly size: number,
    readonly name: string,
    makeBit: (register: Register<B>, index: number) => B,
  ) {
    requireCount("a register's size", size);
    if (typeof name !== "string" || name === "") refuseArgument("a register's name", "some text", name);
    const bits = new Map<number, B>();
    return new Proxy(this, {
      get(target, key, register: Register<B>): unknown {
        if (typeof key !== "string" || !/^\d+$/.test(key)) return Reflect.get(target, key, register);
        return Number(key) < size
          ? cached(bits, Number(key), () => makeBit(register, Number(key)))
          : undefined;
      },
    });
  }

  *[Symbol.iterator](): IterableIterator<B> {
    for (let index = 0; index < this.size; index++) yield this[index];
  }

  [INSPECT](): string {
    return `${this.constructor.name}(${this.size}, ${JSON.stringify(this.name)})`;
  }
}

export class QuantumRegister extends Register<Qubit> {
  constructor(size: number, name: string = "q") {
    super(size, name, (register, index) => new Qubit(register, index));
  }
}

export class ClassicalRegister extends Register<Clbit> {
  constructor(size: number, name: string = "c") {
    super(size, name, (register, index) => new Clbit(register, index));
  }
}
