import { describeValue, requireList, requireOptions } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import { type NumericData, numericGrid } from '../grid/arguments.js';
import { createArray } from '../grid/dtype.js';
import type { GridLike } from '../grid/shape.js';
import {
  answer,
  forEachRun,
  groupsOf,
  type PerGroup,
  STATISTIC_OPTIONS,
  type StatisticOptions,
} from './groups.js';
import { quantileOf } from './select.js';

/** From this many quantiles on, one sort is cheaper than a selection each. */
const SORT_FROM = 16;

function quantilesByGroup(
  input: GridLike<NumericData>,
  levels: ArrayLike<number>,
  { per, skipNaN = true }: StatisticOptions = {},
): Float64Array[] {
  const grid = numericGrid(input);
  const groups = groupsOf(grid, per);
  const wanted = Float64Array.from(levels, (q) => {
    if (typeof q === 'number' && q >= 0 && q <= 1) return q;
    throw new DomainError(`a quantile must be from 0 to 1, not ${describeValue(q)}`);
  });
  const gathered = createArray('float64', grid.data.length);
  const counts = new Int32Array(groups.count);
  forEachRun(grid, groups, (group, values, start, end) => {
    let at = group * groups.size + counts[group];
    for (let i = start; i < end; i++) if (!Number.isNaN(values[i])) gathered[at++] = values[i];
    counts[group] = at - group * groups.size;
  });
  return Array.from(counts, (count, group) => {
    if (!skipNaN && count < groups.size) return wanted.map(() => NaN);
    const values = gathered.subarray(group * groups.size, group * groups.size + count);
    if (wanted.length < SORT_FROM) return wanted.map((q) => quantileOf(values, count, q));
    values.sort();
    return wanted.map((q) => {
      const rank = q * (count - 1);
      const pair = values.slice(Math.floor(rank), Math.floor(rank) + 2);
      return quantileOf(pair, pair.length, rank % 1);
    });
  });
}

/** Several quantiles at once, in the order of `levels`. */
export function quantiles<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  levels: ArrayLike<number>,
  options?: O,
): PerGroup<O, Float64Array, Float64Array[]> {
  requireOptions(options, STATISTIC_OPTIONS);
  requireList('levels', levels);
  return answer(quantilesByGroup(grid, levels, options), options);
}

/** The value below which a share `q` of the values lie, interpolated linearly as NumPy does. */
export function quantile<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  q: number,
  options?: O,
): PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return answer(
    Float64Array.from(quantilesByGroup(grid, [q], options), ([value]) => value),
    options,
  );
}

/** The middle value, or the mean of the two middle ones. NaN for no values. */
export function median<O extends StatisticOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return quantile(grid, 0.5, options);
}
