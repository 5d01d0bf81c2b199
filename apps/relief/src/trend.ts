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
export function fitTrend({ grid, cellSize, axes: [right, up] }: Terrain, count: number): Trend {
  const across = (x: number): number => (x - (grid.width - 1) / 2) * cellSize.x;
  const along = (y: number): number => ((grid.height - 1) / 2 - y) * cellSize.y;
  const east = (x: number, y: number): number => across(x) * right.x + along(y) * up.x;
  const north = (x: number, y: number): number => across(x) * right.y + along(y) * up.y;

  const points = Math.min(count, MAX_POINTS);
  const design = Matrix.zeros(points, 3);
  const heights = new Float64Array(points);
  let seen = 0,
    row = 0;
  grid.data.forEach((height, i) => {
    if (Number.isNaN(height) || seen++ * points < row * count) return;
    const x = i % grid.width;
    const y = (i - x) / grid.width;
    design.setAt(row, 0, 1);
    design.setAt(row, 1, east(x, y));
    design.setAt(row, 2, north(x, y));
    heights[row++] = height;
  });

  const [level, a, b] = lstsq(design, heights).x;
  const degrees = 180 / Math.PI;
  return {
    dip: Math.atan(Math.hypot(a, b)) * degrees,
    direction: (Math.atan2(-a, -b) * degrees + 360) % 360,
    heightAt: (x, y) => level + a * east(x, y) + b * north(x, y),
  };
}
