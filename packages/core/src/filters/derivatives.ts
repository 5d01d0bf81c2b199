import { bindOperations } from '../arithmetic/kernels.js';
import { Operation } from '../arithmetic/operation.js';
import { requireChoice, requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { allocateStrip } from '../kernel/transfer.js';
import { correlate } from './convolve.js';
import { linearBytes, linearStream } from './linear.js';
import { FILTER_OPTIONS, type FilteredData, type FilterOptions, runFilter } from './prepare.js';
import { writeRows } from './rows.js';
import { stencilOf } from './stencil.js';

export interface SobelOptions extends FilterOptions {
  /** The rise to the right, the rise downwards, or the length of both. @defaultValue `'magnitude'` */
  readonly direction?: 'x' | 'y' | 'magnitude';
}

const SOBEL = {
  x: [
    [-1, 0, 1],
    [-2, 0, 2],
    [-1, 0, 1],
  ],
  y: [
    [-1, -2, -1],
    [0, 0, 0],
    [1, 2, 1],
  ],
};
const LAPLACIAN = [
  [0, 1, 0],
  [1, -4, 1],
  [0, 1, 0],
];

/**
 * Sobel's edge detector, unscaled: a rise of 1 a cell gives 8. The dtype is kept, so on an unsigned grid ask
 * for `dtype: 'float32'` to see negative and large answers.
 */
export function sobel<D extends NumericData, O extends SobelOptions = object>(
  grid: GridLike<D>,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, ['direction', 'edge', 'dtype', 'out']);
  const direction = requireChoice('direction', options?.direction ?? 'magnitude', ['x', 'y', 'magnitude']);
  if (direction !== 'magnitude') return correlate(grid, SOBEL[direction], options);
  return runFilter(grid, options, (job) => {
    const stencils = [SOBEL.x, SOBEL.y].map((kernel) => stencilOf(job, Grid.from(kernel), 1, 1));
    const length = job.source.width * job.source.channels;
    writeRows(job, 2 * linearBytes(job, stencils[0]), (arena) => {
      const [nextX, nextY] = stencils.map((stencil) => linearStream(arena, job, stencil, 'center'));
      const apply = bindOperations(arena);
      const other = allocateStrip(arena, length).byteOffset;
      return (to) => {
        nextX(to);
        nextY(other);
        for (const row of [to, other]) apply(Operation.multiply, length, row, row, row);
        apply(Operation.add, length, to, to, other);
        apply(Operation.sqrt, length, to, to);
      };
    });
  });
}

/** The sum of the four neighbours less four times the cell. The dtype is kept, as in {@link sobel}. */
export function laplacian<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, FILTER_OPTIONS);
  return correlate(grid, LAPLACIAN, options);
}
