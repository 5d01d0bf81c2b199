import { requireAtMost, requireSize } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import {
  apartFrom,
  type Chosen,
  chosenGrid,
  type NumericData,
  numericGrid,
  type OutOption,
  type SameDtype,
} from '../grid/arguments.js';
import { type Dtype, integerRange, type NumericArray } from '../grid/dtype.js';
import { type Edge, requireEdge } from '../grid/edge.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { hasNoData } from '../statistics/range.js';

export interface FilterOptions<O extends NumericArray = NumericArray> extends OutOption<O> {
  /** @defaultValue `'mirror'` */
  readonly edge?: Edge;
  /** An integer dtype rounds and saturates. @defaultValue the input's */
  readonly dtype?: Dtype;
}

export const FILTER_OPTIONS = ['edge', 'dtype', 'out'];

/** The array that results from a filter on data `D` with options `O`. */
export type FilteredData<D extends NumericData, O> = Chosen<O, SameDtype<D>>;

/** The grid that holds it. */
export type Filtered<D extends NumericData, O> = Grid<FilteredData<D, O>>;

/** A filter's checked arguments. The source and the target share no memory. */
export interface FilterJob {
  readonly source: Grid;
  readonly target: Grid;
  readonly edge: Edge;
  /** The value beyond the border, where the edge supplies no cell. */
  readonly outside: number;
  /** Whether a window can meet NaN, on the grid or off it. The first reading takes a pass over the grid. */
  readonly hasHoles: boolean;
}

/** Checks the arguments that all filters share, and runs `filter` unless the grid is empty. */
export function runFilter<D extends NumericArray>(
  grid: GridLike<NumericData>,
  options: FilterOptions = {},
  filter: (job: FilterJob) => void,
): Grid<D> {
  const source = numericGrid(grid);
  const edge = requireEdge(options.edge ?? 'mirror');
  const target = chosenGrid(source, source.dtype, options);
  const outside = typeof edge === 'number' ? edge : edge === 'none' ? NaN : 0;
  if (integerRange(target.dtype) && hasNoData(source)) requireRoomForNoData(target);
  // Infinities, or a window with no data, can give NaN midway, and `out` must then be as it was.
  const mayFail =
    options.out && integerRange(target.dtype) && !(integerRange(source.dtype) && Number.isFinite(outside));
  const result = mayFail ? chosenGrid(target, target.dtype, {}) : target;
  const input = apartFrom(source, result);
  // A source that an integer target has passed has no gaps.
  let hasHoles = Number.isNaN(outside) || (integerRange(target.dtype) ? false : undefined);
  if (source.data.length > 0)
    filter({
      source: input,
      target: result,
      edge,
      outside,
      get hasHoles() {
        return (hasHoles ??= hasNoData(input));
      },
    });
  if (mayFail) target.data.set(result.data);
  return target as Grid<D>;
}

export function requireRoomForNoData({ dtype }: Grid): void {
  if (integerRange(dtype)) {
    throw new DomainError(
      `the result has no-data, which a grid of ${dtype} cannot hold; choose a float dtype`,
    );
  }
}

/** The widest reach of a blur or of a minimum or maximum filter. */
const MAX_RADIUS = 1_000_000;

export function requireRadius(radius: number, limit = MAX_RADIUS): number {
  return requireAtMost('radius', requireSize('radius', radius), limit);
}
