import { colorize } from '@grid/canvas';
import { gaussianBlur, Grid, hillshade, map, type Size, slope, type Stats } from '@grid/core';
import { resize } from '@grid/sampler';
import type { Terrain } from './terrain.js';

const MIN_SIDE = 1000;
const MAX_SIDE = 4096;

/** The size with these proportions whose longer side is `side`. */
export function fitWithin({ width, height }: Size, side: number): Size {
  const scale = side / Math.max(width, height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/**
 * Gives the function that draws a surface which covers the same ground as the terrain, in the ground's proportions.
 * Each picture takes the place of the one before.
 */
export function painter({ grid, cellSize }: Terrain, range: Stats): (surface: Grid) => Grid {
  const ground = { width: grid.width * cellSize.x, height: grid.height * cellSize.y };
  const size = fitWithin(ground, Math.min(MAX_SIDE, Math.max(MIN_SIDE, grid.width, grid.height)));
  // Whole-metre heights show as terraces once enlarged, so a small grid is smoothed more.
  const isEnlarged = size.width > 2 * grid.width;
  const sigma = isEnlarged ? 0.8 : 0.5;
  // The pictures share these, since fresh memory takes longer than the work in it.
  const dtype = grid.dtype === 'float32' ? grid.dtype : 'float64';
  const [heights, light] = [0, 1].map(() => Grid.create({ ...size, dtype }));
  const picture = Grid.create({ ...size, channels: 4, dtype: 'uint8clamped' });
  return (surface) => {
    if (surface.width === size.width && surface.height === size.height)
      gaussianBlur(surface, sigma, { out: heights });
    else resize(gaussianBlur(surface, sigma), { filter: 'bicubic', out: heights });
    hillshade(heights, {
      cellSize: { x: ground.width / size.width, y: ground.height / size.height },
      out: light,
    });
    const shade = isEnlarged && range.max > range.min ? withContours(light, heights, range) : light;
    return colorize(heights, { colorMap: 'terrain', range, shade, out: picture });
  };
}

/** Enlarging adds no detail, and contour lines give the eye an edge to hold. */
function withContours(light: Grid, heights: Grid, { min, max }: Stats): Grid {
  const decade = 10 ** Math.floor(Math.log10((max - min) / 30));
  const interval = decade * ([1, 2, 5].find((step) => 30 * step * decade >= max - min) ?? 10);
  const steepness = slope(heights);
  return map(light, (value, x, y) => {
    // A little under the round heights, on which surveys tend to put level ground.
    const level = heights.get(x, y) / interval + 0.05,
      nearest = Math.round(level);
    const rise = Math.tan((steepness.get(x, y) * Math.PI) / 180) / interval;
    const pixelsAway = rise > 0 ? Math.abs(level - nearest) / rise : Infinity;
    const ink = Math.min(1, Math.max(0, (nearest % 5 === 0 ? 1.4 : 0.9) - pixelsAway));
    return value - 0.32 * ink;
  });
}
