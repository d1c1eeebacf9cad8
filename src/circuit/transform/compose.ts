import { circuitProblems } from "../../diagnostics/codes/circuit";
import type { CircuitBase } from "../methods/base";
import { distinct, requireWidth } from "../methods/broadcast";
import { Circuit, withBlock } from "../circuit";
import { refuse, refuseArgument } from "../error";
import { type Clbit, type Qubit, Register } from "../model/bits";
import { range } from "../lists";
import { type Block, rewire } from "../gates/operation";
import { plus } from "../model/parameter";
import type { Bits, Clbits, Qubits, Wires } from "../model/wires";
import { emptyWith, ownersOf } from "./layout";

/** The instructions of `guest` on bits of `host`: those given, or the first ones. */
export function placeOn(
  host: CircuitBase,
  guest: Circuit,
  qubits?: Qubits | null,
  clbits?: Clbits | null,
): Block {
  requireCircuit(guest);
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
  const [onQubits, onClbits] = [
    choose(host.qubitWires, guest.numQubits, qubits),
    choose(host.clbitWires, guest.numClbits, clbits),
  ];
  const instructions = guest.instructions.map((step) => rewire(step, onQubits, onClbits));
  return { instructions, globalPhase: guest.globalPhase };
}

export function concatenate(first: Block, second: Block): Block {
  return {
    instructions: first.instructions.concat(second.instructions),
    globalPhase: plus(first.globalPhase, second.globalPhase),
  };
}

/** `high` ⊗ `low`. Where their registers' names clash, the result has just `q` and `c`. */
export function tensor(high: Circuit, low: Circuit): Circuit {
  requireCircuit(low);
  const owners = [...ownersOf(low), ...ownersOf(high)];
  const keys = owners.map((owner) =>
    owner instanceof Register ? owner.name : ((owner as Qubit).physical ?? owner),
  );
  const { name, metadata, limits } = high;
  const result =
    new Set(keys).size === keys.length
      ? emptyWith(high, owners)
      : new Circuit(low.numQubits + high.numQubits, low.numClbits + high.numClbits, {
          name,
          metadata,
          limits,
        });
  const above = placeOn(
    result,
    high,
    range(high.numQubits, low.numQubits),
    range(high.numClbits, low.numClbits),
  );
  return withBlock(result, concatenate(low, above));
}

function requireCircuit(value: unknown): void {
  if (!(value instanceof Circuit)) refuseArgument("the other circuit", "a Circuit", value);
}
