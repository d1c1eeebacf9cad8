import { refuseArgument } from "../error";
import { type Instruction, occupiedClbits, type Operation } from "../gates/operation";
import { isIterable, NONE } from "../lists";
import { ClassicalRegister, Clbit, QuantumRegister, Qubit, Register } from "../model/bits";
import type { Clbits, Qubits, Wires } from "../model/wires";
import { type CircuitBase, isInstruction } from "./base";
import type { CircuitOptions } from "./options";

/** An instruction of some circuit, or the arguments of `append`. */
export type InstructionLike<C> =
  Instruction | readonly [operation: Operation | C, qubits?: Iterable<Qubits>, clbits?: Iterable<Clbits>];

export interface FromInstructionsOptions extends CircuitOptions {
  /** Bits or registers that come first, used or not; or how many bits there are. */
  readonly qubits?: number | Iterable<Qubit | QuantumRegister>;
  readonly clbits?: number | Iterable<Clbit | ClassicalRegister>;
}

/** Gives an empty circuit the bits that the instructions name, in order of first use, and then the instructions. */
export function fill<C extends CircuitBase>(
  circuit: C,
  instructions: Iterable<InstructionLike<C>>,
  { qubits, clbits }: FromInstructionsOptions,
): C {
  if (!isIterable(instructions)) {
    refuseArgument("the instructions", "a list", instructions);
  }
  const steps = Array.from(
    instructions,
    (step): [Operation | Instruction, Iterable<Qubits>?, Iterable<Clbits>?] => {
      if (isInstruction(step)) return [step];
      if (!Array.isArray(step) || step.length > 3)
        refuseArgument("an instruction", "[operation, qubits?, clbits?]", step);
      const [operation, ...lists] = step;
      return [operation, ...lists.map((list) => (list?.[Symbol.iterator] ? [...list] : list))] as never;
    },
  );
  addUsed(
    circuit,
    circuit.qubitWires,
    qubits,
    steps.map(([first, bits]) => (isInstruction(first) ? first.qubits : bits)),
  );
  addUsed(
    circuit,
    circuit.clbitWires,
    clbits,
    steps.map(([first, , bits]) => (isInstruction(first) ? occupiedClbits(first) : bits)),
  );
  for (const step of steps) circuit.append(...step);
  return circuit;
}

/** A bit brings its register. Where there are only numbers, they make the register `q` or `c`. */
function addUsed(
  circuit: CircuitBase,
  wires: Wires<Qubit> | Wires<Clbit>,
  first: unknown,
  used: readonly unknown[],
): void {
  const added = new Set<unknown>();
  let count = 0;
  const add = (bits: unknown): void => {
    const owner = bits instanceof Qubit || bits instanceof Clbit ? (bits.register ?? bits) : bits;
    if (typeof owner === "number") count = Math.max(count, Math.floor(owner) + 1);
    else if (Array.isArray(owner)) owner.forEach(add);
    else if (added.has(owner)) return;
    else if (owner instanceof Register) circuit.addRegister(owner);
    else if (owner instanceof Qubit || owner instanceof Clbit) circuit.addBits([owner]);
    if (typeof owner === "object") added.add(owner);
  };
  const addCounted = (size: number): void => {
    if (size !== 0)
      circuit.addRegister(wires.noun === "qubit" ? new QuantumRegister(size) : new ClassicalRegister(size));
  };
  if (typeof first === "number") addCounted(first);
  else {
    const given = first ?? NONE;
    const wanted = `a number, or a list of ${wires.noun}s or registers`;
    if (!(Symbol.iterator in Object(given))) refuseArgument(`the ${wires.noun}s`, wanted, given);
    for (const bits of given instanceof Register ? [given] : (given as Iterable<unknown>)) {
      if (typeof bits !== "object") refuseArgument(`the ${wires.noun}s`, wanted, bits);
      add(bits);
    }
  }
  add(used);
  if (wires.size === 0 && typeof first !== "number") addCounted(count);
}
