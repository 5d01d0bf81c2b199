import { ShapeError } from '@grid/core';
import { multiply } from '../blas/multiply.js';
import { type Entries, entriesOf, type MatrixLike, sizeOf } from '../matrix/arguments.js';
import { Matrix } from '../matrix/matrix.js';
import { tuning } from '../tuning.js';
import { copyOut, loadTransposed } from '../workspace/transfer.js';
import { withWorkspace } from '../workspace/workspace.js';

export interface MatmulOptions {
  /** Multiplies by aᵀ in place of a, without forming it. */
  readonly transposeA?: boolean;
  /** Multiplies by bᵀ in place of b, without forming it. */
  readonly transposeB?: boolean;
  /** Receives the product. It may be one of the factors. */
  readonly out?: Matrix;
}

/**
 * The matrix product a·b.
 *
 * @example
 * matmul([[1, 2], [3, 4]], [[1], [1]]).toRows(); // [[3], [7]]
 */
export function matmul(a: MatrixLike, b: MatrixLike, options: MatmulOptions = {}): Matrix {
  const { transposeA = false, transposeB = false, out } = options;
  const left = entriesOf(a),
    right = entriesOf(b);
  const m = transposeA ? left.cols : left.rows,
    k = transposeA ? left.rows : left.cols;
  const n = transposeB ? right.rows : right.cols,
    depth = transposeB ? right.cols : right.rows;
  if (k !== depth) {
    throw new ShapeError(`cannot multiply ${m}×${k} by ${depth}×${n}: ${k} columns against ${depth} rows`);
  }
  if (out && (out.rows !== m || out.cols !== n)) {
    throw new ShapeError(`out is ${sizeOf(out)}, but the product is ${m}×${n}`);
  }
  if (m * Math.max(1, k) * n <= 8 * tuning.tinyEntries && !transposeA && !transposeB && !out)
    return multiplyTiny(left, right);
  return withWorkspace(
    [
      [left.cols, left.rows],
      [right.cols, right.rows],
      [n, m],
    ],
    (ws) => {
      // All three stay row-major, so nothing is transposed on the way in or out.
      const at = loadTransposed(ws, left),
        bt = loadTransposed(ws, right);
      return copyOut(multiply(transposeA ? at : at.t, transposeB ? bt : bt.t, ws.matrix(n, m).t), out);
    },
  );
}

function multiplyTiny({ rows, cols: depth, data: a }: Entries, { cols, data: b }: Entries): Matrix {
  const result = Matrix.zeros(rows, cols);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      let sum = 0;
      for (let p = 0; p < depth; p++) sum += a[i * depth + p] * b[p * cols + j];
      result.data[i * cols + j] = sum;
    }
  }
  return result;
}
