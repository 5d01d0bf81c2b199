import { EPSILON } from '../../kernels/scalar/float.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import type { MatrixSize } from '../../kernels/workspace/entries.js';
import { identityOrder } from '../blas/permute.js';

/** The size of an entry of the matrix that is being eliminated, as it is now. */
export type SizeAt = (row: number, col: number) => number;

/** The largest entry is the pivot, unless beside its own row it is this much smaller than another is. */
const LOPSIDED = 1e-3;

/** Noise whose terms were this many times the pivot must not act as a multiplier. */
const LOUD = 10;

/** A small pivot magnifies rounding. What is within this share of its terms is noise, up to the second share of its row and column. */
const ROUNDING = 16 * EPSILON,
  MOST_MAGNIFIED = 1e-8;

interface RowRecord {
  /** For each entry, the largest term that its rounding errors are relative to. */
  readonly terms: Float64Array;
  /** The largest entry at the start. */
  readonly size: number;
  /** The largest that the row has had, or has had subtracted. */
  peak: number;
}

/**
 * Chooses the pivots of an elimination that rounds, and tells them from noise. An entry is noise where it is small
 * beside its row, its column, and the terms that were added up to make it. So an entry that nothing was
 * subtracted from is a pivot however small it is. The terms alone would overrate the errors of a long elimination.
 */
export class PivotJudge {
  readonly #sizeAt: SizeAt;
  readonly #tolerance: number;
  readonly #rows: RowRecord[];
  readonly #columnPeaks: Float64Array;

  constructor({ rows, cols }: MatrixSize, sizeAt: SizeAt, tolerance: number) {
    const peaks = new Float64Array(cols);
    this.#sizeAt = sizeAt;
    this.#tolerance = tolerance;
    this.#columnPeaks = peaks;
    this.#rows = identityOrder(rows).map((i) => {
      const terms = new Float64Array(cols);
      for (let j = 0; j < cols; j++) peaks[j] = Math.max(peaks[j], (terms[j] = sizeAt(i, j)));
      const size = largestOf(terms);
      return { terms, size, peak: size };
    });
  }

  #isNoise(row: number, col: number): boolean {
    const { terms, peak } = this.#rows[row];
    const around = Math.min(peak, this.#columnPeaks[col]),
      magnified = Math.min(ROUNDING * terms[col], MOST_MAGNIFIED * around);
    return !(this.#sizeAt(row, col) > Math.max(magnified, this.#tolerance * Math.min(terms[col], around)));
  }

  /** The row, from `first` down, that should hold the pivot of this column, or −1. */
  choose(first: number, col: number): number {
    const size = (row: number): number => (row < 0 ? 0 : this.#sizeAt(row, col));
    const share = (row: number): number => (row < 0 ? 0 : size(row) / this.#rows[row].size);
    let largest = -1,
      weightiest = -1;
    for (let row = first; row < this.#rows.length; row++) {
      if (this.#isNoise(row, col)) continue;
      if (size(row) > size(largest)) largest = row;
      if (share(row) > share(weightiest)) weightiest = row;
    }
    // A pivot that is small in its own row would swamp the smaller rows with that row's other entries.
    return share(largest) < LOPSIDED * share(weightiest) ? weightiest : largest;
  }

  /**
   * Call it once row `from` has been swapped with row `to`, and before the entries under that pivot are eliminated.
   * It gives the rows in which that entry is noise that must be set to 0 first.
   */
  accept(from: number, to: number, col: number): number[] {
    const rows = this.#rows,
      peaks = this.#columnPeaks;
    [rows[from], rows[to]] = [rows[to], rows[from]];
    const pivotTerms = rows[to].terms,
      pivotRow = peaks.map((_, j) => (j < col ? 0 : this.#sizeAt(to, j))),
      pivotPeak = largestOf(pivotRow);
    const noisy: number[] = [];
    let largestMultiplier = 1;
    for (let row = to + 1; row < rows.length; row++) {
      // Errors come from the pivot's row, through the multiplier, and from the multiplier itself.
      const { terms, peak } = rows[row],
        multiplier = this.#sizeAt(row, col) / pivotRow[col],
        doubt = Math.min(terms[col], peak) / pivotRow[col];
      if (doubt > LOUD && this.#isNoise(row, col)) {
        noisy.push(row);
      } else if (doubt > 0) {
        largestMultiplier = Math.max(largestMultiplier, multiplier);
        rows[row].peak = Math.max(peak, multiplier * pivotPeak);
        for (let j = col + 1; j < terms.length; j++) {
          const carried = multiplier * pivotTerms[j],
            added = doubt * pivotRow[j];
          if (carried > terms[j]) terms[j] = carried;
          if (added > terms[j]) terms[j] = added;
        }
      }
    }
    pivotRow.forEach((size, j) => (peaks[j] = Math.max(peaks[j], largestMultiplier * size)));
    return noisy;
  }
}
