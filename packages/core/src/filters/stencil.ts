import type { Grid } from '../grid/grid.js';
import type { FilterJob } from './prepare.js';
import { rowBytes } from './rows.js';
import { bindWeights, separable, type Stencil, weightedPass } from './separable.js';

/** Correlation with a kernel whose centre is at (`left`, `top`), in two passes if it can be. */
export function stencilOf(job: FilterJob, kernel: Grid<Float64Array>, left: number, top: number): Stencil {
  const { source, edge } = job;
  const factors = factorize(kernel);
  if (factors) {
    return separable(
      job,
      weightedPass(factors.row, left, source.width, edge),
      weightedPass(factors.column, top, source.height, edge),
    );
  }
  const { width, height, data } = kernel;
  return {
    bytes: rowBytes(job, height + 1, width) + 12 * data.length,
    gain: data.reduce((sum, weight) => sum + weight),
    open(rows) {
      const sum = bindWeights(rows.arena, data);
      const advance = rows.slide(
        { before: left, after: width - 1 - left },
        { before: top, after: height - 1 - top },
      );
      return (to) => {
        const window = advance();
        sum(to, rows.length, (tap) => window[Math.floor(tap / width)] + 8 * (tap % width) * rows.channels);
      };
    },
  };
}

/** The column and row whose outer product is the kernel, to rounding; `undefined` where there are none. */
function factorize({
  width,
  height,
  data,
}: Grid<Float64Array>): { row: Float64Array; column: Float64Array } | undefined {
  const pivot = data.reduce((best, weight, i) => (Math.abs(weight) > Math.abs(data[best]) ? i : best), 0);
  const largest = Math.abs(data[pivot]);
  if (largest === 0) return undefined;
  const x = pivot % width;
  const line = data.subarray(pivot - x, pivot - x + width);
  // Dividing whole weights by their common factor keeps both parts whole, and so the sums exact.
  const unit = data.every(Number.isSafeInteger) ? line.reduce(commonFactor, 0) : largest;
  const row = line.map((weight) => weight / unit);
  const column = Float64Array.from({ length: height }, (_, y) => data[y * width + x] / row[x]);
  const tolerance = 8 * Number.EPSILON * largest;
  const fits = data.every(
    (weight, i) => Math.abs(weight - column[Math.floor(i / width)] * row[i % width]) <= tolerance,
  );
  return fits ? { row, column } : undefined;
}

function commonFactor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : commonFactor(b, a % b);
}
