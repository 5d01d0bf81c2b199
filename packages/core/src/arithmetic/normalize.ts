import { requireFiniteNumber, requireOptions, requireSize } from '../errors/checks.js';
import { type NumericData, numericGrid, type ResultOptions } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { requireRange, type ValueRange, valueRange } from '../statistics/range.js';
import { type ComputedData, elementwise } from './elementwise.js';
import { Operation } from './operation.js';

export interface QuantizeOptions extends ResultOptions {
  /** The range of the input; values beyond it are held to it. @defaultValue the least and greatest finite value */
  readonly from?: ValueRange;
}

export interface NormalizeOptions extends QuantizeOptions {
  /** What the low end becomes. @defaultValue 0 */
  readonly min?: number;
  /** What the high end becomes. It may be below `min`. @defaultValue 1 */
  readonly max?: number;
}

function inputRange(
  grid: GridLike<NumericData>,
  from: ValueRange | undefined,
): [start: number, span: number] {
  const { min, max } = from ? requireRange(from) : valueRange(numericGrid(grid));
  return [min, max - min || 1];
}

/**
 * Stretches the values linearly onto a range. A constant grid becomes `min`.
 *
 * @example
 * normalize(heights, { max: 255, dtype: 'uint8' });
 */
export function normalize<G extends GridLike<NumericData>, O extends NormalizeOptions = object>(
  grid: G,
  options?: O,
): Grid<ComputedData<G, O>> {
  requireOptions(options, ['min', 'max', 'from', 'dtype', 'out']);
  const min = requireFiniteNumber('min', options?.min ?? 0);
  const max = requireFiniteNumber('max', options?.max ?? 1);
  return elementwise(Operation.rescale, [grid, ...inputRange(grid, options?.from)], options, undefined, [
    [Operation.clamp, 0, 1],
    ...(min === 0 && max === 1 ? [] : [[Operation.mix, min, max] as const]),
  ]);
}

/** Cuts the range into `levels` equal bands, and gives each value the number of its band, from 0. */
export function quantize<G extends GridLike<NumericData>, O extends QuantizeOptions = object>(
  grid: G,
  levels: number,
  options?: O,
): Grid<ComputedData<G, O>> {
  requireOptions(options, ['from', 'dtype', 'out']);
  requireSize('levels', levels, 1);
  const [start, span] = inputRange(grid, options?.from);
  // Multiplying before dividing puts whole numbers on a band's border exactly.
  return elementwise(Operation.subtract, [grid, start], options, undefined, [
    [Operation.multiply, levels],
    [Operation.divide, span],
    [Operation.floor],
    [Operation.clamp, 0, levels - 1],
  ]);
}
