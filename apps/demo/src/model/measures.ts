import { zonalStats } from '@grid/canvas/vector';
import type { Point } from '@grid/core';
import { derived, Property } from '@grid/observe';
import { type Scope, types } from '@grid/observe/state';
import { createSampler } from '@grid/sampler';
import type { Terrain } from './terrain.js';
import { type Line, lineType, pointType } from './values.js';

const PROFILE_POINTS = 400;

const { number } = types;
const statisticsType = types.record({ area: number, mean: number, std: number, min: number, max: number });

export function createMeasures(scope: Scope, { heights, info }: Terrain) {
  const line = scope.property('line', new Property<Line | null>(null), types.nullable(lineType), {
    documentation: 'The ends of the profile, in cells.',
  });
  const profile = derived(() => {
    if (!line.value) return null;
    const { from, to } = line.value;
    const { cellSize } = info.value;
    const length = Math.hypot((to.x - from.x) * cellSize.x, (to.y - from.y) * cellSize.y);
    const uv = ({ x, y }: Point): Point => ({ x: x / heights.width, y: y / heights.height });
    const { values } = createSampler(heights.grid).profile(uv(from), uv(to), { count: PROFILE_POINTS });
    return length > 0 ? { length, values } : null;
  });

  const polygon = scope.property('polygon', new Property<readonly Point[]>([]), types.array(pointType), {
    documentation: 'The corners of the measured area, in cells.',
  });
  const statistics = scope.property(
    'statistics',
    derived(
      () => {
        if (polygon.value.length < 3) return null;
        const ring = polygon.value.map(({ x, y }) => [x, y]);
        const { count, mean, std, min, max } = zonalStats(heights.grid, [ring]);
        const { cellSize } = info.value;
        return count > 0 ? { area: count * cellSize.x * cellSize.y, mean, std, min, max } : null;
      },
      // An edit outside the polygon is no news.
      { equals: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
    ),
    types.nullable(statisticsType),
    {
      documentation:
        'The area in m² and the heights inside the polygon. Each cell counts by its covered share.',
      featured: true,
    },
  );

  return { line, profile, polygon, statistics };
}
