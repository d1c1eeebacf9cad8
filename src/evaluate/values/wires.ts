import { indexAt } from "../../diagnostics/search";

/**
 * Which qubits, bits or array elements an expression refers to. Each has a number, and a register or a
 * slice is an arithmetic run of numbers, so nothing here depends on how long a register is.
 */
export interface Run {
  readonly start: number;
  readonly step: number;
  readonly count: number;
}

export type Wires = readonly Run[];

export function runOf(start: number, count: number = 1, step: number = 1): Run {
  return { start, step, count };
}

/** Every number, in order. */
export function listWires(wires: Wires): number[] {
  if (wires.length === 1 && wires[0].count === 1) return [wires[0].start];
  const numbers: number[] = [];
  for (const { start, step, count } of wires) for (let i = 0; i < count; i++) numbers.push(start + i * step);
  return numbers;
}

const knownOffsets: WeakMap<Wires, readonly number[]> = /* @__PURE__ */ new WeakMap();

/** The position of each run's first wire. An alias is indexed many times, so these are worked out once. */
function offsetsOf(wires: Wires): readonly number[] {
  if (!knownOffsets.has(wires)) {
    let next = 0;
    knownOffsets.set(
      wires,
      wires.map(({ count }) => (next += count) - count),
    );
  }
  return knownOffsets.get(wires)!;
}

/** The wires at the given positions, which lie in bounds. */
export function pickWires(wires: Wires, positions: Wires): Wires {
  if (wires.length === 1) {
    const [run] = wires;
    return positions.map(({ start, step, count }) =>
      runOf(run.start + start * run.step, count, step * run.step),
    );
  }
  const picked: Run[] = [];
  const offsets = offsetsOf(wires);
  for (const { start, step, count } of positions) {
    const parts: Run[] = [];
    const end = start + (count - 1) * step;
    for (let at = indexAt(offsets, Math.min(start, end)); offsets[at] <= Math.max(start, end); at++) {
      const [run, offset] = [wires[at], offsets[at]];
      const [a, b] = [(offset - start) / step, (offset + run.count - 1 - start) / step];
      const first = Math.max(0, Math.ceil(Math.min(a, b)));
      const last = Math.min(count - 1, Math.floor(Math.max(a, b)));
      if (run.count > 0 && first <= last) {
        parts.push(
          runOf(run.start + (start + first * step - offset) * run.step, last - first + 1, step * run.step),
        );
      }
    }
    for (const part of step < 0 ? parts.reverse() : parts) picked.push(part);
  }
  return picked;
}

/** A run, with the operand that it belongs to and its position there. */
interface Piece extends Run {
  readonly operand: number;
  readonly position: number;
  readonly low: number;
  readonly high: number;
}

/** Keeps the search linear when very many strided slices interleave. */
const MOST_NEIGHBOURS: number = 64;

/**
 * The later of two operands that share a wire, or -1. Operands that are `paired` advance together, as
 * registers do in a broadcast, and so clash only where they hold the same wire at the same position.
 */
export function findClash(operands: readonly (Wires | undefined)[], paired: readonly boolean[] = []): number {
  const pieces: Piece[] = [];
  operands.forEach((wires, operand) => {
    let position = 0;
    for (const { start, step, count } of wires ?? []) {
      const last = start + (count - 1) * step;
      const [low, high] = [Math.min(start, last), Math.max(start, last)];
      if (count > 0) pieces.push({ start, step, count, operand, position, low, high });
      position += count;
    }
  });
  let open: Piece[] = [];
  for (const piece of pieces.sort((a, b) => a.low - b.low)) {
    open = open.filter((other) => other.high >= piece.low).slice(-MOST_NEIGHBOURS);
    for (const other of open) {
      if (other.operand === piece.operand) continue;
      const clash =
        paired[piece.operand] && paired[other.operand] ? meet(piece, other) : overlap(piece, other);
      if (clash) return Math.max(piece.operand, other.operand);
    }
    open.push(piece);
  }
  return -1;
}

/** Whether two pieces hold the same wire at the same position. */
function meet(a: Piece, b: Piece): boolean {
  const from = Math.max(a.position, b.position);
  const length = Math.min(a.position + a.count, b.position + b.count) - from;
  const gap = a.start + (from - a.position) * a.step - (b.start + (from - b.position) * b.step);
  const steps = gap === 0 ? 0 : gap / (b.step - a.step);
  return Number.isInteger(steps) && steps >= 0 && steps < length;
}

/** Whether two pieces hold the same wire anywhere, by the Chinese remainder theorem. */
function overlap(a: Piece, b: Piece): boolean {
  const [stepA, stepB] = [a, b].map(({ step, count }) => (count > 1 ? BigInt(Math.abs(step)) : 1n));
  let [divisor, rest, factor, nextFactor] = [stepA, stepB, 1n, 0n];
  while (rest !== 0n) {
    const quotient = divisor / rest;
    [divisor, rest, factor, nextFactor] = [rest, divisor % rest, nextFactor, factor - quotient * nextFactor];
  }
  const gap = BigInt(b.low - a.low);
  if (gap % divisor !== 0n) return false;
  const period = (stepA / divisor) * stepB;
  const common = BigInt(a.low) + stepA * factor * (gap / divisor);
  const low = BigInt(Math.max(a.low, b.low));
  return low + ((((common - low) % period) + period) % period) <= Math.min(a.high, b.high);
}
