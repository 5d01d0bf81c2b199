import { type PlacedGrid, type Raster, ShapeError, toMeters, ValidationError } from '@grid/core';
import { requireChoice, requireOptions } from '@grid/core/kernel';
import { rangeOf } from '../shapes/geojson.js';
import { listOf } from '../shapes/points.js';
import { mappingBetween } from '../systems/mapping.js';
import {
  blankGrid,
  derive,
  type Frame,
  frameOf,
  gridOf,
  type MaxCellsOption,
  movedTo,
  requireCells,
  toCells,
  toWorld,
  usableSystemOf,
} from './placed.js';

export interface MosaicOptions extends MaxCellsOption {
  /** What a cell gets where several rasters have data. @defaultValue `'last'` */
  readonly overlap?: 'first' | 'last' | 'mean' | 'min' | 'max';
}

/** How far a raster's corners may lie from those of the first one's cells, in cells. Text formats round their place. */
const MISFIT = 0.02;

const cornersOf = ({ width, height }: Frame): [number, number][] => [
  [0, 0],
  [width, 0],
  [0, height],
  [width, height],
];

/** Two texts may spell one system, so the test is whether they move the raster. */
function isSameSystem(first: PlacedGrid, other: PlacedGrid, frame: Frame): boolean {
  if ((first.wkt ?? first.crs) === (other.wkt ?? other.crs)) return true;
  const [to, from] = [first, other].map(usableSystemOf);
  if (!from || !to || (from.datum && to.datum && from.datum !== to.datum)) return false;
  const [map, back] = [mappingBetween(from, to), mappingBetween(from, { ...from })];
  return [0.25, 0.75].every((share) => {
    const point = toWorld(frame.transform, share * frame.width, share * frame.height);
    const [[x, y], [u, v]] = [map, back].map((move) => toCells(frame.transform, ...move(...point)));
    return Math.hypot(x - u, y - v) < MISFIT;
  });
}

/** Where each raster starts, in the cells of the first. */
function placeAll(rasters: readonly PlacedGrid[], frames: Frame[]): [number, number][] {
  const [first] = rasters;
  const { transform } = frames[0];
  const nameOf = (raster: PlacedGrid): string =>
    raster.crs ?? usableSystemOf(raster)?.name ?? 'no known system';
  const cellOf = ({ transform: [, a, b, , d, e] }: Frame): string =>
    `${Math.hypot(a, d)}×${Math.hypot(b, e)}`;
  const starts = frames.map((frame, i): [number, number] => {
    const refuse = (why: string): never => {
      throw new ValidationError(
        `cannot join raster ${i} to raster 0: ${why}. Use reproject to bring them onto the same cells`,
      );
    };
    if (!isSameSystem(first, rasters[i], frame))
      refuse(`it is in ${nameOf(rasters[i])}, against ${nameOf(first)}`);
    const corners = cornersOf(frame).map(([x, y]) => {
      const [u, v] = toCells(transform, ...toWorld(frame.transform, x, y));
      return [u - x, v - y];
    });
    const [x, y] = corners[0];
    if (corners.some(([u, v]) => Math.hypot(u - x, v - y) > MISFIT))
      refuse(`its cells differ in size or direction, ${cellOf(frame)} against ${cellOf(frames[0])}`);
    const misfit = Math.hypot(x - Math.round(x), y - Math.round(y));
    if (misfit > MISFIT) refuse(`its cells are out of line by ${misfit.toFixed(2)} of a cell`);
    return [Math.round(x), Math.round(y)];
  });

  const around =
    transform[4] === 0 ? Math.abs((usableSystemOf(first)?.turn?.length ?? NaN) / transform[1]) : NaN;
  if (!(Math.abs(around - Math.round(around)) <= MISFIT)) return starts;
  // Tiles on both sides of the antimeridian are joined across it, where that is narrower.
  const spanOf = (list: [number, number][]): number =>
    list.reduce((end, [x], i) => Math.max(end, x + frames[i].width), -Infinity) - rangeOf(list, 0)[0];
  let best = starts;
  for (const cut of new Set(starts.map(([x]) => x))) {
    const turned = starts.map(([x, y]): [number, number] => [x < cut ? x + Math.round(around) : x, y]);
    if (spanOf(turned) < spanOf(best)) best = turned;
  }
  return best;
}

/** Brings heights of different units or scales to metres. */
function inOneUnit(rasters: readonly PlacedGrid[]): readonly PlacedGrid[] {
  const units = rasters.map(
    ({ scale = 1, offset = 0, heightUnit = 'meter' }) => `${scale} ${offset} ${heightUnit}`,
  );
  const alike = new Set(units).size === 1 ? rasters : rasters.map((raster) => toMeters(raster));
  const datums = [...new Set(alike.flatMap(({ verticalCrs }) => verticalCrs ?? []))];
  if (datums.length > 1)
    throw new ValidationError(
      `cannot join heights of different vertical systems, ${datums[0]} and ${datums[1]}`,
    );
  return alike;
}

/**
 * Joins rasters whose cells line up. Gaps are no-data, and no-data never covers a value. The edge rows that SRTM tiles
 * share count once.
 *
 * @throws {@link ValidationError} where the systems or the cells differ: {@link reproject} mends that.
 * @example
 * mosaic(await Promise.all(['N46E007.hgt', 'N46E008.hgt'].map((file) => readRaster(file))));
 */
export function mosaic(rasters: readonly PlacedGrid[], options: MosaicOptions = {}): Raster {
  const { overlap = 'last' } = requireOptions(options, ['overlap', 'maxCells']);
  requireChoice('overlap', overlap, ['first', 'last', 'mean', 'min', 'max']);
  const given = listOf('rasters', rasters).map(gridOf);
  if (given.length === 0) throw new ValidationError('mosaic needs at least one raster');
  const [{ channels }, ...others] = given;
  const odd = others.find((grid) => grid.channels !== channels);
  if (odd) throw new ShapeError(`cannot join rasters of ${channels} and of ${odd.channels} channels`);
  const frames = rasters.map(frameOf);
  const starts = placeAll(rasters, frames);
  const corners = starts.flatMap(([x, y], i) => [
    [x, y],
    [x + frames[i].width, y + frames[i].height],
  ]);
  const [[left, right], [top, bottom]] = [rangeOf(corners, 0), rangeOf(corners, 1)];
  const size = { width: right - left, height: bottom - top };
  requireCells(size, options, 'join rasters that lie closer together');

  const sources = inOneUnit(rasters);
  const grids = sources.map(gridOf);
  const result = blankGrid(size, grids);
  const sums = new Float64Array(overlap === 'mean' ? size.width * channels : 0);
  const counts = new Uint32Array(sums.length);
  for (let y = 0; y < size.height; y++) {
    const row = result.data.subarray(y * size.width * channels, (y + 1) * size.width * channels);
    for (const [i, { width, height, data }] of grids.entries()) {
      const [line, length] = [y + top - starts[i][1], width * channels];
      if (line < 0 || line >= height) continue;
      for (
        let from = line * length, to = (starts[i][0] - left) * channels, end = to + length;
        to < end;
        from++, to++
      ) {
        const [value, old] = [data[from], row[to]];
        if (value !== value) continue;
        if (overlap === 'mean') row[to] = (sums[to] += value) / ++counts[to];
        else if (
          old !== old ||
          overlap === 'last' ||
          (overlap === 'min' ? value < old : overlap === 'max' && value > old)
        )
          row[to] = value;
      }
    }
    sums.fill(0);
    counts.fill(0);
  }
  return derive(sources[0], result, movedTo(frames[0].transform, left, top));
}
