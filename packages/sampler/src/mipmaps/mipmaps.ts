import {
  type Grid,
  type GridLike,
  type NumericData,
  type Region,
  type SameDtype,
  ShapeError,
  ValidationError,
} from '@grid/core';
import {
  numericGrid,
  requireChoice,
  requireOptions,
  requireRegion,
  requireSize,
  resultGrid,
} from '@grid/core/kernel';
import { chooseColor, type ColorOptions, NO_COLOR } from '../filters/color.js';
import { resample } from '../resize/resample.js';
import { computeTaps, Scaling } from '../resize/taps.js';
import { halved, requireLevels } from './levels.js';

export interface MipmapOptions extends ColorOptions {
  /** What a cell holds of the cells that it covers. No-data is skipped. @defaultValue `'mean'` */
  readonly reduce?: 'mean' | 'min' | 'max';
}

export interface MipmapChainOptions extends MipmapOptions {
  /** The most levels to give, the full size included. @defaultValue all, down to 1×1 */
  readonly levels?: number;
}

type Reducer = (source: Grid, target: Grid, region: Region) => void;

/** How each level that was made here was made, by its data, so that a refresh does the same. */
const recipes = /* @__PURE__ */ new WeakMap<object, MipmapOptions>();

function reducerFor({ dtype, channels, width, height }: Grid, options: MipmapOptions): Reducer {
  const reduce = requireChoice('reduce', options.reduce ?? 'mean', ['mean', 'min', 'max']);
  const color = chooseColor(dtype, channels, options);
  if (width * height === 0) throw new ShapeError(`an empty grid of ${width}×${height} has no mipmaps`);
  return (source, target, region) =>
    resample({
      source,
      target,
      across: computeTaps(new Scaling(source.width, target.width), 'area', region.x, region.width),
      down: computeTaps(new Scaling(source.height, target.height), 'area', region.y, region.height),
      color: reduce === 'mean' ? color : NO_COLOR,
      reduce,
    });
}

/**
 * The next level of a grid: each side halved, rounding down, but no less than 1. Odd sides use exact area
 * weights, so the mean is kept.
 */
export function nextMipmap<D extends NumericData>(
  grid: GridLike<D>,
  options: MipmapOptions = {},
): Grid<SameDtype<D>> {
  requireOptions(options, ['reduce', 'alpha', 'linearLight']);
  const source = numericGrid(grid);
  const run = reducerFor(source, options);
  const size = halved(source);
  const target = resultGrid({ ...size, channels: source.channels }, source.dtype, undefined);
  run(source, target, { x: 0, y: 0, ...size });
  const { reduce, alpha, linearLight } = options;
  recipes.set(target.data, { reduce, alpha, linearLight });
  return target as Grid<SameDtype<D>>;
}

/**
 * The chain of ever smaller levels, down to 1×1. The first is the full size, and shares the grid's typed array.
 *
 * @example
 * mipmaps(Grid.from([[0, 1, 2, 3, 4]])).map((level) => level.toRows()); // [[0, …, 4]], [[0.8, 3.2]], [[2]]
 */
export function mipmaps<D extends NumericData>(
  grid: GridLike<D>,
  options: MipmapChainOptions = {},
): Grid<SameDtype<D>>[] {
  requireOptions(options, ['levels', 'reduce', 'alpha', 'linearLight']);
  let level = numericGrid(grid);
  const most = options.levels === undefined ? Infinity : requireSize('levels', options.levels, 1);
  reducerFor(level, options);
  const chain = [level];
  while (chain.length < most && level.width * level.height > 1)
    chain.push((level = nextMipmap(level, options)));
  return chain as Grid<SameDtype<D>>[];
}

/** The cells of a halved axis that cover part of a run of its source, as start and length. */
function covering(start: number, length: number, from: number, to: number): [number, number] {
  const first = Math.floor((start * to) / from);
  return [first, Math.ceil(((start + length) * to) / from) - first];
}

/**
 * Brings the smaller levels up to date, in place, after `region` of the first level has changed. They come out
 * just as if they were made anew.
 *
 * @param options - Needed only for levels that were copied or sent from elsewhere; others remember theirs.
 * @returns The region that was rewritten in each level, the given one first.
 * @throws {@link BoundsError} for a region that is not all on the grid.
 */
export function refreshMipmaps(
  levels: readonly GridLike[],
  region: Region,
  options?: MipmapOptions,
): Region[] {
  requireOptions(options, ['reduce', 'alpha', 'linearLight']);
  const grids = requireLevels(levels);
  if (levels.some(({ data }) => Array.isArray(data))) {
    throw new ValidationError('levels must hold typed arrays to be refreshed');
  }
  const regions = [requireRegion(grids[0], region)];
  const reducers = grids.slice(1).map((grid) => reducerFor(grid, { ...recipes.get(grid.data), ...options }));
  reducers.forEach((run, i) => {
    const [source, target, changed] = [grids[i], grids[i + 1], regions[i]];
    const [x, width] = covering(changed.x, changed.width, source.width, target.width);
    const [y, height] = covering(changed.y, changed.height, source.height, target.height);
    const isEmpty = changed.width * changed.height === 0;
    regions.push(isEmpty ? { x, y, width: 0, height: 0 } : { x, y, width, height });
    if (!isEmpty) run(source, target, regions[i + 1]);
  });
  return regions;
}
