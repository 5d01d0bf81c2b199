import { ShapeError } from '@grid/core';
import { tuning } from '../../kernels/tuning.js';
import { type Entries, sizeOf } from '../../kernels/workspace/entries.js';
import { copyOutTo, loadTransposed } from '../../kernels/workspace/transfer.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { multiply } from './multiply.js';

interface ProductOptions<T> {
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
  readonly out?: T;
}

/** The product of two matrices outside the arena, in `out` or else in what `create` makes. */
export function multiplyEntries<T extends Entries>(
  left: Entries,
  right: Entries,
  options: ProductOptions<T>,
  create: (rows: number, cols: number) => T,
): T {
  const { transposeA = false, transposeB = false, out } = options;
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
    return multiplyTiny(left, right, create(m, n));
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
      const result = out ?? create(m, n);
      if (!out) ws.touchLater(result.data);
      return copyOutTo(multiply(transposeA ? at : at.t, transposeB ? bt : bt.t, ws.matrix(n, m).t), result);
    },
  );
}

function multiplyTiny<T extends Entries>(
  { rows, cols: depth, data: a }: Entries,
  { cols, data: b }: Entries,
  result: T,
): T {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      let sum = 0;
      for (let p = 0; p < depth; p++) sum += a[i * depth + p] * b[p * cols + j];
      result.data[i * cols + j] = sum;
    }
  }
  return result;
}
