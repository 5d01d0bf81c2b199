import { withSign } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import type { Snapshot } from '../../kernels/workspace/snapshot.js';
import { Matrix } from '../../matrix/matrix.js';
import { Stored } from '../decompositions/stored.js';
import { first as a, loadTiny } from './scratch.js';

/** The factors that `factorQr` gives, in the same packed form. */
export function tinyQr(input: Entries): { packed: Stored; tau: number[] } | undefined {
  if (loadTiny(input, 2 * tuning.tinySide) === 0) return undefined;
  const { rows: m, cols: n } = input;
  const tau = Array<number>(Math.min(m, n)),
    packed = Array<number>(m * n);
  for (let j = 0; j < tau.length; j++) {
    let squares = 0;
    for (let i = j + 1; i < m; i++) squares += a[i * n + j] * a[i * n + j];
    tau[j] = 0;
    if (squares === 0) continue;
    if (squares < 1e-280) return undefined;
    const alpha = a[j * n + j],
      beta = -withSign(Math.sqrt(alpha * alpha + squares), alpha);
    for (let i = j + 1; i < m; i++) a[i * n + j] /= alpha - beta;
    a[j * n + j] = beta;
    tau[j] = (beta - alpha) / beta;
    for (let c = j + 1; c < n; c++) {
      let amount = a[j * n + c];
      for (let i = j + 1; i < m; i++) amount += a[i * n + j] * a[i * n + c];
      a[j * n + c] -= amount *= tau[j];
      for (let i = j + 1; i < m; i++) a[i * n + c] -= amount * a[i * n + j];
    }
  }
  for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) packed[i + j * m] = a[i * n + j];
  return { packed: new Stored(m, n, m, packed), tau };
}

/** The first `cols` columns of Q. */
export function tinyQ(packed: Stored, tau: Snapshot, cols: number): Matrix {
  const m = packed.rows,
    result = Matrix.identity(m, cols),
    q = result.data;
  for (let j = tau.length - 1; j >= 0; j--) {
    for (let c = j; c < cols; c++) {
      let amount = q[j * cols + c];
      for (let i = j + 1; i < m; i++) amount += packed.get(i, j) * q[i * cols + c];
      q[j * cols + c] -= amount *= tau[j];
      for (let i = j + 1; i < m; i++) q[i * cols + c] -= amount * packed.get(i, j);
    }
  }
  return result;
}
