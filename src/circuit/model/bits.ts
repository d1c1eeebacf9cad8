import { INSPECT } from "../../diagnostics/inspect";
import { refuseArgument, requireCount } from "../error";
import { cached, range } from "../lists";
import { guard, guardConstructor, guardMethods } from "../usage";

abstract class Bit {
  /** A bit made with no arguments belongs to no register. */
  constructor(
    readonly register: Register<Bit> | null = null,
    readonly index: number | null = null,
    ...extra: never[]
  ) {
    if (register !== null && !(register instanceof Register))
      refuseArgument("a bit's register", "a register, or left out", register);
    if (extra.length > 0) guardConstructor("new Qubit()", extra);
  }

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

Qubit.physical = guard(Qubit.physical, "Qubit.physical(n)");

export class Clbit extends Bit {
  readonly kind = "clbit";
  declare readonly register: ClassicalRegister | null;
}

/** A qubit that a computation borrows. */
export class AncillaQubit extends Qubit {}

/** The registers that were given no name. */
const unnamed: WeakSet<object> = /* @__PURE__ */ new WeakSet();
/** For each of those that is in some circuit: itself, or the register that it stands in for. */
const originals: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

/** A named row of bits. They are made on first use, so a register costs nothing for its size. */
export abstract class Register<B> {
  readonly [index: number]: B;
  readonly size: number;
  readonly name: string;

  protected constructor(
    given: readonly [size: number, name?: string, ...extra: unknown[]],
    defaultName: string,
    makeBit: (register: Register<B>, index: number) => B,
  ) {
    const [size, name] = given;
    if (given.length > 2 || typeof name !== "string")
      guardConstructor(`new ${new.target.name}(size, name?)`, given);
    this.size = requireCount("a register's size", size);
    if (name === "") refuseArgument("a register's name", "some text", name);
    this.name = name ?? defaultName;
    const bits = new Map<number, B>();
    const indexed = new Proxy(this, {
      get(target, key, register: Register<B>): unknown {
        if (typeof key !== "string" || !/^\d+$/.test(key)) return Reflect.get(target, key, register);
        return Number(key) < size
          ? cached(bits, Number(key), () => makeBit(register, Number(key)))
          : undefined;
      },
    });
    if (this.name !== name) unnamed.add(indexed);
    return indexed;
  }

  /** The bits from `start` up to but not including `end`, as for an array. */
  slice(start?: number, end?: number): B[] {
    const place = (index: number): number => {
      if (!Number.isInteger(index) && Math.abs(index) !== Infinity)
        refuseArgument("an end of a slice", "a whole number", index);
      return Math.max(0, Math.min(this.size, index < 0 ? this.size + index : index));
    };
    const from = place(start ?? 0);
    const to = place(end ?? this.size);
    return range(Math.max(0, to - from), from).map((index) => this[index]);
  }

  *[Symbol.iterator](): IterableIterator<B> {
    for (let index = 0; index < this.size; index++) yield this[index];
  }

  [INSPECT](): string {
    return `${this.constructor.name}(${this.size}, ${JSON.stringify(this.name)})`;
  }
}

guardMethods(Register.prototype, { slice: "start?, end?" });

export class QuantumRegister extends Register<Qubit> {
  /** Without a name it is `q`, or takes a free one such as `q1` on joining a circuit that has a `q`. */
  constructor(...given: [size: number, name?: string]) {
    const isAncilla = new.target === AncillaRegister || new.target.prototype instanceof AncillaRegister;
    super(
      given,
      isAncilla ? "a" : "q",
      (register, index) => new (isAncilla ? AncillaQubit : Qubit)(register, index),
    );
  }
}

/** Qubits that a computation borrows. Without a name it is `a`. */
export class AncillaRegister extends QuantumRegister {}

export class ClassicalRegister extends Register<Clbit> {
  /** Without a name it is `c`, or takes a free one such as `c1` on joining a circuit that has a `c`. */
  constructor(...given: [size: number, name?: string]) {
    super(given, "c", (register, index) => new Clbit(register, index));
  }
}

/** The names that were given to any registers among these. */
export function namesAmong(items: readonly unknown[]): Set<string> {
  const named = items.filter((item) => item instanceof Register && !unnamed.has(item));
  return new Set((named as Register<unknown>[]).map(({ name }) => name));
}

/** What a register without a name is known by in the circuits that hold it. */
export function identityOf(register: Register<unknown>): object | undefined {
  return originals.get(register);
}

/**
 * The register as it joins a circuit. One without a name takes that from `freeName`; but if another circuit
 * already knows it by its old name, a stand-in does.
 */
export function joining<R extends Register<unknown>>(register: R, freeName: () => string): R {
  if (!unnamed.has(register)) return register;
  const name = freeName();
  const original = originals.get(register);
  if (original === undefined) {
    originals.set(register, register);
    return Object.assign(register, { name });
  }
  if (name === register.name) return register;
  const standIn = Object.assign(new (register.constructor as new (size: number) => R)(register.size), {
    name,
  });
  originals.set(standIn, original);
  return standIn;
}
