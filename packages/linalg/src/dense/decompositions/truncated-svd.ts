import { type Random, type RandomOptions, ShapeError } from '@grid/core';
import { requireOptions, requireSize, standardNormal } from '@grid/core/kernel';
import { timesPowerOfTwo } from '../../kernels/scalar/float.js';
import { repeatableRandom } from '../../kernels/scalar/repeatable-random.js';
import { sizeOf } from '../../kernels/workspace/entries.js';
import { loadFinite } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { type Footprint, withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { MatrixLike } from '../../matrix/matrix.js';
import { copyOut } from '../../matrix/results.js';
import { addProduct, multiply } from '../../routines/blas/multiply.js';
import { frobeniusNorm, rescaled, scaleIntoRange } from '../../routines/blas/scaling.js';
import { expandReflectors } from '../../routines/householder/reflectors.js';
import { factorQr } from '../../routines/qr/factor.js';
import { decomposeTall, svdFootprint } from '../../routines/svd/decompose.js';
import type { Svd } from './svd.js';

/** Without `seed` or `random` the seed is 0, so that results repeat. */
export interface TruncatedSvdOptions extends RandomOptions {
  /** Directions sampled beyond k. @defaultValue 10 */
  readonly oversampling?: number;
  /** Passes of power iteration. More help where the singular values fall slowly. @defaultValue 4 */
  readonly iterations?: number;
}

export interface TruncatedSvd extends Svd {
  /** An estimate, from below, of the 2-norm of a − u·diag(s)·vᵀ. At best that norm is the next singular value. */
  readonly error: number;
  /** The Frobenius norm of the same difference, computed and not estimated. */
  readonly frobeniusError: number;
}

const ERROR_PROBES = 4;
const ERROR_PASSES = 4;

/**
 * The k largest singular values and their vectors, by Halko, Martinsson and Tropp's randomised subspace
 * iteration, in time proportional to rows × cols × k.
 */
export function truncatedSvd(input: MatrixLike, k: number, options: TruncatedSvdOptions = {}): TruncatedSvd {
  requireOptions(options, ['oversampling', 'iterations', 'seed', 'random']);
  const entries = entriesOf(input);
  const { rows: m, cols: n } = entries;
  if (requireSize('k', k) > Math.min(m, n)) {
    throw new ShapeError(`a ${sizeOf(entries)} matrix has ${Math.min(m, n)} singular values, not ${k}`);
  }
  const width = Math.min(m, n, k + requireSize('oversampling', options.oversampling ?? 10));
  const iterations = requireSize('iterations', options.iterations ?? 4);
  const random = repeatableRandom(options);
  const panel = [Math.max(m, n), Math.max(width, ERROR_PROBES)] as const;
  const footprint: Footprint = [
    [m, n],
    panel,
    panel,
    panel,
    panel,
    panel,
    panel,
    panel,
    [width, width],
    ...svdFootprint(width),
  ];

  return withWorkspace(footprint, (ws) => {
    const a = loadFinite(ws, entries),
      exponent = scaleIntoRange(a);
    // With as many directions as the matrix has, the first sample spans them all.
    const { basis, s, left, right } = project(
      a,
      width,
      width === Math.min(m, n) ? Math.min(1, iterations) : iterations,
      random,
    );
    const u = multiply(basis, left.columns(0, k), ws.matrix(m, k)),
      v = right.columns(0, k);
    const factors = { u: copyOut(u), s: rescaled(s.slice(0, k), exponent), v: copyOut(v) };

    for (let j = 0; j < k; j++) ws.kernels.scale(m, s[j], u.index(0, j));
    addProduct(-1, u, v.t, a);
    const remainder = project(a, Math.min(m, n, ERROR_PROBES), ERROR_PASSES, random).s;
    const error = timesPowerOfTwo(remainder.at(0) ?? 0, exponent);
    return { ...factors, error, frobeniusError: timesPowerOfTwo(frobeniusNorm(a), exponent) };
  });
}

/** Finds a basis Q for the leading range of A, and the SVD of Qᵀ·A. */
function project(
  a: View,
  width: number,
  iterations: number,
  random: Random,
): { basis: View; s: Float64Array; left: View; right: View } {
  const { ws } = a;
  const basis = ws.matrix(a.rows, width),
    right = ws.matrix(a.cols, width),
    left = ws.identity(width);
  for (let j = 0; j < width; j++) for (let i = 0; i < a.cols; i++) right.set(i, j, standardNormal(random));
  orthonormalProduct(a, right, basis);
  for (let pass = 0; pass < iterations; pass++) {
    orthonormalProduct(a.t, basis, right);
    orthonormalProduct(a, right, basis);
  }
  const s = ws.scope(() =>
    decomposeTall(multiply(a.t, basis, ws.matrix(a.cols, width)), right.setIdentity(), left),
  );
  return { basis, s, left, right };
}

/** Each product is made orthonormal again, or rounding would leave only the first direction. */
function orthonormalProduct(a: View, x: View, target: View): void {
  a.ws.scope(() =>
    expandReflectors(factorQr(multiply(a, x, a.ws.matrix(a.rows, x.cols))), target.setIdentity()),
  );
}
