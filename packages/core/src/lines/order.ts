import { requireChoice, requireOptions } from '../errors/checks.js';
import type { Grid } from '../grid/grid.js';
import type { GridData, GridLike } from '../grid/shape.js';
import { Lines } from './axis.js';

export interface SortOptions<D extends GridData> {
  /** The index in each line of the value to sort by, or a function that gives a key. @defaultValue all values in turn */
  readonly by?: number | ((line: D, index: number) => number | string);
  /** Orders two lines, as for `Array.prototype.sort`. It takes the place of `by`. */
  readonly compare?: (a: D, b: D) => number;
  /** No-data comes last either way. @defaultValue `'ascending'` */
  readonly order?: 'ascending' | 'descending';
}

const isMissing = (value: unknown): boolean => value === undefined || value === null || Number.isNaN(value);

function compareKeys(a: ArrayLike<unknown>, b: ArrayLike<unknown>, sign: number): number {
  for (let i = 0; i < a.length; i++) {
    const [p, q] = [a[i] as number, b[i] as number];
    const order = +isMissing(p) - +isMissing(q) || (p < q ? -sign : p > q ? sign : 0);
    if (order !== 0) return order;
  }
  return 0;
}

function sort<D extends GridData>(
  lines: Lines<D>,
  { by, compare, order = 'ascending' }: SortOptions<D> = {},
): Grid<D> {
  const sign = requireChoice('order', order, ['ascending', 'descending']) === 'ascending' ? 1 : -1;
  if (typeof by === 'number')
    new Lines(lines.grid, lines.kind === 'row' ? 'column' : 'row').require(by, lines.length);
  const values = lines.indices().map((i) => lines.read(i));
  if (compare) return lines.pick(lines.indices().sort((a, b) => sign * compare(values[a], values[b])));
  const keys =
    by === undefined ? values : values.map((line, i) => [typeof by === 'number' ? line[by] : by(line, i)]);
  return lines.pick(lines.indices().sort((a, b) => compareKeys(keys[a], keys[b], sign)));
}

function unique<D extends GridData>(lines: Lines<D>): Grid<D> {
  // Numbering the values of a plain grid keeps 1 apart from '1', and one object from another.
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number | undefined =>
    numbers.get(value) ?? numbers.set(value, numbers.size).get(value);
  const seen = new Set<string>();
  const isFirst = (index: number): boolean => {
    const line = lines.read(index);
    const key = (Array.isArray(line) ? line.map(numberOf) : line).join();
    return seen.size < seen.add(key).size;
  };
  return lines.pick(lines.indices().filter(isFirst));
}

/** Puts the rows in order. Equal ones keep theirs. */
export function sortRows<D extends GridData>(grid: GridLike<D>, options?: SortOptions<D>): Grid<D> {
  requireOptions(options, ['by', 'compare', 'order']);
  return sort(new Lines(grid, 'row'), options);
}

/** Puts the columns in order. Equal ones keep theirs. */
export function sortColumns<D extends GridData>(grid: GridLike<D>, options?: SortOptions<D>): Grid<D> {
  requireOptions(options, ['by', 'compare', 'order']);
  return sort(new Lines(grid, 'column'), options);
}

/** Keeps the first of each set of equal rows. NaN equals NaN here. */
export function uniqueRows<D extends GridData>(grid: GridLike<D>): Grid<D> {
  return unique(new Lines(grid, 'row'));
}

/** Keeps the first of each set of equal columns. NaN equals NaN here. */
export function uniqueColumns<D extends GridData>(grid: GridLike<D>): Grid<D> {
  return unique(new Lines(grid, 'column'));
}
