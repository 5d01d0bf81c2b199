import { Operation } from '../arithmetic/operation.js';
import { requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { keepingHoles, rowsFilledWith } from './linear.js';
import {
  FILTER_OPTIONS,
  type FilteredData,
  type FilterJob,
  type FilterOptions,
  requireRadius,
  runFilter,
} from './prepare.js';
import { Rows, writeRows } from './rows.js';
import { separable } from './separable.js';
import { type Associative, slidingPass } from './sliding.js';

function filterExtreme(job: FilterJob, operation: Associative, radius: number): void {
  // A window that reaches past both borders has seen every value.
  const [across, down] = [job.source.width, job.source.height].map((size) =>
    slidingPass(operation, Math.min(radius, size)),
  );
  const stencil = separable(job, across, down);
  const neverChosen = operation === Operation.minimum ? Infinity : -Infinity;
  writeRows(job, stencil.bytes, (arena) =>
    job.hasHoles
      ? keepingHoles(arena, job, stencil.open(rowsFilledWith(arena, job, neverChosen)))
      : stencil.open(new Rows(arena, job)),
  );
}

/** The least value in the square of 2·`radius` + 1 cells around each cell (erosion), skipping no-data. */
export function minimumFilter<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  radius: number,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, FILTER_OPTIONS);
  requireRadius(radius);
  return runFilter(grid, options, (job) => filterExtreme(job, Operation.minimum, radius));
}

/** The greatest value in the square of 2·`radius` + 1 cells around each cell (dilation), skipping no-data. */
export function maximumFilter<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  radius: number,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, FILTER_OPTIONS);
  requireRadius(radius);
  return runFilter(grid, options, (job) => filterExtreme(job, Operation.maximum, radius));
}
