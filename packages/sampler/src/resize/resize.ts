import {
  type Chosen,
  type Grid,
  type GridLike,
  type NumericData,
  type ResultOptions,
  type SameDtype,
  ShapeError,
  type Size,
  ValidationError,
} from '@grid/core';
import {
  apartFrom,
  chosenGrid,
  integerRange,
  numericGrid,
  requireChoice,
  requireOptions,
  requireSize,
} from '@grid/core/kernel';
import { type Align, requireAlign } from '../filters/align.js';
import { chooseColor, type ColorOptions, NO_COLOR } from '../filters/color.js';
import { fillWhole } from '../results/results.js';
import { resizeByMode } from './mode.js';
import { resample } from './resample.js';
import { computeTaps, type ResizeFilter, Scaling } from './taps.js';

/** Leave out one side to keep the proportions, or both to take the size of `out`. */
export interface ResizeOptions extends Partial<Size>, ColorOptions, ResultOptions {
  /** @defaultValue `'bilinear'` */
  readonly filter?: ResizeFilter;
  /** `'corner'` lines up the centres of the corner cells, not the outer edges. @defaultValue `'center'` */
  readonly align?: Align;
}

const RESIZE_OPTIONS = ['filter', 'align', 'width', 'height', 'alpha', 'linearLight', 'dtype', 'out'];

function chooseSize(source: Size, { width, height, out }: ResizeOptions): Size {
  const inProportion = (name: string, given: number | undefined, old: number, other: number): number =>
    requireSize(name, given) && Math.max(1, Math.round(((given as number) * other) / (old || 1)));
  if (width !== undefined) {
    return { width, height: height ?? inProportion('width', width, source.width, source.height) };
  }
  if (height !== undefined)
    return { width: inProportion('height', height, source.height, source.width), height };
  if (out !== undefined) return { width: out.width, height: out.height };
  throw new ValidationError('resize needs a width, a height or both');
}

/**
 * Resamples a grid to another size, keeping its dtype. The filter widens when shrinking, so nothing aliases.
 * A cell is no-data only where the source has no data under it.
 *
 * @throws {@link ShapeError} for a size that is not a whole number, or an empty source.
 * @example
 * resize(photo, { width: 700, filter: 'lanczos3' });
 */
export function resize<D extends NumericData, O extends ResizeOptions>(
  grid: GridLike<D>,
  options: O & ResizeOptions,
): Grid<Chosen<O, SameDtype<D>>>;
export function resize(grid: GridLike<NumericData>, options: ResizeOptions = {}): Grid {
  requireOptions(options, RESIZE_OPTIONS);
  const source = numericGrid(grid);
  const { channels, dtype } = source;
  const { filter = 'bilinear', out } = options;
  requireChoice('filter', filter, ['nearest', 'area', 'bilinear', 'bicubic', 'lanczos3', 'mode']);
  const align = requireAlign(options.align);
  const color = chooseColor(dtype, channels, options);
  const result = chosenGrid({ ...chooseSize(source, options), channels }, dtype, options);
  if (source.data.length === 0 && result.data.length > 0) {
    throw new ShapeError(`cannot resize an empty grid to ${result.width}×${result.height}`);
  }

  const mayRefuseNaN = !integerRange(dtype) && integerRange(result.dtype) !== undefined;
  return fillWhole(result, out !== undefined && mayRefuseNaN, (target) => {
    const across = new Scaling(source.width, target.width, align);
    const down = new Scaling(source.height, target.height, align);
    if (filter === 'mode') return resizeByMode(apartFrom(source, target), target, across, down);
    resample({
      source: apartFrom(source, target),
      target,
      across: computeTaps(across, filter),
      down: computeTaps(down, filter),
      color: filter === 'nearest' ? NO_COLOR : color,
      reduce: 'mean',
    });
  });
}
