import { tuning } from '../../kernels/tuning.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { Matrix } from '../../matrix/matrix.js';
import { first as a, loadTiny, second } from './scratch.js';

/** With pivots this near to the largest entry, a 4×4 matrix has a condition under 1e14: `solve` would accept it. */
const SAFE_PIVOT = 1e-3;
/** Nor can a larger one have such a condition, where ‖U⁻¹‖ times the largest entry is under this. */
const SAFE_INVERSE = 1e9;

/** Gaussian elimination with partial pivoting, on a matrix that is plainly regular. */
export function tinySolve(system: Entries, { cols, data }: Entries): Matrix | undefined {
  const n = system.rows,
    largest = loadTiny(system, 2 * tuning.tinySide),
    floor = SAFE_PIVOT * largest;
  if (floor === 0 || cols > n) return undefined;
  const result = Matrix.zeros(n, cols),
    x = result.data;
  for (let k = 0; k < x.length; k++) x[k] = data[k];
  for (let j = 0; j < n; j++) {
    let pivot = j;
    for (let i = j + 1; i < n; i++) if (Math.abs(a[i * n + j]) > Math.abs(a[pivot * n + j])) pivot = i;
    if (Math.abs(a[pivot * n + j]) < floor) return undefined;
    swapRows(a, n, j, pivot);
    swapRows(x, cols, j, pivot);
    for (let i = j + 1; i < n; i++) {
      const factor = a[i * n + j] / a[j * n + j];
      for (let c = j + 1; c < n; c++) a[i * n + c] -= factor * a[j * n + c];
      for (let c = 0; c < cols; c++) x[i * cols + c] -= factor * x[j * cols + c];
    }
  }
  if (n > 4 && !isInverseSmall(n, SAFE_INVERSE / largest)) return undefined;
  for (let i = n - 1; i >= 0; i--) {
    for (let c = 0; c < cols; c++) {
      let sum = x[i * cols + c];
      for (let j = i + 1; j < n; j++) sum -= a[i * n + j] * x[j * cols + c];
      if (!Number.isFinite((x[i * cols + c] = sum / a[i * n + i]))) return undefined;
    }
  }
  return result;
}

/** Bounds the row sums of |U⁻¹|, by a substitution in which nothing cancels. */
function isInverseSmall(n: number, limit: number): boolean {
  for (let i = n - 1; i >= 0; i--) {
    let sum = 1;
    for (let j = i + 1; j < n; j++) sum += Math.abs(a[i * n + j]) * second[j];
    if (!((second[i] = sum / Math.abs(a[i * n + i])) < limit)) return false;
  }
  return true;
}

function swapRows(values: Float64Array, cols: number, i: number, j: number): void {
  for (let c = 0; c < cols; c++) {
    const kept = values[i * cols + c];
    values[i * cols + c] = values[j * cols + c];
    values[j * cols + c] = kept;
  }
}
