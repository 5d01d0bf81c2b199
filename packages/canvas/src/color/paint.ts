import { Grid, type GridLike, type NumericArray, ShapeError } from '@grid/core';
import { describeShape, numericGrid, requireFiniteNumber, requireOneChannel } from '@grid/core/kernel';
import { type ColorMap, type ColorScale, colorScale } from './color-scale.js';
import { finiteRange, type ValueRange } from './range.js';

export interface ColorizeOptions {
  /** @defaultValue `'gray'` */
  readonly colorMap?: ColorMap;
  /** The values at the two ends of the colour map. @defaultValue the grid's own; for `'diverging'`, centred on 0 */
  readonly range?: ValueRange;
  /** Light from 0 to 1 for each cell, such as a hillshade. */
  readonly shade?: GridLike;
}

export const COLORIZE_OPTIONS = ['colorMap', 'range', 'shade'];

/** How bright a cell is that gets no light, and how much full light adds. Level ground keeps its colour. */
export const AMBIENT = 0.3;
export const DIRECT = 0.95;

/** `colorize` in plain code, for callers that must stay small in a bundle. It brings its faster parts as arguments. */
export function colorizeWith(
  grid: Grid,
  { colorMap = 'gray', range, shade }: ColorizeOptions,
  painter = paint,
  rangeOf = finiteRange,
): Grid<Uint8ClampedArray<ArrayBuffer>> {
  const { width, height, data } = requireOneChannel('colorize', grid);
  const scale = colorScale(colorMap, () => {
    if (range) return requireRange(range);
    const own = rangeOf(data);
    const reach = Math.max(-own.min, own.max);
    return colorMap === 'diverging' ? { min: -reach, max: reach } : own;
  });
  return Grid.wrap({
    width,
    height,
    channels: 4,
    data: painter(data, scale, lighting(shade, width, height)),
  });
}

/** It passes over cells without data, so `rgba` must be clear. */
export function paint(
  data: NumericArray,
  { values, colors }: ColorScale,
  lightAt: (cell: number) => number,
  rgba = new Uint8ClampedArray(4 * data.length),
): Uint8ClampedArray<ArrayBuffer> {
  // Neighbours are alike, so the search for a cell's stop starts at the last one.
  for (let i = 0, stop = 0; i < data.length; i++) {
    const value = data[i];
    if (Number.isNaN(value)) continue;
    while (stop < values.length - 2 && value >= values[stop + 1]) stop++;
    while (stop > 0 && value < values[stop]) stop--;
    const low = values[stop];
    const high = values[stop + 1];
    const share = value >= high ? 1 : value > low ? (value - low) / (high - low) : 0;
    const light = lightAt(i);
    const at = 4 * stop;
    rgba[4 * i] = light * (colors[at] + share * (colors[at + 4] - colors[at]));
    rgba[4 * i + 1] = light * (colors[at + 1] + share * (colors[at + 5] - colors[at + 1]));
    rgba[4 * i + 2] = light * (colors[at + 2] + share * (colors[at + 6] - colors[at + 2]));
    rgba[4 * i + 3] = colors[at + 3] + share * (colors[at + 7] - colors[at + 3]);
  }
  return rgba;
}

export function requireRange({ min, max }: ValueRange): ValueRange {
  return { min: requireFiniteNumber('range.min', min), max: requireFiniteNumber('range.max', max) };
}

/** The factor on each cell's colour. Where the shade has no data, the colour stays. */
export function lighting(
  shade: GridLike | undefined,
  width: number,
  height: number,
): (cell: number) => number {
  if (shade === undefined) return () => 1;
  const light = numericGrid(shade);
  if (light.width !== width || light.height !== height || light.channels !== 1) {
    throw new ShapeError(`the shade is ${describeShape(light)}, but the grid is ${width}×${height}`);
  }
  return (cell) => (Number.isNaN(light.data[cell]) ? 1 : AMBIENT + DIRECT * light.data[cell]);
}
