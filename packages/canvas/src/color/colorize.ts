import { Grid, type GridLike, type NumericData, ShapeError, stats } from '@grid/core';
import { describeShape, numericGrid, requireChoice, requireOneChannel } from '@grid/core/kernel';
import { COLOR_MAPS, type ColorMapName } from './color-maps.js';

export interface ColorizeOptions {
  /** @defaultValue `'gray'` */
  readonly colorMap?: ColorMapName;
  /** The values at the two ends of the colour map. @defaultValue the grid's own */
  readonly range?: { readonly min: number; readonly max: number };
  /** Light from 0 to 1 for each cell, such as a hillshade. */
  readonly shade?: GridLike;
}

/** How bright a cell is that gets no light, and how much full light adds. Level ground keeps its colour. */
const AMBIENT = 0.3;
const DIRECT = 0.95;

/** Paints one channel of numbers as RGBA. No-data is transparent. */
export function colorize(
  grid: GridLike<NumericData>,
  options: ColorizeOptions = {},
): Grid<Uint8ClampedArray> {
  const { width, height, data } = requireOneChannel('colorize', numericGrid(grid));
  const { colorMap = 'gray', range: { min, max } = stats(grid), shade } = options;
  const stops = COLOR_MAPS[requireChoice('colorMap', colorMap, Object.keys(COLOR_MAPS) as ColorMapName[])];
  if (shade && (shade.width !== width || shade.data.length !== data.length)) {
    throw new ShapeError(`the shade is ${describeShape(shade)}, but the grid is ${width}×${height}`);
  }
  const picture = Grid.create({ width, height, channels: 4, dtype: 'uint8clamped' });
  for (let i = 0; i < data.length; i++) {
    if (Number.isNaN(data[i])) continue;
    const position =
      (stops.length - 1) * (max === min ? 0.5 : Math.max(0, Math.min(1, (data[i] - min) / (max - min))));
    const stop = Math.min(Math.floor(position), stops.length - 2);
    const light = shade ? AMBIENT + DIRECT * shade.data[i] : 1;
    for (let channel = 0; channel < 3; channel++) {
      const from = (stops[stop] >> (16 - 8 * channel)) & 255,
        to = (stops[stop + 1] >> (16 - 8 * channel)) & 255;
      picture.data[4 * i + channel] = light * (from + (to - from) * (position - stop));
    }
    picture.data[4 * i + 3] = 255;
  }
  return picture;
}
