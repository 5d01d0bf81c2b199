import { Operation } from '../arithmetic/operation.js';
import { requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { runLinear } from './linear.js';
import {
  FILTER_OPTIONS,
  type FilteredData,
  type FilterOptions,
  requireRadius,
  runFilter,
} from './prepare.js';
import { separable, weightedPass } from './separable.js';
import { slidingPass } from './sliding.js';

/**
 * The mean of the square of 2·`radius` + 1 cells around each cell, at a cost that does not depend on the
 * radius. No-data cells stay no-data and are left out of their neighbours' means.
 */
export function boxBlur<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  radius: number,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, FILTER_OPTIONS);
  requireRadius(radius);
  return runFilter(grid, options, (job) => {
    // Sliding pays for every cell beyond the border, so a window many times the grid is folded onto it.
    const [across, down] = [job.source.width, job.source.height].map((size) =>
      radius <= 4 * size
        ? slidingPass(Operation.add, radius)
        : weightedPass(new Float64Array(2 * radius + 1).fill(1), radius, size, job.edge),
    );
    runLinear(job, separable(job, across, down), 'mean');
  });
}
