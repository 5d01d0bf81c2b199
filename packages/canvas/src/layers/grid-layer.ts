import type { GridLike, NumericData, Region } from '@grid/core';
import { requireFiniteNumber } from '@grid/core/kernel';
import { type CanvasLike, newCanvas } from '../canvas/surface.js';
import { toCanvas } from '../canvas/to-canvas.js';
import type { ColorizeOptions } from '../color/paint.js';
import { toRgba } from '../color/to-rgba.js';
import type { Content } from './content.js';
import { Layer, type LayerOptions, requireType } from './layer.js';
import { imageElement } from './markup.js';
import { SVG_CONTENT } from './summary.js';

/** By default the grid lies at the origin with a unit for each cell. One of `width` and `height` keeps the proportions. */
export interface GridLayerOptions extends LayerOptions, ColorizeOptions, Partial<Region> {
  readonly grid: GridLike<NumericData>;
  /** Whether cells blend into each other when they are scaled. @defaultValue true */
  readonly smooth?: boolean;
}

const GRID_LAYER_OPTIONS = [
  'grid',
  'smooth',
  'visible',
  'opacity',
  'blendMode',
  'transform',
  'title',
  'colorMap',
  'range',
  'shade',
  'x',
  'y',
  'width',
  'height',
];

/**
 * A grid, coloured as by `toImageData`. It is coloured once: after changing its values, call `set({ grid })`.
 *
 * @example
 * new GridLayer({ grid: heights, colorMap: 'terrain', shade });
 */
export class GridLayer extends Layer<GridLayerOptions> {
  constructor(options: GridLayerOptions) {
    super(options, GRID_LAYER_OPTIONS, prepareGrid);
  }
}

function prepareGrid(options: GridLayerOptions): Content {
  const pixels = toRgba(options.grid, options);
  const region = regionOf(options, pixels.width, pixels.height);
  const smooth = requireType('smooth', options.smooth ?? true, 'boolean');
  let image: CanvasLike | undefined;
  return {
    flags: pixels.data.length > 0 && region.width > 0 && region.height > 0 ? SVG_CONTENT : 0,
    hasParts: false,
    draw(context, canvasOption) {
      image ??= toCanvas(pixels, { createCanvas: () => newCanvas(pixels, canvasOption, context.canvas) });
      context.imageSmoothingEnabled = smooth;
      context.drawImage(image as HTMLCanvasElement, region.x, region.y, region.width, region.height);
    },
    toSvg: () =>
      imageElement(
        pixels,
        region,
        smooth ? {} : { 'image-rendering': 'optimizeSpeed', style: 'image-rendering:pixelated' },
      ),
  };
}

function regionOf({ x = 0, y = 0, width, height }: Partial<Region>, columns: number, rows: number): Region {
  if (width !== undefined) requireFiniteNumber('width', width, 0);
  if (height !== undefined) requireFiniteNumber('height', height, 0);
  return {
    x: requireFiniteNumber('x', x),
    y: requireFiniteNumber('y', y),
    width: width ?? (height === undefined ? columns : (height * columns) / rows),
    height: height ?? (width === undefined ? rows : (width * rows) / columns),
  };
}
