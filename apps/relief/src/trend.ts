import { fitPlane } from '@grid/core';
import type { Terrain } from './terrain.js';

export interface Trend {
  /** Degrees from level. */
  readonly dip: number;
  /** Downhill, in degrees clockwise from north. */
  readonly direction: number;
  readonly heightAt: (x: number, y: number) => number;
}

/** The least-squares plane through the cells that have data. */
export function fitTrend({ grid, cellSize, axes: [right, up] }: Terrain): Trend {
  const { origin, perColumn, perRow } = fitPlane(grid, { cellSize });
  // From the rises along the grid's axes to those to the east and to the north.
  const [across, along] = [perColumn / cellSize.x, -perRow / cellSize.y];
  const determinant = right.x * up.y - right.y * up.x;
  const east = (across * up.y - along * right.y) / determinant;
  const north = (along * right.x - across * up.x) / determinant;
  const degrees = 180 / Math.PI;
  return {
    dip: Math.atan(Math.hypot(east, north)) * degrees,
    direction: (Math.atan2(-east, -north) * degrees + 360) % 360,
    heightAt: (x, y) => origin + perColumn * x + perRow * y,
  };
}
