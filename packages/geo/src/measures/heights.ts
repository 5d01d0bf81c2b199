import { DomainError, type Grid, LimitError, type PlacedGrid, toMeters } from '@grid/core';
import { requireOneChannel, requireOptions, requirePositive } from '@grid/core/kernel';
import { createSampler } from '@grid/sampler';
import {
  columnsAround,
  type Frame,
  frameOf,
  gridOf,
  modulo,
  toCells,
  toWorld,
  usableSystemOf,
} from '../rasters/placed.js';
import { type Position, requirePoints } from '../shapes/points.js';
import { identity, type Mapping, mappingBetween } from '../systems/mapping.js';
import { nearest, type Pair } from '../systems/projection.js';
import { type Crs, type CrsOption, type System, systemOf, WGS84 } from '../systems/system.js';
import { ellipsoidOf, inDegrees } from './ground.js';

export interface ProfileAlongOptions extends CrsOption {
  /** The longest step between samples, in metres. `Infinity` takes the given points alone. @defaultValue one cell */
  readonly spacing?: number;
}

export interface GroundProfile {
  /** From the start, along the ellipsoid. The last is the path's `groundLength`. */
  readonly distances: Float64Array;
  readonly heights: Float64Array;
  /** Where each sample was taken, in the system of the path. */
  readonly points: [x: number, y: number][];
  /** The sums of all rises and of all falls. A stretch without data counts as one step. */
  readonly climb: number;
  readonly descent: number;
}

const MOST_SAMPLES = 2 ** 24;

/** From points to the raster's cells, on its side of the antimeridian. */
function locator({ width, height, transform }: Frame, own: System | undefined, map: Mapping): Mapping {
  const [middle] = toWorld(transform, width / 2, height / 2);
  return (x, y) => {
    const [east, north] = map(x, y);
    return toCells(transform, nearest(east, middle, own?.turn?.length ?? Infinity), north);
  };
}

function reader(grid: Grid, around: number | undefined): (x: number, y: number) => number {
  const { width, height } = grid;
  const sampler = createSampler(grid, { edge: 'clamp' });
  const at = (x: number, y: number): number => sampler.sample(x / width, y / height);
  return (x, y) => {
    if (!around || (x >= 0.5 && x <= width - 0.5)) return at(x, y);
    const share = modulo(x + 0.5, around);
    const [west, east] = [at(around - 0.5, y), at(0.5, y)];
    return Number.isNaN(west + east) ? (share < 0.5 ? west : east) : west + share * (east - west);
  };
}

function sampleAll(
  raster: PlacedGrid,
  given: readonly Position[],
  crs: Crs,
  suspects: readonly Pair[],
): Float64Array {
  const grid = requireOneChannel('a raster of heights', gridOf(raster));
  const own = crs === raster ? usableSystemOf(raster) : systemOf(raster);
  const system = crs === raster ? own : systemOf(crs);
  const frame = frameOf(raster);
  const locate = locator(frame, own, system && own ? mappingBetween(system, own) : identity);
  const rounding = 1e-7;
  const isOn = ([x, y]: Pair): boolean =>
    x >= -rounding && y >= -rounding && x <= grid.width + rounding && y <= grid.height + rounding;
  const cells = requirePoints(given, system).map(([x, y]) => locate(x, y));
  const isMissed = system?.ground.kind === 'geographic' && cells.length > 0 && !cells.some(isOn);
  if (isMissed && suspects.every(([x, y]) => isOn(locate(y, x)))) {
    throw new DomainError(
      `latitude and longitude seem swapped: [${suspects[0][0]}, ${suspects[0][1]}] is off the raster, but on it the other way round. A point is [longitude, latitude]`,
    );
  }
  const read = reader(grid, own && columnsAround(frame, own));
  const data = Float64Array.from(cells, (cell) => (isOn(cell) ? read(...cell) : NaN));
  return toMeters({ ...raster, grid: { width: data.length, height: 1, data } }).grid.data as Float64Array;
}

/**
 * The heights at points, in metres, interpolated bilinearly. A point off the raster or on no-data gives NaN.
 *
 * @throws {@link DomainError} where latitude and longitude are swapped.
 * @example
 * heightsAt(raster, [[7.6586, 45.9763]]); // longitude first, whatever the raster's system
 */
export function heightsAt(
  raster: PlacedGrid,
  points: readonly Position[],
  options: CrsOption = {},
): Float64Array {
  return sampleAll(raster, points, requireOptions(options, ['crs']).crs ?? WGS84, requirePoints(points));
}

/** The shorter side of the raster's middle cell. Near a pole, a cell's width would ask for too many samples. */
function cellLength(raster: PlacedGrid): number {
  const { width, height, transform } = frameOf(raster);
  const system = systemOf(raster);
  const sides = [
    [0.5, 0],
    [0, 0.5],
  ].map(([dx, dy]) => {
    const ends = [-1, 1].map((sign) => toWorld(transform, width / 2 + sign * dx, height / 2 + sign * dy));
    const [[x0, y0], [x1, y1]] = inDegrees(ends, system);
    return ellipsoidOf(system).Inverse(y0, x0, y1, x1).s12 ?? NaN;
  });
  return Math.max(Math.min(...sides), Math.max(...sides) / 8);
}

/**
 * The heights along a path, in metres: at each of its points, and about once in each cell between them.
 *
 * @example
 * const { distances, heights, climb, descent } = profileAlong(raster, track);
 */
export function profileAlong(
  raster: PlacedGrid,
  points: readonly Position[],
  options: ProfileAlongOptions = {},
): GroundProfile {
  gridOf(raster);
  const { crs = WGS84, spacing = cellLength(raster) } = requireOptions(options, ['crs', 'spacing']);
  if (spacing !== Infinity) requirePositive('spacing', spacing);
  const system = systemOf(crs);
  const [ellipsoid, path] = [ellipsoidOf(system), inDegrees(points, system)];
  const corners = requirePoints(points);
  const samples = corners.slice(0, 1);
  const distances = samples.map(() => 0);
  for (let i = 1; i < path.length; i++) {
    const [[x0, y0], [x1, y1], start] = [path[i - 1], path[i], distances[distances.length - 1]];
    const { s12: length = NaN, azi1: azimuth = NaN } = ellipsoid.Inverse(y0, x0, y1, x1);
    const steps = Math.max(1, Math.ceil(length / spacing));
    if (samples.length + steps > MOST_SAMPLES)
      throw new LimitError(
        `a sample every ${spacing} m makes more than ${MOST_SAMPLES}: give a larger spacing`,
      );
    for (let step = 1; step < steps; step++) {
      const { lon2 = NaN, lat2 = NaN } = ellipsoid.Direct(y0, x0, azimuth, (length * step) / steps);
      samples.push(system.fromDegrees(lon2, lat2));
      distances.push(start + (length * step) / steps);
    }
    samples.push(corners[i]);
    distances.push(start + length);
  }

  const heights = sampleAll(raster, samples, crs, corners);
  let [climb, descent, last] = [0, 0, NaN];
  for (const height of heights) {
    if (height > last) climb += height - last;
    if (height < last) descent += last - height;
    if (!Number.isNaN(height)) last = height;
  }
  return { distances: Float64Array.from(distances), heights, points: samples, climb, descent };
}
