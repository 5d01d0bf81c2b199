import { AS_OPERATOR, type Operator } from '../../iterative/operator.js';
import { requireSquare } from '../../kernels/workspace/entries.js';
import { rightHandSide, type VectorLike } from '../../matrix/arguments.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { requireNoOverflow, shapedLike, type Solution } from '../../matrix/results.js';
import { requireFiniteValues } from '../matrix/compressed.js';
import { type SparseMatrix, type SparseMatrixLike, sparseOf } from '../matrix/sparse-matrix.js';

/** A complete or incomplete factorisation. As a `preconditioner`, or any other operator, it stands for the inverse. */
export abstract class SparseFactor {
  readonly rows: number;
  readonly cols: number;
  /** The entries of the factors. */
  readonly nonZeros: number;

  /** @internal */
  constructor(n: number, nonZeros: number) {
    this.rows = this.cols = n;
    this.nonZeros = nonZeros;
  }

  /** @internal */
  abstract solveInPlace(x: Float64Array): void;

  /** @internal A solve that is one linear map for all vectors, as a Krylov method needs. */
  applyInverse(x: Float64Array): void {
    this.solveInPlace(x);
  }

  /** Solves for a vector, or for each column of a dense matrix. */
  solve<B extends MatrixLike | VectorLike>(b: B): Solution<B> {
    return solveColumns(b, this.rows, (x) => this.solveInPlace(x));
  }

  /** For the iterative methods alone. */
  [AS_OPERATOR](): Operator {
    const n = this.rows;
    return {
      n,
      room: 0,
      bind: (ws) => (x, y) => {
        ws.kernels.copyColumns(n, 1, x, 0, y, 0);
        this.applyInverse(ws.h.subarray(y, y + n));
      },
    };
  }
}

export function squareSystemOf(name: string, a: SparseMatrixLike): SparseMatrix {
  return requireFiniteValues(requireSquare(name, sparseOf(a)));
}

export function solveColumns<B extends MatrixLike | VectorLike>(
  b: B,
  n: number,
  solveInPlace: (x: Float64Array) => void,
): Solution<B> {
  const { cols, data } = rightHandSide(b, n),
    x = Matrix.zeros(n, cols),
    column = cols === 1 ? x.data : new Float64Array(n);
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < n; i++) column[i] = data[i * cols + j];
    solveInPlace(column);
    if (cols > 1) x.setColumn(j, column);
  }
  return shapedLike(b, requireNoOverflow('solution', x));
}
