import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse, refuseArgument } from "../error";
import { range } from "../lists";

export interface Complex {
  re: number;
  im: number;
}

/** A matrix as callers write it. */
export type MatrixRows = readonly (readonly (number | Readonly<Complex>)[])[];

/** A square complex matrix, row after row. */
export interface Matrix {
  readonly size: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** How far an entry may be from what makes a matrix unitary or Hermitian, or a state normalised. */
export const TOLERANCE: number = 1e-8;

export const complex = (re: number, im: number): Complex => ({ re, im });

export function polar(length: number, angle: number): Complex {
  return complex(length * Math.cos(angle), length * Math.sin(angle));
}

export function toComplex(entry: number | Readonly<Complex>): Complex {
  const { re, im } = typeof entry === "number" ? complex(entry, 0) : (entry ?? {});
  if (Number.isFinite(re) && Number.isFinite(im)) return complex(re, im);
  return refuseArgument("an entry", "a finite number or { re, im }", entry);
}

function zeros(size: number): Matrix {
  return { size, re: new Float64Array(size * size), im: new Float64Array(size * size) };
}

export function tabulate(size: number, entry: (row: number, column: number) => Complex): Matrix {
  const matrix = zeros(size);
  for (let at = 0; at < size * size; at++) {
    ({ re: matrix.re[at], im: matrix.im[at] } = entry(Math.floor(at / size), at % size));
  }
  return matrix;
}

export function entryAt({ size, re, im }: Matrix, row: number, column: number): Complex {
  // Adding 0 turns a negative zero into the ordinary one.
  return complex(re[row * size + column] + 0, im[row * size + column] + 0);
}

export function identity(size: number): Matrix {
  const matrix = zeros(size);
  for (let at = 0; at < size; at++) matrix.re[at * size + at] = 1;
  return matrix;
}

/** Refuses anything but a square of finite numbers whose side is a power of two. */
export function fromRows(rows: MatrixRows): Matrix {
  if (!Array.isArray(rows)) refuseArgument("a matrix", "a list of rows", rows);
  const size = rows.length;
  if (!Array.from(rows).every((row) => row?.length === size))
    refuse(circuitProblems.invalid_matrix("square"));
  if (!Number.isInteger(Math.log2(size))) refuse(circuitProblems.invalid_matrix("a power of two in size"));
  return tabulate(size, (row, column) => toComplex(rows[row][column]));
}

export function toRows(matrix: Matrix): Complex[][] {
  const indices = range(matrix.size);
  return indices.map((row) => indices.map((column) => entryAt(matrix, row, column)));
}

export function transpose(matrix: Matrix): Matrix {
  return tabulate(matrix.size, (row, column) => entryAt(matrix, column, row));
}

export function conjugate({ size, re, im }: Matrix): Matrix {
  return { size, re, im: im.map((value) => -value) };
}

export function adjoint(matrix: Matrix): Matrix {
  return conjugate(transpose(matrix));
}

export function scale({ size, re, im }: Matrix, factor: Complex): Matrix {
  return {
    size,
    re: re.map((value, at) => value * factor.re - im[at] * factor.im),
    im: re.map((value, at) => value * factor.im + im[at] * factor.re),
  };
}

export function add(a: Matrix, b: Matrix): Matrix {
  return {
    size: a.size,
    re: a.re.map((value, at) => value + b.re[at]),
    im: a.im.map((value, at) => value + b.im[at]),
  };
}

export function multiply(...factors: Matrix[]): Matrix {
  return factors.reduce((a, b) => {
    const { size, re, im } = zeros(a.size);
    for (let row = 0; row < size * size; row += size) {
      for (let inner = 0; inner < size; inner++) {
        const x = a.re[row + inner];
        const y = a.im[row + inner];
        if (x === 0 && y === 0) continue;
        for (let column = 0, at = inner * size; column < size; column++, at++) {
          re[row + column] += x * b.re[at] - y * b.im[at];
          im[row + column] += x * b.im[at] + y * b.re[at];
        }
      }
    }
    return { size, re, im };
  });
}

/** A whole power of a unitary matrix. */
export function integerPower(matrix: Matrix, exponent: number): Matrix {
  if (exponent < 0) return integerPower(adjoint(matrix), -exponent);
  if (exponent === 0) return identity(matrix.size);
  const root = integerPower(matrix, Math.floor(exponent / 2));
  return exponent % 2 === 0 ? multiply(root, root) : multiply(root, root, matrix);
}

export function diagonal(phases: readonly number[]): Matrix {
  return tabulate(phases.length, (row, column) => polar(Number(row === column), phases[row]));
}

/** The unitary whose eigenvectors are the columns of `vectors`, with the eigenvalues e^(i·phase). */
export function withPhases(vectors: Matrix, phases: readonly number[]): Matrix {
  return multiply(vectors, diagonal(phases), adjoint(vectors));
}

export function isClose(a: Matrix, b: Matrix, tolerance: number): boolean {
  return a.re.every((value, at) => Math.hypot(value - b.re[at], a.im[at] - b.im[at]) <= tolerance);
}
