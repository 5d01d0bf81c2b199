import {
  type Chosen,
  type Grid,
  type GridLike,
  type NumericData,
  type ResultOptions,
  type SameDtype,
  type Size,
  ValidationError,
} from '@grid/core';
import {
  apartFrom,
  chosenGrid,
  describeValue,
  integerRange,
  requireOptions,
  storable,
  Transfer,
  withArena,
} from '@grid/core/kernel';
import { requireLevels } from '../mipmaps/levels.js';
import { type AnisotropyOption, Pyramid } from '../mipmaps/pyramid.js';
import { fillWhole } from '../results/results.js';
import { type FilterOptions, Lookup } from '../sampling/lookup.js';
import { asTexture } from '../texture/texture.js';
import type { TransformMatrix } from '../transform/matrix.js';
import { type CoordinateFunction, rowMapping } from './mapping.js';
import { footprintRows, pointRows, type RowSampler } from './rows.js';
import { drawInTiles } from './tiles.js';

/** The size is that of `out` or else of the source, unless it is given. */
export interface WarpOptions extends Partial<Size>, FilterOptions, AnisotropyOption, ResultOptions {
  /** Takes the place of no-data in the result. @defaultValue 0 from integers to integers, else NaN */
  readonly fill?: number;
}

const WARP_OPTIONS = [
  'fill',
  'width',
  'height',
  'filter',
  'edge',
  'alpha',
  'linearLight',
  'maxAnisotropy',
  'dtype',
  'out',
];

function drawRows(target: Grid, sampleRow: RowSampler, fill: number): void {
  const length = target.width * target.channels;
  withArena(12 * length, (arena) => {
    const row = arena.array(Float64Array, length + 8).subarray(0, length);
    const writer = new Transfer(arena, target.data, length);
    for (let y = 0; y < target.height; y++) {
      sampleRow(y, row);
      if (!Number.isNaN(fill)) for (let i = 0; i < length; i++) if (row[i] !== row[i]) row[i] = fill;
      if (!writer.write(y * length, length, row.byteOffset)) storable(NaN, target.dtype);
    }
  });
}

/**
 * Draws a grid through a transform, keeping its dtype. Coordinates count cells from the top left corner, so the
 * first cell's centre is (0.5, 0.5).
 *
 * @param source - A grid, or its `mipmaps`, which keep it from aliasing where it shrinks.
 * @param transform - An affine or perspective matrix from the source to the result, or a function that goes
 * the other way: it is given a point of the result, and says where in the source to look.
 * @throws {@link SingularMatrixError} for a matrix that flattens the plane.
 * @example
 * warp(grid, [[2, 0, 10], [0, 2, 0]]); // twice as large, and 10 cells to the right
 */
export function warp<D extends NumericData, O extends WarpOptions = object>(
  source: GridLike<D> | readonly GridLike<D>[],
  transform: TransformMatrix | CoordinateFunction,
  options?: O & WarpOptions,
): Grid<Chosen<O, SameDtype<D>>>;
export function warp(
  source: GridLike<NumericData> | readonly GridLike<NumericData>[],
  transform: TransformMatrix | CoordinateFunction,
  options: WarpOptions = {},
): Grid {
  requireOptions(options, WARP_OPTIONS);
  const given = requireLevels([source].flat());
  const [full] = given;
  const { out, filter, edge, alpha, linearLight, maxAnisotropy } = options;
  const { width = (out ?? full).width, height = (out ?? full).height } = options;
  const result = chosenGrid({ width, height, channels: full.channels }, full.dtype, options);
  const mapping = rowMapping(transform, { source: full, result, edge });
  const holdsIntegers = integerRange(result.dtype) !== undefined;
  const { fill = holdsIntegers && integerRange(full.dtype) ? 0 : NaN } = options;
  if (typeof fill !== 'number')
    throw new ValidationError(`fill must be a number, not ${describeValue(fill)}`);

  const levels = given.map((level) => apartFrom(level, result));
  const filtering = { filter, edge, alpha, linearLight, maxAnisotropy };
  const reader = Array.isArray(source)
    ? new Pyramid(levels, filtering)
    : new Lookup(asTexture(levels[0]), filtering);
  const mayFail = typeof transform === 'function' || (holdsIntegers && Number.isNaN(fill));
  return fillWhole(result, out !== undefined && mayFail, (target) => {
    if (!(reader instanceof Lookup)) drawRows(target, footprintRows(reader, mapping, width), fill);
    else if (!drawInTiles(levels[0], target, reader, mapping, fill))
      drawRows(target, pointRows(reader, mapping, width), fill);
  });
}
