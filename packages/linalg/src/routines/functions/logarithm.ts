import { ConvergenceError } from '@grid/core';
import { hypot } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { imaginaryPart, sizeFrom } from '../schur/problem.js';
import { type Algebra, type AnyView, realAlgebra } from './algebra.js';
import { setDiagonalBlock } from './diagonal-block.js';
import { takeRoot } from './root.js';

/** The nodes from 0 up, and the weights, of seven-point Gauss–Legendre quadrature on [−1, 1]. */
const QUADRATURE = [
  [0, 0.4179591836734694],
  [0.4058451513773972, 0.3818300505051189],
  [0.7415311855993945, 0.2797053914892767],
  [0.9491079123427585, 0.1294849661688697],
];
/** It gives log(I + X) to rounding up to this ‖X‖. */
const THETA = 0.25;
/** Each root at least halves an entry near the diagonal, and the largest has this many bits. */
const MAX_ROOTS = 1100;

/** Inverse scaling and squaring: log T = 2ˢ·log(I + X) after s square roots, and log(I + X) = ∫₀¹ (I + t·X)⁻¹·X dt. */
export function logarithmByRoots<M extends AnyView<M>>(
  algebra: Algebra<M>,
  t: M,
  takeRoot: (root: M, taken: number) => void,
): M {
  const { create, addScaled, addToDiagonal, norm1 } = algebra;
  const { ws, rows: n } = t;
  const sum = create(ws, n, n).fill(0);
  ws.scope(() => {
    const root = t.clone(),
      x = create(ws, n, n),
      term = create(ws, n, n);
    let roots = 0;
    for (; norm1(addToDiagonal(x.assign(root), -1)) > THETA; roots++) {
      if (roots === MAX_ROOTS)
        throw new ConvergenceError(`${roots} square roots did not bring the matrix near the identity`);
      takeRoot(root, roots);
    }
    for (const [node, weight] of QUADRATURE) {
      for (const position of node === 0 ? [0.5] : [(1 - node) / 2, (1 + node) / 2]) {
        const system = addToDiagonal(addScaled(root.fill(0), position, x), 1);
        algebra.solve(system, term.assign(x));
        addScaled(sum, weight / 2, term);
      }
    }
    algebra.scaleByPowerOfTwo(sum, roots);
  });
  return sum;
}

/** Of a regular quasi-triangular T. */
export function logarithm(t: View): View {
  const sum = logarithmByRoots(realAlgebra, t, takeRoot);
  // Subtracting I cost the diagonal blocks digits, and they have a closed form.
  for (let i = 0; i < t.rows; i += sizeFrom(t, i)) {
    const re = t.get(i, i),
      im = imaginaryPart(t, i);
    setDiagonalBlock(sum, t, i, Math.log(hypot(re, im)), Math.atan2(im, re));
  }
  return sum;
}
