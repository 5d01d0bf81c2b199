import { colorize } from '@grid/canvas';
import { gaussianBlur, type Grid, hillshade, type Size, type Stats } from '@grid/core';
import { resize } from '@grid/sampler';
import type { Terrain } from './terrain.js';

const MIN_SIDE = 1000;
const MAX_SIDE = 4096;

/** The size with these proportions whose longer side is `side`. */
export function fitWithin({ width, height }: Size, side: number): Size {
  const scale = side / Math.max(width, height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** Draws a surface that covers the same ground as the terrain, in the ground's proportions. */
export function paint(surface: Grid, { grid, cellSize }: Terrain, range: Stats): Grid {
  const ground = { width: grid.width * cellSize.x, height: grid.height * cellSize.y };
  const size = fitWithin(ground, Math.min(MAX_SIDE, Math.max(MIN_SIDE, grid.width, grid.height)));
  // Whole-metre heights show as terraces once enlarged, so a small grid is smoothed more.
  const smooth = gaussianBlur(surface, size.width > 2 * surface.width ? 0.8 : 0.5, { edge: 'none' });
  const heights = resize(smooth, { ...size, filter: 'bicubic' });
  const shade = hillshade(heights, {
    cellSize: { x: ground.width / size.width, y: ground.height / size.height },
  });
  return colorize(heights, { colorMap: 'terrain', range, shade });
}
