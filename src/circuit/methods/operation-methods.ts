import { isPlainObject } from "../../diagnostics/arguments/refusing";
import { isTiming } from "../../evaluate/values/types";
import { refuseArgument } from "../error";
import { withAncillas } from "../gates/ancillas";
import {
  configured,
  type ControlOptions,
  type ControlState,
  type Gate,
  type LabelOptions,
} from "../gates/gate";
import { barrier, changed, delay, type DelayUnit, MEASURE, RESET } from "../gates/operation";
import { standardGate } from "../gates/standard";
import { initialization, type State, statePreparation } from "../gates/state";
import { hamiltonianGate, unitaryGate } from "../gates/unitary";
import { range } from "../lists";
import type { MatrixRows } from "../math/matrix";
import { ClassicalRegister } from "../model/bits";
import { isSymbolic, type ParameterValue, requireValue } from "../model/parameter";
import { typeOfValue } from "../model/typed";
import type { Clbits, Qubits } from "../model/wires";
import { type Keywords, keywords } from "../usage";
import { GateMethods } from "./gate-methods";
import type { DelayOptions, McxOptions, StateOptions } from "./options";

const UNITS: readonly DelayUnit[] = ["dt", "ps", "ns", "us", "ms", "s"];

type Controlled<O = ControlOptions> = Keywords<[ctrlState?: ControlState], O>;
type Labelled = Keywords<[label?: string], LabelOptions>;
type Prepared = Keywords<[qubits?: Qubits], StateOptions>;

/** The methods for gates of any width, and for operations that are not gates. */
export abstract class OperationMethods extends GateMethods {
  /** With `ancillaQubits`, its definition is linear in the number of controls; without, quadratic. */
  mcx(controls: Qubits, target: Qubits, ...given: Controlled<McxOptions>): this {
    const { ctrlState, label, ancillaQubits = [], mode } = keywords<McxOptions>(given, "ctrlState");
    const all = this.qubitWires.resolve(controls);
    const ancillas = this.qubitWires.resolve(ancillaQubits);
    const gate = withAncillas(standardGate("x").control(all.length, ctrlState), ancillas.length, mode);
    return this.append(configured(gate, { label }), [...all, target, ...ancillas].slice(0, gate.numQubits));
  }
  mcp(lambda: ParameterValue, controls: Qubits, target: Qubits, ...given: Controlled): this {
    return this.appendControlled(standardGate("p", [lambda]), controls, target, given);
  }
  mcrx(theta: ParameterValue, controls: Qubits, target: Qubits, ...given: Controlled): this {
    return this.appendControlled(standardGate("rx", [theta]), controls, target, given);
  }
  mcry(theta: ParameterValue, controls: Qubits, target: Qubits, ...given: Controlled): this {
    return this.appendControlled(standardGate("ry", [theta]), controls, target, given);
  }
  mcrz(phi: ParameterValue, controls: Qubits, target: Qubits, ...given: Controlled): this {
    return this.appendControlled(standardGate("rz", [phi]), controls, target, given);
  }

  /** The Mølmer–Sørensen gate: `rxx` on every pair of the qubits. */
  ms(theta: ParameterValue, qubits: Qubits, options?: LabelOptions): this {
    const all = this.qubitWires.resolve(qubits);
    return this.append(configured(standardGate("ms", [theta], all.length), options), all);
  }

  /** A product of Pauli gates, such as `"XIZ"`. The last letter acts on the first qubit. */
  pauli(letters: string, qubits: Qubits, options?: LabelOptions): this {
    return this.append(
      configured(standardGate("pauli", [letters]), options),
      this.qubitWires.resolve(qubits),
    );
  }

  /** Applies a little-endian unitary matrix, or that of a gate or circuit. One of a single qubit is broadcast. */
  unitary(matrix: MatrixRows | { toMatrix(): MatrixRows }, qubits: Qubits, ...given: Labelled): this {
    return this.appendWide(unitaryGate(rowsOf(matrix), keywords<LabelOptions>(given, "label").label), qubits);
  }

