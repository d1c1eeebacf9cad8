/**
 * Factorisations of complex matrices. ml-matrix is real, so it is given A + iB as [[A, −B], [B, A]],
 * whose vectors [x, y] stand for x + iy and come in pairs that differ by the factor i.
 */
import { EigenvalueDecomposition, Matrix as RealMatrix, SingularValueDecomposition, solve } from "ml-matrix";
import { range } from "../lists";
import {
  add,
  adjoint,
  type Complex,
  complex,
  entryAt,
  identity,
  type Matrix,
  multiply,
  polar,
  scale,
  tabulate,
} from "./matrix";

/** Orthonormal eigenvectors, as columns, and a real number for each. */
export interface Spectrum {
  readonly vectors: Matrix;
  readonly values: readonly number[];
}

/** A complex vector: the real parts, then the imaginary. */
type Vector = number[];

/** An eigenphase this near to −π is rounding error on π. */
const BRANCH_MARGIN: number = 1e-10;
/** A vector this short is rounding error, and has no direction. */
const NEGLIGIBLE: number = 1e-14;

export function hermitianSpectrum(matrix: Matrix): Spectrum {
  const { eigenvectorMatrix } = new EigenvalueDecomposition(embed(matrix), { assumeSymmetric: true });
  const vectors = fromColumns(complexBasis(eigenvectorMatrix));
  return { vectors, values: diagonalIn(vectors, matrix).map(({ re }) => re) };
}

/** The values are the eigenphases, in (−π, π]. */
export function unitarySpectrum(matrix: Matrix): Spectrum {
  // The Cayley transform i(1 + U)⁻¹(1 − U) is Hermitian, has the same eigenvectors, and keeps distinct
  // eigenvalues distinct. It is well conditioned once the spectrum is turned away from −1.
  const turned = scale(matrix, polar(1, Math.PI - emptiestPhase(matrix)));
  const one = identity(matrix.size);
  const quotient = solve(embed(add(one, turned)), embed(add(one, scale(turned, complex(-1, 0)))));
  const cayley = tabulate(matrix.size, (row, column) =>
    complex(-quotient.get(row + matrix.size, column), quotient.get(row, column)),
  );
  const { vectors } = hermitianSpectrum(add(cayley, adjoint(cayley)));
  const phases = diagonalIn(vectors, matrix).map(({ re, im }) => Math.atan2(im, re));
  return {
    vectors,
    values: phases.map((phase) => (phase < BRANCH_MARGIN - Math.PI ? phase + 2 * Math.PI : phase)),
  };
}

/** A unitary U for which `matrix` is a positive semidefinite matrix times U. */
export function polarUnitary(matrix: Matrix): Matrix {
  const real = embed(matrix);
  const pairs = complexBasis(new SingularValueDecomposition(real).rightSingularVectors)
    .map((right) => ({ right, image: real.mmul(RealMatrix.columnVector(right)).getColumn(0) }))
    .sort((a, b) => norm(b.image) - norm(a.image));
  const lefts: Vector[] = [];
  const spare = RealMatrix.eye(matrix.size, 2 * matrix.size).to2DArray();
  for (const { image } of pairs) {
    lefts.forEach((left) => removeComponent(image, left));
    const chosen = norm(image) > NEGLIGIBLE ? image : longest(spare).slice();
    // Once more, because what is left of a short vector is not yet orthogonal to the others.
    lefts.forEach((left) => removeComponent(chosen, left));
    const left = normalised(chosen);
    lefts.push(left);
    spare.forEach((vector) => removeComponent(vector, left));
  }
  return multiply(fromColumns(lefts), adjoint(fromColumns(pairs.map(({ right }) => right))));
}

/** The middle of a wide gap between the eigenphases. Their cosines give them up to sign, which is enough. */
function emptiestPhase(matrix: Matrix): number {
  const doubled = new EigenvalueDecomposition(embed(add(matrix, adjoint(matrix))), { assumeSymmetric: true });
  const sizes = doubled.realEigenvalues.map((value) => Math.acos(Math.max(-1, Math.min(1, value / 2))));
  const phases = sizes.flatMap((size) => [size, -size]).sort((a, b) => a - b);
  const gaps = phases.map((phase, at) => (phases[at + 1] ?? phases[0] + 2 * Math.PI) - phase);
  const widest = gaps.indexOf(Math.max(...gaps));
  return phases[widest] + gaps[widest] / 2;
}

function embed(matrix: Matrix): RealMatrix {
  const { size } = matrix;
  const real = new RealMatrix(2 * size, 2 * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const { re, im } = entryAt(matrix, row, column);
      real.set(row, column, re).set(row + size, column + size, re);
      real.set(row + size, column, im).set(row, column + size, -im);
    }
  }
  return real;
}

/** Picks, from 2n orthonormal real columns, n that are orthonormal as complex vectors. */
function complexBasis(columns: RealMatrix): Vector[] {
  const candidates = columns.transpose().to2DArray();
  return range(candidates.length / 2).map(() => {
    const chosen = normalised(longest(candidates));
    candidates.forEach((candidate) => removeComponent(candidate, chosen));
    return chosen;
  });
}

function removeComponent(vector: Vector, unit: Vector): void {
  const size = unit.length / 2;
  let re = 0;
  let im = 0;
  for (let at = 0; at < size; at++) {
    re += unit[at] * vector[at] + unit[at + size] * vector[at + size];
    im += unit[at] * vector[at + size] - unit[at + size] * vector[at];
  }
  for (let at = 0; at < size; at++) {
    vector[at] -= re * unit[at] - im * unit[at + size];
    vector[at + size] -= re * unit[at + size] + im * unit[at];
  }
}

function norm(vector: Vector): number {
  return Math.sqrt(vector.reduce((sum, part) => sum + part * part, 0));
}

function normalised(vector: Vector): Vector {
  const length = norm(vector);
  return vector.map((part) => part / length);
}

function longest(vectors: Vector[]): Vector {
  const lengths = vectors.map(norm);
  return vectors[lengths.indexOf(Math.max(...lengths))];
}

function fromColumns(columns: Vector[]): Matrix {
  const size = columns.length;
  return tabulate(size, (row, column) => complex(columns[column][row], columns[column][row + size]));
}

function diagonalIn(basis: Matrix, matrix: Matrix): Complex[] {
  const changed = multiply(adjoint(basis), matrix, basis);
  return range(matrix.size).map((at) => entryAt(changed, at, at));
}
