import { requireOptions } from '@grid/core/kernel';
import { exponentOf, timesPowerOfTwo } from '../../kernels/scalar/float.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { load, loadFinite } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { type Footprint, withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf, rightHandSide, type VectorLike } from '../../matrix/arguments.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { requireNoOverflow, shapedLike, type Solution } from '../../matrix/results.js';
import { identityOrder } from '../../routines/blas/permute.js';
import { norm2, scaleByPowerOfTwo, scaleToUnit } from '../../routines/blas/scaling.js';
import { findBasis } from '../../routines/lstsq/basis.js';
import { solveRefined, subtractDoubled } from '../../routines/lstsq/refine.js';
import { shorten } from '../../routines/lstsq/shortest.js';
import { type RankOptions, rankTolerance } from '../subspaces/rank.js';

export interface LeastSquaresOptions extends RankOptions {
  /**
   * Scales the columns alike before their rank is judged, so that their units do not matter. A column that holds
   * only rounding noise then counts as much as any. `false` judges them as they are, as NumPy does.
   * @defaultValue true
   */
  readonly scaleColumns?: boolean;
}

export interface LeastSquares<X = Float64Array | Matrix> {
  readonly x: X;
  /** The rank of the matrix, by default with its columns scaled alike. */
  readonly rank: number;
  /** ‖b − a·x‖², one for each right-hand side. */
  readonly residuals: Float64Array;
}

/**
 * The x that makes ‖b − a·x‖ least, and the shortest such x where there are several. Any shape and rank
 * will do. It refines the answer on residuals in doubled precision.
 *
 * @throws {@link DomainError} where x overflows.
 * @example
 * lstsq([[1, 0], [1, 1], [1, 2]], [1, 3, 5]).x; // Float64Array [1, 2]
 */
export function lstsq<B extends MatrixLike | VectorLike>(
  a: MatrixLike,
  b: B,
  options: LeastSquaresOptions = {},
): LeastSquares<Solution<B>> {
  requireOptions(options, ['scaleColumns', 'tolerance']);
  const system = entriesOf(a);
  const { x, rank, residuals } = leastSquares(system, rightHandSide(b, system.rows), options);
  return { x: shapedLike(b, x), rank, residuals };
}

export function leastSquares(
  system: Entries,
  right: Entries,
  options: LeastSquaresOptions = {},
): LeastSquares<Matrix> {
  const { rows: m, cols: n } = system,
    p = right.cols;
  const tolerance = rankTolerance(system, options);
  const footprint: Footprint = [
    [m, n],
    [m, n],
    [n, Math.min(m, n)],
    [m, p],
    [m, p],
    [m, p],
    [n, p],
    [n, p],
    [n, p],
  ];
  return withWorkspace(footprint, (ws) => {
    const a = loadFinite(ws, system),
      b = load(ws, right);
    const scales =
        options.scaleColumns === false ? Array<number>(n).fill(scaleToUnit(a)) : normalizeColumns(a),
      sizes = normalizeColumns(b);
    const work = ws.matrix(m, n),
      y = ws.zeros(n, p);
    const { rank, order, q } = findBasis(a, work, tolerance);
    const exponents = order.map((j) => scales[j]);
    solveRefined(a.columns(0, rank), q, b, y.block(0, 0, rank));
    if (rank > 0 && rank < n) shorten(work.block(0, 0, rank), exponents, y);

    const x = Matrix.zeros(n, p),
      residuals = new Float64Array(p);
    for (let c = 0; c < p; c++) {
      for (let j = 0; j < n; j++)
        x.data[order[j] * p + c] = timesPowerOfTwo(y.get(j, c), sizes[c] - exponents[j]);
      subtractDoubled(b.columns(c, 1), a, y.columns(c, 1));
      residuals[c] = timesPowerOfTwo(norm2(ws, m, b.index(0, c)), sizes[c]) ** 2;
    }
    return { x: requireNoOverflow('solution', x), rank, residuals };
  });
}

/** Divides each column by the power of two that brings its length near 1, and gives the exponents. */
function normalizeColumns(a: View): number[] {
  const exponents = identityOrder(a.cols).map((j) => {
    const column = a.columns(j, 1);
    const coarse = scaleToUnit(column),
      length = norm2(a.ws, a.rows, column.start);
    if (length === 0) return NaN;
    scaleByPowerOfTwo(column, -exponentOf(length));
    return coarse + exponentOf(length);
  });
  // A column of zeros has no scale of its own, and must not stretch the range of the others.
  const typical = exponents.find((exponent) => !Number.isNaN(exponent)) ?? 0;
  return exponents.map((exponent) => (Number.isNaN(exponent) ? typical : exponent));
}
