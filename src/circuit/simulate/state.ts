import type { Matrix } from "../math/matrix";
import { type Amplitudes, applyMatrix } from "./kernel";

/**
 * A pure state of any number of qubits. Only those that a gate has touched since they were last measured take
 * memory; each of the others is |0⟩ or |1⟩. So a measurement halves the state.
 */
export class QuantumState {
  /** `held` has the qubit of each bit of an amplitude's index, and `ones` the other qubits that are |1⟩. */
  constructor(
    private amplitudes: Amplitudes = { re: Float64Array.of(1), im: Float64Array.of(0) },
    private readonly held: number[] = [],
    private readonly ones: Set<number> = new Set(),
  ) {}

  copy(): QuantumState {
    const { re, im } = this.amplitudes;
    return new QuantumState({ re: re.slice(), im: im.slice() }, [...this.held], new Set(this.ones));
  }

  /** As `applyMatrix`, in place. */
  apply(matrix: Matrix, qubits: readonly number[], pattern: string): void {
    const positions = qubits.map((qubit) => this.hold(qubit));
    applyMatrix(this.amplitudes, matrix, positions, pattern);
  }

  /** The bit of an amplitude's index that stands for a qubit, or its value if it has one. */
  locate(qubit: number): { readonly mask: number } | 0 | 1 {
    const position = this.held.indexOf(qubit);
    return position >= 0 ? { mask: 1 << position } : this.ones.has(qubit) ? 1 : 0;
  }

  /** The chances of measuring 0 and 1. */
  chances(qubit: number): [number, number] {
    const place = this.locate(qubit);
    if (typeof place === "number") return [1 - place, place];
    const { re, im } = this.amplitudes;
    let zero = 0;
    let one = 0;
    for (let at = 0; at < re.length; at++) {
      if (at & place.mask) one += re[at] * re[at] + im[at] * im[at];
      else zero += re[at] * re[at] + im[at] * im[at];
    }
    return [zero, one];
  }

  /** For each basis state, its chance together with that of all before it. */
  runningChances(): Float64Array {
    const { re, im } = this.amplitudes;
    const sums = new Float64Array(re.length);
    for (let at = 0, sum = 0; at < re.length; at++) sums[at] = sum += re[at] * re[at] + im[at] * im[at];
    return sums;
  }

  /** The state after measuring `result`, which has this `chance`. The qubit is left as `leftAs`. */
  collapsed(qubit: number, result: number, chance: number, leftAs: number): QuantumState {
    const place = this.locate(qubit);
    const ones = new Set(this.ones);
    if (leftAs) ones.add(qubit);
    else ones.delete(qubit);
    const held = this.held.filter((other) => other !== qubit);
    // Such a qubit has one result only, so no other state is made from this one.
    if (typeof place === "number") return new QuantumState(this.amplitudes, held, ones);
    const { re, im } = this.amplitudes;
    const kept = zeros(re.length / 2);
    const below = place.mask - 1;
    const chosen = result * place.mask;
    const factor = 1 / Math.sqrt(chance);
    for (let at = 0; at < kept.re.length; at++) {
      const from = ((at & ~below) << 1) | chosen | (at & below);
      kept.re[at] = re[from] * factor;
      kept.im[at] = im[from] * factor;
    }
    return new QuantumState(kept, held, ones);
  }

  /** The position of a qubit, which becomes the highest if it had none. */
  private hold(qubit: number): number {
    const position = this.held.indexOf(qubit);
    if (position >= 0) return position;
    const { re, im } = this.amplitudes;
    const offset = this.ones.delete(qubit) ? re.length : 0;
    this.amplitudes = zeros(2 * re.length);
    this.amplitudes.re.set(re, offset);
    this.amplitudes.im.set(im, offset);
    return this.held.push(qubit) - 1;
  }
}

export function zeros(length: number): Amplitudes {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}
