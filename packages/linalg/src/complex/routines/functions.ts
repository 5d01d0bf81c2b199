import { EPSILON } from '../../kernels/scalar/float.js';
import type { Algebra } from '../../routines/functions/algebra.js';
import { scaleAndSquare } from '../../routines/functions/exponential.js';
import { logarithmByRoots } from '../../routines/functions/logarithm.js';
import * as blas from './blas.js';
import { solveShifted } from './eigenvectors.js';
import * as z from './scalar.js';
import { luSolver } from './solvers.js';
import { factorLu } from './triangular-factors.js';
import { ComplexView } from './view.js';

export const complexAlgebra: Algebra<ComplexView> = {
  create: (ws, rows, cols) => ComplexView.create(ws, rows, cols),
  multiply: blas.multiply,
  addProduct: blas.addProduct,
  addScaled: blas.addScaled,
  addToDiagonal: (a, alpha) => blas.addToDiagonal(a, z.real(alpha)),
  scaleByPowerOfTwo: blas.scaleByPowerOfTwo,
  absolute: blas.absolute,
  norm1: blas.norm1,
  maxAbs: blas.maxAbs,
  solve: (a, b) => luSolver(a, factorLu(a))(b, false),
};

/** exp(A), which may take A's place. */
export function exponential(a: ComplexView): ComplexView {
  const entries = (offset: number): z.Complex[] =>
    Array.from({ length: a.rows - offset }, (_, i) => a.get(i, i + offset));
  const diagonal = entries(0),
    above = entries(1);
  const isTriangle = diagonal.every((_, j) => blas.maxAbs(a.column(j, j + 1)) === 0);
  // The first two bands of a triangle's exp(A / 2ᵏ) have closed forms, so squaring need not double their errors.
  return scaleAndSquare(complexAlgebra, a, (x, k) => {
    if (!isTriangle) return;
    const values = diagonal.map((value) => z.shifted(value, -k));
    values.forEach((value, i) => x.set(i, i, z.exponential(value)));
    above.forEach((value, i) =>
      x.set(i, i + 1, z.times(z.shifted(value, -k), slope(values[i], values[i + 1]))),
    );
  });
}

/** (eᵃ − eᵇ) / (a − b), without cancellation. */
function slope(a: z.Complex, b: z.Complex): z.Complex {
  if (a.re < b.re) return slope(b, a);
  const gap = z.minus(b, a),
    { re, im } = gap;
  if (z.largerPart(gap) < EPSILON) return z.exponential(a);
  const growth = {
    re: Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2,
    im: Math.exp(re) * Math.sin(im),
  };
  return z.times(z.exponential(a), z.divide(growth, gap));
}

/** Whether an eigenvalue that rounding left just under the negative axis belongs on it, with an angle near +π. */
export type Lifted = (eigenvalue: z.Complex) => boolean;

/** Overwrites a regular triangle with its root, column by column (Björck and Hammarling). */
export function takeRoot(t: ComplexView, isLifted?: Lifted): ComplexView {
  for (let j = 0; j < t.rows; j++) {
    const root = z.scaled(z.squareRoot(t.get(j, j)), isLifted?.(t.get(j, j)) ? -1 : 1);
    t.set(j, j, root);
    solveShifted(t, j, z.scaled(root, -1), t.column(j));
  }
  return t;
}

/** Of a regular triangle. */
export function logarithm(t: ComplexView, isLifted: Lifted): ComplexView {
  const result = logarithmByRoots(complexAlgebra, t, (root, taken) =>
    takeRoot(root, taken === 0 ? isLifted : undefined),
  );
  // Subtracting I cost the diagonal digits, and it has a closed form.
  for (let i = 0; i < t.rows; i++) {
    const value = t.get(i, i),
      angle = Math.atan2(value.im + 0, value.re);
    result.set(i, i, { re: Math.log(z.modulus(value)), im: isLifted(value) ? angle + 2 * Math.PI : angle });
  }
  return result;
}
