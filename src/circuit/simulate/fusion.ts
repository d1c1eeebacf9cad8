import { type Matrix, multiply } from "../math/matrix";

/** A matrix on the last of `qubits`, wherever the first ones match `pattern`. */
export type Application = readonly [matrix: Matrix, qubits: readonly number[], pattern: string];

/**
 * Merges each gate on one qubit into a later gate on that qubit, where it can. A pass over a state costs much the
 * same whatever its matrix, so the fewer the better.
 */
export class Fusion {
  private readonly waiting: Map<number, Matrix> = new Map();

  constructor(private readonly apply: (...application: Application) => void) {}

  add([matrix, qubits, pattern]: Application): void {
    const target = matrix.size === 2 && pattern.length <= 1 ? qubits.at(-1)! : -1;
    for (const qubit of qubits) if (qubit !== target) this.release(qubit);
    const earlier = this.waiting.get(target);
    const merged = earlier ? multiply(matrix, earlier) : matrix;
    this.waiting.delete(target);
    if (target >= 0 && pattern === "") this.waiting.set(target, merged);
    else {
      this.apply(merged, qubits, pattern);
      if (earlier) this.apply(earlier, qubits, pattern === "1" ? "0" : "1");
    }
  }

  finish(): void {
    for (const qubit of this.waiting.keys()) this.release(qubit);
  }

  private release(qubit: number): void {
    const matrix = this.waiting.get(qubit);
    this.waiting.delete(qubit);
    if (matrix) this.apply(matrix, [qubit], "");
  }
}
