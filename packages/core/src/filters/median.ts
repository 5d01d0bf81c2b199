import { bindOperations } from '../arithmetic/kernels.js';
import { Operation } from '../arithmetic/operation.js';
import { requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { quantileOf } from '../statistics/select.js';
import {
  FILTER_OPTIONS,
  type FilteredData,
  type FilterOptions,
  requireRadius,
  runFilter,
} from './prepare.js';
import { rowBytes, Rows, writeRows } from './rows.js';

const MAX_MEDIAN_RADIUS = 500;

/** Writes the medians of one row to `to`, given the addresses of its window's extended rows. */
type RowMedian = (window: readonly number[], to: number) => void;

/**
 * The median of the square of 2·`radius` + 1 cells around each cell. No-data cells stay no-data and are left
 * out of their neighbours' windows; of an even number of values, the middle two are averaged.
 */
export function medianFilter<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  radius: number,
  options?: O,
): Grid<FilteredData<D, O>> {
  requireOptions(options, FILTER_OPTIONS);
  const reach = { before: requireRadius(radius, MAX_MEDIAN_RADIUS), after: radius };
  return runFilter(grid, options, (job) =>
    writeRows(job, rowBytes(job, 2 * radius + 8, 2 * radius + 1), (arena) => {
      const rows = new Rows(arena, job);
      const isBytes = job.source.dtype.startsWith('uint8') && (job.outside & 255) === job.outside;
      const median =
        radius === 1 && !job.hasHoles
          ? byNetwork(rows)
          : isBytes
            ? byHistogram(rows, radius)
            : bySelection(rows, radius);
      const advance = rows.slide(reach, reach);
      return (to) => median(advance(), to);
    }),
  );
}

/** With each column of three sorted, the median is that of the greatest low, the middle middle and the least high. */
function byNetwork(rows: Rows): RowMedian {
  const { minimum, maximum } = Operation;
  const apply = bindOperations(rows.arena);
  const [low, middle, high, spare] = [0, 1, 2, 3].map(() => rows.allocate(2));
  const step = 8 * rows.channels;
  const ofThree = (
    operation: Operation,
    length: number,
    to: number,
    a: number,
    b: number,
    c: number,
  ): void => {
    apply(operation, length, spare, a, b);
    apply(operation, length, to, spare, c);
  };
  const middleOf = (length: number, to: number, a: number, b: number, c: number): void => {
    apply(maximum, length, spare, a, b);
    apply(minimum, length, spare, spare, c);
    apply(minimum, length, to, a, b);
    apply(maximum, length, to, to, spare);
  };
  const { length } = rows;
  const extended = length + 2 * rows.channels;
  return ([a, b, c], to) => {
    ofThree(minimum, extended, low, a, b, c);
    ofThree(maximum, extended, high, a, b, c);
    middleOf(extended, middle, a, b, c);
    ofThree(maximum, length, to, low, low + step, low + 2 * step);
    ofThree(minimum, length, low, high, high + step, high + 2 * step);
    middleOf(length, high, middle, middle + step, middle + 2 * step);
    middleOf(length, to, to, low, high);
  };
}

/** Huang's method: a histogram of bytes loses one column and gains one at each step. */
function byHistogram({ arena: { f64 }, length, channels }: Rows, radius: number): RowMedian {
  const counts = new Int32Array(256);
  const half = 2 * radius * (radius + 1);
  const last = 2 * radius * channels;
  return (window, to) => {
    const starts = Int32Array.from(window, (address) => address / 8);
    for (let c = 0; c < channels; c++) {
      counts.fill(0);
      let median = 0;
      let below = 0;
      for (let i = c - last; i < length; i += channels) {
        for (let j = 0; j < starts.length; j++) {
          const entering = f64[starts[j] + i + last] | 0;
          counts[entering]++;
          below += (entering - median) >>> 31;
        }
        if (i < 0) continue;
        while (below > half) below -= counts[--median];
        while (below + counts[median] <= half) below += counts[median++];
        f64[(to >>> 3) + i] = median;
        for (let j = 0; j < starts.length; j++) {
          const leaving = f64[starts[j] + i] | 0;
          counts[leaving]--;
          below -= (leaving - median) >>> 31;
        }
      }
    }
  };
}

function bySelection({ arena: { f64 }, length, channels }: Rows, radius: number): RowMedian {
  const values = new Float64Array((2 * radius + 1) ** 2);
  const last = 2 * radius * channels;
  return (window, to) => {
    const starts = Int32Array.from(window, (address) => address / 8);
    for (let i = 0; i < length; i++) {
      let count = 0;
      for (let j = 0; j < starts.length; j++) {
        for (let at = starts[j] + i, end = at + last; at <= end; at += channels) {
          if (!Number.isNaN(f64[at])) values[count++] = f64[at];
        }
      }
      const isHole = Number.isNaN(f64[starts[radius] + i + radius * channels]);
      f64[(to >>> 3) + i] = isHole ? NaN : quantileOf(values, count, 0.5);
    }
  };
}
