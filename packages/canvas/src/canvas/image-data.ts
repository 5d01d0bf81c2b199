import { Grid, type GridLike, type NumericData, ShapeError } from '@grid/core';
import { describeShape, numericGrid, requireOptions } from '@grid/core/kernel';
import { COLORIZE_OPTIONS, type ColorizeOptions } from '../color/paint.js';
import { toRgba } from '../color/to-rgba.js';
import type { DomImageData } from './dom.js';

/**
 * Copies a grid into an `ImageData`. A uint8 or uint16 picture looks as it is, floats in several channels
 * run from 0 to 1, and any other single channel goes through a colour map. No-data is transparent.
 * Where there is no `ImageData`, as in Node, the result is a plain object with the same fields.
 *
 * @example
 * context.putImageData(toImageData(heights, { colorMap: 'viridis' }), 0, 0);
 */
export function toImageData(grid: GridLike<NumericData>, options: ColorizeOptions = {}): DomImageData {
  requireOptions(options, COLORIZE_OPTIONS);
  const { width, height, data } = toRgba(grid, options);
  return wrapPixels(data, width, height);
}

/**
 * An `ImageData` over the memory of an 8-bit RGBA grid. The other way round is `Grid.wrap(imageData)`.
 *
 * @throws {@link ShapeError} for any other layout, which `toImageData` converts.
 */
export function asImageData(input: GridLike): DomImageData {
  const grid = numericGrid(input);
  const { buffer, byteOffset, length } = grid.data;
  if (
    grid.channels !== 4 ||
    !grid.dtype.startsWith('uint8') ||
    String(buffer[Symbol.toStringTag]) !== 'ArrayBuffer'
  ) {
    throw new ShapeError(
      `ImageData shares only 4 channels of uint8 outside a SharedArrayBuffer, not ${grid.dtype} of ${describeShape(grid)}; toImageData copies`,
    );
  }
  return wrapPixels(
    new Uint8ClampedArray(buffer as ArrayBuffer, byteOffset, length),
    grid.width,
    grid.height,
  );
}

/** Copies an `ImageData` into an RGBA grid. `Grid.wrap(imageData)` shares its memory instead. */
export function fromImageData(imageData: GridLike<Uint8ClampedArray>): Grid<Uint8ClampedArray> {
  const { width, height, channels, data } = Grid.wrap(imageData);
  return Grid.wrap({ width, height, channels, data: data.slice() });
}

function wrapPixels(data: Uint8ClampedArray<ArrayBuffer>, width: number, height: number): DomImageData {
  if (data.length === 0) throw new ShapeError(`ImageData cannot be ${width}×${height}`);
  return typeof ImageData === 'undefined'
    ? { width, height, data, colorSpace: 'srgb' }
    : new ImageData(data, width, height);
}
