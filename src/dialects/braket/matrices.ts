/** The matrices in Braket's pragmas. Their first qubit is the highest bit of a row's number. */
import type { Complex } from "../../circuits";

export type Matrix = readonly (readonly Complex[])[];

/** Braket's own tolerance. Its tools write eight digits or fewer. */
const TOLERANCE: number = 1e-5;

const tabulate = (size: number, entry: (row: number, column: number) => Complex): Matrix =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => entry(row, column)));
const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});
const sum = (terms: readonly Complex[]): Complex =>
  terms.reduce((a, b) => ({ re: a.re + b.re, im: a.im + b.im }));
const conjugate = ({ re, im }: Complex): Complex => ({ re, im: -im });
const isClose = (a: Complex, b: Complex): boolean => Math.hypot(a.re - b.re, a.im - b.im) <= TOLERANCE;

export const real = (rows: readonly (readonly number[])[]): Matrix =>
  rows.map((row) => row.map((re) => ({ re, im: 0 })));

export const scaled = (matrix: Matrix, factor: number): Matrix =>
  matrix.map((row) => row.map((entry) => times(entry, { re: factor, im: 0 })));

/** The Kronecker product of two matrices on one qubit each. */
export const pair = (a: Matrix, b: Matrix): Matrix =>
  tabulate(4, (row, column) => times(a[row >> 1][column >> 1], b[row & 1][column & 1]));

export const isHermitian = (matrix: Matrix): boolean =>
  matrix.every((entries, row) =>
    entries.every((entry, column) => isClose(entry, conjugate(matrix[column][row]))),
  );

/**
 * The operators with their rounding errors taken out, if the sum of each K†K is nearly the identity: for one operator,
 * if it is nearly unitary. One Newton step, K(3 − ΣK†K) / 2, squares the error.
 */
export function normalised(operators: readonly Matrix[]): Matrix[] | undefined {
  const { length } = operators[0];
  const rows = operators.flat();
  const gram = tabulate(length, (a, b) => sum(rows.map((row) => times(conjugate(row[a]), row[b]))));
  if (!gram.every((row, a) => row.every((entry, b) => isClose(entry, { re: a === b ? 1 : 0, im: 0 }))))
    return undefined;
  const step = tabulate(length, (a, b) => ({
    re: ((a === b ? 3 : 0) - gram[a][b].re) / 2,
    im: -gram[a][b].im / 2,
  }));
  return operators.map((operator) =>
    tabulate(length, (a, b) => sum(operator[a].map((entry, at) => times(entry, step[at][b])))),
  );
}
