import {
  type Bounds,
  DomainError,
  Grid,
  type PlacedGrid,
  type Point,
  type Raster,
  type RasterInfo,
  type Size,
  ValidationError,
} from '@grid/core';
import { requireChoice, requireGivenOptions, requirePositive, requireSize } from '@grid/core/kernel';
import type { ResizeFilter } from '@grid/sampler';
import {
  columnsAround,
  derive,
  floatTypeOf,
  footOf,
  type Frame,
  frameOf,
  gridOf,
  type MaxCellsOption,
  requireBounds,
  requireCells,
  toCells,
  toWorld,
  usableSystemOf,
} from '../rasters/placed.js';
import { identity, mappingBetween } from '../systems/mapping.js';
import type { Pair } from '../systems/projection.js';
import { type Crs, requireLatitude, type System, systemOf } from '../systems/system.js';
import { blendPatches } from './blend.js';
import { type Footprint, footprintOf } from './footprint.js';
import { BLENDS } from './kernels.js';
import { patchesOf } from './patches.js';
import { pickPatch } from './pick.js';

export interface FilterOption {
  /** All but `'nearest'` take in every cell when they shrink. `'mode'` is for classes. @defaultValue `'bilinear'` */
  readonly filter?: ResizeFilter;
}

/** Give `cellSize`, or `width`, `height` or both, or `like`. Without any, cells stay about as large as they were. */
export interface ReprojectOptions extends Partial<Size>, FilterOption, MaxCellsOption {
  /** @defaultValue that of `like`, or else the raster's own */
  readonly crs?: Crs;
  /** In the units of `crs`. */
  readonly cellSize?: number | Point;
  /** In the units of `crs`. @defaultValue all of the raster */
  readonly bounds?: Bounds;
  /** A raster, or its info, whose very cells the result is to have. */
  readonly like?: PlacedGrid | RasterInfo;
}

function requireCellSize(cellSize: number | Point): Point {
  const { x, y } = typeof cellSize === 'number' ? { x: cellSize, y: cellSize } : (Object(cellSize) as Point);
  return { x: requirePositive('cellSize', x), y: requirePositive('cellSize', y) };
}

/** A footprint of more than so many of the planet's radii leaves no cell for what lies in its middle. */
const WIDEST = 50;

function refuseSwapped({ minX, minY, maxX, maxY }: Bounds, raster: Bounds): void {
  const meets = (west: number, south: number, east: number, north: number): boolean =>
    [-360, 0, 360].some((turn) => west + turn < raster.maxX && east + turn > raster.minX) &&
    south < raster.maxY &&
    north > raster.minY;
  if (!meets(minX, minY, maxX, maxY) && meets(minY, minX, maxY, maxX))
    throw new DomainError(
      'latitude and longitude seem swapped: the bounds miss the raster, but meet it the other way round. x is the longitude',
    );
}