  /** Applies e^(−iHt) for the Hermitian `operator` H. One of a single qubit is broadcast. */
  hamiltonian(
    operator: MatrixRows | { toMatrix(): MatrixRows },
    time: ParameterValue,
    qubits: Qubits,
    ...given: Labelled
  ): this {
    return this.appendWide(
      hamiltonianGate(rowsOf(operator), time, keywords<LabelOptions>(given, "label").label),
      qubits,
    );
  }

  /** Takes the qubits (all, by default) from |0…0⟩ to `state`, with a gate. */
  prepareState(state: State, ...given: Prepared): this {
    const { qubits, label, normalize } = keywords<StateOptions>(given, "qubits");
    const all = this.qubitsOrAll(qubits);
    return this.append(configured(statePreparation(state, all.length, normalize), { label }), all);
  }

  /** Resets the qubits (all, by default), then prepares `state`. */
  initialize(state: State, ...given: Prepared): this {
    const { qubits, label, normalize } = keywords<StateOptions>(given, "qubits");
    const all = this.qubitsOrAll(qubits);
    return this.append(initialization(statePreparation(state, all.length, normalize), label), all);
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
  barrier(...given: Qubits[] | [...Qubits[], LabelOptions]): this {
    const { label } = (isPlainObject(given.at(-1)) ? given.pop() : {}) as LabelOptions;
    const all = [...new Set(this.qubitsOrAll(given.length > 0 ? (given as Qubits[]) : undefined))];
    if (all.length === 0) return this.appendAll([]);
    return this.append(
      typeof label === "string" ? changed(barrier(all.length), { label }) : barrier(all.length),
      all,
    );
  }

  /** Idles each of the qubits (all, by default). */
  delay(
    duration: ParameterValue,
    ...given: Keywords<[qubits?: Qubits | null, unit?: DelayUnit], DelayOptions>
  ): this {
    const { qubits, unit } = keywords<DelayOptions>(given, "qubits", "unit");
    return this.append(delay(duration, unitFor(duration, unit)), [this.qubitsOrAll(qubits)]);
  }

  private qubitsOrAll(qubits: Qubits | undefined): number[] {
    return qubits === undefined ? range(this.numQubits) : this.qubitWires.resolve(qubits);
  }

  private appendWide(gate: Gate, qubits: Qubits): this {
    return this.append(gate, gate.numQubits === 1 ? [qubits] : this.qubitWires.resolve(qubits));
  }

  private appendControlled(gate: Gate, controls: Qubits, target: Qubits, given: Controlled): this {
    const all = this.qubitWires.resolve(controls);
    const { ctrlState, label } = keywords<ControlOptions>(given, "ctrlState");
    return this.append(gate.control(all.length, { ctrlState, label }), [...all, target]);
  }

  private measureIntoNew(qubits: number[]): this {
    let name = "meas";
    for (let suffix = 0; this.hasRegister(name); suffix++) name = `meas${suffix}`;
    const register = new ClassicalRegister(qubits.length, name);
    return this.addRegister(register).barrier().measure(qubits, register);
  }
}

/** Checks a duration, and gives its unit. An expression whose type is a duration has none of its own. */
export function unitFor(duration: ParameterValue, given: DelayUnit | undefined): DelayUnit {
  if (isTiming(typeOfValue(requireValue(duration))))
    return (given ?? "expr") === "expr"
      ? "expr"
      : refuseArgument("the unit of what is a duration already", "left out", given);
  const unit = given ?? "dt";
  if (!UNITS.includes(unit)) refuseArgument("the unit", `one of ${UNITS.join(", ")}`, unit);
  if (!isSymbolic(duration) && (duration as number) < 0) {
    refuseArgument("a duration", "0 or more", duration);
  }
  return unit;
}

function rowsOf(matrix: MatrixRows | { toMatrix(): MatrixRows }): MatrixRows {
  return "toMatrix" in Object(matrix)
    ? (matrix as { toMatrix(): MatrixRows }).toMatrix()
    : (matrix as MatrixRows);
}
