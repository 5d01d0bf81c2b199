import { requireAtMost, requireFiniteNumber, requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { runLinear } from './linear.js';
import { FILTER_OPTIONS, type FilteredData, type FilterOptions, runFilter } from './prepare.js';
import { separable, weightedPass } from './separable.js';
import { smoothSingle } from './single.js';

const MAX_SIGMA = 10_000;

/**
 * Blurs with a Gaussian of deviation `sigma` cells, cut at 4σ as SciPy does. No-data cells stay no-data
 * and are left out of their neighbours' averages.
 */
export function gaussianBlur<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  sigma: number,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, FILTER_OPTIONS);
  const weights = gaussianWeights(requireAtMost('sigma', requireFiniteNumber('sigma', sigma, 0), MAX_SIGMA));
  return runFilter(grid, options, (job) => {
    if (smoothSingle(job, weights)) return;
    const [across, down] = [job.source.width, job.source.height].map((size) =>
      weightedPass(weights, weights.length >> 1, size, job.edge),
    );
    runLinear(job, separable(job, across, down), job.hasHoles ? 'mean' : 'share');
  });
}

function gaussianWeights(sigma: number): Float64Array {
  const radius = Math.round(4 * sigma);
  if (radius === 0) return Float64Array.of(1);
  const weights = Float64Array.from({ length: 2 * radius + 1 }, (_, i) =>
    Math.exp(-0.5 * ((i - radius) / sigma) ** 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}
