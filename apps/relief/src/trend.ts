import { lstsq, Matrix } from '@grid/linalg';
import type { Terrain } from './terrain.js';

export interface Trend {
  /** Degrees from level. */
  readonly dip: number;
  /** Downhill, in degrees clockwise from north. */
  readonly direction: number;
  readonly heightAt: (x: number, y: number) => number;
}

/** Three unknowns gain nothing from more points than this, so a larger grid is thinned evenly. */
const MAX_POINTS = 2_000_000;

/** Fits height = level + a·east + b·north to the `count` cells that have data. */
export function fitTrend({ grid, cellSize }: Terrain, count: number): Trend {
  const east = (x: number): number => (x - (grid.width - 1) / 2) * cellSize.x;
  const north = (y: number): number => ((grid.height - 1) / 2 - y) * cellSize.y;

  const points = Math.min(count, MAX_POINTS);
  const design = Matrix.zeros(points, 3);
  const heights = new Float64Array(points);
  let seen = 0,
    row = 0;
  grid.data.forEach((height, i) => {
    if (Number.isNaN(height) || seen++ * points < row * count) return;
    design.setAt(row, 0, 1);
    design.setAt(row, 1, east(i % grid.width));
    design.setAt(row, 2, north(Math.floor(i / grid.width)));
    heights[row++] = height;
  });

  const [level, a, b] = lstsq(design, heights).x;
  const degrees = 180 / Math.PI;
  return {
    dip: Math.atan(Math.hypot(a, b)) * degrees,
    direction: (Math.atan2(-a, -b) * degrees + 360) % 360,
    heightAt: (x, y) => level + a * east(x) + b * north(y),
  };
}
