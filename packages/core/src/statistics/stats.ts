import { requireFiniteNumber, requireOptions } from '../errors/checks.js';
import { type NumericData, numericGrid } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import { type GridLike, type Position, positionAt } from '../grid/shape.js';
import { fold, type Totals } from './fold.js';
import {
  answer,
  forEachRun,
  type Groups,
  groupsOf,
  type PerGroup,
  STATISTIC_OPTIONS,
  type StatisticOptions,
} from './groups.js';

export interface Stats {
  /** Values that are not NaN. Where there are none, `sum` is 0 and the rest are NaN. */
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly sum: number;
  readonly mean: number;
  /** The standard deviation: that of the population, unless `ddof` says otherwise. */
  readonly std: number;
}

export interface VarianceOptions extends StatisticOptions {
  /** The divisor is the count less this: 0 for a population, 1 for a sample. @defaultValue 0 */
  readonly ddof?: number;
}

const VARIANCE_OPTIONS = ['ddof', 'per', 'skipNaN'];

/** A checked request for a statistic. */
class Query {
  readonly grid: Grid;
  readonly groups: Groups;

  constructor(
    grid: GridLike<NumericData>,
    readonly options: VarianceOptions = {},
  ) {
    this.grid = numericGrid(grid);
    this.groups = groupsOf(this.grid, options.per);
  }

  totals(pass: 'sums' | 'extremes'): Totals {
    return fold(this.grid, this.groups, [pass])[0];
  }

  /** Whether a group with this many numbers has a NaN that is not to be skipped. */
  isSpoilt(count: number): boolean {
    return this.options.skipNaN === false && count < this.groups.size;
  }

  sums([sums, lost, counts]: Totals): Float64Array {
    return sums.map((sum, i) =>
      this.isSpoilt(counts[i]) ? NaN : Number.isFinite(sum) ? sum + lost[i] : sum,
    );
  }

  means(totals: Totals): Float64Array {
    return this.sums(totals).map((sum, i) => sum / totals[2][i]);
  }

  extremes(side: 0 | 1, totals = this.totals('extremes')): Float64Array {
    return totals[2].map((count, i) => (count === 0 || this.isSpoilt(count) ? NaN : totals[side][i]));
  }

  /** The corrected two-pass algorithm: the summed deviations cancel the rounding of the mean. */
  variances(totals = this.totals('sums')): Float64Array {
    const ddof = requireFiniteNumber('ddof', this.options.ddof ?? 0, 0);
    const [[squares, drift]] = fold(this.grid, this.groups, ['squares'], this.means(totals));
    return totals[2].map((count, i) => {
      const correction = squares[i] < Infinity ? drift[i] * (drift[i] / count) : 0;
      return count > ddof ? Math.max(0, squares[i] - correction) / (count - ddof) : NaN;
    });
  }

  positions(side: 0 | 1): (Position | undefined)[] {
    const wanted = this.extremes(side);
    const findsNaN = this.options.skipNaN === false;
    const indices = new Float64Array(wanted.length).fill(-1);
    if (wanted.length === 1 && !Number.isNaN(wanted[0])) indices[0] = this.grid.data.indexOf(wanted[0]);
    else {
      forEachRun(this.grid, this.groups, (group, values, start, end, offset) => {
        for (let i = start; i < end && indices[group] < 0; i++) {
          if (values[i] === wanted[group] || (findsNaN && Number.isNaN(values[i])))
            indices[group] = offset + i;
        }
      });
    }
    return Array.from(indices, (index) => (index < 0 ? undefined : positionAt(this.grid, index)));
  }
}

/**
 * Summarises the values of a grid, skipping no-data.
 *
 * @example
 * stats(Grid.from([[1, NaN, 3]])); // { count: 2, min: 1, max: 3, sum: 4, mean: 2, std: 1 }
 * stats(image, { per: 'channel' })[0].mean; // the mean red
 */
export function stats<O extends VarianceOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O, Stats, Stats[]>;
export function stats(grid: GridLike<NumericData>): Stats;
export function stats(grid: GridLike<NumericData>, options?: VarianceOptions): Stats | Stats[] {
  requireOptions(options, VARIANCE_OPTIONS);
  const query = new Query(grid, options);
  const [totals, range] = fold(query.grid, query.groups, ['sums', 'extremes']);
  const [least, greatest] = [query.extremes(0, range), query.extremes(1, range)];
  const [sums, variances] = [query.sums(totals), query.variances(totals)];
  const all = Array.from(totals[2], (count, i) => ({
    count,
    min: least[i],
    max: greatest[i],
    sum: sums[i],
    mean: sums[i] / count,
    std: Math.sqrt(variances[i]),
  }));
  return answer(all, options);
}

/** The sum, compensated so that its error does not grow with the number of values. 0 for no values. */
export function sum<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  const query = new Query(grid, options);
  return answer(query.sums(query.totals('sums')), options);
}

/** The product. 1 for no values. */
export function product<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  const query = new Query(grid, options);
  const keepsNaN = options?.skipNaN === false;
  const products = new Float64Array(query.groups.count).fill(1);
  forEachRun(query.grid, query.groups, (group, values, start, end) => {
    let partial = 1;
    for (let i = start; i < end; i++) if (!Number.isNaN(values[i]) || keepsNaN) partial *= values[i];
    products[group] *= partial;
  });
  return answer(products, options);
}

/** The arithmetic mean. NaN for no values. */
export function mean<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  const query = new Query(grid, options);
  return answer(query.means(query.totals('sums')), options);
}

/** The variance. NaN where there are no more values than `ddof`. */
export function variance<O extends VarianceOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O> {
  requireOptions(options, VARIANCE_OPTIONS);
  return answer(new Query(grid, options).variances(), options);
}

/** The standard deviation. NaN where there are no more values than `ddof`. */
export function std<O extends VarianceOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O> {
  requireOptions(options, VARIANCE_OPTIONS);
  return answer(new Query(grid, options).variances().map(Math.sqrt), options);
}

/** The least value. NaN for no values. */
export function min<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return answer(new Query(grid, options).extremes(0), options);
}

/** The greatest value. NaN for no values. */
export function max<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return answer(new Query(grid, options).extremes(1), options);
}

/** One position, or one for each group; `undefined` where there are no values. */
export type Located<O> = PerGroup<O, Position | undefined, (Position | undefined)[]>;

/** Where the least value first occurs. With `skipNaN: false`, a NaN wins. */
export function argMin<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): Located<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return answer(new Query(grid, options).positions(0), options);
}

/** Where the greatest value first occurs. With `skipNaN: false`, a NaN wins. */
export function argMax<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): Located<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return answer(new Query(grid, options).positions(1), options);
}
