import { type Bounds, DomainError } from '@grid/core';
import { type Frame, toCells, toWorld } from '../rasters/placed.js';
import { rangeOf } from '../shapes/geojson.js';
import { mappingBetween } from '../systems/mapping.js';
import { nearest, type Pair } from '../systems/projection.js';
import type { System } from '../systems/system.js';

export interface Footprint {
  readonly bounds: Bounds;
  /** The side of a square cell that keeps the number of cells along the diagonal, as GDAL chooses it. */
  readonly cellSize: number;
}

/** The raster is probed at this many steps each way, and four times as finely along its edges. */
const STEPS = 20;

/** Where a raster lies in another system. In one that goes round, `maxX` may be past the antimeridian. */
export function footprintOf({ width, height, transform }: Frame, from: System, to: System): Footprint {
  const map = mappingBetween(from, to);
  const pole = from.ground.kind === 'geographic' ? 90 / from.ground.unit : Infinity;
  // Mercator has no poles, and ends where the world is square.
  const isMercator = to.ground.kind.endsWith('mercator');
  const place = (x: number, y: number): Pair => {
    const [east, north] = toWorld(transform, x, y);
    const limit = isMercator ? pole * 0.9999 : pole;
    return map(east, Math.max(-limit, Math.min(limit, north)));
  };
  const probes: Pair[] = [];
  for (let j = 0; j <= 4 * STEPS; j++)
    for (let i = 0; i <= 4 * STEPS; i++)
      if (i % (4 * STEPS) === 0 || j % (4 * STEPS) === 0 || (i % 4 === 0 && j % 4 === 0))
        probes.push(place((i * width) / (4 * STEPS), (j * height) / (4 * STEPS)));
  const points = probes.filter(([x, y]) => Number.isFinite(x + y));
  if (points.length === 0) {
    throw new DomainError(
      `no part of the raster has a place in ${to.name}: check that it is in ${from.name}, and that latitude and longitude are not swapped`,
    );
  }

  let [minX, maxX] = rangeOf(points, 0);
  let [minY, maxY] = rangeOf(points, 1);
  const [first, last] = [place(0, 0), place(width, height)];
  if (to.turn) {
    const { length, middle } = to.turn;
    const [center] = place(width / 2, height / 2);
    const anchor = nearest(Number.isNaN(center) ? points[0][0] : center, middle, length);
    for (const point of [...points, first, last]) point[0] = nearest(point[0], anchor, length);
    [minX, maxX] = rangeOf(points, 0);
    let isRound = maxX - minX > length * (1 - 1 / (2 * STEPS));
    for (const latitude of from.turn ? [] : [-90, 90]) {
      const [x, y] = toCells(transform, ...from.fromDegrees(0, latitude));
      if (!(x > 0 && x < width && y > 0 && y < height)) continue;
      const [, edge] = to.fromDegrees(0, isMercator ? latitude * 0.9999 : latitude);
      [minY, maxY, isRound] = [Math.min(minY, edge), Math.max(maxY, edge), true];
    }
    if (isRound && (!from.turn || Math.abs(transform[1] * width) >= from.turn.length * (1 - 1e-9)))
      [minX, maxX, first[0]] = [middle - length / 2, middle + length / 2, NaN];
    if (isMercator) {
      const [, equator] = to.fromDegrees(0, 0);
      const [south, north] = [Math.max(minY, equator - length / 2), Math.min(maxY, equator + length / 2)];
      if (north > south) [minY, maxY] = [south, north];
    }
  }

  // Around a pole the corners may meet, and then say nothing of the size.
  const whole = Math.hypot(maxX - minX, maxY - minY);
  const diagonal = Math.hypot(last[0] - first[0], last[1] - first[1]);
  const reach = diagonal > 0.4 * whole && diagonal < whole ? diagonal : whole;
  return { bounds: { minX, minY, maxX, maxY }, cellSize: reach / Math.hypot(width, height) };
}
