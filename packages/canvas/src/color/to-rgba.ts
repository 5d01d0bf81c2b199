import { Grid, type GridLike, type NumericData, ShapeError } from '@grid/core';
import { numericGrid } from '@grid/core/kernel';
import { type ColorizeOptions, colorizeWith, lighting, requireRange } from './paint.js';

const FULL_SCALE: Partial<Record<string, number>> = { uint8: 255, uint8clamped: 255, uint16: 65_535 };

/** A copy in 8-bit RGBA: of a picture as it looks, and of one channel of numbers through a colour map. */
export function toRgba(
  input: GridLike<NumericData>,
  options: ColorizeOptions,
): Grid<Uint8ClampedArray<ArrayBuffer>> {
  const grid = numericGrid(input);
  const { width, height, channels, data } = grid;
  const { colorMap, range, shade } = options;
  const full = FULL_SCALE[grid.dtype];
  if (colorMap !== undefined || (channels === 1 && (range ?? !full))) return colorizeWith(grid, options);
  if (channels > 4) throw new ShapeError(`a picture has 1 to 4 channels, not ${channels}`);

  const rgba = new Uint8ClampedArray(4 * width * height);
  const picture = Grid.wrap({ width, height, channels: 4, data: rgba });
  if (channels === 4 && full === 255 && !range && !shade) {
    rgba.set(data);
    return picture;
  }
  const { min, max } = requireRange(range ?? { min: 0, max: full ?? 1 });
  const scale = 255 / (max - min);
  const alphaScale = full ? 255 / full : scale;
  const next = channels < 3 ? 0 : 1;
  const lightAt = lighting(shade, width, height);
  for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
    if (Number.isNaN(data[from] + data[from + next] + data[from + 2 * next])) continue;
    const gain = scale * lightAt(to / 4);
    for (let color = 0; color < 3; color++) rgba[to + color] = (data[from + color * next] - min) * gain;
    rgba[to + 3] = channels % 2 ? 255 : data[from + channels - 1] * alphaScale;
  }
  return picture;
}
