import { tuning } from '../../kernels/tuning.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { Matrix } from '../../matrix/matrix.js';

/** L, for an exactly symmetric, finite, positive definite matrix. */
export function tinyCholesky({ rows: n, cols, data }: Entries): Matrix | undefined {
  if (n !== cols || data.length > tuning.tinyEntries) return undefined;
  const result = Matrix.zeros(n, n),
    l = result.data;
  for (let i = 0, row = 0; i < n; i++, row += n) {
    for (let j = 0, other = 0; j <= i; j++, other += n) {
      let sum = data[row + j];
      if (sum !== data[other + i]) return undefined;
      for (let k = 0; k < j; k++) sum -= l[row + k] * l[other + k];
      if (j < i) l[row + j] = sum / l[other + j];
      else if (sum > 0 && sum < Infinity) l[row + j] = Math.sqrt(sum);
      else return undefined;
    }
  }
  return result;
}
