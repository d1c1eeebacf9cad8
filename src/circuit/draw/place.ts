/** Packs figures into columns, in the order that gives Qiskit's pictures. */
import type { Figure } from "./figure";
import type { Justification } from "./options";

/** A figure, and the bits that decide what it must follow. */
export interface Step {
  readonly figure: Figure;
  readonly qubits: readonly number[];
  readonly writes: readonly number[];
  readonly reads: readonly number[];
}

/** For each bit, the latest place at which it was used, from 1. */
class Progress {
  private readonly places: Map<number, number> = new Map();

  latest(bits: readonly number[]): number {
    return bits.reduce((most, bit) => Math.max(most, this.places.get(bit) ?? 0), 0);
  }

  reach(bits: readonly number[], place: number): void {
    for (const bit of bits) if (place > (this.places.get(bit) ?? 0)) this.places.set(bit, place);
  }
}

export function place(
  steps: readonly Step[],
  justify: Justification,
  numRows: number,
  onColumn: () => void,
): Figure[][] {
  if (justify === "left") return pack(steps, true, numRows, onColumn);
  if (justify === "right") return pack(steps.toReversed(), false, numRows, onColumn).reverse();
  steps.forEach(onColumn);
  return steps.map(({ figure }) => [figure]);
}

/** Each figure goes in the first column after those it depends on that has its rows free. */
function pack(
  steps: readonly Step[],
  isForwards: boolean,
  numRows: number,
  onColumn: () => void,
): Figure[][] {
  const columns: Figure[][] = [];
  const taken: Uint8Array[] = [];
  const used = new Progress();
  const written = new Progress();
  const read = new Progress();
  const levels = byDepth(steps);
  for (const [order, { figure, qubits, writes, reads }] of levels.flat().entries()) {
    let at = Math.max(
      used.latest(qubits),
      written.latest(writes),
      written.latest(reads),
      read.latest(writes),
    );
    // Qiskit tries the newest column first for a figure that depends on nothing.
    if (isForwards && order > 0 && order < levels[0].length && isFree(taken.at(-1)!, figure))
      at = taken.length - 1;
    while (at < taken.length && !isFree(taken[at], figure)) at++;
    if (at === taken.length) {
      onColumn();
      taken.push(new Uint8Array(numRows));
      columns.push([]);
    }
    taken[at].fill(1, figure.top, figure.bottom + 1);
    columns[at].push(figure);
    used.reach(qubits, at + 1);
    written.reach(writes, at + 1);
    read.reach(reads, at + 1);
  }
  return columns;
}

function isFree(taken: Uint8Array, { top, bottom }: Figure): boolean {
  for (let row = bottom; row >= top; row--) if (taken[row]) return false;
  return true;
}

/** The steps of each depth, in the program's order. */
function byDepth(steps: readonly Step[]): Step[][] {
  const levels: Step[][] = [];
  const quantum = new Progress();
  const classical = new Progress();
  for (const step of steps) {
    const { qubits, writes, reads } = step;
    const level = Math.max(quantum.latest(qubits), classical.latest(writes), classical.latest(reads));
    (levels[level] ??= []).push(step);
    quantum.reach(qubits, level + 1);
    classical.reach(writes, level + 1);
    classical.reach(reads, level + 1);
  }
  return levels;
}
