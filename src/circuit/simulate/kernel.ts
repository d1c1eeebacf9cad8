import type { Matrix } from "../math/matrix";

export interface Amplitudes {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** Applies a matrix in place to the last of `qubits`, wherever the first ones match `pattern`. */
export function applyMatrix(
  state: Amplitudes,
  matrix: Matrix,
  qubits: readonly number[],
  pattern: string,
): void {
  const targets = qubits.slice(pattern.length);
  const involved = qubits.reduce((mask, qubit) => mask | (1 << qubit), 0);
  const required = qubits.reduce((mask, qubit, at) => (pattern[at] === "1" ? mask | (1 << qubit) : mask), 0);
  if (targets.length !== 1) return applyToMany(state, matrix, targets, involved, required);
  const { re, im } = matrix;
  const target = 1 << targets[0];
  // A phase leaves half of the amplitudes as they are.
  if (re[1] === 0 && im[1] === 0 && re[2] === 0 && im[2] === 0) {
    scale(state, re[0], im[0], involved, required);
    scale(state, re[3], im[3], involved, required | target);
  } else applyToOne(state, matrix, target, involved, required);
}

// Each loop counts through the indices whose involved bits are 0: setting those bits carries past them.

function scale({ re, im }: Amplitudes, fr: number, fi: number, involved: number, required: number): void {
  if (fr === 1 && fi === 0) return;
  for (let rest = 0; rest < re.length; rest = ((rest | involved) + 1) & ~involved) {
    const at = rest | required;
    const xr = re[at];
    const xi = im[at];
    re[at] = fr * xr - fi * xi;
    im[at] = fr * xi + fi * xr;
  }
}

function applyToOne(
  { re, im }: Amplitudes,
  matrix: Matrix,
  target: number,
  involved: number,
  required: number,
): void {
  const [ar, br, cr, dr] = matrix.re;
  const [ai, bi, ci, di] = matrix.im;
  for (let rest = 0; rest < re.length; rest = ((rest | involved) + 1) & ~involved) {
    const low = rest | required;
    const high = low | target;
    const xr = re[low];
    const xi = im[low];
    const yr = re[high];
    const yi = im[high];
    re[low] = ar * xr - ai * xi + br * yr - bi * yi;
    im[low] = ar * xi + ai * xr + br * yi + bi * yr;
    re[high] = cr * xr - ci * xi + dr * yr - di * yi;
    im[high] = cr * xi + ci * xr + dr * yi + di * yr;
  }
}

function applyToMany(
  { re, im }: Amplitudes,
  { size, re: matrixRe, im: matrixIm }: Matrix,
  targets: readonly number[],
  involved: number,
  required: number,
): void {
  const offsets = Int32Array.from({ length: size }, (_, index) =>
    targets.reduce((offset, qubit, bit) => offset | (((index >> bit) & 1) << qubit), required),
  );
  const oldRe = new Float64Array(size);
  const oldIm = new Float64Array(size);
  for (let rest = 0; rest < re.length; rest = ((rest | involved) + 1) & ~involved) {
    for (let column = 0; column < size; column++) {
      oldRe[column] = re[rest | offsets[column]];
      oldIm[column] = im[rest | offsets[column]];
    }
    for (let row = 0, at = 0; row < size; row++) {
      let sumRe = 0;
      let sumIm = 0;
      for (let column = 0; column < size; column++, at++) {
        sumRe += matrixRe[at] * oldRe[column] - matrixIm[at] * oldIm[column];
        sumIm += matrixRe[at] * oldIm[column] + matrixIm[at] * oldRe[column];
      }
      re[rest | offsets[row]] = sumRe;
      im[rest | offsets[row]] = sumIm;
    }
  }
}
