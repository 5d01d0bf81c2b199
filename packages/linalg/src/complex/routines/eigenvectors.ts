import { EPSILON, exponentOf } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import { LARGE } from '../../routines/eig/vectors.js';
import { divideColumn, multiply, norm2, scale, scaleToUnit } from './blas.js';
import { type Complex, divide, largerPart, minus, phaseOf, real, scaled, shifted } from './scalar.js';
import { ComplexView } from './view.js';

/**
 * x = (T − λ·I)⁻¹·x, in the first `n` rows of an upper triangular T. With a `floor`, smaller pivots are raised to
 * it, and all of x shrinks where it grows too large: only its direction is wanted.
 */
export function solveShifted(
  t: ComplexView,
  n: number,
  lambda: Complex,
  x: ComplexView,
  floor?: number,
): void {
  const { kernels, re, gap } = t;
  for (let i = n - 1; i >= 0; i--) {
    const pivot = minus(t.get(i, i), lambda);
    const entry = divide(x.get(i, 0), floor !== undefined && largerPart(pivot) < floor ? real(floor) : pivot);
    x.set(i, 0, entry);
    if (floor !== undefined && largerPart(entry) > LARGE) scale(x, real(1 / largerPart(entry)));
    kernels.addColumns(i, 1, -1, re.index(0, i), gap, 0, 1, x.re.start + i, x.gap, 0, 1, x.re.start, x.gap);
  }
}

/** The eigenvectors of Z·T·Zᴴ, by back substitution in T. It rescales T. */
export function eigenvectorsOf(t: ComplexView, z: ComplexView): ComplexView {
  const { ws, rows: n } = t;
  const v = ComplexView.create(ws, n, n);
  scaleToUnit(t);
  // A strip at a time, so that the product skips the zeros under the triangle.
  for (let first = 0; first < n; first += tuning.reflectorBlock) {
    const end = Math.min(n, first + tuning.reflectorBlock);
    ws.scope(() => {
      const x = t.block(0, first, end, end - first).clone();
      for (let j = first; j < end; j++) {
        const lambda = t.get(j, j),
          column = x.column(j - first);
        column.set(j, 0, real(-1));
        solveShifted(t, j, lambda, column, Math.max(EPSILON * largerPart(lambda), LARGE ** -2));
      }
      multiply(z.columns(0, end), x, v.columns(first, end - first));
    });
  }
  return v;
}

/** Multiplies row i by 2^exponents[i], and each vector by what keeps it in range. */
export function undoBalance(v: ComplexView, exponents: readonly number[]): void {
  for (let j = 0; j < v.cols; j++) {
    const sizes = exponents.map((exponent, i) =>
      largerPart(v.get(i, j)) === 0 ? -Infinity : exponent + exponentOf(largerPart(v.get(i, j))),
    );
    const peak = sizes.reduce((most, size) => Math.max(most, size));
    exponents.forEach((exponent, i) => v.set(i, j, shifted(v.get(i, j), exponent - peak)));
  }
}

/** Gives each vector length 1, and makes its largest entry real and positive. */
export function normalizeVectors(v: ComplexView): ComplexView {
  for (let j = 0; j < v.cols; j++) {
    const x = v.column(j),
      peak = v.kernels.indexOfLargest(x.rows, x.re.start, x.gap);
    divideColumn(x, scaled(phaseOf(x.get(peak, 0)), norm2(x))).im.set(peak, 0, 0);
  }
  return v;
}
