// Core's statistics, in rows and columns, and with IEEE's NaN: one makes the answer NaN.
import * as core from '@grid/core';
import { requireChoice, requireOptions } from '@grid/core/kernel';
import { gridOf } from './arguments.js';
import type { MatrixLike } from './matrix.js';

export interface StatisticOptions {
  /** One answer for each row, or each column. Without it there is one for the whole matrix. */
  readonly per?: 'row' | 'column';
}

const STATISTIC_OPTIONS = ['per'];

export interface VarianceOptions extends StatisticOptions {
  /** The divisor is the count less this. @defaultValue 0 */
  readonly ddof?: number;
}

export interface MatrixPosition {
  readonly row: number;
  readonly col: number;
}

function ieee<O extends StatisticOptions>(options: O | undefined): O {
  if (options?.per !== undefined) requireChoice('per', options.per, ['row', 'column']);
  return { ...options, skipNaN: false } as unknown as O;
}

export function sum<O extends StatisticOptions = object>(a: MatrixLike, options?: O): core.PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return core.sum(gridOf(a), ieee(options));
}

/** The product of the entries. The matrix product is `matmul`. */
export function product<O extends StatisticOptions = object>(a: MatrixLike, options?: O): core.PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return core.product(gridOf(a), ieee(options));
}

export function mean<O extends StatisticOptions = object>(a: MatrixLike, options?: O): core.PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return core.mean(gridOf(a), ieee(options));
}

export function variance<O extends VarianceOptions = object>(a: MatrixLike, options?: O): core.PerGroup<O> {
  requireOptions(options, ['ddof', 'per']);
  return core.variance(gridOf(a), ieee(options));
}

export function std<O extends VarianceOptions = object>(a: MatrixLike, options?: O): core.PerGroup<O> {
  requireOptions(options, ['ddof', 'per']);
  return core.std(gridOf(a), ieee(options));
}

export function min<O extends StatisticOptions = object>(a: MatrixLike, options?: O): core.PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return core.min(gridOf(a), ieee(options));
}

export function max<O extends StatisticOptions = object>(a: MatrixLike, options?: O): core.PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return core.max(gridOf(a), ieee(options));
}

export function median<O extends StatisticOptions = object>(a: MatrixLike, options?: O): core.PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return core.median(gridOf(a), ieee(options));
}

/** For q from 0 to 1, interpolated linearly. */
export function quantile<O extends StatisticOptions = object>(
  a: MatrixLike,
  q: number,
  options?: O,
): core.PerGroup<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return core.quantile(gridOf(a), q, ieee(options));
}

/** One position, or one for each row or column; `undefined` where there are no entries. */
export type Located<O> = core.PerGroup<O, MatrixPosition | undefined, (MatrixPosition | undefined)[]>;

function inRowsAndColumns<O>(found: core.Located<StatisticOptions>): Located<O> {
  const convert = (point?: core.Position): MatrixPosition | undefined =>
    point && { row: point.y, col: point.x };
  return (Array.isArray(found) ? found.map(convert) : convert(found)) as Located<O>;
}

/** Where the least entry first occurs. */
export function argMin<O extends StatisticOptions = object>(a: MatrixLike, options?: O): Located<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return inRowsAndColumns<O>(core.argMin(gridOf(a), ieee<StatisticOptions>(options)));
}

/** Where the greatest entry first occurs. */
export function argMax<O extends StatisticOptions = object>(a: MatrixLike, options?: O): Located<O> {
  requireOptions(options, STATISTIC_OPTIONS);
  return inRowsAndColumns<O>(core.argMax(gridOf(a), ieee<StatisticOptions>(options)));
}
