import { zonalStats } from '@grid/canvas/vector';
import { crop, type GridLike, map, multiply, type Point, where, isNoData } from '@grid/core';
import { derived, Property } from '@grid/observe';
import { type Scope, types } from '@grid/observe/state';
import { createSampler } from '@grid/sampler';
import type { Ground } from './ground.js';
import { clamp, pointBetween } from './numbers.js';
import type { Terrain } from './terrain.js';
import { type Heights, type Line, lineType, pointType } from './values.js';

const PROFILE_POINTS = 400;

const { number } = types;
const statisticsType = types.record({ area: number, mean: number, std: number, min: number, max: number });

export function createMeasures(scope: Scope, { heights, info, ground }: Terrain) {
  const line = scope.property('line', new Property<Line | null>(null), types.nullable(lineType), {
    documentation: 'The ends of the profile, in cells.',
  });
  const profile = derived(() => {
    if (!line.value) return null;
    const { from, to } = line.value;
    const distances = distancesAlong(line.value, ground.value);
    const length = distances[PROFILE_POINTS - 1];
    const uv = ({ x, y }: Point): Point => ({ x: x / heights.width, y: y / heights.height });
    const { values } = createSampler(heights.grid).profile(uv(from), uv(to), { count: PROFILE_POINTS });
    return length > 0 ? { length, distances, values } : null;
  });

  const polygon = scope.property('polygon', new Property<readonly Point[]>([]), types.array(pointType), {
    documentation: 'The corners of the measured area, in cells.',
  });
  const statistics = scope.property(
    'statistics',
    derived(
      () => {
        if (polygon.value.length < 3) return null;
        const { areasOf } = ground.value;
        if (areasOf) return weighByArea(heights.grid, polygon.value, areasOf);
        const { count, mean, std, min, max } = zonalStats(heights.grid, [
          polygon.value.map(({ x, y }) => [x, y]),
        ]);
        const { cellSize } = info.value;
        return count > 0 ? { area: count * cellSize.x * cellSize.y, mean, std, min, max } : null;
      },
      // An edit outside the polygon is no news.
      { equals: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
    ),
    types.nullable(statisticsType),
    {
      documentation:
        'The area in m² and the heights inside the polygon. Each cell counts by the area that is covered.',
      featured: true,
    },
  );

  /** While this is true, a press adds a corner to the polygon. Otherwise it starts a new one. */
  const isOutlining = new Property(false);
  polygon.onChange((corners) => corners.length > 0 || isOutlining.set(false));

  return { line, profile, polygon, isOutlining, statistics };
}

/** The metres to each point of the profile. They follow the line as it is drawn, which is not always the shortest way. */
function distancesAlong({ from, to }: Line, { distance, areasOf }: Ground): Float64Array {
  const pointAt = (i: number): Point => pointBetween(from, to, i / (PROFILE_POINTS - 1));
  const distances = new Float64Array(PROFILE_POINTS);
  for (let i = 1; i < PROFILE_POINTS; i++)
    // A piece where the projection shows no Earth has no length.
    distances[i] = areasOf
      ? distances[i - 1] + (distance(pointAt(i - 1), pointAt(i)) || 0)
      : distance(from, pointAt(i));
  return distances;
}

/** The statistics of a polygon whose cells differ in size. */
function weighByArea(heights: Heights, corners: readonly Point[], areasOf: NonNullable<Ground['areasOf']>) {
  const span = (axis: 'x' | 'y', side: number): [start: number, length: number] => {
    const values = corners.map((corner) => clamp(corner[axis], 0, side));
    const start = Math.floor(Math.min(...values));
    return [start, Math.ceil(Math.max(...values)) - start];
  };
  const [[x, width], [y, height]] = [span('x', heights.width), span('y', heights.height)];
  if (width === 0 || height === 0) return null;
  const cells = crop(heights, { x, y, width, height });
  const areas = where(isNoData(cells), NaN, areasOf({ x, y, width, height }));
  const zone = [corners.map((corner) => [corner.x - x, corner.y - y])];

  const area = zonalStats(areas, zone).sum;
  const meanOf = (values: GridLike): number => zonalStats(multiply(areas, values), zone).sum / area;
  const mean = meanOf(cells);
  const std = Math.sqrt(meanOf(map(cells, (value) => (value - mean) ** 2)));
  const { min, max } = zonalStats(cells, zone);
  return area > 0 ? { area, mean, std, min, max } : null;
}
