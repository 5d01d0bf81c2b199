import { Grid, type GridLike, type NumericArray, ShapeError, ValidationError } from '@grid/core';
import {
  createArray,
  describeShape,
  describeValue,
  dtypeOf,
  integerRange,
  requireFiniteNumber,
  saturate,
} from '@grid/core/kernel';
import { blendColors, formatColor, parseColor, type Rgba } from './color.js';

type Fields = Record<string, unknown>;
type Operation = 'blend' | 'distance' | 'add';

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isGrid = (value: unknown): value is GridLike =>
  isObject(value) && 'width' in value && !!dtypeOf(value.data);

function colorsOf(a: unknown, b: unknown): [Rgba, Rgba] | undefined {
  const [first, second] = [a, b].map((value) => (typeof value === 'string' ? parseColor(value) : undefined));
  return first && second && [first, second];
}

/** Calls the value's own method of that name, if it has one. */
function ownResult(value: unknown, name: string, ...args: unknown[]): unknown {
  const method = isObject(value) ? value[name] : undefined;
  return typeof method === 'function'
    ? (method as (...args: unknown[]) => unknown).apply(value, args)
    : undefined;
}

/** Builds a value shaped like `a`, from each of its numbers and the matching one of `b`. */
function combine(
  a: unknown,
  b: unknown,
  operation: Operation,
  each: (a: number, b: number) => number,
): unknown {
  if (typeof a === 'number' && typeof b === 'number') return each(a, b);
  if (isGrid(a) && isGrid(b)) {
    const [first, second] = [Grid.wrap(a), Grid.wrap(b)];
    const { width, height, channels } = first;
    if (describeShape(first) !== describeShape(second)) {
      throw new ShapeError(
        `cannot animate a grid of ${describeShape(first)} to one of ${describeShape(second)}`,
      );
    }
    return Grid.wrap({
      width,
      height,
      channels,
      data: combine(a.data, b.data, operation, each) as NumericArray,
    });
  }
  const dtype = dtypeOf(a);
  if ((dtype || Array.isArray(a)) && (dtypeOf(b) || Array.isArray(b))) {
    const [first, second] = [a as number[], b as number[]];
    if (first.length !== second.length) {
      throw new ShapeError(`cannot animate ${first.length} numbers to ${second.length}`);
    }
    if (!dtype) return first.map((item, i) => combine(item, second[i], operation, each));
    const [result, range] = [createArray(dtype, first.length), integerRange(dtype)];
    for (let i = 0; i < result.length; i++) {
      const value = each(first[i], second[i]);
      result[i] = range ? saturate(value, range[0], range[1]) : value;
    }
    return result;
  }
  const colors = colorsOf(a, b);
  if (colors) return formatColor(combine(...colors, operation, each) as number[]);
  if (isObject(a) && isObject(b) && Object.keys(a).length > 0) {
    const fields = Object.entries(a).map(([key, value]) => [
      key,
      typeof value !== 'number' && value === b[key] ? value : combine(value, b[key], operation, each),
    ]);
    return Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(a) as object | null);
  }
  throw new ValidationError(`cannot animate ${describeValue(a)} to ${describeValue(b)}: supply ${operation}`);
}

/**
 * The value `ratio` of the way between two numbers, CSS colours, grids, or arrays or objects of numbers.
 * A value with a `blend(to, ratio)` method is asked instead. At 0 and 1 it gives the ends themselves.
 */
export function blend<T>(from: T, to: T, ratio: number): T {
  if (typeof ratio !== 'number') requireFiniteNumber('ratio', ratio);
  if (ratio === 0 || ratio === 1) return ratio === 0 ? from : to;
  const colors = colorsOf(from, to);
  if (colors) return blendColors(...colors, ratio) as T;
  return (ownResult(from, 'blend', to, ratio) ??
    combine(from, to, 'blend', (a, b) => (a === b ? a : a + (b - a) * ratio))) as T;
}

/** The Euclidean distance, skipping no-data; or what the value's own `distance` method says. */
export function distance<T>(from: T, to: T): number {
  const own = ownResult(from, 'distance', to);
  if (own !== undefined) return own as number;
  if (typeof from === 'number' && typeof to === 'number') return Math.abs(to - from);
  let sum = 0;
  combine(from, to, 'distance', (a, b) => (sum += (b - a) ** 2 || 0));
  return Math.sqrt(sum);
}

/** The sum, number by number; or what the value's own `plus` method gives. */
export function add<T>(from: T, delta: T): T {
  return (ownResult(from, 'plus', delta) ?? combine(from, delta, 'add', (a, b) => a + b)) as T;
}
