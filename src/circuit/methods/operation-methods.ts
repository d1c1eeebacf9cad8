import type { TimeUnit } from "../../../grammar/ast";
import { refuseArgument } from "../error";
import type { ControlState, Gate } from "../gates/gate";
import { standardGate } from "../gates/standard";
import { initialization, type State, statePreparation } from "../gates/state";
import { unitaryGate } from "../gates/unitary";
import type { MatrixRows } from "../math/matrix";
import { ClassicalRegister } from "../model/bits";
import { range } from "../lists";
import { barrier, delay, MEASURE, RESET } from "../gates/operation";
import { isSymbolic, type ParameterValue, requireValue } from "../model/parameter";
import type { Clbits, Qubits } from "../model/wires";
import { GateMethods } from "./gate-methods";

const TIME_UNITS: readonly TimeUnit[] = ["dt", "ns", "us", "ms", "s"];

/** The methods for gates of any width, and for operations that are not gates. */
export abstract class OperationMethods extends GateMethods {
  mcx(controls: Qubits, target: Qubits, ctrlState?: ControlState): this {
    return this.appendControlled(standardGate("x"), controls, target, ctrlState);
  }
  mcp(lambda: ParameterValue, controls: Qubits, target: Qubits, ctrlState?: ControlState): this {
    return this.appendControlled(standardGate("p", [lambda]), controls, target, ctrlState);
  }
  mcrx(theta: ParameterValue, controls: Qubits, target: Qubits, ctrlState?: ControlState): this {
    return this.appendControlled(standardGate("rx", [theta]), controls, target, ctrlState);
  }
  mcry(theta: ParameterValue, controls: Qubits, target: Qubits, ctrlState?: ControlState): this {
    return this.appendControlled(standardGate("ry", [theta]), controls, target, ctrlState);
  }
  mcrz(phi: ParameterValue, controls: Qubits, target: Qubits, ctrlState?: ControlState): this {
    return this.appendControlled(standardGate("rz", [phi]), controls, target, ctrlState);
  }

  /** The Mølmer–Sørensen gate: `rxx` on every pair of the qubits. */
  ms(theta: ParameterValue, qubits: Qubits): this {
    const all = this.qubitWires.resolve(qubits);
    return this.append(standardGate("ms", [theta], all.length), all);
  }

  /** A product of Pauli gates, such as `"XIZ"`. The last letter acts on the first qubit. */
  pauli(letters: string, qubits: Qubits): this {
    return this.append(standardGate("pauli", [letters]), this.qubitWires.resolve(qubits));
  }

  /** Applies a little-endian unitary matrix. One of a single qubit is broadcast. */
  unitary(matrix: MatrixRows, qubits: Qubits, label?: string): this {
    const gate = unitaryGate(matrix, label);
    return this.append(gate, gate.numQubits === 1 ? [qubits] : this.qubitWires.resolve(qubits));
  }

  /** Takes the qubits (all, by default) from |0…0⟩ to `state`, with a gate. */
  prepareState(state: State, qubits?: Qubits): this {
    const all = this.qubitsOrAll(qubits);
    return this.append(statePreparation(state, all.length), all);
  }

  /** Resets the qubits (all, by default), then prepares `state`. */
  initialize(state: State, qubits?: Qubits): this {
    const all = this.qubitsOrAll(qubits);
    return this.append(initialization(state, all.length), all);
  }

  measure(qubit: Qubits, clbit: Clbits): this {
    return this.append(MEASURE, [qubit], [clbit]);
  }

  /** Adds a barrier and measures every qubit: into a new register `meas`, or with `addBits: false` into the first clbits. */
  measureAll({ addBits = true }: { readonly addBits?: boolean } = {}): this {
    const qubits = range(this.numQubits);
    if (addBits) return this.measureIntoNew(qubits);
    if (this.numClbits < this.numQubits) {
      refuseArgument(
        "the number of clbits",
        `at least ${this.numQubits}, to measure every qubit`,
        this.numClbits,
      );
    }
    return this.barrier().measure(qubits, qubits);
  }

  /** Adds a barrier and measures every qubit that an instruction acts on, into a new register `meas`. */
  measureActive(): this {
    const used = new Set(this.instructions.flatMap((step) => step.qubits));
    const active = range(this.numQubits).filter((qubit) => used.has(qubit));
    return this.measureIntoNew(active);
  }

  reset(qubit: Qubits): this {
    return this.append(RESET, [qubit]);
  }

  /** One barrier across the given qubits, or across all. */
  barrier(...qubits: Qubits[]): this {
    const all = [...new Set(this.qubitsOrAll(qubits.length > 0 ? qubits : undefined))];
    return all.length === 0 ? this.appendAll([]) : this.append(barrier(all.length), all);
  }

  /** Idles each of the qubits (all, by default). */
  delay(duration: ParameterValue, qubits?: Qubits | null, unit: TimeUnit = "dt"): this {
    if (!TIME_UNITS.includes(unit)) refuseArgument("the unit", `one of ${TIME_UNITS.join(", ")}`, unit);
    if (!isSymbolic(requireValue(duration)) && (duration as number) < 0) {
      refuseArgument("a duration", "0 or more", duration);
    }
    return this.append(delay(duration, unit), [this.qubitsOrAll(qubits)]);
  }

  private qubitsOrAll(qubits: Qubits | null | undefined): number[] {
    return qubits === undefined || qubits === null ? range(this.numQubits) : this.qubitWires.resolve(qubits);
  }

  private appendControlled(gate: Gate, controls: Qubits, target: Qubits, ctrlState?: ControlState): this {
    const all = this.qubitWires.resolve(controls);
    return this.append(gate.control(all.length, ctrlState), [...all, target]);
  }

  private measureIntoNew(qubits: number[]): this {
    let name = "meas";
    for (let suffix = 0; this.hasRegister(name); suffix++) name = `meas${suffix}`;
    const register = new ClassicalRegister(qubits.length, name);
    return this.addRegister(register).barrier().measure(qubits, register);
  }
}
