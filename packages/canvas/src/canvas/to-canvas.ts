import { type GridLike, type NumericData, type Region, ValidationError } from '@grid/core';
import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { COLORIZE_OPTIONS, type ColorizeOptions } from '../color/paint.js';
import { toImageData } from './image-data.js';
import {
  type CanvasLike,
  type ContextLike,
  contextOf,
  type CreateCanvasOption,
  newCanvas,
} from './surface.js';
import type { DomBitmap, DomCanvas, DomImageData } from './dom.js';

export interface ToCanvasOptions<C extends CanvasLike = CanvasLike>
  extends ColorizeOptions, CreateCanvasOption<C> {}

/** Where to draw, in the context's coordinates. By default, at the origin with a pixel for each cell. */
export interface DrawGridOptions extends ColorizeOptions, Partial<Region> {
  /** Whether cells blend into each other when they are scaled. @defaultValue the context's own setting */
  readonly smooth?: boolean;
}

const DRAW_GRID_OPTIONS = ['smooth', 'colorMap', 'range', 'shade', 'x', 'y', 'width', 'height'];

/** A new canvas with a pixel for each cell, coloured as by `toImageData`. In a worker it is an `OffscreenCanvas`. */
export function toCanvas<C extends CanvasLike = DomCanvas>(
  grid: GridLike<NumericData>,
  options: ToCanvasOptions<C> = {},
): C {
  requireOptions(options, ['colorMap', 'range', 'shade', 'createCanvas']);
  const pixels = toImageData(grid, options);
  return paint(newCanvas(pixels, options), pixels) as C;
}

/** A bitmap of the grid, coloured as by `toImageData`, for a browser to draw or to send to a worker. */
export async function toImageBitmap(
  grid: GridLike<NumericData>,
  options: ColorizeOptions = {},
): Promise<DomBitmap> {
  requireOptions(options, COLORIZE_OPTIONS);
  if (typeof createImageBitmap === 'undefined')
    throw new ValidationError('there is no ImageBitmap here; in Node, use toCanvas');
  return createImageBitmap(toImageData(grid, options));
}

/**
 * Draws a grid, coloured as by `toImageData`, under the context's transform, clip and blending.
 * What is beneath no-data stays visible. With only one of `width` and `height`, the proportions are kept.
 *
 * @example
 * drawGrid(heights, canvas, { colorMap: 'terrain', width: canvas.width });
 */
export function drawGrid(
  grid: GridLike<NumericData>,
  target: CanvasLike | ContextLike,
  options: DrawGridOptions = {},
): void {
  requireOptions(options, DRAW_GRID_OPTIONS);
  const pixels = toImageData(grid, options);
  const aspect = pixels.width / pixels.height;
  const {
    x = 0,
    y = 0,
    height = options.width === undefined ? pixels.height : options.width / aspect,
  } = options;
  const { width = options.height === undefined ? pixels.width : height * aspect } = options;
  for (const [name, value] of Object.entries({ x, y, width, height })) requireFiniteNumber(name, value);
  const context = contextOf(target);
  const image = paint(newCanvas(pixels, {}, context.canvas), pixels);
  const wasSmooth = context.imageSmoothingEnabled;
  context.imageSmoothingEnabled = options.smooth ?? wasSmooth;
  context.drawImage(image, x, y, width, height);
  context.imageSmoothingEnabled = wasSmooth;
}

function paint(canvas: CanvasLike, pixels: DomImageData): CanvasLike {
  const context = contextOf(canvas);
  // A canvas in Node takes only the ImageData that it made itself.
  const own = 'toBuffer' in canvas ? context.createImageData(pixels.width, pixels.height) : undefined;
  own?.data.set(pixels.data);
  context.putImageData(own ?? pixels, 0, 0);
  return canvas;
}
