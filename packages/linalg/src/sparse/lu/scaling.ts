import { exponentOf, powerOfTwo } from '../../kernels/scalar/float.js';
import type { Compressed } from '../matrix/compressed.js';
import { singular } from '../solve/condition.js';

/** diag(rowScales)·A·diag(columnScales). The scales are powers of two, so they round nothing. */
export interface Scaled {
  readonly matrix: Compressed;
  readonly rowScales: Float64Array;
  readonly columnScales: Float64Array;
}

/** The power of two that brings a size near 1. */
export const scaleFor = (size: number): number =>
  powerOfTwo(Math.max(-1022, Math.min(1022, -exponentOf(size))));

/** Starting from these column scales, brings each row's sum near 1, and then each column's largest entry. */
export function equilibrate(a: Compressed, guess?: Float64Array): Scaled {
  const { rows: n, rowStarts, colIndices } = a;
  const values = a.values.slice(),
    rowScales = new Float64Array(n),
    largest = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) {
      if (guess) values[p] *= guess[colIndices[p]];
      sum += Math.abs(values[p]);
    }
    if (sum === 0) throw singular(`row ${i} is all zeros`);
    rowScales[i] = scaleFor(sum);
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++)
      largest[colIndices[p]] = Math.max(largest[colIndices[p]], Math.abs((values[p] *= rowScales[i])));
  }
  if (largest.includes(0)) throw singular(`column ${largest.indexOf(0)} is all zeros`);
  const columnScales = largest.map(scaleFor);
  for (let p = 0; p < values.length; p++) values[p] *= columnScales[colIndices[p]];
  if (guess) for (let j = 0; j < n; j++) columnScales[j] *= guess[j];
  return { matrix: { rows: n, cols: n, rowStarts, colIndices, values }, rowScales, columnScales };
}
