// From heights to colours and lines. The map, the low-rank picture and the exports all draw with these.
import { asImageData, colorize, type ValueRange } from '@grid/canvas';
import { PathLayer } from '@grid/canvas/layers';
import { type Contours, contours } from '@grid/canvas/vector';
import { boxBlur, Grid, type GridLike, hillshade, multiply, type Point, stats, subtract } from '@grid/core';
import { resize } from '@grid/sampler';
import type { ReliefStyle } from '../model/display.js';
import { multiplesWithin } from '../model/numbers.js';

/** Heights far outside the colour range must not ask for endless lines. */
const MOST_LEVELS = 200;

/** In pixels. */
const TEXTURE_SIDE = 1024;

/** Full light would burn out the pale colours. */
const BRIGHTNESS = 0.88;

/**
 * Takes the creases out of a bilinear enlargement, by a blur one cell wide. The two make a quadratic B-spline.
 * Bicubic would be sharper, but it overshoots, and that rings every plateau with false contours.
 */
export function soften(enlarged: Grid, pixelsPerCell: number): Grid {
  return pixelsPerCell < 2 ? enlarged : boxBlur(enlarged, Math.floor(pixelsPerCell / 2), { edge: 'none' });
}

type Colors = Pick<ReliefStyle, 'colorMap' | 'range'>;

export function paint(heights: GridLike, { colorMap, range }: Colors, shade?: Grid) {
  // A centimetre lower, since files give the sea as exactly 0, which is the first colour of the land.
  return colorize(colorMap === 'land-sea' ? subtract(heights, 0.01) : heights, { colorMap, range, shade });
}

/** One row of colours, from the lowest height to the highest. */
export function rampOf(width: number, colors: Colors) {
  const { min, max } = colors.range;
  return paint(
    Grid.generate({ width, height: 1 }, (x) => min + ((max - min) * x) / (width - 1)),
    colors,
  );
}

/** The colours without shade, for a 3-D model. */
export function textureOf(grid: GridLike, style: Colors) {
  const scale = TEXTURE_SIDE / Math.max(grid.width, grid.height);
  const [width, height] = [grid.width, grid.height].map((side) => Math.max(1, Math.round(side * scale)));
  return paint(resize(grid, { width, height }), style);
}

export function shadeRelief(heights: Grid, cellSize: Point, style: ReliefStyle) {
  const { azimuth, altitude, exaggeration } = style;
  const shade = hillshade(heights, { cellSize, azimuth, altitude, exaggeration });
  return paint(heights, style, multiply(shade, BRIGHTNESS, { out: shade }));
}

/** Reuses a canvas, which is cheaper than making one for each frame. */
export function putPixels(canvas: OffscreenCanvas, rgba: Grid<Uint8ClampedArray<ArrayBuffer>>): void {
  const { width, height } = rgba;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext('2d')!.putImageData(asImageData(rgba), 0, 0);
}

export const levelsWithin = ({ min, max }: ValueRange, interval: number): number[] =>
  (max - min) / interval < MOST_LEVELS ? multiplesWithin({ min, max }, interval) : [];

/** Lines in cell coordinates. As on a printed map, every fifth level is major. */
export function traceContours(heights: Grid, interval: number): { minor: Contours; major: Contours } {
  const levels = levelsWithin(stats(heights), interval);
  // A hair lower, or a plateau that lies just at a level would be traced through its rounding errors.
  const all = contours(heights, { levels: levels.map((level) => level - interval / 1000) });
  const only = (isMajor: boolean): Contours => ({
    ...all,
    features: all.features.filter(
      ({ properties }) => isMajor === (Math.round(properties.level / interval) % 5 === 0),
    ),
  });
  return { minor: only(false), major: only(true) };
}

/** The many minor lines stay under a pixel of a tile's canvas. Without a GPU, wider ones are several times slower. */
export function contourLayers({ minor, major }: ReturnType<typeof traceContours>): PathLayer[] {
  return [
    new PathLayer({ shape: minor, stroke: '#2b1d0e50', strokeWidth: 0.65, lineJoin: 'bevel' }),
    new PathLayer({ shape: major, stroke: '#2b1d0e90', strokeWidth: 1.1, lineJoin: 'bevel' }),
  ];
}