function chooseFrame(source: Frame, from: System, to: System, options: ReprojectOptions): Frame {
  const { width, height, cellSize } = options;
  if (cellSize !== undefined && (width ?? height) !== undefined)
    throw new ValidationError('give cellSize, or width and height, but not both');
  let found: Footprint | undefined;
  const footprint = (): Footprint => (found ??= footprintOf(source, from, to));
  const [left, a, b, top, d, e] = source.transform;
  const isKept = from === to && b === 0 && d === 0 && a > 0 && e < 0;
  const own = { minX: left, minY: top + e * source.height, maxX: left + a * source.width, maxY: top };
  const { minX, minY, maxX, maxY } = options.bounds
    ? requireBounds(options.bounds, to)
    : isKept
      ? own
      : footprint().bounds;
  if (options.bounds) requireLatitude(to, (minX + maxX) / 2, (minY + maxY) / 2);
  const [across, down] = [maxX - minX, maxY - minY];
  if (options.bounds && to.ground.kind === 'geographic')
    refuseSwapped({ minX, minY, maxX, maxY }, footprint().bounds);
  if (
    !options.bounds &&
    to.ground.kind === 'flat' &&
    Math.max(across, down) * to.ground.unit > WIDEST * to.radius
  )
    throw new DomainError(
      `the raster reaches too near to where ${to.name} goes to infinity: give bounds, or crop it first`,
    );
  const count = (cells: number): number => Math.max(1, Math.round(cells));
  const filling = (columns: number, rows: number): Frame => ({
    width: columns,
    height: rows,
    transform: [minX, across / columns, 0, maxY, 0, -down / rows],
  });

  if (width !== undefined)
    return filling(
      requireSize('width', width, 1),
      requireSize('height', height ?? count((width * down) / across), 1),
    );
  if (height !== undefined) return filling(count((requireSize('height', height, 1) * across) / down), height);
  const { x, y } = requireCellSize(cellSize ?? (isKept ? { x: a, y: -e } : footprint().cellSize));
  const isRound = to.turn !== undefined && Math.abs(across / to.turn.length - 1) < 1e-9;
  // As in gdalwarp, a footprint is first rounded to whole cells of the size that it suggests.
  const whole = (span: number): number =>
    options.bounds || isKept || isRound ? span : count(span / footprint().cellSize) * footprint().cellSize;
  const [columns, rows] = [count(whole(across) / x), count(whole(down) / y)];
  if (cellSize === undefined && (options.bounds || isRound)) return filling(columns, rows);
  return { width: columns, height: rows, transform: [minX, x, 0, maxY, 0, -y] };
}

/**
 * Resamples a raster into another coordinate system, or onto other cells. Heights keep their unit and their vertical
 * system. A cell is no-data where the source has none under its centre, and no-data is never blended into a value.
 *
 * @throws {@link ValidationError} for a raster without a system, and {@link LimitError} past `maxCells`.
 * @example
 * reproject(raster, { crs: 'EPSG:32632', cellSize: 30 });
 * subtract(reproject(after, { like: before }).grid, before.grid);
 */
export function reproject(raster: PlacedGrid, options: ReprojectOptions): Raster {
  const names = ['crs', 'cellSize', 'bounds', 'width', 'height', 'like', 'filter', 'maxCells'];
  const { like, crs = like ?? raster, filter = 'bilinear', ...layout } = requireGivenOptions(options, names);
  requireChoice('filter', filter, ['nearest', ...BLENDS, 'mode']);
  const source = gridOf(raster);
  const [from, to] = [systemOf(raster), systemOf(crs)];
  const frame = frameOf(raster);
  if (like) {
    const clash = (['cellSize', 'bounds', 'width', 'height'] as const).find(
      (name) => layout[name] !== undefined,
    );
    const isOther = (usableSystemOf(like) ?? to) !== to;
    if (clash || isOther)
      throw new ValidationError(`like gives the system and the cells, so leave out ${clash ?? 'crs'}`);
  }
  const target = like ? frameOf(like) : chooseFrame(frame, from, to, layout);
  requireCells(target, layout, `give a larger cellSize, in the units of ${to.name}, or smaller bounds`);

  const { width, height } = target;
  const result = Grid.create({ width, height, channels: source.channels, dtype: floatTypeOf(source) });
  const map = from === to ? identity : mappingBetween(to, from);
  const around = columnsAround(frame, from);
  const [left, , , top] = frame.transform;
  const mesh = {
    source: frame,
    locate: (x: number, y: number): Pair =>
      toCells(frame.transform, ...map(...toWorld(target.transform, x, y))),
    turn: from.turn && toCells(frame.transform, left + from.turn.length, top),
    isClosed: around !== undefined,
  };
  if (filter === 'nearest' || filter === 'mode')
    for (const patch of patchesOf({ ...mesh, fits: () => true }, result))
      pickPatch(source, around, result, patch, filter);
  else blendPatches(source, around, result, mesh, filter);
  const fields = typeof crs === 'object' ? { crs: crs.crs, wkt: crs.wkt } : to.fields;
  // Over a ground in feet, a file's heights would be taken for feet unless it says otherwise.
  const heightUnit = raster.heightUnit ?? (footOf(to) && 'meter');
  return derive({ ...raster, heightUnit }, result, target.transform, { ...fields, ground: to.ground });
}
