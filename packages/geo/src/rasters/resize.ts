import { geoTransformOf, type PlacedGrid, type Raster, type Size } from '@grid/core';
import { requireGivenOptions } from '@grid/core/kernel';
import { resize, type ResizeFilter } from '@grid/sampler';
import { derive, floatTypeOf, gridOf, type MaxCellsOption, requireCells } from './placed.js';

/** Leave out one side to keep the proportions. */
export interface ResizeRasterOptions extends Partial<Size>, MaxCellsOption {
  /** @defaultValue `'bilinear'` */
  readonly filter?: ResizeFilter;
}

/** The same ground in more or fewer cells. It needs no coordinate system. */
export function resizeRaster(raster: PlacedGrid, options: ResizeRasterOptions): Raster {
  const { width, height, filter } = requireGivenOptions(options, ['width', 'height', 'filter', 'maxCells']);
  const source = gridOf(raster);
  const ratio = source.width / source.height;
  const size = {
    width: width ?? Math.round((height ?? 0) * ratio),
    height: height ?? Math.round((width ?? 0) / ratio),
  };
  requireCells(size, options, 'give a smaller size');
  const grid = resize(source, { width, height, filter, dtype: floatTypeOf(source) });
  return derive(
    raster,
    grid,
    geoTransformOf({
      ...raster,
      width: raster.width ?? source.width,
      height: raster.height ?? source.height,
      grid,
    }),
  );
}
