import { requireOptions } from '../errors/checks.js';
import { DomainError, ShapeError } from '../errors/errors.js';
import { type NumericData, numericGrid, requireOneChannel } from '../grid/arguments.js';
import { Grid } from '../grid/grid.js';
import { describeShape, type GridLike } from '../grid/shape.js';
import { runLinear } from './linear.js';
import {
  FILTER_OPTIONS,
  type FilteredData,
  type FilterJob,
  type FilterOptions,
  runFilter,
} from './prepare.js';
import { stencilOf } from './stencil.js';

/** Weights, as a list of rows or a grid with one channel. */
export type FilterKernel = readonly ArrayLike<number>[] | GridLike<NumericData>;

function requireKernel(kernel: FilterKernel): Grid<Float64Array> {
  const given = Array.isArray(kernel) ? Grid.from(kernel as number[][]) : (kernel as GridLike<NumericData>);
  const grid = requireOneChannel('a kernel', numericGrid(given));
  if (grid.data.length === 0)
    throw new ShapeError(`a kernel needs at least one weight, but it is ${describeShape(grid)}`);
  const data = Float64Array.from(grid.data);
  const stranger = data.find((weight) => !Number.isFinite(weight));
  if (stranger !== undefined) throw new DomainError(`a kernel's weights must be finite, not ${stranger}`);
  return Grid.wrap({ width: grid.width, height: grid.height, data });
}

function applyKernel(job: FilterJob, kernel: Grid<Float64Array>, left: number, top: number): void {
  const isAverage = kernel.data.some((weight) => weight > 0) !== kernel.data.some((weight) => weight < 0);
  runLinear(job, stencilOf(job, kernel, left, top), isAverage ? 'share' : 'center');
}

/**
 * Lays the kernel over each cell as it is written, and sums the products. Its centre is at half its size,
 * rounded down. A separable kernel is run as two passes.
 *
 * No-data cells stay no-data. A missing neighbour's weight is shared among the others where the weights have
 * one sign, and otherwise goes to the centre, so that a hole shows no false edge.
 */
export function correlate<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  kernel: FilterKernel,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, FILTER_OPTIONS);
  const weights = requireKernel(kernel);
  return runFilter(grid, options, (job) =>
    applyKernel(job, weights, weights.width >> 1, weights.height >> 1),
  );
}

/**
 * Like {@link correlate} with the kernel flipped both ways, as in SciPy: one bright cell becomes the kernel.
 *
 * @example
 * convolve(image, [[0, -1, 0], [-1, 5, -1], [0, -1, 0]]); // sharpens
 */
export function convolve<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  kernel: FilterKernel,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, FILTER_OPTIONS);
  const weights = requireKernel(kernel);
  weights.data.reverse();
  return runFilter(grid, options, (job) =>
    applyKernel(job, weights, (weights.width - 1) >> 1, (weights.height - 1) >> 1),
  );
}
