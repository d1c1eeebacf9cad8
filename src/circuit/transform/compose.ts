import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse, requireWidth } from "../error";
import { type Block, rewireBlock, type WiredBlock } from "../gates/operation";
import { range } from "../lists";
import { ClassicalRegister, type Clbit, QuantumRegister, type Qubit, Register } from "../model/bits";
import { plus } from "../model/parameter";
import { type Bits, type Clbits, distinct, type Qubits, type Wires } from "../model/wires";
import { type Arrangement, ownersOf } from "./layout";

/** The bits of `host` that those of `guest` go on: those given, or the first ones. */
export function placesOn(
  host: WiredBlock,
  guest: WiredBlock,
  qubits?: Qubits | null,
  clbits?: Clbits | null,
): [qubits: number[], clbits: number[]] {
  const choose = <B extends Qubit | Clbit>(
    wires: Wires<B>,
    count: number,
    given?: Bits<B> | null,
  ): number[] => {
    if (given !== undefined && given !== null) {
      return distinct(
        guest.name,
        wires.noun,
        requireWidth(guest.name, wires.noun, count, wires.resolve(given)),
      );
    }
    if (count > wires.size)
      refuse(circuitProblems.operation_mismatch(guest.name, wires.noun, count, wires.size));
    return range(count);
  };
  return [choose(host.qubitWires, guest.numQubits, qubits), choose(host.clbitWires, guest.numClbits, clbits)];
}

export function concatenate(first: Block, second: Block): Block {
  return {
    instructions: first.instructions.concat(second.instructions),
    globalPhase: plus(first.globalPhase, second.globalPhase),
  };
}

/** `high` ⊗ `low`. Where their registers' names clash, the result has just `q` and `c`. */
export function tensor(high: WiredBlock, low: WiredBlock): Arrangement {
  const owners = [...ownersOf(low), ...ownersOf(high)];
  const keys = owners.map((owner) =>
    owner instanceof Register ? owner.name : ((owner as Qubit).physical ?? owner),
  );
  const merged = [
    new QuantumRegister(low.numQubits + high.numQubits, "q"),
    new ClassicalRegister(low.numClbits + high.numClbits, "c"),
  ];
  const above = rewireBlock(high, range(high.numQubits, low.numQubits), range(high.numClbits, low.numClbits));
  return {
    ...concatenate(low, above),
    owners: new Set(keys).size === keys.length ? owners : merged.filter(({ size }) => size > 0),
  };
}
