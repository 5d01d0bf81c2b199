import { DomainError, NotPositiveDefiniteError, SingularMatrixError } from '@grid/core';
import { AS_OPERATOR, type Operator, withProduct } from '../../iterative/operator.js';
import { roomFor, vectorFrom } from '../../iterative/vectors.js';
import { EPSILON } from '../../kernels/scalar/float.js';
import { buildRows, type Compressed, placeOf, requireSymmetric } from '../matrix/compressed.js';
import { loadRows, roomOf, sparseKernels } from '../matrix/kernels.js';
import { SparseMatrix, type SparseMatrixLike } from '../matrix/sparse-matrix.js';
import { SparseFactor, squareSystemOf } from '../solve/factor.js';

/** L·U in the pattern of the matrix that it approximates. Pass it as a `preconditioner`. */
export class IncompleteFactor extends SparseFactor {
  /** The share of itself that was added to the diagonal, to keep the pivots positive. */
  readonly shift: number;
  readonly #lower: Compressed;
  /** Each row is divided by its pivot. */
  readonly #upper: Compressed;
  readonly #inversePivots: Float64Array;

  /** @internal `packed` has L under its diagonal, and U from there on. */
  constructor(packed: Compressed, diagonal: Int32Array, shift: number, nonZeros: number) {
    super(packed.rows, nonZeros);
    const { rowStarts, colIndices, values } = packed;
    this.shift = shift;
    this.#inversePivots = Float64Array.from(diagonal, (p) => 1 / values[p]);
    this.#lower = buildRows(packed, values.length, (i, put) => {
      for (let p = rowStarts[i]; p < diagonal[i]; p++) put(colIndices[p], values[p]);
    });
    this.#upper = buildRows(packed, values.length, (i, put) => {
      for (let p = diagonal[i] + 1; p < rowStarts[i + 1]; p++)
        put(colIndices[p], values[p] / values[diagonal[i]]);
    });
  }

  /** @internal */
  solveInPlace(x: Float64Array): void {
    x.set(withProduct(this[AS_OPERATOR](), (apply) => apply(x)));
  }

  /** For the iterative methods alone. */
  override [AS_OPERATOR](): Operator {
    const n = this.rows;
    return {
      n,
      room: roomOf(this.#lower) + roomOf(this.#upper) + roomFor(n, 2),
      bind: (ws) => {
        const kernels = ws.arena.kernels(sparseKernels),
          lower = loadRows(ws, this.#lower),
          upper = loadRows(ws, this.#upper);
        const inversePivots = vectorFrom(ws, this.#inversePivots),
          ones = ws.matrix(n, 1).fill(1).start;
        return (x, y) => {
          kernels.substituteRows(0, n, 1, ...lower, ones, x, y);
          kernels.substituteRows(n - 1, -1, -1, ...upper, inversePivots, y, y);
        };
      },
    };
  }
}

/** The inverse of the diagonal: the cheapest preconditioner, which mends rows of unlike sizes. */
export function jacobiPreconditioner(input: SparseMatrixLike): SparseMatrix {
  const a = squareSystemOf('jacobiPreconditioner', input),
    diagonal = a.diagonal();
  if (diagonal.includes(0))
    throw new DomainError(
      `jacobiPreconditioner divides by the diagonal, which has 0 in row ${diagonal.indexOf(0)}`,
    );
  return SparseMatrix.fromDiagonals({
    rows: a.rows,
    cols: a.cols,
    offsets: [0],
    diagonals: [diagonal.map((value) => 1 / value)],
  });
}

/**
 * Cholesky without fill, IC(0), for `conjugateGradient` and `minres`. Where a pivot fails, it starts again with a
 * larger diagonal (Manteuffel).
 *
 * @throws {@link NotPositiveDefiniteError} with the row, where the matrix is plainly not.
 */
export function incompleteCholesky(input: SparseMatrixLike): IncompleteFactor {
  const a = requireSymmetric('incompleteCholesky', squareSystemOf('incompleteCholesky', input));
  let failed = a.diagonal().findIndex((value) => value <= 0);
  if (failed < 0) {
    const diagonal = diagonalPlaces(a);
    // A shift of n makes any positive definite matrix diagonally dominant.
    for (let shift = 0; shift <= 4 * a.rows + 1; shift = 4 * shift || 1e-3) {
      const packed = { ...a, values: a.values.slice() };
      for (const p of diagonal) packed.values[p] *= 1 + shift;
      failed = eliminateInPattern(packed, diagonal, (pivot, before) => pivot > 1e-8 * before);
      if (failed < 0)
        return new IncompleteFactor(packed, diagonal, shift, Math.ceil((a.nonZeros + a.rows) / 2));
    }
  }
  throw new NotPositiveDefiniteError(
    `the matrix is not positive definite: the pivot of row ${failed} is not positive`,
  );
}

/**
 * LU without fill or pivoting, ILU(0), for `gmres` and `bicgstab`.
 *
 * @throws {@link SingularMatrixError} with the row whose pivot is 0.
 */
export function incompleteLu(input: SparseMatrixLike): IncompleteFactor {
  const a = squareSystemOf('incompleteLu', input);
  // Elimination may fill a diagonal that starts as 0, so each row gets a place for it.
  const { rows, cols, rowStarts, colIndices } = a
    .withValues(new Float64Array(a.nonZeros).fill(1))
    .add(SparseMatrix.identity(a.rows));
  const packed = { rows, cols, rowStarts, colIndices, values: new Float64Array(colIndices.length) };
  for (let i = 0; i < rows; i++)
    for (let p = a.rowStarts[i]; p < a.rowStarts[i + 1]; p++)
      packed.values[placeOf(packed, i, a.colIndices[p])] = a.values[p];
  const diagonal = diagonalPlaces(packed),
    failed = eliminateInPattern(
      packed,
      diagonal,
      (pivot, before) => Math.abs(pivot) > EPSILON * Math.abs(before) && Number.isFinite(pivot),
    );
  if (failed < 0) return new IncompleteFactor(packed, diagonal, 0, colIndices.length);
  throw new SingularMatrixError(`incompleteLu finds no pivot in row ${failed}; lu exchanges rows`);
}

function diagonalPlaces(a: Compressed): Int32Array {
  return new Int32Array(a.rows).map((_, i) => placeOf(a, i, i));
}

/** Gaussian elimination that drops what falls outside the pattern. Gives the row whose pivot is refused, or −1. */
function eliminateInPattern(
  a: Compressed,
  diagonal: Int32Array,
  accepts: (pivot: number, before: number) => boolean,
): number {
  const { rows, rowStarts, colIndices, values } = a,
    places = new Int32Array(rows).fill(-1);
  for (let i = 0; i < rows; i++) {
    const start = rowStarts[i],
      end = rowStarts[i + 1],
      before = values[diagonal[i]];
    for (let p = start; p < end; p++) places[colIndices[p]] = p;
    for (let p = start; p < diagonal[i]; p++) {
      const k = colIndices[p],
        factor = (values[p] /= values[diagonal[k]]);
      if (rowStarts[k + 1] - diagonal[k] > 16 * (end - p)) {
        // Row k is far the longer, and walking it for every row would be quadratic.
        for (let target = p + 1; target < end; target++) {
          const q = placeOf(a, k, colIndices[target]);
          if (q >= 0) values[target] -= factor * values[q];
        }
      } else {
        for (let q = diagonal[k] + 1; q < rowStarts[k + 1]; q++)
          if (places[colIndices[q]] >= start) values[places[colIndices[q]]] -= factor * values[q];
      }
    }
    if (!accepts(values[diagonal[i]], before)) return i;
  }
  return -1;
}
